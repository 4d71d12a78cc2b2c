/** Between type declarations and inferred types. */
import { CALLABLE, STATIC, VOID, type DeclaredType } from '../../runtime/core/classes/declared-type.js';
import type { Program } from './program.js';
import type { ClassSymbol } from './symbols.js';
import {
  ARRAY,
  INT,
  join,
  mayBe,
  MIXED,
  mixedType,
  NULL,
  OBJECT,
  objectType,
  STRING,
  typeOfBits,
  type Type,
} from './types.js';

function namedClass(program: Program, name: string, owner: ClassSymbol | null): ClassSymbol | null {
  return (name === 'self' ? owner : name === 'parent' ? owner?.parent : program.nativeClass(name)) ?? null;
}

/** `owner` is what `self` and `static` are known to be. */
export function typeOfDeclared(program: Program, declared: DeclaredType | null, owner: ClassSymbol | null): Type {
  if (declared === null) return mixedType;
  const { mask, classes } = declared;
  let type = typeOfBits((mask & MIXED) | (mask & VOID ? NULL : 0) | (mask & CALLABLE ? STRING | ARRAY | OBJECT : 0));
  const known = owner?.isNative ? owner : null;
  if (mask & STATIC) type = join(type, objectType(known));
  for (const [name] of classes) type = join(type, objectType(namedClass(program, name, known)));
  return type;
}

/** The result of a builtin, whose `int` is a plain number. */
export function typeOfBuiltinResult(program: Program, declared: DeclaredType | null, owner: ClassSymbol | null): Type {
  const type = typeOfDeclared(program, declared, owner);
  return declared !== null && !declared.wide && mayBe(type, INT) ? { ...type, width: 53 } : type;
}

/** Whether every value of `type` passes a declaration unchanged. */
export function satisfies(
  program: Program,
  type: Type,
  declared: DeclaredType | null,
  owner: ClassSymbol | null,
): boolean {
  if (declared === null) return true;
  const rest = type.bits & ~(declared.mask & MIXED);
  if (rest === 0) return true;
  const { of } = type;
  if (rest !== OBJECT || of === null) return false;
  if (declared.mask & CALLABLE && of.name === 'Closure') return true;
  return declared.classes.some((names) =>
    names.every((name) => {
      const wanted = namedClass(program, name, owner?.isNative ? owner : null);
      return wanted !== null && of.isA(wanted);
    }),
  );
}
