/** `global`, `static` and `unset`. */
import { asciiLower } from '../../../runtime/core/values/text.js';
import { fixedStatics } from '../../analyze/static-variables.js';
import { ARRAY, mayBe, UNSET, unsetType } from '../../analyze/types.js';
import type { Expression, Variable } from '../../parse/syntax.js';
import { SCALAR_LITERALS } from '../../parse/walk.js';
import {
  assign,
  binary,
  boolean,
  create,
  id,
  invoke,
  member,
  NULL_JS,
  perform,
  text,
  THIS,
  token,
  trimmed,
  UNDEFINED,
  object,
} from '../build.js';
import { anyValue, boxed } from '../code.js';
import type { Context } from '../context.js';
import { provenKey } from '../expressions/element.js';
import { lower } from '../expressions/index.js';
import { arrayHolder, asArrayHolder, bindPlace, offsetOf, preparePlace } from '../expressions/places.js';
import { isBacking, memberName, staticOperands } from '../expressions/property.js';
import {
  cellOf,
  computedName,
  contentOf,
  entryOf,
  isCountedLocal,
  isGlobalEntry,
  localOf,
  variablesOf,
} from '../expressions/variable.js';
import { Steps } from '../operands.js';
import { scopeOf } from '../surroundings.js';
import type { Expr, Stmt } from '../tree.js';

export function lowerGlobal(cx: Context, node: Expression): Stmt[] {
  const globalCell = (name: Expr): Expr => invoke(cx.rt('globalVariable', name), 'share');
  if (node.kind !== 'variableVariable') return perform(bindPlace(cx, node, globalCell(text((node as Variable).name))));
  const name = cx.temporary();
  return perform(
    invoke(invoke(variablesOf(cx), 'variable', assign(name, computedName(cx, node.name))), 'bind', globalCell(name)),
  );
}

function staticsOf(cx: Context): Expr {
  const { scope, module } = cx;
  const orElse = (target: Expr, value: Expr): Expr => ({ kind: 'assign', operator: '??=', target, value });
  if (scope.kind === 'closure') return orElse(member(THIS, '$statics'), create(token('Map')));
  const name = text(
    asciiLower((scope.hookedProperty ? `$${scope.hookedProperty}::` : '') + (scope.symbol?.info.name ?? '')),
  );
  if (scope.lexicalClass === null)
    return module.hoist(`statics ${scope.node?.start}`, '$statics', () => cx.rt('staticsOf', module.unit, name));
  const mayBeAliased = scope.lexicalClass.form === 'trait' && scope.kind === 'method';
  const key = mayBeAliased ? binary(id(module.aliasParameter(scope.lexicalClass)), '??', name) : name;
  return cx.rt('staticsOf', scopeOf(cx), key);
}

function staticCell(cx: Context, variable: Variable, initial: Expression | null): Expr {
  const name = text(variable.name);
  if (initial === null) return cx.rt('staticVariable', staticsOf(cx), name);
  const isPlain = SCALAR_LITERALS.has(initial.kind) || (initial.kind === 'array' && initial.items.length === 0);
  if (isPlain) return cx.rt('staticVariable', staticsOf(cx), name, boxed(cx, lower(cx, initial)));
  const steps = new Steps(cx);
  const statics = steps.reusable(anyValue(staticsOf(cx))).js;
  const define = cx.rt('staticVariable', statics, name, boxed(cx, lower(cx, initial)));
  return steps.finish(anyValue(binary(invoke(statics, 'get', name), '??', define))).js;
}

export function lowerStatic(cx: Context, variable: Variable, initial: Expression | null): Stmt[] {
  const value = remembered(cx, staticCell(cx, variable, initial));
  const local = localOf(cx, variable);
  const isFixed = local !== undefined && fixedStatics(cx.program, cx.scope).has(local);
  return isFixed ? [{ kind: 'const', binding: cx.binding(local), value }] : perform(bindPlace(cx, variable, value));
}

