/**
 * Keeps a variable or field that holds both ints and floats as a bare number, beside a note of which it is. As one
 * value it may be a box, and then V8 allocates every number that is stored there.
 */
import { binary, conditional, FALSE_JS, id, isSimple, member, number, sequence, TRUE_JS } from '../lower/build.js';
import { bare } from '../lower/simplify.js';
import type { Binding, Expr, Stmt } from '../lower/tree.js';
import { mapChildren } from '../lower/walk.js';
import { all, either, isNotNull, numberIn, store, type Site } from './site.js';
import { FLOAT_KIND, kindKey, numberKey } from './split-fields.js';
import { isWide, nullableRead, splitVariables } from './split-variables.js';

/** A number and whether it is a float, if `condition` holds. */
interface Split {
  value: Expr;
  isFloat: Expr;
  condition: Expr;
  /** It may be a `bigint`, which `value` only comes near. */
  isWide?: boolean;
  hasEffects?: boolean;
}

/** What stands beside a variable. A wide one keeps its ints a second time, exactly. */
interface Companions {
  isFloat: Expr;
  int?: Expr;
}

const OPERATORS = new Map(Object.entries({ add: '+', subtract: '-', multiply: '*' }));
const COMPARISONS = new Map(
  Object.entries({ less: '<', lessOrEqual: '<=', greater: '>', greaterOrEqual: '>=', looseEquals: '===' }),
);
const UNBOXERS = new Set(['unbox', 'toFloat', 'operandBesideFloat']);

function anyIsFloat(...parts: Split[]): Expr {
  const flags = [...new Set(parts.map(({ isFloat }) => isFloat))].filter((flag) => flag !== FALSE_JS);
  return flags.length === 0 ? FALSE_JS : either(...flags);
}

/** `quick` where the parts allow it. Their condition is tested first, so nothing in them may change it. */
function speculate(parts: Split[], condition: Expr, quick: Expr, slow: () => Expr): Expr | undefined {
  const test = all(...parts.map((part) => part.condition), condition);
  if (test === TRUE_JS) return quick;
  return parts.some(({ hasEffects }) => hasEffects) ? undefined : conditional(test, quick, slow());
}

class NumberSplitter {
  readonly declared: Binding[] = [];
  private readonly companions = new Map<Binding, Companions>();
  /** A slow way is not given quick ways of its own, or the code would double with each operator. */
  private isSlowWay = false;
  /** Holds a number from its computation to its store, between which nothing runs. */
  private kept: Expr | undefined;

  constructor(
    private readonly site: Site,
    variables: Set<Binding>,
  ) {
    for (const binding of variables) {
      this.declared.push(binding);
      this.companions.set(binding, { isFloat: this.variable(), int: isWide(binding) ? this.variable() : undefined });
    }
  }

  private variable(): Expr {
    const binding = this.site.module.local(`$split${this.declared.length}`);
    this.declared.push(binding);
    return id(binding);
  }

  private companionsOf(node: Expr): Companions | undefined {
    return node.kind === 'id' ? this.companions.get(node.binding) : undefined;
  }

  /** A field may be null, which counts as 0 in arithmetic but not in a comparison. */
  private split(given: Expr, allowsNull = true): Split | undefined {
    const node = bare(given);
    const certain = (value: Expr, isFloat: Expr): Split => ({ value, isFloat, condition: TRUE_JS });
    const beside = this.companionsOf(node);
    if (beside !== undefined) return { ...certain(node, beside.isFloat), isWide: beside.int !== undefined };
    if (node.kind === 'member' && node.isSplit && !node.optional && allowsNull && isSimple(node.object)) {
      const isFloat = binary(member(node.object, kindKey(node.name)), '===', number(FLOAT_KIND));
      return certain(member(node.object, numberKey(node.name)), isFloat);
    }
    const [object, read] = (!this.isSlowWay && nullableRead(this.site.module, node)) || [];
    const field = read && this.split(read, allowsNull);
    if (object && field) return { ...field, condition: all(isNotNull(object), field.condition) };
    const written = numberIn(node);
    if (written !== undefined) return certain(node, Number.isSafeInteger(written) ? FALSE_JS : TRUE_JS);
    if (node.kind === 'id') return this.site.numberTest(node) === TRUE_JS ? certain(node, FALSE_JS) : undefined;
    if (node.kind !== 'call') return undefined;
    const helper = this.site.module.helperOf(node);
    if (helper === 'float')
      return { ...certain(this.rewrite(node.args[0]), TRUE_JS), hasEffects: !isSimple(node.args[0]) };
    const operator = OPERATORS.get(helper);
    return operator === undefined ? undefined : this.operation(operator, node.args, node.isExact === true);
  }

  private operation(operator: string, operands: Expr[], isExact: boolean): Split | undefined {
    const left = this.split(operands[0]);
    const right = left && this.split(operands[1]);
    if (left === undefined || right === undefined) return undefined;
    const mayBeFloat = anyIsFloat(left, right);
    if (!isExact && (mayBeFloat === FALSE_JS || this.isSlowWay)) return undefined;
    const isFloat = isExact ? mayBeFloat : TRUE_JS;
    const value = binary(left.value, operator, right.value);
    // No int is a negative zero.
    const zero = operator === '*' && isFloat !== TRUE_JS && conditional(isFloat, number(-0), number(0));
    return {
      value: zero ? binary(value, '+', zero) : value,
      isFloat,
      condition: all(left.condition, right.condition, isExact ? TRUE_JS : mayBeFloat),
      hasEffects: left.hasEffects || right.hasEffects,
    };
  }

