import { isInt } from '../../../runtime/core/values/value.js';
import type {
  ArrayLiteral,
  Binary,
  BinaryOperator,
  ClassDeclaration,
  Closure,
  Expression,
  Name,
} from '../../parse/syntax.js';
import { calleesOf } from '../callees.js';
import { hasReference } from '../checks/writes.js';
import { isReadLate, writesVariable } from '../effects.js';
import { classConstant, fold } from '../folding.js';
import type { CodeScope } from '../scopes.js';
import {
  anyIntType,
  arrayType,
  asValue,
  boolType,
  FALSE,
  floatType,
  INT,
  intType,
  is,
  join,
  mayBe,
  mixedType,
  neverType,
  NULL,
  nullType,
  OBJECT,
  objectType,
  only,
  orNull,
  STRING,
  stringType,
  typeOfValue,
  UNSET,
  without,
  BOOL,
  type Type,
  arrayOf,
  keyType,
  MIXED,
} from '../types.js';
import { assignTo, changeTarget, inferTarget, propertyType, referTo, keysFor, provenObject } from './assignments.js';
import { inferCall } from './calls.js';
import { branch } from './conditions.js';
import { comparesObjects } from './hidden-calls.js';
import { binaryType, steppedType } from './operators.js';
import { merge, type Environment, type Flow } from './state.js';
import { elementType, withBound } from './bounds.js';

export function inferOperands(flow: Flow, nodes: (Expression | Name | ClassDeclaration | string | null)[]): void {
  for (const node of nodes)
    if (node !== null && typeof node !== 'string' && node.kind !== 'name' && node.kind !== 'class') infer(flow, node);
}

/** The pairs of `[$a, $b] = [$b, $a]`, where no array has to be made. */
export function parallelAssignment(target: Expression, value: Expression): [Expression, Expression][] | undefined {
  if (target.kind !== 'list' || value.kind !== 'array' || target.items.length !== value.items.length) return undefined;
  const isPlain = [...target.items, ...value.items].every(
    (item) => item && !item.key && !item.byRef && !item.spread && item.value.kind !== 'list',
  );
  return isPlain
    ? target.items.map((item, position) => [item?.value as Expression, value.items[position].value])
    : undefined;
}

/** The expression that a link of a `->`, `::` or `[]` chain hangs from. */
export function chainBase(node: Expression): Expression | undefined {
  if (node.kind === 'property' || node.kind === 'methodCall') return node.object;
  if (node.kind === 'index') return node.base;
  return (node.kind === 'staticProperty' || node.kind === 'staticCall') && node.class.kind !== 'name'
    ? node.class
    : undefined;
}

export function isNullsafeLink(node: Expression): boolean {
  return (node.kind === 'property' || node.kind === 'methodCall') && node.nullsafe;
}

function hasNullsafeLink(node: Expression | undefined): boolean {
  return node !== undefined && (isNullsafeLink(node) || hasNullsafeLink(chainBase(node)));
}

/** Infers a part that may be skipped. */
function perhaps(flow: Flow, step: () => Type): Type {
  const skipped = flow.fork();
  const type = step();
  flow.environment = merge(skipped, flow.environment);
  return type;
}

function operate(flow: Flow, operator: BinaryOperator, left: Type, right: Expression): Type {
  const type = infer(flow, right);
  flow.scope.touchesObjects ||= comparesObjects(operator, [left, type]);
  const shift = fold(flow.program, flow.scope, right);
  return binaryType(operator, left, type, typeof shift === 'number' && isInt(shift) && shift >= 0 ? shift : undefined);
}

