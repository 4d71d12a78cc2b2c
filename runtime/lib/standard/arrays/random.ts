import { PhpArray, writableArray } from '../../../core/arrays/array.js';
import { argumentError } from '../../../core/errors/throwing.js';
import type { Ref } from '../../../core/values/reference.js';
import type { Key } from '../../../core/values/value.js';
import { randomRange } from '../../random/mt-rand.js';
import { keysOf, rearrange, slotsOf } from './storage.js';

/** Gives an int from `min` to `max` inclusive. */
export type Draw = (min: number, max: number) => number;

/** Shuffles a writable array into a list. */
export function shuffleElements(array: PhpArray, draw: Draw): void {
  if (array.size === 0) return;
  const slots = slotsOf(array).slice();
  for (let last = slots.length - 1; last > 0; last--) {
    const chosen = draw(0, last);
    const slot = slots[chosen];
    slots[chosen] = slots[last];
    slots[last] = slot;
  }
  rearrange(array, slots, null);
}

function pickKey(array: PhpArray, draw: Draw): Key {
  const { values, size } = array;
  if (size * 2 < values.length) return keysOf(array)[draw(0, size - 1)];
  for (;;) {
    const position = draw(0, values.length - 1);
    if (values[position] !== undefined) return array.keyAt(position);
  }
}

/** `count` different keys, in the array's order. `fn` is named in errors. */
export function pickKeys(fn: string, array: PhpArray, count: number, draw: Draw): Key[] {
  const { size } = array;
  if (size === 0) throw argumentError(fn, 1, 'array', 'must not be empty');
  if (count < 1 || count > size) {
    throw argumentError(fn, 2, 'num', 'must be between 1 and the number of elements in argument #1 ($array)');
  }
  if (count === 1) return [pickKey(array, draw)];
  const drawsRejects = count > size >> 1;
  const drawn = new Set<number>();
  while (drawn.size < (drawsRejects ? size - count : count)) drawn.add(draw(0, size - 1));
  return keysOf(array).filter((_, index) => drawn.has(index) !== drawsRejects);
}

/** @php shuffle(array &$array): true */
export function shuffle(cell: Ref): true {
  shuffleElements(writableArray(cell), randomRange);
  return true;
}

/** @php array_rand(array $array, int $num = 1): array|string|int64 */
export function array_rand(array: PhpArray, count = 1): PhpArray | Key {
  const keys = pickKeys('array_rand', array, count, randomRange);
  return count === 1 ? keys[0] : new PhpArray(keys);
}
