import type { CodeScope } from '../../analyze/scopes.js';
import { binary, call, id, member, THIS } from '../build.js';
import { Context, type Surroundings } from '../context.js';
import type { ModuleContext } from '../module-context.js';
import type { Expr } from '../tree.js';

/** Whether a closure is written in a method that has `$this`, and nothing can take that away. */
function keepsItsObject(module: ModuleContext, scope: CodeScope): boolean {
  if (scope.isStatic || module.program.facts.rebindsClosures || module.program.isLegacy) return false;
  return scope.kind === 'closure'
    ? scope.parent !== null && keepsItsObject(module, scope.parent)
    : scope.kind === 'method' || scope.kind === 'hook';
}

function surroundingsOf(
  module: ModuleContext,
  scope: CodeScope,
  named: (name: string) => Expr,
  lateClass?: Expr,
): Surroundings {
  const helper = (name: string): Expr => call(id(module.helper(name)), THIS);
  if (scope.kind === 'closure') {
    const isCertain = keepsItsObject(module, scope);
    if (module.program.classScope(scope) === null) return {};
    return {
      scope: { js: member(THIS, '$scope'), isCertain: false },
      get object() {
        return { js: isCertain ? named('$this') : member(THIS, '$this'), isCertain };
      },
      called: member(THIS, '$called'),
      self: binary(member(THIS, '$this'), '??', member(THIS, '$called')),
    };
  }
  if (scope.kind === 'main' && module.program.classScope(scope) === undefined) {
    const part = (name: string): Expr => member(member(named('$variables'), 'context'), name);
    return {
      scope: { js: part('scope'), isCertain: false },
      object: { js: part('self'), isCertain: false },
      called: part('called'),
      self: binary(part('self'), '??', part('called')),
    };
  }
  if (scope.kind !== 'method' && scope.kind !== 'hook') return {};
  const own = lateClass && { js: lateClass, isCertain: true };
  if (scope.isStatic) return { scope: own, called: THIS, self: THIS };
  // Before PHP 8 an instance method could be called statically, and then its `this` is a class.
  const { isLegacy } = module.program;
  return {
    scope: own,
    self: THIS,
    get object() {
      return { js: isLegacy ? helper('objectIn') : THIS, isCertain: !isLegacy };
    },
    get called() {
      return helper(isLegacy ? 'classIn' : 'typeOf');
    },
  };
}

/** `lateClass` is the class of a method that is not in a native one. */
export function functionContext(module: ModuleContext, scope: CodeScope, lateClass?: Expr): Context {
  const cx = new Context(module, scope, {});
  cx.surroundings = surroundingsOf(module, scope, (name) => id(cx.named(name)), lateClass);
  return cx;
}