function inferBinary(flow: Flow, node: Binary): Type {
  if (node.operator === '&&' || node.operator === '||') {
    flow.environment = merge(...branch(flow, node));
    return boolType;
  }
  if (node.operator === '??')
    return join(
      without(infer(flow, node.left, true), NULL),
      perhaps(flow, () => infer(flow, node.right)),
    );
  if (node.operator === '|>') {
    inferOperands(flow, [node.left, node.right]);
    flow.solver.escapeFunctions();
    flow.solver.escapeMethods(flow.scope);
    flow.scope.mutatesArrays = true;
    return mixedType;
  }
  if (!isReadLate(flow.scope, node.left, node.right))
    return operate(flow, node.operator, infer(flow, node.left), node.right);
  const right = infer(flow, node.right);
  return binaryType(node.operator, infer(flow, node.left), right);
}

function inferClosure(flow: Flow, node: Closure): Type {
  for (const inner of (flow.program.scopeOf.get(node) as CodeScope).captures) {
    const local = flow.scope.local(inner.name);
    const type = flow.read(local);
    if (mayBe(type, UNSET)) local.readUnset = true;
    if (inner.capture === 'reference') flow.write(local, mixedType);
    else flow.solver.add(flow.solver.capture(inner), node.arrow ? type : asValue(type));
  }
  return objectType(flow.program.builtinClass('Closure') ?? null);
}

function inferVariable(flow: Flow, node: Expression & { name: string }): Type {
  const { program, scope } = flow;
  const local = flow.localOf(node);
  if (local === undefined)
    return node.name === 'this'
      ? objectType(program.classScope(scope) ?? null)
      : node.name === 'GLOBALS'
        ? arrayType
        : mixedType;
  const type = flow.read(local);
  if (mayBe(type, UNSET)) local.readUnset = true;
  return type;
}

function inferAlternatives(flow: Flow, alternatives: [Environment, () => Type][]): Type {
  let type = neverType;
  let after: Environment = null;
  for (const [environment, step] of alternatives) {
    flow.environment = environment;
    type = join(type, step());
    after = merge(after, flow.environment);
  }
  flow.environment = after;
  return type;
}

function inferAssignment(flow: Flow, target: Expression, value: Expression): Type {
  const pairs = parallelAssignment(target, value);
  if (pairs !== undefined) {
    const types = pairs.map(([, each]) => infer(flow, each));
    pairs.forEach(([each], position) => assignTo(flow, each, types[position]));
    flow.program.types.set(value, arrayType);
    return arrayType;
  }
  if (target.kind === 'list')
    return assignTo(flow, target, hasReference(target) ? referTo(flow, value) : infer(flow, value));
  inferTarget(flow, target);
  const type = infer(flow, value);
  reinferVariables(flow, target, value);
  return changeTarget(flow, target, () => type);
}

/** PHP reads the variables inside a target only after the value has been computed. */
function reinferVariables(flow: Flow, target: Expression, value: Expression): void {
  for (let link: Expression | undefined = target; link !== undefined; link = chainBase(link)) {
    const operand = link.kind === 'index' ? link.index : link.kind === 'property' ? link.object : null;
    if (operand !== null && (isReadLate(flow.scope, operand, value) || isReadLate(flow.scope, operand, target)))
      infer(flow, operand);
  }
}

function inferCompound(flow: Flow, operator: BinaryOperator, target: Expression, value: Expression): Type {
  if (operator === '??') {
    const old = without(infer(flow, target, true), NULL);
    const local = flow.localOf(target);
    const kept = flow.fork();
    if (local && kept && !local.aliased) kept[local.index] = old;
    const recorded = flow.program.types.get(target) ?? mixedType;
    const type = infer(flow, value);
    const stored = changeTarget(flow, target, () => type);
    flow.program.types.set(target, recorded);
    flow.environment = merge(kept, flow.environment);
    return join(old, stored);
  }
  inferTarget(flow, target);
  const operand = infer(flow, value);
  reinferVariables(flow, target, value);
  const shift = fold(flow.program, flow.scope, value);
  const known = typeof shift === 'number' && isInt(shift) && shift >= 0 ? shift : undefined;
  return changeTarget(flow, target, (old) => binaryType(operator, asValue(old), operand, known));
}

