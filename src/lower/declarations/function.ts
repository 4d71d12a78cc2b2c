import { asciiLower } from '../../../runtime/core/values/text.js';
import { hasDefault } from '../../analyze/declarations.js';
import { walkScope } from '../../analyze/collection.js';
import type { CodeScope } from '../../analyze/scopes.js';
import type { FunctionSymbol } from '../../analyze/symbols.js';
import { FLOAT } from '../../analyze/types.js';
import type { FunctionLike, Parameter as PhpParameter } from '../../parse/syntax.js';
import { annotation } from '../annotations.js';
import {
  array,
  arrow,
  boolean,
  create,
  id,
  invoke,
  member,
  perform,
  THIS,
  token,
  trimmed,
  UNDEFINED,
  spread,
} from '../build.js';
import { checked } from '../checks.js';
import { boxed, typed } from '../code.js';
import type { Context } from '../context.js';
import { functionInfo } from '../expressions/call.js';
import type { ModuleContext } from '../module-context.js';
import { lowerStatements } from '../statements/index.js';
import { implicitReturn } from '../statements/return.js';
import { scopeOf } from '../surroundings.js';
import type { Expr, FunctionShape, Parameter, Stmt, TypeAnnotation } from '../tree.js';
import { splitCallChains } from './call-chains.js';
import { planConstructor, promote } from './constructor.js';
import { initializerContext, lowerInitializer } from './details.js';
import { functionContext } from './function-context.js';
import { dropNeedlessCasts } from './needless-casts.js';
import { dropNeedlessTemporaries } from './needless-temporaries.js';
import { placeDeclarations } from './placement.js';
import { parameterType, resultType } from './signature.js';
import { widenStaleFields } from './stale-fields.js';
import { heldVariables, Prologue } from './variables.js';

function defaultOf(cx: Context, fn: FunctionSymbol, parameter: PhpParameter, position: number): Expr | undefined {
  if (parameter.variadic) return member(cx.helper('PhpArray'), 'empty');
  if (parameter.default === null || !hasDefault(fn.node as FunctionLike, position)) return undefined;
  const outside = initializerContext(cx.module, cx.scope, { scope: cx.surroundings.scope });
  const declared = fn.info.parameters[position].type;
  const isMethod = cx.scope.kind === 'method';
  const site = (): Expr =>
    isMethod ? scopeOf(cx) : cx.scope.kind === 'closure' ? member(member(THIS, '$callee'), 'fn') : functionInfo(cx, fn);
  const given = lowerInitializer(outside, parameter.default, declared);
  const value = checked(outside, given, {
    declared,
    owner: cx.classScope ?? null,
    label: `${isMethod ? fn.info.name : ''}#${position + 1}`,
    site,
  });
  if (parameter.byRef) return create(cx.helper('Ref'), boxed(cx, value));
  return value.type.bits === FLOAT && !fn.info.parameters[position].unboxed
    ? boxed(cx, value)
    : typed(cx, value, parameterType(cx.program, fn, position));
}

/** Puts `body` in the frame that releases `held` and whatever is still pinned, if it needs one. */
export function inFrame(cx: Context, body: Stmt[], held: Expr[], afterwards: Stmt[] = []): Stmt[] {
  const { scope } = cx;
  // Without destructors nothing shows the order of releases, but a result must still outlive them.
  const isOrdered = cx.program.facts.seesLifetimes || (cx.exact && (cx.traced || cx.countedReturns.length > 0));
  const isExact = isOrdered || scope.hasFinally || scope.hasNamedVariables || scope.node?.returnsRef === true;
  const mayLeavePins = cx.leavesPins || scope.hasFinally || (scope.node?.isGenerator === true && cx.exact);
  if (held.length === 0 && !mayLeavePins)
    return afterwards.length === 0 ? body : [{ kind: 'try', body, finalizer: afterwards }];
  const frame = cx.named('$frame');
  const start: Stmt[] = isExact || mayLeavePins ? [{ kind: 'const', binding: frame, value: cx.rt('mark') }] : [];
  if (isExact) for (const each of cx.countedReturns) each.value = each.value && cx.rt('keep', each.value);
  const released = isExact
    ? [
        cx.rt(
          'leave',
          id(frame),
          ...held.map((each) => (scope.hasNamedVariables ? spread(invoke(each, 'cells')) : each)),
        ),
      ]
    : [...(mayLeavePins ? [cx.rt('unwind', id(frame))] : []), ...held.map((each) => cx.rt('release', each))];
  return [...start, { kind: 'try', body, finalizer: [...afterwards, ...released.flatMap(perform)] }];
}