  private slowly<T>(build: () => T): T {
    const { isSlowWay } = this;
    this.isSlowWay = true;
    const built = build();
    this.isSlowWay = isSlowWay;
    return built;
  }

  private assignment(target: Expr, source: Expr): Expr | undefined {
    const beside = this.companionsOf(target);
    const isField = target.kind === 'member' && target.isSplit === true && isSimple(target.object);
    if (beside === undefined && !isField) return undefined;
    const known = this.split(source, !isField);
    const kept = (this.kept ??= this.variable());
    if (beside === undefined) {
      if (target.kind !== 'member' || known?.isFloat !== TRUE_JS || known.condition !== TRUE_JS) return undefined;
      return sequence(
        store(kept, known.value),
        store(member(target.object, numberKey(target.name)), kept),
        store(member(target.object, kindKey(target.name)), number(FLOAT_KIND)),
      );
    }
    const { isFloat, int } = beside;
    const whole = (): Expr => {
      const value = int ?? this.variable();
      const given = store(value, this.rewrite(source));
      return sequence(
        given,
        store(isFloat, this.site.rt('isFloat', value)),
        store(target, this.site.rt('unbox', value)),
      );
    };
    if (known === undefined || known.isWide) return whole();
    const exact =
      int === undefined || known.isFloat === TRUE_JS ? [] : [store(int, conditional(isFloat, number(0), kept))];
    const quick = sequence(store(kept, known.value), store(isFloat, known.isFloat), store(target, kept), ...exact);
    return speculate([known], TRUE_JS, quick, () => this.slowly(whole)) ?? whole();
  }

  private effect(node: Expr): Expr {
    if (node.kind === 'sequence') return sequence(...node.steps.map((step) => this.effect(step)));
    const stored = node.kind === 'assign' && node.operator === '=' && this.assignment(bare(node.target), node.value);
    return stored || this.rewrite(node);
  }

  private call(node: Extract<Expr, { kind: 'call' }>): Expr | undefined {
    const helper = this.site.module.helperOf(node);
    const slow = (): Expr => this.slowly(() => ({ ...node, args: this.rewrite(node.args) }));
    const operator = COMPARISONS.get(helper);
    if (operator !== undefined) {
      const [left, right] = node.args.map((operand) => this.split(operand, false));
      if (left === undefined || right === undefined) return undefined;
      const condition = left.isWide || right.isWide ? anyIsFloat(left, right) : TRUE_JS;
      return speculate([left, right], condition, binary(left.value, operator, right.value), slow);
    }
    // One multiplication of safe ints rounds as one of floats does.
    const areSafe = (): boolean => node.args.every((operand) => !this.split(operand)?.isWide);
    const known =
      helper === 'floatProduct'
        ? this.operation('*', node.args, areSafe())
        : UNBOXERS.has(helper)
          ? this.split(node.args[0])
          : undefined;
    return known && speculate([known], TRUE_JS, known.value, () => ({ kind: 'unary', operator: '+', operand: slow() }));
  }

  private expression(node: Expr): Expr | undefined {
    const beside = this.companionsOf(node);
    if (beside !== undefined) return conditional(beside.isFloat, this.site.rt('float', node), beside.int ?? node);
    if (node.kind === 'function') return node;
    if (node.kind === 'call') return this.call(node);
    // JavaScript's own operators change it only while it is an int.
    if ((node.kind === 'postfix' || node.kind === 'unary') && /\+\+|--/.test(node.operator))
      return this.companionsOf(bare(node.operand)) && node;
    if (node.kind !== 'assign' || this.companionsOf(bare(node.target)) === undefined) return undefined;
    if (node.operator !== '=') return { ...node, value: this.rewrite(node.value) };
    return sequence(this.effect(node), this.rewrite(node.target));
  }

  private statement(node: Stmt): Stmt | undefined {
    if (node.kind === 'expression') return { ...node, expression: this.effect(node.expression) };
    if (node.kind === 'for') {
      const { init, test, step, body } = node;
      const start =
        init?.kind === 'let' || init?.kind === 'const' ? this.rewrite<Stmt>(init) : init && this.effect(init as Expr);
      return {
        ...node,
        init: start?.kind === 'expression' ? start.expression : (start as typeof init),
        test: this.rewrite(test),
        step: step && this.effect(step),
        body: this.rewrite(body),
      };
    }
    if ((node.kind !== 'let' && node.kind !== 'const') || !this.companions.has(node.binding)) return undefined;
    const expression = this.effect(store(id(node.binding), node.value ?? number(0)));
    return { kind: 'expression', expression, origin: node.origin };
  }

  rewrite<T>(node: T): T {
    if (typeof node !== 'object' || node === null) return node;
    if ('kind' in node && node.kind === 'token') return node;
    // An expression and a statement are told apart by their kinds.
    const changed = this.statement(node as unknown as Stmt) ?? this.expression(node as unknown as Expr);
    return (changed as T | undefined) ?? mapChildren(node, (child) => this.rewrite(child));
  }
}

/** Rewrites the statements of one function. The functions inside it are left alone. */
export function splitNumbers(site: Site, body: Stmt[]): Stmt[] {
  const splitter = new NumberSplitter(site, splitVariables(site.module, body));
  const statements = splitter.rewrite(body);
  return [...splitter.declared.map((binding): Stmt => ({ kind: 'let', binding })), ...statements];
}
