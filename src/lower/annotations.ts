/** Inferred types as TypeScript types. */
import {
  ARRAY,
  BOOL,
  FLOAT,
  INT,
  MIXED,
  NULL,
  OBJECT,
  RESOURCE,
  SAFE_WIDTH,
  STRING,
  UNSET,
  type Type,
} from '../analyze/types.js';
import type { ModuleContext } from './module-context.js';
import type { Binding, TypeAnnotation } from './tree.js';

function isEverything({ bits, of }: Type): boolean {
  return (
    bits === 0 ||
    (of === null &&
      (bits & (OBJECT | ARRAY | STRING | FLOAT)) === (OBJECT | ARRAY | STRING | FLOAT) &&
      (bits & MIXED & ~NULL) === (MIXED & ~NULL))
  );
}

/** A float alone is a plain number unless it is `boxed`. */
export function annotation(module: ModuleContext, type: Type, boxed = false): TypeAnnotation {
  const { bits } = type;
  const members: (string | Binding)[] = [];
  const helper = (name: string): number => members.push(module.helper(name, true));
  if (isEverything(type)) helper('Value');
  else {
    if (bits & OBJECT) members.push(type.of ? module.classBinding(type.of, true) : module.helper('PhpObject', true));
    if (bits & ARRAY) helper('PhpArray');
    if (bits & STRING) members.push('string');
    if (bits & FLOAT && (boxed || bits !== FLOAT)) helper('Numeric');
    else if (bits & INT && type.width > SAFE_WIDTH) helper('Int');
    else if (bits & (INT | FLOAT)) members.push('number');
    if (bits & BOOL)
      members.push(
        (bits & BOOL) === BOOL || (bits & ~UNSET) === (bits & BOOL) ? 'boolean' : bits & 2 ? 'false' : 'true',
      );
    if (bits & RESOURCE) helper('Resource');
    if (bits & NULL) members.push('null');
  }
  return bits & UNSET ? [...members, 'undefined'] : members;
}

/** Whether TypeScript takes a value annotated as `from` where `to` is wanted. */
export function isAssignable(from: Type, to: Type): boolean {
  if (isEverything(to)) return !(from.bits & UNSET & ~to.bits);
  if (isEverything(from)) return false;
  const numbers = to.bits & FLOAT && to.bits !== FLOAT ? INT | FLOAT : 0;
  const booleans = to.bits === (to.bits & BOOL) ? BOOL : 0;
  if (from.bits === (from.bits & BOOL) && !booleans && (to.bits & BOOL) !== BOOL) return false;
  if (from.bits & ~(to.bits | numbers | booleans)) return false;
  if (!numbers && from.bits & INT && from.width > SAFE_WIDTH && to.width <= SAFE_WIDTH) return false;
  return !(from.bits & OBJECT) || to.of === null || (from.of !== null && from.of.isA(to.of));
}
