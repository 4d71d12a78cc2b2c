/**
 * A generator's body as a plain function that returns at each `yield`, which V8 enters faster than a
 * `function*`. Loops and `try` blocks stay as they are. On the way back to a `yield`, the other statements are skipped.
 */
import { binary, conditional, id, member, NULL_JS, number, object, perform, THIS, UNDEFINED } from '../lower/build.js';
import type { ModuleContext } from '../lower/module-context.js';
import type { Binding, Declarator, Expr, FunctionShape, Stmt } from '../lower/tree.js';
import { mapChildren, bindingsIn } from '../lower/walk.js';
import { isDefined, store } from './site.js';
import { countYields, exposeYields, suspensionOf } from './suspensions.js';

const ZERO = number(0);

const when = (test: Expr, then: Stmt[]): Stmt => ({ kind: 'if', test, then, otherwise: [] });

function isDeclarator(node: Stmt | Expr): node is Declarator {
  return node.kind === 'let' || node.kind === 'const';
}

class Resumer {
  readonly routine: Binding;
  readonly sent: Binding;
  readonly interruption: Binding;
  /** The `yield` that is being returned to, or 0. */
  readonly at: Binding;
  readonly item: Binding;
  /** The variables that outlive a `yield`. */
  readonly kept = new Set<Binding>();
  /** Whether every `yield` stood where it can be returned to. */
  isComplete = true;
  private count = 0;

  constructor(module: ModuleContext) {
    const names = ['$routine', '$sent', '$interruption', '$resumesAt', '$yielded'];
    [this.routine, this.sent, this.interruption, this.at, this.item] = names.map((name) => module.local(name));
  }

  get point(): Expr {
    return member(id(this.routine), 'point');
  }

  private get isRunning(): Expr {
    return binary(id(this.at), '===', ZERO);
  }

  /** Whether the way leads into `next`, which has the next of the `yield`s, or past it. */
  private leadsInto(next: unknown): Expr {
    return binary(id(this.at), '<=', number(this.count + countYields(next)));
  }

  private assigned(declarator: Declarator & Pick<Stmt, 'origin'>): Stmt[] {
    const { binding, value = UNDEFINED, origin } = declarator;
    this.kept.add(binding);
    return [{ kind: 'expression', expression: store(id(binding), value), origin }];
  }

  /** Statements with no `yield`. What they declare for `others` must be kept. */
  private skippable(run: Stmt[], others: Stmt[]): Stmt[] {
    const needed = bindingsIn(others);
    const then = run.flatMap((each) => (isDeclarator(each) && needed.has(each.binding) ? this.assigned(each) : [each]));
    return then.length === 0 ? [] : [when(this.isRunning, then)];
  }

  block(given: Stmt[]): Stmt[] {
    const statements = given.flatMap((each) => (countYields(each) > 0 ? exposeYields(each, this.kept) : [each]));
    const last = statements.findLastIndex((each) => countYields(each) > 0);
    const result: Stmt[] = [];
    for (let start = 0, position = 0; position <= last; position++) {
      const statement = statements[position];
      if (countYields(statement) === 0) continue;
      result.push(...this.skippable(statements.slice(start, position), statements.slice(position)));
      const test = this.leadsInto(statement);
      const entered = this.statement(statement);
      result.push(...(position === last ? entered : [when(test, entered)]));
      start = position + 1;
    }
    return [...result, ...statements.slice(last + 1)];
  }

  private suspension(operand: Expr, target: Expr | undefined, origin: Stmt['origin']): Stmt[] {
    const interruption = id(this.interruption);
    return [
      when(this.isRunning, [
        { kind: 'expression', expression: store(id(this.item), operand), origin },
        ...perform(store(this.point, number(++this.count))),
        { kind: 'return', value: id(this.item) },
      ]),
      ...perform(store(id(this.at), ZERO)),
      when(binary(interruption, '===', NULL_JS), [{ kind: 'return' }]),
      when(isDefined(interruption), [{ kind: 'throw', value: interruption }]),
      ...(target ? perform(store(target, id(this.sent))) : []),
    ];
  }

  private statement(node: Stmt): Stmt[] {
    const suspension = suspensionOf(node);
    if (suspension) return this.suspension(suspension.operand, suspension.target, node.origin);
    const again = (test: Expr): Expr => binary(binary(id(this.at), '!==', ZERO), '||', test);
    const isInBody = 'body' in node && countYields(node.body) === countYields(node);
    if (node.kind === 'if' && countYields(node.test) === 0) {
      const test = conditional(this.isRunning, node.test, this.leadsInto(node.then));
      return [{ ...node, test, then: this.block(node.then), otherwise: this.block(node.otherwise) }];
    }
    if (node.kind === 'while' && isInBody) return [{ ...node, test: again(node.test), body: this.block(node.body) }];
    if (node.kind === 'doWhile' && isInBody) return [{ ...node, body: this.block(node.body) }];
    if (node.kind === 'for' && isInBody) {
      const { init, test, origin } = node;
      const start: Stmt[] = init === undefined ? [] : isDeclarator(init) ? [init] : perform(init);
      const loop = { ...node, init: undefined, test: test && again(test) };
      const before = this.skippable(
        start.map((each) => ({ ...each, origin })),
        [loop],
      );
      return [...before, { ...loop, body: this.block(node.body) }];
    }
    if (node.kind === 'try' && isInBody) {
      const finalizer = node.finalizer && [when(binary(this.point, '===', ZERO), node.finalizer)];
      return [{ ...node, body: this.block(node.body), finalizer }];
    }
    this.isComplete = false;
    return [];
  }
}

export interface ResumableBody {
  step: FunctionShape;
  /** The object that holds the variables. */
  locals: Expr;
}

/** `given` are the variables of the enclosing function that the body uses, and `self` is its `this`. */
export function resumableBody(
  module: ModuleContext,
  body: Stmt[],
  self: Expr,
  given: Binding[],
): ResumableBody | undefined {
  const resumer = new Resumer(module);
  const { routine, sent, interruption, at, item, kept, point } = resumer;
  const statements = resumer.block(body);
  const keys = new Map([...new Set([...given, ...kept])].map((binding, index) => [binding, `v${index}`]));
  const inLocals = <T>(node: T): T => {
    if (typeof node !== 'object' || node === null) return node;
    const part = node as unknown as Expr;
    if (part.kind === 'token') return (part.text === 'this' ? member(THIS, 'self') : node) as T;
    if (part.kind === 'id') {
      const key = keys.get(part.binding);
      return (key === undefined ? node : { ...member(THIS, key), origin: part.origin }) as T;
    }
    if (part.kind !== 'function') return mapChildren(node, inLocals);
    resumer.isComplete &&= [...bindingsIn(part)].every((binding) => !keys.has(binding));
    return node;
  };
  const steps: Stmt[] = [
    { kind: 'var', bindings: [item] },
    { kind: 'let', binding: at, value: point },
    ...perform(store(point, ZERO)),
    ...inLocals(statements),
  ];
  const values = [...keys].map(([binding, key]): [string, Expr] => [
    key,
    given.includes(binding) ? id(binding) : UNDEFINED,
  ]);
  const parameters = [routine, sent, interruption].map((binding) => ({ binding }));
  return resumer.isComplete
    ? { step: { parameters, body: steps }, locals: object([['self', self], ...values]) }
    : undefined;
}
