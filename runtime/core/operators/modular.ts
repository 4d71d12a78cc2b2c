/** The steps of hashes and random number generators, without the `bigint` that their middle would be. */
import type { Int, Value } from '../values/value.js';
import { add, modulo, moduloInts, multiply } from './arithmetic.js';
import { bitAnd } from './bitwise.js';

function isUnsigned(value: Value): value is number {
  return typeof value === 'number' && value >>> 0 === value;
}

function isSmall(value: Value): value is number {
  return typeof value === 'number' && (value & 0x7fffffff) === value;
}

/** A little under 2^63, so that rounding cannot hide an overflow. */
const LIMIT = 9.2e18;

/** `($left * $right + $addend) % $modulus` */
export function productModulo(left: Value, right: Value, addend: Value, modulus: Value): Int {
  if (isSmall(left) && isSmall(right) && isSmall(addend) && isSmall(modulus) && modulus > 0) {
    const total = left * right + addend;
    if (total < 2 ** 52) return moduloInts(total, modulus);
  }
  return wideProductModulo(left, right, addend, modulus);
}

function wideProductModulo(left: Value, right: Value, addend: Value, modulus: Value): Int {
  if (isUnsigned(left) && isUnsigned(right) && isUnsigned(addend) && typeof modulus === 'number') {
    const total = left * right + addend;
    const isPlain = isUnsigned(modulus - 1) && Math.floor(modulus) === modulus;
    if (isPlain && total < 2 ** 53) return moduloInts(total, modulus);
    if (isPlain && total < LIMIT)
      return moduloInts(moduloInts(left * (right >>> 16), modulus) * 65536 + left * (right & 65535) + addend, modulus);
  }
  return modulo(add(multiply(left, right), addend), modulus);
}

/** `($left * $right + $addend) & $mask`, for a mask of at most 32 bits. */
export function productMasked(left: Value, right: Value, addend: Value, mask: number): Int {
  if (isUnsigned(left) && isUnsigned(right) && isUnsigned(addend) && left * right < LIMIT)
    return ((Math.imul(left, right) + addend) & mask) >>> 0;
  return bitAnd(add(multiply(left, right), addend), mask);
}
