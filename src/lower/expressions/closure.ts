import { asciiLower } from '../../../runtime/core/values/text.js';
import type { CodeScope, Local } from '../../analyze/scopes.js';
import { join, mixedType, objectType, unsetType } from '../../analyze/types.js';
import type { Closure, StaticCall } from '../../parse/syntax.js';
import { array, create, invoke, NULL_JS, THIS, trimmed, arrow } from '../build.js';
import { boxed, code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { declaredFunction } from '../declarations/details.js';
import { lowerFunction } from '../declarations/function.js';
import { scopeOf, selfOf } from '../surroundings.js';
import type { Expr } from '../tree.js';
import { referenceTo } from './places.js';
import { contentOf, readLocal } from './variable.js';

function captured(cx: Context, node: Closure, inner: Local): Expr {
  const local = cx.scope.local(inner.name);
  if (inner.capture === 'reference') return referenceTo(cx, { ...node, kind: 'variable', name: inner.name });
  const isCertain = local.storage === 'plain' && !local.readUnset;
  return node.arrow || isCertain
    ? contentOf(cx, local)
    : boxed(cx, readLocal(cx, local, join(mixedType, unsetType), false));
}

export function lowerClosure(cx: Context, node: Closure): Code {
  const { module, program } = cx;
  const scope = program.scopeOf.get(node) as CodeScope;
  const site = module.hoist(node, '$closure', () =>
    create(
      cx.helper('ClosureSite'),
      scope.file === module.file ? cx.unit : arrow([], cx.unit),
      declaredFunction(module, scope),
    ),
  );
  const captures =
    scope.captures.length === 0 ? NULL_JS : array(scope.captures.map((inner) => captured(cx, node, inner)));
  const args = trimmed(
    [{ kind: 'function', shape: lowerFunction(module, scope) }, captures, scopeOf(cx), selfOf(cx)],
    1,
  );
  return code(invoke(site, 'create', ...args), objectType(program.builtinClass('Closure') ?? null));
}

/** `Closure::getCurrent()`, which the runtime could only answer from frames. */
export function lowerCurrentClosure(cx: Context, node: StaticCall): Code | undefined {
  if (
    cx.scope.kind !== 'closure' ||
    node.class.kind !== 'name' ||
    typeof node.name !== 'string' ||
    node.args?.length !== 0
  )
    return undefined;
  if (asciiLower(`${node.class.name}::${node.name}`) !== 'closure::getcurrent') return undefined;
  return { ...code(THIS, objectType(cx.program.builtinClass('Closure') ?? null)), hold: 'variable' };
}
