/** The storage of a list within a list, for a loop to keep. Anything else gives one without elements. */
import { isArray, NOT_DENSE, type PhpArray } from '../arrays/array.js';
import type { Storage } from '../arrays/storage.js';
import type { Value } from '../values/value.js';
import { denseElement } from './reads.js';

export function rowToRead(grid: unknown, offset: unknown): Storage {
  const row = denseElement(grid, offset);
  return isArray(row) ? row.$dense : NOT_DENSE;
}

/** Only if neither array would have to be copied first. */
export function rowToWrite(grid: unknown, offset: unknown): Storage {
  const row = denseElement(grid, offset);
  // Only an array has given an element.
  return isArray(row) && row.$count <= 1 && (grid as PhpArray).$count <= 1 ? row.$dense : NOT_DENSE;
}

/** Adds a scalar at the end of what `rowToWrite` gave, if `column` is just that. The storage stays the same. */
export function extendsRow(storage: Storage, grid: PhpArray, offset: number, column: Value, value: Value): boolean {
  if (storage === NOT_DENSE || column !== storage.length || typeof value === 'object') return false;
  const row = grid.$dense[offset] as PhpArray;
  if (row.nextKey !== column) return false;
  row.nextKey = storage.push(value);
  row.size++;
  return true;
}
