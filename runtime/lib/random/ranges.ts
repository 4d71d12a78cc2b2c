/** Uniform integers from random bits, consuming them exactly as PHP does so that seeded sequences agree. */
import { int, type Int } from '../../core/values/value.js';

export interface BitSource {
  /** 32 bits, unsigned. */
  nextWord(): number;
  /** 64 bits, where that is not two words, low first. */
  nextLong?(): bigint;
  /** Told how many draws in a row were rejected, so that it can give up. */
  rejected?(attempts: number): void;
}

const WORD_MAX = 0xffffffff;
const LONG_MAX = 0xffffffffffffffffn;

/** From 0 to `span` inclusive, for a span that fits 32 bits. */
export function wordUpTo(source: BitSource, span: number): number {
  let word = source.nextWord();
  if ((span & (span + 1)) === 0) return (word & span) >>> 0;
  const count = span + 1;
  // Nearly every word is below the cheap bound, which saves a division.
  if (word > WORD_MAX - count - 1) {
    const limit = WORD_MAX - (WORD_MAX % count) - 1;
    for (let attempts = 1; word > limit; attempts++) {
      source.rejected?.(attempts);
      word = source.nextWord();
    }
  }
  // Unsigned on both sides, V8 divides as integers.
  return ((word >>> 0) % (count >>> 0)) >>> 0;
}

export function nextLong(source: BitSource): bigint {
  return source.nextLong?.() ?? BigInt(source.nextWord()) | (BigInt(source.nextWord()) << 32n);
}

/** From 0 to `span` inclusive. */
export function longUpTo(source: BitSource, span: bigint): bigint {
  let long = nextLong(source);
  const count = span + 1n;
  if ((span & count) === 0n) return long & span;
  const limit = LONG_MAX - (LONG_MAX % count) - 1n;
  for (let attempts = 1; long > limit; attempts++) {
    source.rejected?.(attempts);
    long = nextLong(source);
  }
  return long % count;
}

export function intBetween(source: BitSource, min: Int, max: Int): Int {
  if (typeof min === 'number' && typeof max === 'number' && max - min <= WORD_MAX) {
    return min + wordUpTo(source, max - min);
  }
  const span = BigInt(max) - BigInt(min);
  return int(BigInt(min) + (span > WORD_MAX ? longUpTo(source, span) : BigInt(wordUpTo(source, Number(span)))));
}

/** The biased scaling that PHP used before 7.1. */
export function scaledBetween(source: BitSource, min: Int, max: Int): Int {
  const offset = Math.trunc((Number(max) - Number(min) + 1) * ((source.nextWord() >>> 1) / 2 ** 31));
  return int(BigInt.asIntN(64, BigInt(min) + BigInt(offset)));
}
