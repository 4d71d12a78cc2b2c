/** Evaluates constant expressions with the runtime's own operators, wherever that raises nothing. */
import { PhpArray } from '../../runtime/core/arrays/array.js';
import { stringKey } from '../../runtime/core/arrays/keys.js';
import { declaredType, FLOAT, type DeclaredType } from '../../runtime/core/classes/declared-type.js';
import { add, divide, modulo, multiply, power, subtract } from '../../runtime/core/operators/arithmetic.js';
import { bitAnd, bitNot, bitOr, bitXor, shiftLeft, shiftRight } from '../../runtime/core/operators/bitwise.js';
import { constantKey } from '../../runtime/core/program/constants.js';
import { float, INT_MAX, isInt, isNumber, unbox, type Int, type Value } from '../../runtime/core/values/value.js';
import { builtinData, literalValue } from '../builtins/table.js';
import type {
  ArrayLiteral,
  Binary,
  ClassConstantFetch,
  Expression,
  Name,
  StaticPropertyFetch,
} from '../parse/syntax.js';
import { functionMagicNames } from './collection.js';
import type { GlobalConstant, Program } from './program.js';
import type { CodeScope } from './scopes.js';
import { isAccessible, type ClassSymbol, type ConstantSymbol } from './symbols.js';

type Operation = (left: Value, right: Value) => Value;
const ARITHMETIC: Record<string, Operation | undefined> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '**': power,
};
const INTEGER: Record<string, Operation | undefined> = {
  '%': modulo,
  '&': bitAnd,
  '|': bitOr,
  '^': bitXor,
  '<<': shiftLeft,
  '>>': shiftRight,
};

/** The one definition that a constant's name certainly means. */
export function globalConstant(
  program: Program,
  { name, fallback, start }: Name,
  scope: CodeScope,
): GlobalConstant | undefined {
  if (program.facts.isOpen) return undefined;
  const definitions =
    program.constants.get(constantKey(name)) ?? (fallback === null ? undefined : program.constants.get(fallback));
  const only = definitions?.length === 1 ? definitions[0] : null;
  if (!only || builtinData(program.options.phpVersion).constants[only.name] !== undefined) return undefined;
  return only.scope === scope && start < only.start ? undefined : only;
}

/** The builtin constant that a name certainly means. */
export function builtinConstantName(program: Program, { name, fallback }: Name): string | undefined {
  if (fallback !== null && (program.facts.isOpen || program.constants.has(constantKey(name)))) return undefined;
  return builtinData(program.options.phpVersion).constants[fallback ?? name] && (fallback ?? name);
}

/** The class constant that a fetch certainly means. */
export function classConstant(
  program: Program,
  scope: CodeScope,
  node: ClassConstantFetch,
): ConstantSymbol | undefined {
  const { name } = node;
  if (node.class.kind !== 'name' || typeof name !== 'string') return undefined;
  const type = program.resolveClass(node.class, scope);
  const constant = type?.constant(name);
  if (!type || !constant || constant.deprecated || (constant.visibility === 'private' && constant.owner !== type))
    return undefined;
  const isOverridden = (): boolean => type.hasLateHeirs || type.family.some((heir) => heir.constant(name) !== constant);
  if (node.class.name === 'static' && (constant.visibility === 'private' ? type.family.length > 1 : isOverridden()))
    return undefined;
  return isAccessible(constant.visibility, constant.owner, program.classScope(scope) ?? null) ? constant : undefined;
}

/** The value of a default or constant as its declared type accepts it. */
export function foldInitializer(
  program: Program,
  owner: ClassSymbol,
  node: Expression,
  type: DeclaredType | null,
): Value | undefined {
  return typed(fold(program, owner.initializers as CodeScope, node), type);
}

export function typed(value: Value | undefined, type: DeclaredType | null): Value | undefined {
  if (value === undefined || type === null || type.accepts(value, null)) return value;
  return type.mask & FLOAT && isNumber(value) ? float(unbox(value)) : undefined;
}

export function foldConstant(program: Program, constant: ConstantSymbol): Value | undefined {
  const { node, owner } = constant;
  if (node?.kind !== 'constantDeclaration') return constant.value;
  const type = node.type ? declaredType(constant.declaration.split(' ').at(-2) ?? '') : null;
  return foldInitializer(program, owner, node.value, type);
}