function inferArray(flow: Flow, { items }: ArrayLiteral): Type {
  let [keys, values] = [neverType, neverType];
  for (const item of items) {
    inferOperands(flow, [item.key]);
    const value = item.byRef ? referTo(flow, item.value) : infer(flow, item.value);
    if (item.spread && mayBe(value, OBJECT)) flow.scope.mutatesArrays = true;
    keys = join(keys, item.spread ? keyType : keysFor(flow, item.key, keys));
    values = join(values, item.spread ? mixedType : value);
  }
  const isList = items.every(({ key }) => key === null);
  // An item that is spread makes the values mixed.
  return values.bits === MIXED ? arrayType : arrayOf(keys, values, isList, isList ? items.length : 0);
}

function inferCast(type: string, operand: Type): Type {
  if (type === 'int')
    return is(operand, INT)
      ? operand
      : is(operand, BOOL | NULL)
        ? intType(1, false)
        : operand.bits === 0
          ? neverType
          : anyIntType;
  if (type === 'object') return is(operand, OBJECT) || operand.bits === 0 ? operand : objectType(null);
  return type === 'float'
    ? floatType
    : type === 'string'
      ? stringType
      : type === 'bool'
        ? boolType
        : type === 'array'
          ? arrayType
          : nullType;
}

/** The type of a chain's link when the chain is not cut short. */
function inferLink(flow: Flow, node: Expression, quiet: boolean): Type {
  const base = chainBase(node);
  let receiver: Type | null = null;
  if (base !== undefined) {
    const isLate = node.kind === 'index' && node.index !== null && isReadLate(flow.scope, base, node.index);
    if (isLate) inferOperands(flow, [node.index]);
    receiver = record(
      flow,
      base,
      chainBase(base) || base.kind === 'staticProperty'
        ? inferLink(flow, base, quiet && node.kind !== 'methodCall')
        : compute(flow, base, quiet),
    );
    if (isNullsafeLink(node)) receiver = without(receiver, NULL);
    if (node.kind === 'index') {
      if (!isLate) inferOperands(flow, [node.index]);
      if (receiver.bits === 0) return neverType;
      return is(receiver, STRING) ? (quiet ? orNull(stringType) : stringType) : elementType(flow, node, receiver);
    }
  }
  if (
    node.kind === 'methodCall' &&
    !node.nullsafe &&
    !node.args?.some(
      (argument) => node.object.kind === 'variable' && writesVariable(flow.scope, argument, node.object.name),
    )
  ) {
    provenObject(flow, node.object);
  }
  if (node.kind === 'methodCall' || node.kind === 'staticCall')
    return inferCall(flow, node, node.kind === 'methodCall' && receiver ? only(receiver, OBJECT) : null);
  if (node.kind !== 'property' && node.kind !== 'staticProperty') return mixedType;
  inferOperands(flow, [node.name]);
  const type = propertyType(flow, node);
  return quiet ? orNull(type) : type;
}

