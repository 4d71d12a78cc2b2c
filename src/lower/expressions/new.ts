import { calleesOf } from '../../analyze/callees.js';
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

export function lowerNew(cx: Context, node: New): Code {
  const { program } = cx;
  const type = exactClass(cx, node);
  const callees = calleesOf(program, cx.scope, node);
  const [fn] = callees.candidates;
  const isKnown =
    type !== undefined && isInstantiable(type) && !hasOpenInitializers(program, type) && callees.complete && !cx.traced;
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
  const isThrowable = type.isA(program.builtinClass('Throwable') as ClassSymbol);
  const object: Expr = {
    ...(isThrowable ? cx.rt('located', made, cx.unit, number(node.line)) : create(made)),
    origin: node,
  };
  if (fn === undefined) return code(object, objectType(type));
  const args = directArguments(cx, node, fn, steps, loans, () => id(cx.module.classBinding(type)));
  // If the arguments fail, the object must go without its destructor.
  if (cx.exact && !type.isInert && node.args.some(({ value }) => cx.hasEffects(value))) {
    const kept = steps.store(code(object, objectType(type))).js;
    steps.add(cx.rt('reserve', kept));
    const ready = args.map((js) => steps.store(code(js, objectType(null))).js);
    return steps.finish(loans.after(code(cx.rt('constructReserved', kept, ...ready), objectType(type))));
  }
  return steps.finish(loans.after(code(cx.rt('construct', object, ...args), objectType(type))));
}