function foldMagic(program: Program, scope: CodeScope, name: string): string | undefined {
  const path = scope.file.path;
  const type = scope.lexicalClass;
  if (name === '__FILE__') return path;
  if (name === '__DIR__')
    return path.slice(0, Math.max(1, path.replace(/\(\d+\) : eval\(\)'d code.*/, '').lastIndexOf('/')));
  if (name === '__TRAIT__') return type?.form === 'trait' ? type.name : '';
  if (name !== '__CLASS__') return functionMagicNames(scope)[name];
  if (type === null) return program.classScope(scope) === undefined && scope.kind === 'closure' ? undefined : '';
  return type.form === 'trait' || (scope.kind === 'closure' && program.facts.rebindsClosures) ? undefined : type.name;
}

function foldArray(program: Program, scope: CodeScope, node: ArrayLiteral): PhpArray | undefined {
  const array = new PhpArray();
  for (const item of node.items) {
    const value = item.byRef || item.spread ? undefined : fold(program, scope, item.value);
    const key = item.key && fold(program, scope, item.key);
    if (value === undefined || array.nextKey === INT_MAX) return undefined;
    if (item.key === null) array.push(value);
    else if (typeof key === 'string') array.set(stringKey(key), value);
    else if (isInt(key)) array.set(key as Int, value);
    else return undefined;
  }
  return array;
}

function foldBinary(program: Program, scope: CodeScope, { operator, left, right }: Binary): Value | undefined {
  const first = fold(program, scope, left);
  const second = first === undefined ? undefined : fold(program, scope, right);
  if (first === undefined || second === undefined) return undefined;
  const isText = (value: Value): boolean => typeof value === 'string' || isInt(value);
  if (operator === '.') return isText(first) && isText(second) ? `${first}${second}` : undefined;
  if (!isNumber(first) || !isNumber(second)) return undefined;
  if ((operator === '/' || operator === '%') && unbox(second) === 0) return undefined;
  if (unbox(second) < 0 && (operator === '<<' || operator === '>>' || (operator === '**' && unbox(first) === 0)))
    return undefined;
  return (ARITHMETIC[operator] ?? (isInt(first) && isInt(second) ? INTEGER[operator] : undefined))?.(first, second);
}

/** A private static that nothing writes is a constant by another name. `build` keeps the name, for its readers. */
function foldStatic(
  program: Program,
  scope: CodeScope,
  { class: reference, name }: StaticPropertyFetch,
): Value | undefined {
  const { changedStatics, isReflective } = program.facts;
  if (!program.options.optimizes || isReflective || typeof name !== 'string') return undefined;
  if (reference.kind !== 'name' || reference.name !== 'self' || changedStatics.has(name) || changedStatics.has(null))
    return undefined;
  const { node, owner, type, isStatic, visibility } = program.classScope(scope)?.properties.get(name) ?? {};
  const initial = isStatic && visibility === 'private' && node?.kind === 'propertyDeclaration' && node.default;
  return initial && owner ? foldInitializer(program, owner, initial, type ?? null) : undefined;
}

const FOLDABLE = new Set<Expression['kind']>([
  'magic',
  'array',
  'binary',
  'unary',
  'className',
  'classConstant',
  'staticProperty',
  'constant',
]);

function evaluate(program: Program, scope: CodeScope, node: Expression): Value | undefined {
  switch (node.kind) {
    case 'magic':
      return foldMagic(program, scope, node.name);
    case 'array':
      return foldArray(program, scope, node);
    case 'binary':
      return foldBinary(program, scope, node);
    case 'unary': {
      const operand = fold(program, scope, node.operand);
      if (node.operator === '!' || !isNumber(operand)) return undefined;
      if (node.operator === '~') return isInt(operand) ? bitNot(operand) : undefined;
      return multiply(operand, node.operator === '-' ? -1 : 1);
    }
    case 'className':
      if (node.class.kind !== 'name' || node.class.name === 'static') return undefined;
      return node.class.name === 'self' || node.class.name === 'parent'
        ? program.resolveClass(node.class, scope)?.name
        : node.class.name;
    case 'classConstant': {
      const constant = classConstant(program, scope, node);
      return constant && foldConstant(program, constant);
    }
    case 'staticProperty':
      return foldStatic(program, scope, node);
    case 'constant': {
      if ((node.name.fallback ?? node.name.name) === '__COMPILER_HALT_OFFSET__')
        return scope.file.haltOffset ?? undefined;
      const own = globalConstant(program, node.name, scope);
      if (own !== undefined) return fold(program, own.scope, own.value);
      const builtin = builtinData(program.options.phpVersion).constants[builtinConstantName(program, node.name) ?? ''];
      return builtin?.value && builtin.deprecated === undefined ? literalValue(builtin.value) : undefined;
    }
    default:
      return undefined;
  }
}

/** The value of an expression, if it is known at compile time. */
export function fold(program: Program, scope: CodeScope, node: Expression): Value | undefined {
  if (node.kind === 'null') return null;
  if (node.kind === 'bool' || node.kind === 'int' || node.kind === 'string') return node.value;
  if (node.kind === 'float') return float(node.value);
  if (!FOLDABLE.has(node.kind)) return undefined;
  const { folded } = program;
  if (folded.has(node)) return folded.get(node);
  // A constant that refers to itself stays unknown, and fails at run time.
  folded.set(node, undefined);
  const value = evaluate(program, scope, node);
  folded.set(node, value);
  return value;
}
