import { holdsCount } from '../../analyze/lifetimes.js';
import { arrayBuilders, loopVariables } from '../../analyze/spared-variables.js';
import type { Local } from '../../analyze/scopes.js';
import { fixedStatics } from '../../analyze/static-variables.js';
import {
  ARRAY,
  arrayType,
  asValue,
  FLOAT,
  join,
  mayBe,
  mixedType,
  orNull,
  STRING,
  stringType,
  UNSET,
  unsetType,
  without,
  type Type,
} from '../../analyze/types.js';
import { isLocalName, SUPERGLOBALS } from '../../analyze/variables.js';
import type { Expression } from '../../parse/syntax.js';
import { annotation } from '../annotations.js';
import { assign, binary, cast, id, invoke, member, nonNull, NULL_JS, text, trimmed, TRUE_JS } from '../build.js';
import { anyValue, asString, boxed, code, floatCode, typed, withTypeOf, type Code } from '../code.js';
import type { Context } from '../context.js';
import { consume, type Steps } from '../operands.js';
import { thisObject } from '../surroundings.js';
import type { Expr } from '../tree.js';

export function localOf(cx: Context, node: Expression): Local | undefined {
  return node.kind === 'variable' && isLocalName(node.name) ? cx.scope.local(node.name) : undefined;
}

export function plainLocalOf(cx: Context, node: Expression): Local | undefined {
  const local = localOf(cx, node);
  return local?.storage === 'plain' ? local : undefined;
}

export function isUnboxed(local: Local): boolean {
  return local.storage === 'plain' && local.type.bits === FLOAT && !local.readUnset;
}

/** The type that a plain variable is declared with. A float that is boxed shows as `mixed`. */
export function storageType(cx: Context, local: Local): Type {
  const type = join(cx.annotated.get(local) ?? local.type, local.type);
  return type.bits === 0 || (type.bits === FLOAT && !isUnboxed(local)) ? mixedType : type;
}

export function isCountedLocal(cx: Context, local: Local): boolean {
  const { program, scope } = cx;
  return !cx.borrowed.has(local) && holdsCount(program, scope, local) && !loopVariables(program, scope).has(local);
}

/** Whether a variable gives its count back when it is done with a value. */
export function isReleased(cx: Context, local: Local): boolean {
  const isCounted =
    local.storage === 'cell' ? !cx.borrowed.has(local) : local.storage === 'plain' && isCountedLocal(cx, local);
  const { program, scope } = cx;
  return isCounted && !arrayBuilders(program, scope).has(local) && !fixedStatics(program, scope).has(local);
}

export function variablesOf(cx: Context): Expr {
  return id(cx.named('$variables'));
}

export function isGlobalEntry(node: Expression): boolean {
  return node.kind === 'index' && node.base.kind === 'variable' && node.base.name === 'GLOBALS';
}

export function computedName(cx: Context, node: Expression): Expr {
  return consume(cx, [node], ([value]) => code(asString(cx, value), stringType)).js;
}

/** The runtime's `Variable` for a variable that is reached by name. */
export function entryOf(cx: Context, node: Expression): Expr | undefined {
  if (node.kind === 'variableVariable') return invoke(variablesOf(cx), 'variable', computedName(cx, node.name));
  if (node.kind === 'index' && isGlobalEntry(node))
    return cx.rt('globalVariable', computedName(cx, node.index as Expression));
  if (node.kind !== 'variable') return undefined;
  if (SUPERGLOBALS.has(node.name)) return cx.rt('superglobal', text(node.name));
  const local = localOf(cx, node);
  return local?.storage === 'named' ? id(cx.binding(local)) : undefined;
}

/** The cell of a variable that has one. */
export function cellOf(cx: Context, node: Expression): Expr | undefined {
  const entry = entryOf(cx, node);
  if (entry !== undefined) return member(entry, 'ref');
  const local = localOf(cx, node);
  return local?.storage === 'cell' ? id(cx.binding(local)) : undefined;
}

/** The content of a variable, which is `undefined` while it is not set. */
export function contentOf(cx: Context, local: Local): Expr {
  const binding = id(cx.binding(local));
  if (local.storage === 'plain') return isUnboxed(local) ? cx.rt('float', binding) : binding;
  return member(local.storage === 'cell' ? binding : member(binding, 'ref'), 'value');
}

