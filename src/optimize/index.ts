/**
 * Writes the short way of a helper out at each call, for JavaScript that nobody reads. V8 learns the types of each
 * place in the code, so a shared helper is slow for all its callers, and it inlines only a few into one function.
 * Every rule falls back to the call, and a module means the same without this pass.
 */
import { NUMBER } from '../analyze/types.js';
import { call, holding, invoke } from '../lower/build.js';
import type { ModuleContext } from '../lower/module-context.js';
import type { Expr, FunctionShape, Stmt } from '../lower/tree.js';
import { mapChildren, someExpression } from '../lower/walk.js';
import { BUILTIN_RULES } from './builtins.js';
import { BYTE_RULES } from './bytes.js';
import { COMPARISON_RULES } from './comparisons.js';
import { CONVERSION_RULES } from './conversions.js';
import { COUNTING_RULES } from './counting.js';
import { ARRAY_RULES, ELEMENT_RULES, LITERAL_RULES } from './elements.js';
import { openFrame } from './frames.js';
import { Lifter } from './lifting.js';
import { LABELLED_NUMBER_RULES, NUMBER_RULES } from './numbers.js';
import { withNumerals } from './numerals.js';
import { plainerOperation } from './operators.js';
import { withTwin } from './recursion.js';
import { namedAccess } from './records.js';
import { withKeptRows } from './rows.js';
import { Site, type Call } from './site.js';
import { openedUpdate } from './updates.js';
import { withConstructor } from './classes.js';
import { LOOPS, openedLoop } from './loops.js';
import { construction, OBJECT_RULES } from './objects.js';
import { CALL_RULES, shortCall } from './calls.js';
import { openedMask } from './masks.js';
import { fusedProduct } from './modular.js';
import { splitNumbers } from './split-numbers.js';
import { withSplitFields } from './split-fields.js';
import { cellAccess, REFERENCE_RULES, withoutSpareCells } from './references.js';

const RULES = new Map(
  Object.entries({
    ...BYTE_RULES,
    ...CALL_RULES,
    ...OBJECT_RULES,
    ...NUMBER_RULES,
    ...LABELLED_NUMBER_RULES,
    ...COMPARISON_RULES,
    ...CONVERSION_RULES,
    ...ELEMENT_RULES,
    ...COUNTING_RULES,
    ...REFERENCE_RULES,
  }),
);
const STATEMENT_LISTS = new Set(['body', 'then', 'otherwise', 'finalizer']);

class Optimizer {
  readonly lifter: Lifter;
  /** `null` outside a function's body, where there is no place for temporaries. */
  private site: Site | null = null;
  private isHot = false;

  constructor(
    private readonly module: ModuleContext,
    private readonly isEverywhere: boolean,
  ) {
    this.lifter = new Lifter(module);
  }

  /** Any part of the tree. Nodes may be shared, so they are copied. */
  rewrite<T>(node: T): T {
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map((item) => this.rewrite(item)) as T;
    const given = node as unknown as Expr;
    if (given.kind === 'id' || given.kind === 'token' || given.kind === 'string') return node;
    if (given.kind === 'cast' || given.kind === 'nonNull') return this.rewrite(given.operand) as T;
    if (given.kind === 'arrow') return this.within(null, false, () => ({ ...node, body: this.rewrite(given.body) }));
    const fused = this.site && given.kind === 'call' && fusedProduct(this.site, given);
    if (fused) return this.rewrite({ ...fused, origin: given.origin }) as T;
    const loop = this.site && openedLoop(this.site, given as unknown as Stmt);
    if (loop) return this.rewrite(loop) as T;
    const opened =
      this.site && this.isHot && (openedUpdate(this.site, this, given) ?? openedMask(this.site, this, given));
    if (opened) return { ...holding(opened, given.holds), origin: given.origin } as T;
    this.site?.noteDeclaration(given);
    const wasHot = this.isHot;
    this.isHot ||= LOOPS.has(given.kind);
    const plainer = this.site && this.isHot ? plainerOperation(this.site, given) : given;
    const copy = mapChildren(plainer, (child, key) => {
      if (key === 'shape') return this.function(child as FunctionShape, given);
      return Array.isArray(child) && STATEMENT_LISTS.has(key) ? this.statements(child) : this.rewrite(child);
    });
    this.isHot = wasHot;
    return (
      plainer.kind === 'call' ? { ...holding(this.call(copy as Call), given.holds), origin: given.origin } : copy
    ) as T;
  }

