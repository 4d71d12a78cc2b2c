/** Classes as values: by name, and as `self`, `parent`, `static` and `$this`. */
import { asciiLower } from '../../runtime/core/values/text.js';
import { memoized } from '../analyze/memo.js';
import type { ClassSymbol } from '../analyze/symbols.js';
import { objectType, STRING } from '../analyze/types.js';
import type { ClassReference, Located, Name, SourceFile } from '../parse/syntax.js';
import { id, NULL_JS, text, trimmed } from './build.js';
import { boxed, type Code } from './code.js';
import type { Context } from './context.js';
import { consume } from './operands.js';
import type { Expr } from './tree.js';

/** The class whose members are visible, or null. */
export function scopeOf(cx: Context): Expr {
  if (cx.classScope === undefined) return cx.surroundings.scope?.js ?? NULL_JS;
  return cx.classScope === null ? NULL_JS : id(cx.module.classBinding(cx.classScope));
}

/** A member that `owner` declares. `receiver` is the class that TypeScript takes the object to have; a static member has none. */
export function declaredMember(
  { scope: { lexicalClass: here } }: Context,
  object: Expr,
  { key, owner }: { key: string; owner: ClassSymbol | null },
  visibility: string,
  receiver?: ClassSymbol | null,
): Extract<Expr, { kind: 'member' }> {
  const isInside =
    here?.isNative === true &&
    owner !== null &&
    (visibility === 'private' ? here === owner : here.isA(owner) && (receiver?.isA(here) ?? true));
  return { kind: 'member', object, name: key, isHidden: visibility !== 'public' && key !== '__construct' && !isInside };
}

export function objectOrNull(cx: Context): Expr {
  return cx.surroundings.object?.js ?? NULL_JS;
}

/** The object, or else the called class, or else null. */
export function selfOf(cx: Context): Expr {
  return cx.surroundings.self ?? NULL_JS;
}

export function calledClassOrNull(cx: Context): Expr {
  return cx.surroundings.called ?? scopeOf(cx);
}

export function thisObject(cx: Context): Code {
  const { object } = cx.surroundings;
  const type = objectType(cx.classScope ?? null);
  if (object?.isCertain) return { js: object.js, type, hold: 'variable' };
  return { js: cx.rt('requireThis', objectOrNull(cx)), type, seenAs: objectType(null), hold: 'variable' };
}

const mentions = memoized((file: SourceFile, lowerWord: string) => file.text.toLowerCase().includes(lowerWord));

function isLoadedLate(cx: Context, type: ClassSymbol, at: Located | null): boolean {
  const { file, node } = type;
  if (file === null || node === null || node.name === null || cx.scope.lexicalClass?.isA(type)) return false;
  if (file === cx.scope.file)
    return cx.scope.kind === 'main' && at !== null && at.start < node.start && !isHoisted(type);
  return (
    cx.program.facts.hasEventfulAutoloader ||
    // No autoloader may be left when the class is asked for by name.
    mentions(cx.scope.file, 'spl_autoload_unregister') ||
    [...type.lineage].some((each) => each.file !== null && !cx.program.pureFiles.has(each.file))
  );
}

/** Whether PHP declares a top-level class before its file runs. */
export function isHoisted(type: ClassSymbol): boolean {
  const { node, parent } = type;
  if (node === null) return true;
  const needsMore =
    node.interfaces.length > 0 ||
    node.form === 'enum' ||
    type.methods.has('__tostring') ||
    node.members.some(({ kind }) => kind === 'traitUse');
  if (needsMore || parent === null) return !needsMore;
  return parent.node === null || (parent.file === type.file && parent.node.start < node.start && isHoisted(parent));
}

/** A native class, loaded first if PHP could be seen to load it. */
export function nativeClass(cx: Context, type: ClassSymbol, at: Located | null = null): Expr {
  const binding = id(cx.module.classBinding(type));
  return isLoadedLate(cx, type, at) ? cx.rt('loaded', binding) : binding;
}

function certain(cx: Context, js: Expr, keyword: string): Expr {
  return cx.classScope || (js !== NULL_JS && cx.surroundings.scope?.isCertain)
    ? js
    : cx.rt('requireScope', js, text(keyword));
}

export function namedClass(cx: Context, name: Name): Expr {
  if (name.name === 'static') {
    const called = calledClassOrNull(cx);
    return cx.scope.kind === 'closure' ? cx.rt('requireScope', called, text('static')) : certain(cx, called, 'static');
  }
  const type = cx.program.resolveClass(name, cx.scope);
  if (type !== undefined) return nativeClass(cx, type, name);
  if (name.name === 'self') return certain(cx, scopeOf(cx), 'self');
  return name.name === 'parent' ? cx.rt('parentClass', scopeOf(cx)) : cx.rt('classNamed', text(name.name));
}

export function classOf(cx: Context, reference: ClassReference): Expr {
  if (reference.kind === 'name') return namedClass(cx, reference);
  const found = consume(cx, [reference], ([value]) => {
    const context = value.type.bits & STRING ? [scopeOf(cx), calledClassOrNull(cx)] : [];
    return { js: cx.rt('classFrom', ...trimmed([boxed(cx, value), ...context], 1)), type: objectType(null) };
  });
  return found.js;
}

/** A test of whether `value` is an instance of a class that is written out. It never autoloads. */
export function instanceTest(cx: Context, value: Expr, name: Name): Expr {
  if (name.name === 'static' || (cx.classScope === undefined && (name.name === 'self' || name.name === 'parent'))) {
    return cx.rt('isInstance', value, namedClass(cx, name));
  }
  const type = cx.program.resolveClass(name, cx.scope);
  if (type === undefined && (name.name === 'self' || name.name === 'parent'))
    return cx.rt('isInstance', value, namedClass(cx, name));
  if (type === undefined || type.form === 'interface')
    return cx.rt('isA', value, text(asciiLower(type?.name ?? name.name)));
  return { kind: 'binary', operator: 'instanceof', left: value, right: id(cx.module.classBinding(type)) };
}