export function readLocal(cx: Context, local: Local, flowType: Type, quiet: boolean): Code {
  const binding = id(cx.binding(local));
  if (isUnboxed(local)) return floatCode(binding);
  const hold = local.aliased ? 'heap' : 'variable';
  const stored = local.storage === 'plain' ? storageType(cx, local) : mixedType;
  // Where no value can arrive, TypeScript has narrowed the variable to `never`, and allows nothing on it.
  if (flowType.bits === 0 && local.storage === 'plain' && !local.readUnset)
    return { js: cast(binding, annotation(cx.module, stored)), type: stored, hold };
  if (!mayBe(flowType, UNSET) || (local.storage === 'plain' && !local.readUnset)) {
    if (local.storage !== 'plain')
      return { js: invoke(local.storage === 'cell' ? binding : member(binding, 'ref'), 'get'), type: stored, hold };
    return { js: local.readUnset ? nonNull(binding) : binding, type: stored, hold };
  }
  const content = contentOf(cx, local);
  return {
    js: quiet ? binary(content, '??', NULL_JS) : cx.rt('checked', content, text(local.name)),
    type: orNull(stored),
    hold,
  };
}

export function readVariable(cx: Context, node: Expression, quiet: boolean): Code {
  const local = localOf(cx, node);
  if (local !== undefined) return readLocal(cx, local, cx.program.types.get(node) ?? join(mixedType, unsetType), quiet);
  if (node.kind === 'variable' && node.name === 'this') return thisObject(cx);
  if (node.kind === 'variable' && node.name === 'GLOBALS')
    return code(invoke(cx.helper('globals'), 'toArray'), arrayType);
  if (node.kind === 'variable') return { ...anyValue(invoke(cellOf(cx, node) as Expr, 'get')), hold: 'heap' };
  const isGlobal = node.kind === 'index';
  const name = computedName(
    cx,
    (node.kind === 'variableVariable' ? node.name : node.kind === 'index' ? node.index : node) as Expression,
  );
  const args = isGlobal ? [name] : [variablesOf(cx), name];
  return {
    ...anyValue(cx.rt(isGlobal ? 'readGlobal' : 'readNamed', ...args, ...(quiet ? [TRUE_JS] : []))),
    hold: 'heap',
  };
}

/** Assigns a plain variable that may have held `old`. */
export function writeLocal(cx: Context, local: Local, old: Type, value: Code, steps: Steps): Code {
  const target = id(cx.binding(local));
  const stored = storageType(cx, local);
  const type = isUnboxed(local) ? stored : value.type.bits === FLOAT ? mixedType : value.type;
  const result = (js: Expr): Code => ({ js, type, seenAs: stored, hold: 'variable' });
  const store = (js: Expr): Expr => {
    const { bits } = value.seenAs ?? value.type;
    const narrowsTo = bits === STRING ? 'string' : bits === ARRAY ? cx.module.helper('PhpArray', true) : undefined;
    const written = assign(target, js);
    return written.kind === 'assign' && written.operator === '=' ? { ...written, narrowsTo } : written;
  };
  // A variable without a count protects nothing.
  if (!isCountedLocal(cx, local))
    return { ...result(store(typed(cx, value, stored))), ...(value.hold === 'heap' && { hold: 'heap' }) };
  const counted = (each: Code): Expr =>
    each.hold === 'needless' && (each.value !== undefined || !cx.isCounted(each.type))
      ? typed(cx, each, stored)
      : cx.rt('retain', withTypeOf(each, typed(cx, each, stored)));
  if (!cx.isCounted(asValue(without(old, UNSET))) || !isReleased(cx, local)) return result(store(counted(value)));
  // The variable must have its new value even if a destructor throws.
  if (cx.program.facts.seesLifetimes && cx.tryDepth > 0)
    return result(cx.rt('overwrite', target, store(counted(steps.reusable(value)))));
  return result(store(cx.rt('replace', withTypeOf(value, typed(cx, value, stored)), target)));
}

/** Only a cell that `mayBeTyped`, by being bound to a property, cares whether types are strict. */
export function writeCell(cx: Context, cell: Expr, value: Code, mayBeTyped = true): Code {
  const operands = mayBeTyped ? trimmed([boxed(cx, value), cx.strict], 1) : [boxed(cx, value)];
  return { ...anyValue(invoke(cell, 'set', ...operands)), hold: 'heap' };
}
