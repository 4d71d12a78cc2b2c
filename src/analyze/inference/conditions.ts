/** What a condition tells of the variables in it. */
import type { Expression, Statement } from '../../parse/syntax.js';
import {
  ARRAY,
  BOOL,
  boolType,
  FALSE,
  FLOAT,
  INT,
  meet,
  MIXED,
  NULL,
  NUMBER,
  OBJECT,
  objectType,
  only,
  RESOURCE,
  STRING,
  TRUE,
  UNSET,
  without,
  type Type,
  is,
  mixedType,
} from '../types.js';
import { calledName } from '../variables.js';
import { infer } from './expressions.js';
import { merge, type Environment, type Flow } from './state.js';
import { certainBuiltin } from '../callees.js';
import { isReadLate } from '../effects.js';
import { fold } from '../folding.js';
import { boundBelow } from './bounds.js';
import { successfulMatch } from './matches.js';

/** The builtins that test for exactly these types. */
export const TYPE_TESTS: Record<string, number | undefined> = Object.assign(Object.create(null), {
  is_null: NULL,
  is_bool: BOOL,
  is_int: INT,
  is_integer: INT,
  is_long: INT,
  is_float: FLOAT,
  is_double: FLOAT,
  is_string: STRING,
  is_array: ARRAY,
  is_object: OBJECT,
  is_scalar: BOOL | NUMBER | STRING,
});

type Refinement = (type: Type) => Type;
type Branches = [whenTrue: Environment, whenFalse: Environment];
const unchanged: Refinement = (type) => type;

function split(flow: Flow, subject: Expression | undefined, whenTrue: Refinement, whenFalse: Refinement): Branches {
  const local = subject && flow.localOf(subject.kind === 'assign' ? subject.target : subject);
  const branches: Branches = [flow.fork(), flow.fork()];
  if (local === undefined || local.aliased || flow.environment === null) return branches;
  const type = flow.environment[local.index];
  branches.forEach(
    (environment, side) => environment && (environment[local.index] = (side === 0 ? whenTrue : whenFalse)(type)),
  );
  return branches;
}

function splitOnBits(flow: Flow, subject: Expression | undefined, bits: number): Branches {
  const tested = bits & NULL ? bits | UNSET : bits;
  return split(
    flow,
    subject,
    (type) => only(type, tested),
    (type) => without(type, tested),
  );
}

function literalBit(node: Expression): number | undefined {
  return node.kind === 'null' ? NULL : node.kind === 'bool' ? (node.value ? TRUE : FALSE) : undefined;
}

function typeTest({ program }: Flow, node: Expression): { subject: Expression; bits: number } | undefined {
  if (node.kind !== 'call' || node.args?.length !== 1 || node.args[0].spread) return;
  const bits = certainBuiltin(program, node) ? TYPE_TESTS[calledName(node) ?? ''] : undefined;
  return bits === undefined ? undefined : { subject: node.args[0].value, bits };
}

/** The first argument in `if (is_array($a)) f($a, ...)`, if no code can run between the test and the call. */
export function testedArgument(flow: Flow, condition: Expression, [first]: Statement[]): Expression | undefined {
  const tested = typeTest(flow, condition);
  const call = first?.kind === 'expression' && first.expression.kind === 'call' ? first.expression : undefined;
  const [given, ...others] = call?.args?.map(({ value }) => value) ?? [];
  const local = tested?.bits === ARRAY ? flow.localOf(tested.subject) : undefined;
  const isInert = (node: Expression): boolean =>
    node.kind === 'closure' || fold(flow.program, flow.scope, node) !== undefined;
  return local && given && flow.localOf(given) === local && others.every(isInert) ? given : undefined;
}

function refine(flow: Flow, node: Expression): Branches {
  if (node.kind === 'bool') return node.value ? [flow.fork(), null] : [null, flow.fork()];
  const match = successfulMatch(flow, node);
  if (match !== undefined) {
    const branches = split(flow, match.variable, () => match.type, unchanged);
    return match.isNegated ? [branches[1], branches[0]] : branches;
  }
  if (node.kind === 'binary' && (node.operator === '===' || node.operator === '!==')) {
    const bit = literalBit(node.right) ?? literalBit(node.left);
    const branches = splitOnBits(
      flow,
      bit === undefined ? undefined : literalBit(node.right) ? node.left : node.right,
      bit ?? 0,
    );
    return node.operator === '===' ? branches : [branches[1], branches[0]];
  }
  if (
    node.kind === 'binary' &&
    (node.operator === '<' || node.operator === '<=') &&
    node.left.kind === 'variable' &&
    !isReadLate(flow.scope, node.left, node.right)
  ) {
    const limit = flow.program.types.get(node.right) ?? mixedType;
    const bounded = (type: Type): Type =>
      is(type, INT) && !type.signed && limit.bits === INT
        ? {
            ...type,
            width: Math.min(type.width, limit.width),
            bound: (node.operator === '<' && boundBelow(limit)) || type.bound,
          }
        : type;
    return split(flow, node.left, bounded, unchanged);
  }
  if (node.kind === 'instanceof') {
    const of = node.class.kind === 'name' ? flow.program.resolveClass(node.class, flow.scope) : undefined;
    return split(flow, node.operand, (type) => meet(type, objectType(of ?? null)), unchanged);
  }
  if (node.kind === 'isset') return split(flow, node.operands[0], (type) => without(type, NULL | UNSET), unchanged);
  if (node.kind === 'empty')
    return split(
      flow,
      node.operand,
      (type) => without(type, TRUE | OBJECT | RESOURCE),
      (type) => without(type, NULL | UNSET | FALSE),
    );
  const tested = typeTest(flow, node);
  if (tested !== undefined) return splitOnBits(flow, tested.subject, tested.bits);
  return split(
    flow,
    node,
    (type) => only(type, MIXED & ~(NULL | FALSE)),
    (type) => without(type, TRUE | OBJECT | RESOURCE),
  );
}

/** Infers a condition, and returns the state after it for each outcome. */
export function branch(flow: Flow, node: Expression): Branches {
  if (node.kind === 'unary' && node.operator === '!') {
    flow.program.types.set(node, boolType);
    const [whenTrue, whenFalse] = branch(flow, node.operand);
    return [whenFalse, whenTrue];
  }
  if (node.kind === 'binary' && (node.operator === '&&' || node.operator === '||')) {
    flow.program.types.set(node, boolType);
    const left = branch(flow, node.left);
    flow.environment = left[node.operator === '&&' ? 0 : 1];
    const right = branch(flow, node.right);
    return node.operator === '&&' ? [right[0], merge(left[1], right[1])] : [merge(left[0], right[0]), right[1]];
  }
  infer(flow, node);
  return refine(flow, node);
}
