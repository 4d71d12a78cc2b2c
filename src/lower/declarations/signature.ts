/** The types that a function's TypeScript signature shows. */
import { typeOfDeclared } from '../../analyze/declared-types.js';
import type { Program } from '../../analyze/program.js';
import type { FunctionSymbol } from '../../analyze/symbols.js';
import { arrayType, FLOAT, meet, mixedType, type Type } from '../../analyze/types.js';

/** Only what cannot be overridden shows an inferred type. */
function isSealed({ node, info }: FunctionSymbol): boolean {
  return node?.kind === 'function' || info.visibility === 'private';
}

function declaredType(program: Program, fn: FunctionSymbol, declared: FunctionSymbol['info']['returnType']): Type {
  return typeOfDeclared(program, declared, (fn.scope && program.classScope(fn.scope)) ?? null);
}

export function parameterType(program: Program, fn: FunctionSymbol, position: number): Type {
  const { type, variadic, defaultText } = fn.info.parameters[position];
  if (variadic) return arrayType;
  const inferred = fn.argumentTypes[position].type;
  const isInferred =
    type === null && isSealed(fn) && defaultText === undefined && inferred.bits !== FLOAT && inferred.bits !== 0;
  return isInferred ? inferred : declaredType(program, fn, type);
}

export function resultType(program: Program, fn: FunctionSymbol): Type {
  const declared = declaredType(program, fn, fn.info.returnType);
  if (fn.info.returnType !== null || !isSealed(fn)) return declared;
  const inferred = meet(declared, fn.resultType.type);
  return inferred.bits === FLOAT || inferred.bits === 0 ? mixedType : inferred;
}
