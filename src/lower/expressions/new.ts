import { calleesOf, type Callees } from '../../analyze/callees.js';
import type { ClassSymbol } from '../../analyze/symbols.js';
import { objectType } from '../../analyze/types.js';
import { builtinData } from '../../builtins/table.js';
import type { New } from '../../parse/syntax.js';
import { create, id, number, sequence, trimmed } from '../build.js';
import { code, type Code } from '../code.js';
import type { Context } from '../context.js';
import { lateClassMeta } from '../declarations/late-class.js';
import { Steps } from '../operands.js';
import { classOf, nativeClass, scopeOf } from '../surroundings.js';
import type { Expr } from '../tree.js';
import { someExpression } from '../walk.js';
import { checkedArguments, Loans } from './arguments.js';
import { canCallDirectly, directArguments } from './direct-call.js';
import { hasOpenInitializers } from '../../analyze/properties.js';
import { withoutNames } from './named-arguments.js';

/** The class of a `new`, if it is certain. */
function exactClass(cx: Context, { class: reference }: New): ClassSymbol | undefined {
  const { program } = cx;
  if (reference.kind === 'class') return program.classOf.get(reference);
  const type = reference.kind === 'name' ? program.resolveClass(reference, cx.scope) : undefined;
  const isCalledClass = reference.kind === 'name' && reference.name === 'static';
  return type && isCalledClass && (type.family.length > 1 || type.hasLateHeirs || program.isExtensible(type))
    ? undefined
    : type;
}

function classExpression(cx: Context, node: New, type: ClassSymbol | undefined): Expr {
  if (node.class.kind !== 'class') return type ? nativeClass(cx, type, node) : classOf(cx, node.class);
  const anonymous = type as ClassSymbol;
  return anonymous.isNative
    ? cx.rt('declaredOnce', id(cx.module.classBinding(anonymous)))
    : cx.rt('anonymousClass', lateClassMeta(cx.module, anonymous));
}

function isInstantiable({ form, isAbstract, isNative, name }: ClassSymbol): boolean {
  return (
    isNative &&
    form === 'class' &&
    !isAbstract &&
    builtinData().classes[name.toLowerCase()]?.meta.uninstantiable === undefined
  );
}

/** For `new static`: the classes that it may make, if they are all known. No object is of an abstract one. */
function calledClasses(cx: Context, { class: reference }: New, { candidates }: Callees): ClassSymbol[] {
  const { program, scope } = cx;
  if (!program.options.optimizes || scope.kind !== 'method') return [];
  // An heir may make its constructor private.
  if (candidates.some(({ info }) => info.visibility === 'private')) return [];
  const type = reference.kind === 'name' && reference.name === 'static' && program.resolveClass(reference, scope);
  if (!type || type.hasLateHeirs || program.isExtensible(type) || program.facts.isOpen) return [];
  return scope.symbol?.info.isStatic ? type.family : type.family.filter(({ isAbstract }) => !isAbstract);
}

const HARMLESS_HELPERS = new Set(['list', 'record', 'float', 'unbox']);

/** An operator or a check of a type throws from inside its helper. */
function callsAnything({ module }: Context, args: Expr[]): boolean {
  return someExpression(args, (each) => each.kind === 'call' && !HARMLESS_HELPERS.has(module.helperOf(each)));
}

/** Whether an object that is left behind unbuilt would show. Code that is to be read is spared the care for its number. */
function wouldBeMissed({ program: { facts, options } }: Context, classes: ClassSymbol[]): boolean {
  return (facts.countsEveryObject && options.optimizes) || classes.some((each) => each.method('__destruct'));
}

export function lowerNew(cx: Context, node: New): Code {
  const { program } = cx;
  const type = exactClass(cx, node);
  const callees = calleesOf(program, cx.scope, node);
  const [fn] = callees.candidates;
  const possible = type ? [type] : calledClasses(cx, node, callees);
  const isKnown =
    possible.length > 0 &&
    possible.every((each) => isInstantiable(each) && !hasOpenInitializers(program, each)) &&
    callees.complete &&
    !cx.traced;
  if (isKnown) node = withoutNames(cx, node, callees);
  const steps = new Steps(cx);
  const loans = new Loans(cx, steps, node);
  const isDirect = isKnown && (fn === undefined ? node.args.length === 0 : canCallDirectly(cx, node, callees));
  if (!isDirect) {
    const [construction, ...args] = checkedArguments(
      cx,
      node,
      callees,
      cx.rt('allocate', ...trimmed([classExpression(cx, node, type), scopeOf(cx)], 1)),
      loans,
    );
    const js = cx.rt('callConstructor', construction, cx.strict, ...args);
    const mayCallBack = callees.candidates.some(
      ({ builtin, info }) => builtin && (info.declaration.includes('callable') || info.modifiers.includes('scoped')),
    );
    return steps.finish(
      loans.after(
        code(
          mayCallBack ? sequence(cx.rt('callingFrom', scopeOf(cx), cx.surroundings.self ?? scopeOf(cx)), js) : js,
          objectType(null),
        ),
      ),
    );
  }
  const made = classExpression(cx, node, type);
  const isThrowable = possible[0].isA(program.builtinClass('Throwable') as ClassSymbol);
  const madeType = objectType(type ?? cx.classScope ?? null);
  const object: Expr = {
    ...(isThrowable ? cx.rt('located', made, cx.unit, number(node.line)) : create(made)),
    origin: node,
  };
  if (fn === undefined) return code(object, madeType);
  const args = directArguments(cx, node, fn, steps, loans, () => (type ? id(cx.module.classBinding(type)) : made));
  // If the arguments fail, the object must go without its destructor.
  const mayFail = (): boolean =>
    node.args.some(({ value }) => cx.hasEffects(value)) || (wouldBeMissed(cx, possible) && callsAnything(cx, args));
  if (cx.exact && !possible.every(({ isInert }) => isInert) && mayFail()) {
    if (!program.options.optimizes)
      return steps.finish(loans.after(code(cx.rt('constructReserved', cx.rt('reserve', object), ...args), madeType)));
    const kept = steps.store(code(object, madeType)).js;
    steps.add(cx.rt('reserve', kept));
    const ready = args.map((js) => steps.store(code(js, objectType(null))).js);
    return steps.finish(loans.after(code(cx.rt('constructReserved', kept, ...ready), madeType)));
  }
  return steps.finish(loans.after(code(cx.rt('construct', object, ...args), madeType)));
}
