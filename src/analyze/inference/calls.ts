import { CALLABLE } from '../../../runtime/core/classes/declared-type.js';
import { asciiLower } from '../../../runtime/core/values/text.js';
import { FILTER_CALLBACK } from '../../../runtime/lib/filter/constants.js';
import type { Argument, Expression } from '../../parse/syntax.js';
import { calleesOf, referenceTakers, type AnyCall, type Callees } from '../callees.js';
import { typeOfBuiltinResult, typeOfDeclared } from '../declared-types.js';
import type { FunctionSymbol } from '../symbols.js';
import {
  ARRAY,
  arrayType,
  contentOf,
  is,
  join,
  mayBe,
  mayHoldObject,
  meet,
  mixedType,
  neverType,
  OBJECT,
  objectType,
  STRING,
  type Type,
  asValue,
  unbounded,
} from '../types.js';
import { compactedNames } from '../variables.js';
import { referTo } from './assignments.js';
import { refineBuiltinResult, typeAfterBuiltin } from './builtin-results.js';
import { infer, inferOperands } from './expressions.js';
import { merge, type Flow } from './state.js';
import { earlyArguments } from '../late-arguments.js';
import { calledClosure, certainPrefix } from '../variable-writes.js';
import { fold } from '../folding.js';
import { noteHiddenCalls } from './hidden-calls.js';
import { noteWrappedObject } from './wrapped-objects.js';
import { writesVariable } from '../effects.js';

/** A callable that is not written out may be any function or method. One that `isResolvedHere` must be in sight. */
function noteCallable(flow: Flow, node: Expression, type: Type, isResolvedHere: boolean): void {
  flow.scope.mutatesArrays = true;
  const isPair = node.kind === 'array' && node.items[1]?.key === null && node.items[1].value.kind === 'string';
  if (node.kind === 'string' || isPair) return;
  if (mayBe(type, STRING)) flow.solver.escapeFunctions();
  if (mayBe(type, STRING | ARRAY)) flow.solver.escapeMethods(isResolvedHere ? flow.scope : undefined);
}

function inferArgument(
  flow: Flow,
  node: AnyCall,
  { value, name, spread }: Argument,
  position: number,
  callees: Callees,
): Type {
  const takers = referenceTakers(flow.program, flow.scope, node, spread ? null : (name ?? position));
  if (takers === 'none') return infer(flow, value);
  const [callee] = callees.candidates;
  const isLent = takers === 'builtins' && !spread && name === null && callees.candidates.length === 1;
  const count = node.args?.some((each) => each.spread) ? Infinity : (node.args?.length ?? 0);
  const byValue = flow.fork();
  const type = referTo(flow, value, isLent ? (old) => typeAfterBuiltin(callee, position, count, old) : undefined);
  if (takers === 'any') flow.environment = merge(byValue, flow.environment);
  return isLent ? asValue(flow.program.types.get(value) ?? mixedType) : type;
}

function isHeldByCaller(flow: Flow, node: Expression, args: Argument[]): boolean {
  if (node.kind !== 'variable') return fold(flow.program, flow.scope, node) !== undefined;
  return (
    node.name === 'this' ||
    (flow.localOf(node)?.storage === 'plain' && !args.some((each) => writesVariable(flow.scope, each, node.name)))
  );
}

function passArguments(flow: Flow, node: AnyCall, { candidates, complete }: Callees, types: Type[]): void {
  const args = node.args ?? [];
  for (const source of types.filter((_, position) => args[position].spread)) {
    // Unpacking may run a generator.
    flow.scope.mutatesArrays ||= mayBe(source, OBJECT);
    flow.scope.touchesObjects ||= mayHoldObject(source);
  }
  const group = flow.solver.groupOf(candidates);
  group.callers.add(flow.scope);
  if (args.some(({ name, spread }) => name !== null || spread)) group.escape();
  else types.forEach((type, position) => group.pass(position, type));
  args.forEach(({ value }, position) => isHeldByCaller(flow, value, args) || group.loosen(position));
  for (const fn of group.builtins) {
    passToBuiltin(flow, fn, args, types);
    noteHiddenCalls(flow, fn, args, types);
    noteWrappedObject(flow, node, fn, types[0], complete);
  }
}

/** The callback is then hidden among the options. */
function mayFilterByCallback({ program, scope }: Flow, { info }: FunctionSymbol, args: Argument[]): boolean {
  if (info.name === 'filter_var_array') return args.length > 1;
  if (info.name !== 'filter_var' || args.length < 3) return false;
  return (fold(program, scope, args[1].value) ?? FILTER_CALLBACK) === FILTER_CALLBACK;
}

