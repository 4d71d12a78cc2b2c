/**
 * V8 keeps the text of every number in a cache. Ids and counters churn it, and the garbage collector must then copy each
 * of their strings, which costs several times what making them does. So a big int is joined from small ones.
 */
import { favorsSpeed } from '../program/features.js';

/** The cache holds this many without dropping any. */
const CACHED_BELOW = 10_000;

let tails: string[] | undefined;

function joinedDigits(value: number): string {
  const thousands = Math.floor(value / 1000);
  const rest = value - thousands * 1000;
  tails ??= new Array<string>(1000).fill('');
  return digitsOf(thousands) + (tails[rest] ||= `${rest}`.padStart(3, '0'));
}

/** `${value}`, for a safe int. */
export function digitsOf(value: number): string {
  return !favorsSpeed || value < CACHED_BELOW ? `${value}` : joinedDigits(value);
}
