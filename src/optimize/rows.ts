/**
 * Looks `$grid[$row]` up once for an innermost loop over `$grid[$row][$column]`, since V8 moves no load out of a loop.
 * The loop may do nothing else with the variable. So no row can come to be shared, and only its own writes replace one.
 */
import { ARRAY, INT, isSafeInt, UNSET, without } from '../analyze/types.js';
import { call, conditional, holding, id, not } from '../lower/build.js';
import { bare } from '../lower/simplify.js';
import type { Binding, Expr, Stmt } from '../lower/tree.js';
import { changedBy, mapChildren, someExpression, walkExpressions } from '../lower/walk.js';
import { isOffset, takes } from './elements.js';
import { LOOPS } from './loops.js';
import { all, at, COUNTED, isDefined, numberIn, store, type Call, type Site } from './site.js';
import { arePlainNumbers } from './updates.js';

const READS = new Set(['item', 'element', 'peekElement']);
/** By helper, the position of the value or operand. */
const WRITES = new Map(Object.entries({ setElement: 2, updateElement: 3 }));

interface Row {
  grid: Binding;
  offset: Expr;
  isWritten: boolean;
}

/** A read, or a statement that writes, two levels deep. */
interface Access extends Row {
  call: Call;
}

const statement = (expression: Expr): Stmt => ({ kind: 'expression', expression });
const isOwnVariable = ({ isLocal, isCell }: Binding): boolean => isLocal && !isCell;
const isAlwaysSafeInt = ({ holds }: Binding): boolean => holds !== undefined && isSafeInt(without(holds, UNSET));

/** Whether it is made of numbers and of variables that pass `allows`, and so can be evaluated at any time. */
function isPlainSum(given: Expr, allows: (binding: Binding) => boolean): boolean {
  const node = bare(given);
  if (node.kind === 'binary')
    return /^[+-]$/.test(node.operator) && isPlainSum(node.left, allows) && isPlainSum(node.right, allows);
  return node.kind === 'id' ? allows(node.binding) : numberIn(node) !== undefined;
}

function isSameSum(first: Expr, second: Expr): boolean {
  const [left, right] = [bare(first), bare(second)];
  if (left.kind === 'binary' && right.kind === 'binary')
    return left.operator === right.operator && isSameSum(left.left, right.left) && isSameSum(left.right, right.right);
  if (left.kind === 'id' && right.kind === 'id') return left.binding === right.binding;
  return numberIn(left) !== undefined && numberIn(left) === numberIn(right);
}

/** The variable in `grid = grid.writable()`. */
function separated({ module }: Site, node: Expr): Expr | undefined {
  if (node.kind !== 'assign') return undefined;
  const value = bare(node.value);
  const method = value.kind === 'call' && value.callee.kind === 'member' ? value.callee : undefined;
  const source = method?.name === 'writable' ? method.object : module.argumentsOf(value, 'writable')?.[0];
  return source && isSameSum(source, node.target) ? node.target : undefined;
}

function accessIn(site: Site, node: Expr | Stmt): Access | undefined {
  const { module } = site;
  const isWritten = node.kind === 'expression';
  const outer = isWritten ? node.expression : node;
  if (outer.kind !== 'call' || !(isWritten ? WRITES : READS).has(module.helperOf(outer))) return undefined;
  const inner = bare(outer.args[0]);
  const helper = module.helperOf(inner);
  if (inner.kind !== 'call' || inner.args.length < 2 || !(isWritten ? helper === 'nested' : READS.has(helper)))
    return undefined;
  const grid = isWritten ? separated(site, bare(inner.args[0])) : bare(inner.args[0]);
  return grid?.kind === 'id' ? { grid: grid.binding, offset: inner.args[1], isWritten, call: outer } : undefined;
}

/** Whether what a write stores can be evaluated before it, and may need no count. */
function hasPlainOperand(site: Site, write: Call): boolean {
  const helper = site.module.helperOf(write);
  const operand = bare(write.args[WRITES.get(helper) as number]);
  // `openedUpdate` spares that one its box.
  if (helper === 'updateElement' && site.module.helperOf(operand) === 'float') return false;
  if (someExpression(operand, (each) => changedBy(each) !== undefined)) return false;
  return operand.kind === 'id' ? site.mayBe(operand, ~COUNTED) : !site.mayBe(operand, COUNTED);
}

/** The variables that a loop declares, and those that it declares or assigns. */
function variablesOf(loop: Stmt): { declared: Set<Binding>; changed: Set<Binding> } {
  const [declared, assigned] = [new Set<Binding>(), new Set<Binding>()];
  walkExpressions(loop, (node: Expr | Stmt) => {
    if (node.kind === 'let' || node.kind === 'const') declared.add(node.binding);
    if (node.kind === 'forOf') node.bindings.forEach((binding) => declared.add(binding));
    if (node.kind === 'try' && node.handler) declared.add(node.handler.binding);
    const target = changedBy(node);
    if (target?.kind === 'id') assigned.add(target.binding);
  });
  return { declared, changed: new Set([...declared, ...assigned]) };
}