/** The declarations of a function, then `body`. */
export function withDeclarations(cx: Context, prologue: Prologue, body: Stmt[]): Stmt[] {
  // Only `build` shows its code to a type checker.
  if (!cx.program.options.optimizes) {
    dropNeedlessTemporaries(body, cx.temporaries);
    splitCallChains(cx, body);
    widenStaleFields(body);
    dropNeedlessCasts(body);
  }
  const temporaries = cx.temporaries.map((binding) => ({ kind: 'let', binding }) as const);
  return [
    ...prologue.helpers(),
    ...prologue.statements,
    ...placeDeclarations(body, [...prologue.loose, ...temporaries], !cx.program.options.optimizes),
    ...body,
  ];
}

function thisAnnotation(cx: Context, isLate: boolean): TypeAnnotation | undefined {
  const { scope, module } = cx;
  if (scope.kind === 'closure') return [module.helper('Closure', true)];
  return isLate ? [module.helper(scope.isStatic ? 'PhpClass' : 'PhpObject', true)] : undefined;
}

function returnsOnlyThis(scope: CodeScope): boolean {
  let only =
    scope.kind === 'method' &&
    !scope.isStatic &&
    scope.lexicalClass?.family.length === 1 &&
    scope.lexicalClass.isNative &&
    scope.node?.body !== null;
  walkScope(
    scope,
    (node) => void (only &&= node.kind !== 'return' || (node.value?.kind === 'variable' && node.value.name === 'this')),
  );
  return only;
}

function resultAnnotation(cx: Context, fn: FunctionSymbol): TypeAnnotation {
  const { module } = cx;
  const declared = fn.info.returnType?.text;
  if (cx.scope.node?.isGenerator) return [module.helper('Generator', true)];
  if (declared === 'never' || (declared === 'void' && fn.returnsNothing)) return [declared];
  if (fn.info.returnsRef) return [module.helper('Ref', true)];
  if (fn.returnsNothing) return ['void'];
  return declared === 'static' && returnsOnlyThis(cx.scope)
    ? ['this']
    : annotation(module, resultType(cx.program, fn), !fn.info.returnsUnboxed);
}

/** A generator's code runs in a `function*`, which holds its variables from the moment of the call. */
function asGenerator(cx: Context, prologue: Prologue, statements: Stmt[], held: Expr[]): Stmt[] {
  const { scope } = cx;
  const isPrimed = held.length > 0;
  const variables = scope.hasNamedVariables ? invoke(held[0], 'cells') : array(held);
  const start = isPrimed
    ? perform({ kind: 'yield', operand: cx.rt('start', ...(cx.exact ? [arrow([], variables)] : [])) })
    : [];
  const body = withDeclarations(cx, prologue, inFrame(cx, [...start, ...statements], held));
  const inner: Expr = {
    kind: 'function',
    shape: { parameters: [], isGenerator: true, returnType: [cx.module.helper('Coroutine', true)], body },
  };
  const args = [
    scope.kind === 'function' ? UNDEFINED : THIS,
    inner,
    boolean(isPrimed),
    boolean(scope.node?.returnsRef === true),
  ];
  return [{ kind: 'return', value: cx.rt('generator', ...trimmed(args, 2)) }];
}

/** `lateClass` is the class of a method that is not in a native one. */
export function lowerFunction(module: ModuleContext, scope: CodeScope, lateClass?: Expr): FunctionShape {
  const cx = functionContext(module, scope, lateClass);
  const node = scope.node as FunctionLike;
  const fn = scope.symbol as FunctionSymbol;
  const prologue = new Prologue(cx);
  if (scope.kind === 'method' && asciiLower(fn.info.name) === '__construct') planConstructor(cx, node);
  const parameters = node.parameters.map((parameter, position): Parameter => {
    const type = parameterType(cx.program, fn, position);
    const byRef = parameter.byRef && !parameter.variadic;
    const binding = prologue.parameter(scope.local(parameter.name), type, byRef);
    return {
      binding,
      type: byRef ? [module.helper('Ref', true)] : annotation(module, type),
      default: defaultOf(cx, fn, parameter, position),
    };
  });
  const shape = {
    thisType: thisAnnotation(cx, lateClass !== undefined),
    parameters,
    returnType: resultAnnotation(cx, fn),
  };
  if (node.body === null) return { ...shape, body: null };
  prologue.captures();
  prologue.rest();
  const promoted = node.parameters.flatMap((parameter) => (parameter.promotion ? promote(cx, parameter) : []));
  const statements = [...promoted, ...lowerStatements(cx, node.body), ...implicitReturn(cx)];
  const held = heldVariables(cx);
  const body = node.isGenerator
    ? asGenerator(cx, prologue, statements, held)
    : withDeclarations(cx, prologue, inFrame(cx, statements, held));
  if (cx.uses('$arguments'))
    body.unshift({ kind: 'const', binding: cx.named('$arguments'), value: token('arguments') });
  return { ...shape, body };
}
