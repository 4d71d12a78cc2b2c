/** Makes classes known by name when PHP would. */
import type { ClassSymbol } from '../../analyze/symbols.js';
import { id, perform, text } from '../build.js';
import type { Context } from '../context.js';
import { isHoisted, nativeClass } from '../surroundings.js';
import type { Expr, Stmt } from '../tree.js';
import { lateClassMeta } from './late-class.js';
import { traitNames } from '../../analyze/trait-members.js';

function isTriedEarly(cx: Context, type: ClassSymbol): boolean {
  const isLegacyClass =
    cx.program.isLegacy &&
    type.node?.interfaces.length === 0 &&
    type.node.members.every(({ kind }) => kind !== 'traitUse');
  return (
    cx.scope.kind === 'main' &&
    type.node !== null &&
    cx.scope.body.includes(type.node) &&
    (isHoisted(type) || isLegacyClass)
  );
}

/** What happens before the first statement of the class's file. */
export function earlyDeclaration(cx: Context, type: ClassSymbol): Stmt[] {
  if (!isTriedEarly(cx, type)) return [];
  return perform(
    type.isNative
      ? cx.rt(cx.program.options.compilesLate ? 'hoistCompiledClass' : 'declareClass', id(cx.module.classBinding(type)))
      : cx.rt('hoistClass', lateClassMeta(cx.module, type)),
  );
}

/** What happens where the class is written. */
export function classDeclaration(cx: Context, type: ClassSymbol): Stmt[] {
  const isEarly = isTriedEarly(cx, type);
  if (!type.isNative)
    return perform(cx.rt(isEarly ? 'declareUnlessHoisted' : 'declareLateClass', lateClassMeta(cx.module, type)));
  // `run` checks inheritance, which may have to wait for the classes that signatures name.
  if (isEarly)
    return cx.program.options.compilesLate
      ? perform(cx.rt('declareCompiledUnlessHoisted', id(cx.module.classBinding(type))))
      : [];
  const loading = (ancestors: ClassSymbol[]): Expr[] =>
    ancestors.filter(({ node }) => node !== null).map((each) => nativeClass(cx, each, type.node));
  return [
    ...loading(type.parent ? [type.parent] : []),
    ...(type.node ? traitNames(type.node) : []).map((name) => cx.rt('traitNamed', text(name))),
    ...loading(type.interfaces),
    cx.rt('declareClass', id(cx.module.classBinding(type))),
  ].flatMap(perform);
}