/** The accesses whose rows can be kept, by their calls. */
function findAccesses(site: Site, loop: Stmt): Map<Expr, Access> {
  const { declared, changed } = variablesOf(loop);
  const unfit = new Set(declared);
  const found: Access[] = [];
  const isKeepable = ({ offset, isWritten, call }: Access): boolean =>
    isPlainSum(offset, (binding) => isOwnVariable(binding) && !changed.has(binding)) &&
    // Before the loop, no test within it has ruled out a big int or an object yet.
    (bare(offset).kind !== 'binary' || isPlainSum(offset, isAlwaysSafeInt)) &&
    isPlainSum(call.args[1], isOwnVariable) &&
    [offset, call.args[1]].every((each) => site.mayBe(each, INT)) &&
    (isWritten ? hasPlainOperand(site, call) : site.mayBe(call.args[0], ARRAY));
  const visit = (node: Expr | Stmt): boolean => {
    if (node.kind === 'id') unfit.add(node.binding);
    if (node.kind === 'member' && node.name === 'size' && node.object.kind === 'id') return false;
    const access = accessIn(site, node);
    if (access === undefined) return true;
    if (isKeepable(access)) found.push(access);
    else if (access.isWritten) unfit.add(access.grid);
    walkExpressions([access.offset, access.call.args.slice(1)], visit);
    return false;
  };
  walkExpressions(loop, visit);
  const fit = found.filter(({ grid }) => isOwnVariable(grid) && !unfit.has(grid));
  return new Map(fit.map((access) => [access.call, access]));
}

class RowKeeper {
  private readonly rows: (Row & { storage: Expr })[] = [];
  private readonly old: Expr;

  constructor(
    private readonly site: Site,
    private readonly accesses: Map<Expr, Access>,
  ) {
    this.old = site.variable('old');
    accesses.forEach((access) => this.storageOf(access));
  }

  /** For one variable, or all. */
  lookUps(only?: Binding): Stmt[] {
    return this.rows
      .filter(({ grid }) => grid === (only ?? grid))
      .map(({ grid, offset, isWritten, storage }) =>
        statement(store(storage, this.site.rt(isWritten ? 'rowToWrite' : 'rowToRead', id(grid), offset))),
      );
  }

  rewrite<T>(given: T): T {
    if (typeof given !== 'object' || given === null) return given;
    const node = given as unknown as Expr | Stmt;
    if (node.kind === 'id' || node.kind === 'token') return given;
    const copy = mapChildren(node, (child) => this.rewrite(child));
    const access = this.accesses.get(node as Expr);
    if (access?.isWritten === false) return this.read(access, copy as Call) as T;
    const write = node.kind === 'expression' ? this.accesses.get(node.expression) : undefined;
    if (write?.isWritten && copy.kind === 'expression')
      return this.write(write, copy.expression as Call, node.origin) as T;
    return copy as T;
  }

  private storageOf({ grid, offset, isWritten }: Row): Expr {
    let kept = this.rows.find(
      (row) => row.grid === grid && row.isWritten === isWritten && isSameSum(row.offset, offset),
    );
    if (kept === undefined) this.rows.push((kept = { grid, offset, isWritten, storage: this.site.variable('row') }));
    return kept.storage;
  }

  private read(row: Row, slow: Call): Expr {
    const [, column] = slow.args;
    const isThere = all(isOffset(this.site, column), isDefined(store(this.old, at(this.storageOf(row), column))));
    return holding(conditional(isThere, this.old, slow), slow.holds);
  }

  /** The long way may copy the grid or any row, so all are looked up again after it. */
  private write(row: Row, given: Call, origin: Stmt['origin']): Stmt {
    const { site, old } = this;
    const helper = site.module.helperOf(given);
    const position = WRITES.get(helper) as number;
    const [, column, operator] = given.args;
    const value = given.args[position];
    const isNamed = value.kind === 'id' || value.kind === 'token';
    const operand = isNamed ? value : holding(site.variable('operand'), site.typeOf(value));
    const place = { test: isOffset(site, column), element: at(this.storageOf(row), column) };
    const [isPlain, result] =
      helper === 'setElement'
        ? [takes(site, place, operand, old), operand]
        : [arePlainNumbers(site, place, old, operand), call(operator, old, operand)];
    const slow = { ...given, args: given.args.map((each, index) => (index === position ? operand : each)) };
    const longWay = [{ ...statement(slow), origin }, ...this.lookUps(row.grid)];
    const isAdded = site.rt('extendsRow', this.storageOf(row), id(row.grid), row.offset, column, operand);
    return {
      kind: 'if',
      test: isNamed ? isPlain : { kind: 'sequence', steps: [store(operand, value), isPlain] },
      then: [{ ...statement(store(place.element, result)), origin }],
      otherwise: helper === 'setElement' ? [{ kind: 'if', test: not(isAdded), then: longWay, otherwise: [] }] : longWay,
      origin,
    };
  }
}

/** A traced call shows its arguments to others, which shares them. */
export function withKeptRows(site: Site, loop: Stmt): Stmt[] {
  if (!LOOPS.has(loop.kind) || !site.favorsSpeed || site.module.program.options.traced) return [loop];
  const isNested = ({ kind }: Expr | Stmt): boolean =>
    LOOPS.has(kind) || kind === 'forOf' || kind === 'function' || kind === 'arrow';
  if (someExpression([loop], (node: Expr | Stmt) => node !== loop && isNested(node))) return [loop];
  const accesses = findAccesses(site, loop);
  if (accesses.size === 0) return [loop];
  const keeper = new RowKeeper(site, accesses);
  return [...keeper.lookUps(), keeper.rewrite(loop)];
}