function passToBuiltin(flow: Flow, fn: FunctionSymbol, args: Argument[], types: Type[]): void {
  args.forEach(({ value, name, spread }, position) => {
    const takesCallable = (each: number): boolean => ((fn.info.parameterAt(each)?.type?.mask ?? 0) & CALLABLE) !== 0;
    const isPlaced = name === null && !spread;
    const mayCall = /callback|^array_u|^array_\w+_u/.test(fn.info.declaration) && !fn.info.parameterAt(position)?.type;
    if (isPlaced ? takesCallable(position) || mayCall : fn.info.parameters.some((_, each) => takesCallable(each))) {
      noteCallable(flow, value, spread ? mixedType : types[position], isPlaced && takesCallable(position));
    }
  });
  if (mayFilterByCallback(flow, fn, args)) noteCallable(flow, args[args.length - 1].value, mixedType, false);
  if (fn.info.name === 'preg_replace_callback_array' && args.length > 0)
    noteCallable(flow, args[0].value, contentOf(types[0]).value, true);
  if (fn.info.name === 'clone') flow.solver.spoilProperties();
  // These make a reference of every property of an object.
  const walked = fn.info.name.startsWith('array_walk') ? args[0]?.value : null;
  if (walked !== null && walked !== flow.testedArray && mayBe(flow.program.types.get(walked) ?? mixedType, OBJECT)) {
    flow.program.facts.bindsAnyProperty = true;
    flow.solver.spoilProperties();
  }
  // A generator or iterator of the program may run inside it.
  if (fn.owner !== null && !fn.owner.isA(flow.program.builtinClass('Throwable') ?? fn.owner))
    flow.scope.mutatesArrays = true;
}

/** A call that `isExact` names the class, so it cannot reach an override. */
function resultOf(flow: Flow, fn: FunctionSymbol, types: Type[], receiver: Type | null, isExact: boolean): Type {
  const { program, solver, scope } = flow;
  const { info, owner } = fn;
  const self = info.returnType?.text.endsWith('static') ? (receiver?.of ?? owner) : owner;
  if (fn.node === null)
    return refineBuiltinResult(fn, typeOfBuiltinResult(program, info.returnType, self), types.map(unbounded));
  const declared = typeOfDeclared(program, info.returnType, self);
  const isSealed = owner === null || info.visibility === 'private' || fn.has('final') || !program.isExtensible(owner);
  return (isSealed || (isExact && !info.isAbstract)) && !info.returnsRef
    ? meet(declared, solver.read(fn.resultType, scope))
    : declared;
}

export function inferCall(flow: Flow, node: AnyCall, receiver: Type | null): Type {
  const { program, scope, solver } = flow;
  if (node.kind === 'call') {
    if (node.callee.kind !== 'name') noteCallable(flow, node.callee, infer(flow, node.callee), true);
    for (const name of compactedNames(node) ?? []) scope.local(name).readUnset = true;
  } else {
    inferOperands(flow, [node.kind === 'methodCall' ? null : node.class, node.kind === 'new' ? null : node.name]);
    if (node.kind !== 'new' && typeof node.name !== 'string' && receiver?.bits !== 0) {
      const holder = node.kind === 'methodCall' ? (receiver ?? mixedType) : mixedType;
      solver.escapeMethodsOf(scope, holder, asciiLower(certainPrefix(scope, node.name)));
    }
  }
  const callees =
    receiver?.bits === 0
      ? { candidates: [], complete: true, declared: false }
      : calleesOf(program, scope, node, () => receiver ?? mixedType);
  if (node.args === null) {
    callees.candidates.forEach((fn) => solver.escapeAsValue(fn));
    return objectType(program.builtinClass('Closure') ?? null);
  }
  const { args } = node;
  const early = node.kind === 'call' ? earlyArguments(program, scope, node) : [];
  const earlyTypes = early.map((each) => infer(flow, each));
  const types = args.map(
    (argument, position) =>
      earlyTypes[early.indexOf(argument.value)] ?? inferArgument(flow, node, argument, position, callees),
  );
  passArguments(flow, node, callees, types);
  const isOverridable = ({ owner }: FunctionSymbol): boolean => owner !== null && program.isExtensible(owner);
  const isVirtual =
    node.kind === 'methodCall' || (node.kind !== 'call' && node.class.kind === 'name' && node.class.name === 'static');
  if (!callees.complete || (isVirtual && callees.candidates.some(isOverridable))) scope.mutatesArrays = true;
  if (node.kind === 'new') {
    const { class: reference } = node;
    const type =
      reference.kind === 'class'
        ? program.classOf.get(reference)
        : reference.kind === 'name'
          ? program.resolveClass(reference, scope)
          : undefined;
    return objectType(type?.isNative ? type : null);
  }
  if (node.kind === 'call' && compactedNames(node)) return arrayType;
  const closure = node.kind === 'call' ? calledClosure(program, scope, node) : undefined;
  if (closure !== undefined) return resultOf(flow, closure, [], null, true);
  // A class that JavaScript derives may have methods that no class here has.
  if (!callees.complete || (!callees.declared && program.options.library && receiver?.bits !== 0)) return mixedType;
  const named =
    node.kind === 'staticCall' && node.class.kind === 'name' ? program.resolveClass(node.class, scope) : undefined;
  const isPlaced = args.every(({ name, spread }) => name === null && !spread);
  const self = receiver !== null && is(receiver, OBJECT) ? receiver : named ? objectType(named) : null;
  const isExact = node.kind === 'staticCall' && node.class.kind === 'name' && node.class.name !== 'static';
  return callees.candidates
    .map((fn) => resultOf(flow, fn, isPlaced ? types : [], callees.declared ? self : null, isExact))
    .reduce(join, neverType);
}