  statements(statements: Stmt[]): Stmt[] {
    // What can only throw is rare and slow anyway, and would only make its function longer.
    const isHot = this.isHot && !alwaysThrows(statements);
    const { site } = this;
    const prepared = site ? statements.flatMap((statement) => withKeptRows(site, statement)) : statements;
    return this.within(site, isHot, () =>
      prepared.map((statement) => (site?.nextStatement(), this.rewrite(statement))),
    );
  }

  private within<T>(site: Site | null, isHot: boolean, step: () => T): T {
    const outer = [this.site, this.isHot] as const;
    [this.site, this.isHot] = [site, isHot];
    const result = step();
    [this.site, this.isHot] = outer;
    return result;
  }

  private function(shape: FunctionShape, holder: Expr): FunctionShape {
    if (shape.body === null) return shape;
    const site = new Site(this.module);
    const isHot = this.isEverywhere && !(holder.kind === 'function' && holder.runsOnce);
    const statements = splitNumbers(site, withNumerals(site, isHot ? withoutSpareCells(site, shape.body) : shape.body));
    if (site.exact && !this.module.program.options.traced && (isHot || hasAny(statements, LOOPS)))
      openFrame(site, statements);
    const body = this.within(site, isHot, () => this.statements(statements));
    const temporaries: Stmt[] = site.temporaries.length > 0 ? [{ kind: 'var', bindings: site.temporaries }] : [];
    const variables = site.variables.map((binding): Stmt => ({ kind: 'let', binding }));
    return { ...shape, body: [...temporaries, ...variables, ...body] };
  }

  call(node: Call): Expr {
    const { callee, args } = node;
    const helper = callee.kind === 'id' ? this.module.helperName(callee.binding) : undefined;
    const [first, second] = args;
    if (helper === 'generator' && second.kind === 'function') {
      const begin = this.module.helper('generatorOf');
      return call({ kind: 'id', binding: begin }, first, this.lifter.routine(first, second.shape), ...args.slice(2));
    }
    if (callee.kind === 'member' && callee.name === 'create' && first?.kind === 'function')
      return { ...node, args: [this.lifter.closureBody(first.shape), ...args.slice(1)] };
    const { site } = this;
    if (site === null || !this.isHot) return node;
    const short = shortCall(site, helper ?? '', args) ?? cellAccess(site, node);
    if (short !== undefined || args.some(({ kind }) => kind === 'spread')) return short ?? node;
    if (helper === 'construct' || helper === 'constructReserved')
      return construction(site, args, helper === 'constructReserved') ?? node;
    const byName =
      callee.kind === 'member' && callee.isOfArray
        ? namedAccess(site, callee.name, [callee.object, ...args])
        : namedAccess(site, helper ?? '', args);
    if (byName !== undefined) return byName;
    if (callee.kind === 'member' && callee.isOfArray && Object.hasOwn(ARRAY_RULES, callee.name)) {
      const rule = ARRAY_RULES[callee.name];
      const build = (operands: Expr[]): Expr | undefined =>
        rule(operands, invoke(operands[0], callee.name, ...operands.slice(1)), site);
      return site.withOperands([callee.object, ...args], build) ?? node;
    }
    const builtin = BUILTIN_RULES.get(this.module.builtinName(callee));
    if (builtin !== undefined) return builtin(node, site) ?? node;
    if (helper === 'list' || helper === 'record') return LITERAL_RULES[helper](args, node, site) ?? node;
    const isNeverQuick =
      Object.hasOwn(NUMBER_RULES, helper ?? '') &&
      args.some((each) => !site.mayBe(each, NUMBER) || (each.kind === 'token' && /^\d+n$/.test(each.text)));
    if (isNeverQuick) return node;
    const rule = RULES.get(helper ?? '');
    return (rule && site.withOperands(args, (operands) => rule(operands, { ...node, args: operands }, site))) ?? node;
  }
}

const EXITS = new Set(['return', 'break', 'continue']);

function alwaysThrows(statements: Stmt[]): boolean {
  return statements.at(-1)?.kind === 'throw' && !hasAny(statements, EXITS);
}

function hasAny(statements: Stmt[], kinds: Set<string>): boolean {
  return someExpression(statements, ({ kind }) => kinds.has(kind));
}

/** A library is kept small: only its loops are written out. */
export function optimize(module: ModuleContext, body: Stmt[]): Stmt[] {
  const optimizer = new Optimizer(module, !module.program.options.library);
  const hoistedCount = module.hoisted.length;
  const statements = optimizer.statements(body).map((statement) => withConstructor(withSplitFields(module, statement)));
  const twinned = module.program.options.library ? statements : statements.flatMap((each) => withTwin(module, each));
  return [...module.hoisted.slice(hoistedCount), ...optimizer.lifter.lifted, ...twinned];
}
