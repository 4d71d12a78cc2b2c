/** The stores that begin a constructor: those of promoted parameters, and plain ones that replace nothing. */
import { walkScope } from '../../analyze/collection.js';
import { hasEagerDefault } from '../../analyze/properties.js';
import type { FunctionSymbol } from '../../analyze/symbols.js';
import { objectType } from '../../analyze/types.js';
import type {
  Expression,
  FunctionLike,
  Parameter as PhpParameter,
  PropertyFetch,
  Statement,
} from '../../parse/syntax.js';
import { perform } from '../build.js';
import { needsCheck } from '../checks.js';
import { narrowed } from '../code.js';
import type { Context } from '../context.js';
import { writeField, writePlace } from '../expressions/assignment.js';
import { bindPlace, writableField } from '../expressions/places.js';
import { cellOf, plainLocalOf, readLocal } from '../expressions/variable.js';
import { Steps } from '../operands.js';
import type { Expr, Stmt } from '../tree.js';
import { parameterType } from './signature.js';

function promotedFetch(cx: Context, parameter: PhpParameter): PropertyFetch {
  const { line, column, start, end, name } = parameter;
  const object = { kind: 'variable', name: 'this', line, column, start, end } as const;
  cx.program.types.set(object, objectType(cx.classScope ?? null));
  return { kind: 'property', object, name, nullsafe: false, line, column, start, end };
}

/** Whether nothing can have set a promoted property before this constructor runs. */
function isFirstToRun({ program, classScope }: Context): boolean {
  if (!classScope || program.facts.recallsConstructors || program.facts.isReflective || classScope.hasLateHeirs)
    return false;
  return classScope.family.every((heir) => heir === classScope || !heir.methods.has('__construct'));
}

export function promote(cx: Context, parameter: PhpParameter): Stmt[] {
  const local = cx.scope.local(parameter.name);
  const target = promotedFetch(cx, parameter);
  if (parameter.byRef) return perform(bindPlace(cx, target, cellOf(cx, { ...parameter, kind: 'variable' }) as Expr));
  const steps = new Steps(cx);
  const declared = parameterType(
    cx.program,
    cx.scope.symbol as FunctionSymbol,
    cx.scope.node?.parameters.indexOf(parameter) ?? 0,
  );
  const value = narrowed(cx, readLocal(cx, local, declared, false), declared);
  const field = writableField(cx, steps, target, true);
  const written = field
    ? writeField(cx, steps, field, value, isFirstToRun(cx))
    : writePlace(cx, steps, target, value, false);
  return perform(steps.finishUnused(written.js));
}

interface Store {
  target: PropertyFetch;
  value: Expression;
}

/** `$this->name = $parameter`, or with a constant, if it cannot fail and the default that it replaces is not counted. */
function plainStore(cx: Context, statement: Statement): Store | undefined {
  const node = statement.kind === 'expression' ? statement.expression : undefined;
  if (node?.kind !== 'assign' || node.target.kind !== 'property') return undefined;
  const { target, value } = node;
  if (target.object.kind !== 'variable' || target.object.name !== 'this') return undefined;
  if (!plainLocalOf(cx, value)?.isParameter && cx.fold(value) === undefined) return undefined;
  const property = writableField(cx, new Steps(cx), target, true)?.property;
  if (property === undefined || needsCheck(cx, cx.typeOf(value), { declared: property.type, owner: property.owner }))
    return undefined;
  const versions = (cx.classScope?.family ?? []).map((heir) => heir.properties.get(property.name) ?? property);
  return [property, ...versions].every((each) => hasEagerDefault(cx.program, each)) ? { target, value } : undefined;
}

function firstStores(cx: Context, { parameters, body }: FunctionLike): Store[] {
  const names = new Set<unknown>(parameters.flatMap(({ promotion, name }) => (promotion ? name : [])));
  const stores: Store[] = [];
  // The hook of a promoted parameter could set anything.
  if (!isFirstToRun(cx) || cx.program.facts.hookedProperties.size > 0) return stores;
  for (const statement of body ?? []) {
    const store = plainStore(cx, statement);
    if (store === undefined || names.has(store.target.name)) break;
    names.add(store.target.name);
    stores.push(store);
  }
  return stores;
}

/** A parameter that goes straight into its property and is not seen again lives by the property's count. */
function borrowPromoted(cx: Context, node: FunctionLike, onlyStores: boolean): void {
  const mentioned = new Set<string>();
  let reachesObject = cx.scope.usesThis || cx.scope.usesArguments;
  walkScope(cx.scope, (child) => {
    if (child.kind === 'variable') mentioned.add(child.name);
    reachesObject ||= child.kind === 'staticCall' || child.kind === 'closure' || child.kind === 'call';
  });
  for (const parameter of reachesObject && !onlyStores ? [] : node.parameters) {
    const isStored =
      parameter.promotion !== null &&
      cx.scope.local(parameter.name).storage === 'plain' &&
      writableField(cx, new Steps(cx), promotedFetch(cx, parameter), true) !== undefined;
    if (isStored && !mentioned.has(parameter.name)) cx.borrowed.add(cx.scope.local(parameter.name));
  }
}

/** Notes which stores need release nothing, and which parameters then need no count. */
export function planConstructor(cx: Context, node: FunctionLike): void {
  const stores = firstStores(cx, node);
  const onlyStores = stores.length > 0 && stores.length === node.body?.length;
  for (const { target, value } of stores) {
    cx.firstStores.add(target);
    const local = plainLocalOf(cx, value);
    if (local !== undefined && onlyStores) cx.borrowed.add(local);
  }
  if (node.parameters.some(({ promotion }) => promotion !== null)) borrowPromoted(cx, node, onlyStores);
}