/** A static variable's cell is found once, where the code belongs to one function for good. */
function remembered({ scope, module, program }: Context, cell: Expr): Expr {
  const owner = scope.lexicalClass;
  const isShared = scope.kind === 'closure' || (owner !== null && (!owner.isNative || owner.form === 'trait'));
  if (!program.options.optimizes || isShared) return cell;
  const site = module.hoist({}, '$static', () => object([['cell', NULL_JS]]));
  return { kind: 'assign', operator: '??=', target: member(site, 'cell'), value: cell };
}

function objectOf(cx: Context, node: Expression): Expr {
  return boxed(
    cx,
    lower(
      cx,
      node,
      node.kind === 'index' || node.kind === 'property' || node.kind === 'staticProperty' ? 'quiet' : 'value',
    ),
  );
}

/** What holds the element that is being unset. Nothing is made on the way. */
function holderOf(cx: Context, steps: Steps, node: Expression): Expr {
  const local = localOf(cx, node);
  if (local && mayBe(cx.program.types.get(node) ?? unsetType, UNSET))
    steps.add(cx.rt('checked', contentOf(cx, local), text(local.name)));
  const direct = arrayHolder(cx, steps, node)?.js;
  if (direct !== undefined) return assign(direct, cx.rt('separated', direct));
  const cell = cellOf(cx, node);
  if (cell !== undefined) return cell;
  if (node.kind === 'index') return cx.rt('nestedForUnset', holderOf(cx, steps, node.base), offsetOf(cx, node));
  if (node.kind === 'staticProperty')
    return cx.rt('staticForUnset', ...trimmed([...staticOperands(cx, node), scopeOf(cx)], 2));
  if (node.kind !== 'property')
    return steps.store(steps.pinOnStack(anyValue(create(cx.helper('Ref'), boxed(cx, lower(cx, node)))))).js;
  return cx.rt(
    'propertyForUnset',
    ...trimmed([objectOf(cx, node.object), memberName(cx, node.name), scopeOf(cx), boolean(isBacking(cx, node))], 2),
  );
}

function unsetVariable(cx: Context, node: Expression): Expr {
  const entry = entryOf(cx, node);
  const local = localOf(cx, node);
  if (entry !== undefined || local === undefined) return entry === undefined ? NULL_JS : invoke(entry, 'unset');
  const binding = id(cx.binding(local));
  const cleared = assign(binding, local.storage === 'cell' ? cx.rt('cell') : UNDEFINED);
  return local.storage === 'cell' || isCountedLocal(cx, local) ? cx.rt('overwrite', binding, cleared) : cleared;
}

function unsetPlace(cx: Context, steps: Steps, node: Expression): Expr {
  if (node.kind === 'staticProperty') return cx.rt('unsetStatic', ...staticOperands(cx, node));
  if (node.kind === 'property')
    return cx.rt('unsetProperty', ...trimmed([objectOf(cx, node.object), memberName(cx, node.name), scopeOf(cx)], 2));
  if (node.kind !== 'index' || isGlobalEntry(node)) return unsetVariable(cx, node);
  const isArray = cx.program.types.get(node.base)?.bits === ARRAY && node.base.kind === 'variable';
  const holder = isArray && node.index ? arrayHolder(cx, steps, node.base) : undefined;
  const key = holder && node.index ? provenKey(cx, lower(cx, node.index)) : undefined;
  if (holder && key) return assign(holder.js, invoke(asArrayHolder(cx, node.base, holder.js), 'without', key));
  return cx.rt('unsetElement', holderOf(cx, steps, node.base), offsetOf(cx, node));
}

export function lowerUnset(cx: Context, node: Expression): Stmt[] {
  const steps = new Steps(cx);
  preparePlace(cx, steps, node, []);
  return perform(steps.finishUnused(unsetPlace(cx, steps, node)));
}
