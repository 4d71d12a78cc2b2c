/** The `$options` of the hashes that take a seed or a secret. */
import type { PhpArray } from '../../core/arrays/array.js';
import { deprecate, warn } from '../../core/errors/reporting.js';
import { error } from '../../core/errors/throwing.js';
import { toStr } from '../../core/values/conversions.js';
import { toBytes } from '../../core/values/text.js';
import { isInt, type Int } from '../../core/values/value.js';
import { Xxh3 } from './algorithms/xxh3.js';
import { wrap64 } from './hasher.js';

export interface Seeding {
  /** The function that was called, for messages. */
  fn: string;
  options: PhpArray;
}

const SHORTEST_SECRET = 136;
const LONGEST_SECRET = 256;

export function longSeed(seeding?: Seeding, effect = 'is the same as setting the seed to 0'): bigint {
  const seed = seeding?.options.get('seed');
  if (seed === undefined) return 0n;
  if (isInt(seed)) return wrap64(BigInt(seed as Int));
  deprecate(`${seeding?.fn}(): Passing a seed of a type other than int is deprecated because it ${effect}`);
  return 0n;
}

export function wordSeed(seeding?: Seeding): number {
  return Number(BigInt.asIntN(32, longSeed(seeding)));
}

export function seededXxh3(wide: boolean, seeding?: Seeding): Xxh3 {
  const given = seeding?.options.get('secret');
  if (seeding === undefined || given === undefined) return new Xxh3(wide, longSeed(seeding, 'is ignored'));
  const name = wide ? 'xxh128' : 'xxh3';
  if (seeding.options.has('seed'))
    throw error(`${name}: Only one of seed or secret is to be passed for initialization`);
  if (typeof given !== 'string') {
    deprecate(
      `${seeding.fn}(): Passing a secret of a type other than string is deprecated ` +
        'because it implicitly converts to a string, potentially hiding bugs',
    );
  }
  const secret = toStr(given);
  if (secret.length < SHORTEST_SECRET) {
    throw error(`${name}: Secret length must be >= ${SHORTEST_SECRET} bytes, ${secret.length} bytes passed`);
  }
  if (secret.length > LONGEST_SECRET) {
    warn(`${seeding.fn}(): ${name}: Secret content exceeding ${LONGEST_SECRET} bytes discarded`);
  }
  return new Xxh3(wide, 0n, toBytes(secret.slice(0, LONGEST_SECRET)));
}
