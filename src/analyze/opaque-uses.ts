/** Operations that cannot see what is inside an array. A variable that meets no others needs no count on one. */
import { ARRAY, CALLABLE } from '../../runtime/core/classes/declared-type.js';
import type { Expression } from '../parse/syntax.js';
import { SCALAR_LITERALS } from '../parse/walk.js';
import { certainBuiltin, type AnyCall } from './callees.js';
import type { Program } from './program.js';

export const OPAQUE_OPERATORS = new Set(['-', '*', '/', '%', '**', '.', '&', '|', '^', '<<', '>>']);

const TYPE_TEST = /^is_(?:null|bool|int|float|string|array|object|scalar|numeric)$/;

export function isOpaque(node: Expression): boolean {
  if (node.kind === 'cast') return node.type === 'string';
  if (node.kind !== 'binary') return node.kind === 'template';
  const isIdentity = node.operator === '===' || node.operator === '!==';
  return isIdentity
    ? SCALAR_LITERALS.has(node.left.kind) || SCALAR_LITERALS.has(node.right.kind)
    : OPAQUE_OPERATORS.has(node.operator);
}

/** Whether a builtin would refuse an array there, or only test for one. */
export function isOpaqueArgument(program: Program, node: AnyCall, position: number): boolean {
  if (node.kind !== 'call' || node.args?.some(({ name, spread }) => name || spread)) return false;
  const info = certainBuiltin(program, node)?.info;
  if (info === undefined) return false;
  const declared = info.parameterAt(position)?.type;
  return TYPE_TEST.test(info.name) || (!!declared && !(declared.mask & (ARRAY | CALLABLE)));
}