function compute(flow: Flow, node: Expression, quiet: boolean): Type {
  const { program, scope } = flow;
  const value = fold(program, scope, node);
  if (value !== undefined) return typeOfValue(value);
  switch (node.kind) {
    case 'variable':
      return inferVariable(flow, node);
    case 'index':
    case 'property':
    case 'staticProperty':
    case 'methodCall':
    case 'staticCall':
      return hasNullsafeLink(node)
        ? orNull(perhaps(flow, () => inferLink(flow, node, quiet)))
        : inferLink(flow, node, quiet);
    case 'call':
    case 'new': {
      const type = inferCall(flow, node, null);
      if (
        node.kind === 'call' &&
        node.args !== null &&
        calleesOf(program, scope, node).complete &&
        calleesOf(program, scope, node).candidates[0].info.returnType?.text === 'never'
      )
        flow.environment = null;
      return node.kind === 'call' ? withBound(flow, node, type) : type;
    }
    case 'template':
    case 'shell':
      inferOperands(flow, node.parts);
      return node.kind === 'template' ? stringType : mixedType;
    case 'magic':
      return stringType;
    case 'className':
      inferOperands(flow, [node.class]);
      return stringType;
    case 'classConstant': {
      inferOperands(flow, [node.class, node.name]);
      const constant = classConstant(program, scope, node);
      return constant?.isCase ? objectType(constant.owner) : mixedType;
    }
    case 'array':
      return inferArray(flow, node);
    case 'binary':
      return inferBinary(flow, node);
    case 'unary': {
      const operand = infer(flow, node.operand);
      if (node.operator === '!') return boolType;
      if (node.operator === '~') return binaryType('^', operand, mayBe(operand, STRING) ? operand : intType(1, true));
      return binaryType('*', operand, intType(is(operand, INT) && operand.width < 64 ? 0 : 1, node.operator === '-'));
    }
    case 'silence':
      return infer(flow, node.operand);
    case 'cast':
      return inferCast(node.type, infer(flow, node.operand));
    case 'assign':
      return inferAssignment(flow, node.target, node.value);
    case 'assignRef':
      referTo(flow, node.source);
      return referTo(flow, node.target);
    case 'compoundAssign':
      return inferCompound(flow, node.operator, node.target, node.value);
    case 'update': {
      let before = mixedType;
      inferTarget(flow, node.target);
      const after = changeTarget(flow, node.target, (old) => steppedType(node.operator, (before = asValue(old))));
      return node.prefix ? after : before;
    }
    case 'ternary': {
      const [whenTrue, whenFalse] = branch(flow, node.condition);
      const tested = without(asValue(program.types.get(node.condition) ?? mixedType), NULL | FALSE);
      const { then } = node;
      return inferAlternatives(flow, [
        [whenTrue, () => (then ? infer(flow, then) : tested)],
        [whenFalse, () => infer(flow, node.otherwise)],
      ]);
    }
    case 'match':
      infer(flow, node.subject);
      for (const { conditions } of node.arms)
        for (const condition of conditions ?? []) perhaps(flow, () => infer(flow, condition));
      return inferAlternatives(
        flow,
        node.arms.map(({ body }) => [flow.fork(), () => infer(flow, body)]),
      );
    case 'instanceof':
      inferOperands(flow, [node.operand, node.class]);
      return boolType;
    case 'isset':
      for (const operand of node.operands) perhaps(flow, () => infer(flow, operand, true));
      return boolType;
    case 'empty':
      infer(flow, node.operand, true);
      return boolType;
    case 'clone':
      return only(infer(flow, node.operand), OBJECT);
    case 'print':
      infer(flow, node.operand);
      return intType(1, false);
    case 'throw':
      infer(flow, node.operand);
      flow.environment = null;
      return neverType;
    case 'closure':
      return inferClosure(flow, node);
    case 'yield':
      inferOperands(flow, [node.key]);
      if (node.value) (scope.node?.returnsRef ? referTo : infer)(flow, node.value);
      return mixedType;
    case 'yieldFrom':
      return (infer(flow, node.source), mixedType);
    case 'include':
      return (infer(flow, node.path), mixedType);
    case 'eval':
      return (infer(flow, node.code), mixedType);
    case 'variableVariable':
      return (infer(flow, node.name), mixedType);
    default:
      return mixedType;
  }
}

/** A variable's recorded type keeps `UNSET`; the returned one is that of the value. */
function record(flow: Flow, node: Expression, type: Type): Type {
  flow.program.types.set(node, type);
  if (type.bits & OBJECT) flow.scope.touchesObjects = true;
  return asValue(type);
}

/** A `quiet` read is one under `isset` or `??`. */
export function infer(flow: Flow, node: Expression, quiet = false): Type {
  return record(flow, node, compute(flow, node, quiet));
}
