import { calleesOf, type Callees } from '../../analyze/callees.js';
import { namedProperties } from '../../analyze/properties.js';
import type { ClassSymbol, FunctionSymbol } from '../../analyze/symbols.js';
import { OBJECT, objectType, only } from '../../analyze/types.js';
import type { MemberName, MethodCall, StaticCall } from '../../parse/syntax.js';
import { annotation } from '../annotations.js';
import { assign, call, cast, id, invoke, isSimple, member, NULL_JS, text, THIS, token, trimmed } from '../build.js';
import { anyValue, boxed, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { needsPin, Steps } from '../operands.js';
import {
  calledClassOrNull,
  classOf,
  declaredMember,
  namedClass,
  nativeClass,
  objectOrNull,
  scopeOf,
  thisObject,
} from '../surroundings.js';
import type { Expr } from '../tree.js';
import { Loans } from './arguments.js';
import { checkedCall, type Wanted } from './call.js';
import { canCallDirectly, directArguments, directResult } from './direct-call.js';
import { lower } from './index.js';
import { withoutNames } from './named-arguments.js';

function methodName(cx: Context, name: MemberName): Expr {
  return typeof name === 'string' ? text(name) : boxed(cx, lower(cx, name));
}

/** Whether any object can be asked for the method by its JavaScript name. */
function isForwardable(cx: Context, name: string, { candidates }: Callees): boolean {
  const { program } = cx;
  const isPlain = ({ info, key, owner }: FunctionSymbol): boolean =>
    info.visibility === 'public' && !info.isStatic && key === name && owner?.isNative === true;
  const isField =
    namedProperties(program, name).some(({ key }) => key === name) ||
    [...program.reachableBuiltins].some(({ properties }) => properties.has(name));
  return (
    !program.facts.isOpen &&
    !isField &&
    !(name in Object.prototype) &&
    name !== 'then' &&
    !name.startsWith('__') &&
    candidates.every(isPlain)
  );
}

function finishDirect(cx: Context, steps: Steps, loans: Loans, result: Code, wanted: Wanted): Code {
  return steps.finish(loans.after(wanted === 'slot' ? anyValue(boxed(cx, result)) : result));
}

export function lowerMethodCall(cx: Context, node: MethodCall, wanted: Wanted): Code {
  const { name } = node;
  const callees = calleesOf(cx.program, cx.scope, node, (object) => only(cx.typeOf(object), OBJECT));
  const [fn] = callees.candidates;
  const isReachable =
    typeof name === 'string' &&
    (callees.declared ? callees.complete && !fn.info.isStatic : isForwardable(cx, name, callees));
  if (isReachable) node = withoutNames(cx, node, callees);
  if (
    !isReachable ||
    !canCallDirectly(cx, node, callees, callees.complete) ||
    (!callees.complete && fn.info.returnsUnboxed)
  ) {
    return checkedCall(
      cx,
      node,
      callees,
      cx.rt('method', ...trimmed([boxed(cx, lower(cx, node.object)), methodName(cx, name), scopeOf(cx)], 2)),
      wanted,
    );
  }
  const steps = new Steps(cx);
  let object = lower(cx, node.object);
  if (cx.exact && needsPin(cx, node.object, object, node.args?.map(({ value }) => value) ?? [], true))
    object = steps.pin(object);
  // TypeScript knows nothing of the methods of a builtin interface.
  const type =
    callees.declared && (fn.node !== null || (!fn.info.isAbstract && fn.owner?.form !== 'interface'))
      ? (cx.typeOf(node.object).of as ClassSymbol)
      : null;
  const owner = fn.info.visibility === 'private' ? fn.owner : type;
  let holder: Expr = {
    kind: 'call',
    callee: cx.helper('receiver'),
    args: [boxed(cx, object), text(name)],
    typeArgument: owner ? annotation(cx.module, objectType(owner)) : undefined,
  };
  if (owner !== null && object.type.bits === OBJECT) holder = typed(cx, object, objectType(owner));
  if (!callees.declared) cx.module.linker.forwardedMethods.add(name);
  let site = isSimple(object.js) ? typed(cx, object, objectType(null)) : undefined;
  let isStored = false;
  const loans = new Loans(cx, steps, node);
  const args = directArguments(
    cx,
    node,
    fn,
    steps,
    loans,
    () => (site ??= ((isStored = true), cx.temporary(object.js))),
  );
  const target = isStored && site ? assign(site, holder) : holder;
  const js = call(declaredMember(cx, target, fn, fn.info.visibility, owner), ...args);
  return finishDirect(
    cx,
    steps,
    loans,
    directResult(cx, js, callees.candidates, wanted !== 'unused', owner === null),
    wanted,
  );
}

function isKeyword({ class: reference }: StaticCall): boolean {
  return reference.kind === 'name' && ['self', 'parent', 'static'].includes(reference.name);
}

/** The JavaScript function for `Type::method`, and the `this` to give it if that is not implied. */
function staticCallee(cx: Context, node: StaticCall, fn: FunctionSymbol): [Expr, Expr?] | undefined {
  const { scope, classScope } = cx;
  if (node.class.kind !== 'name') return undefined;
  const keyword = node.class.name;
  const type = cx.program.resolveClass(node.class, scope) as ClassSymbol;
  const isInMethodBody = scope.kind === 'method' && !scope.node?.isGenerator;
  if (keyword === 'static') {
    if (!fn.info.isStatic) return cx.surroundings.object?.isCertain ? [member(thisObject(cx).js, fn.key)] : undefined;
    if (fn.info.isAbstract || fn.owner?.form === 'interface') return undefined;
    return [
      member(
        scope.kind === 'method' && scope.isStatic
          ? THIS
          : cast(namedClass(cx, node.class), [`typeof ${cx.module.linker.exportName(type)}`]),
        fn.key,
      ),
    ];
  }
  if (fn.info.isAbstract || fn.owner?.form === 'interface') return undefined;
  if (keyword === 'parent' && isInMethodBody && scope.isStatic === fn.info.isStatic)
    return [member(token('super'), fn.key)];
  if (fn.info.isStatic) {
    const passesOn =
      isKeyword(node) &&
      (fn.scope?.usesStatic ?? false) &&
      (classScope?.family.length !== 1 ||
        classScope.hasLateHeirs ||
        type !== classScope ||
        cx.program.isExtensible(classScope));
    const callee = declaredMember(cx, nativeClass(cx, type, node), fn, fn.info.visibility);
    return [callee, passesOn ? calledClassOrNull(cx) : undefined];
  }
  if (!cx.surroundings.object?.isCertain || !classScope?.isA(type)) return undefined;
  const holder = fn.info.visibility === 'private' ? (fn.owner as ClassSymbol) : type;
  const prototype = member(id(cx.module.classBinding(holder)), 'prototype');
  return [declaredMember(cx, prototype, fn, fn.info.visibility, holder), thisObject(cx).js];
}

/** `parent::$name::get()` */
function parentHookTarget(cx: Context, { class: reference, name }: StaticCall): Expr | undefined {
  if (
    reference.kind !== 'staticProperty' ||
    reference.parenthesized ||
    reference.class.kind !== 'name' ||
    reference.class.name !== 'parent'
  )
    return undefined;
  const kind = typeof name === 'string' ? name.toLowerCase() : '';
  if (typeof reference.name !== 'string' || (kind !== 'get' && kind !== 'set')) return undefined;
  return cx.rt('parentHook', namedClass(cx, reference.class), text(reference.name), text(kind), thisObject(cx).js);
}

export function lowerStaticCall(cx: Context, node: StaticCall, wanted: Wanted): Code {
  const callees = calleesOf(cx.program, cx.scope, node);
  const [fn] = callees.candidates;
  if (
    fn?.owner?.name === 'Closure' &&
    fn.key === 'getCurrent' &&
    cx.scope.kind === 'closure' &&
    node.args?.length === 0
  )
    return { js: THIS, type: objectType(fn.owner), hold: 'variable' };
  if (callees.complete && fn && staticCallee(cx, node, fn)) node = withoutNames(cx, node, callees);
  const [callee, self] = (callees.complete && canCallDirectly(cx, node, callees) && staticCallee(cx, node, fn)) || [];
  if (callee === undefined) {
    const operands = (): Expr[] => [
      classOf(cx, node.class),
      methodName(cx, node.name),
      scopeOf(cx),
      objectOrNull(cx),
      isKeyword(node) ? calledClassOrNull(cx) : NULL_JS,
    ];
    return checkedCall(
      cx,
      node,
      callees,
      parentHookTarget(cx, node) ?? cx.rt('staticMethod', ...trimmed(operands(), 2)),
      wanted,
    );
  }
  const steps = new Steps(cx);
  const loans = new Loans(cx, steps, node);
  const args = directArguments(cx, node, fn, steps, loans, () => classOf(cx, node.class));
  const js = self === undefined ? call(callee, ...args) : invoke(callee, 'call', self, ...args);
  return finishDirect(cx, steps, loans, directResult(cx, js, callees.candidates, wanted !== 'unused'), wanted);
}
