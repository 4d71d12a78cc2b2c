/** New arrays from the elements of one, in whole or in part. */
import { list, PhpArray } from '../../../core/arrays/array.js';
import { isDense, isDenseList } from '../../../core/arrays/density.js';
import { heldPart, SHORT_LENGTH } from '../../../core/arrays/held-copies.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { favorsSpeed } from '../../../core/program/features.js';
import type { Value } from '../../../core/values/value.js';
import { filledValues } from './allocation.js';
import { addRenumbered, checkAllocation, MAX_ARRAY_SIZE } from './storage.js';

/** A negative offset counts from the end. */
export function clampOffset(offset: number, size: number): number {
  return offset < 0 ? Math.max(size + offset, 0) : Math.min(offset, size);
}

/** A negative length says how many of the `available` elements to leave. */
export function clampLength(length: number | null, available: number): number {
  return length === null ? available : clampOffset(length, available);
}

function positionOfIndex(array: PhpArray, index: number): number {
  if (array.size === array.values.length) return index;
  let position = array.seek(0);
  while (index-- > 0) position = array.seek(position + 1);
  return position;
}

function copyElement(array: PhpArray, position: number, result: PhpArray, preserveKeys: boolean): void {
  const key = array.keyAt(position);
  if (preserveKeys || typeof key === 'string') result.add(key, array.slotAt(position));
  else result.push(array.slotAt(position));
}

/** @php array_slice(array $array, int $offset, ?int $length = null, bool $preserve_keys = false): array */
export function array_slice(
  array: PhpArray,
  offset: number,
  length: number | null = null,
  preserveKeys = false,
): PhpArray {
  const start = clampOffset(offset, array.size);
  const count = clampLength(length, array.size - start);
  if (count === 0) return PhpArray.empty;
  if (isDenseList(array) && (!preserveKeys || start === 0)) {
    if (favorsSpeed && count <= SHORT_LENGTH) return new PhpArray(heldPart(array.values, start, count, 0));
    return list(array.toList().slice(start, start + count));
  }
  const result = new PhpArray();
  for (let at = positionOfIndex(array, start); result.size < count; at = array.seek(at + 1)) {
    copyElement(array, at, result, preserveKeys);
  }
  return result;
}

/** @php array_reverse(array $array, bool $preserve_keys = false): array */
export function array_reverse(array: PhpArray, preserveKeys = false): PhpArray {
  if (isDenseList(array) && !preserveKeys) {
    const values = array.toList();
    const reversed = values.slice();
    for (let index = 0; index < values.length; index++) reversed[index] = values[values.length - 1 - index];
    return list(reversed);
  }
  const result = new PhpArray();
  for (let at = array.values.length - 1; at >= 0; at = array.seekBack(at - 1))
    copyElement(array, at, result, preserveKeys);
  return result;
}

/** @php array_chunk(array $array, int $length, bool $preserve_keys = false): array */
export function array_chunk(array: PhpArray, length: number, preserveKeys = false): PhpArray {
  if (length < 1) throw argumentError('array_chunk', 2, 'length', 'must be greater than 0');
  const result = new PhpArray();
  if (isDense(array) && !preserveKeys) {
    const values = array.toList();
    for (let start = 0; start < values.length; start += length) result.push(list(values.slice(start, start + length)));
    return result;
  }
  let chunk: PhpArray | undefined;
  for (let at = array.seek(0); at >= 0; at = array.seek(at + 1)) {
    if (chunk === undefined || chunk.size === length) result.push((chunk = new PhpArray()));
    if (preserveKeys) chunk.add(array.keyAt(at), array.slotAt(at));
    else chunk.push(array.slotAt(at));
  }
  return result;
}

/** @php array_pad(array $array, int $length, mixed $value): array */
export function array_pad(array: PhpArray, length: number, value: Value): PhpArray {
  const size = Math.abs(length);
  if (size > MAX_ARRAY_SIZE)
    throw argumentError('array_pad', 2, 'length', 'must not exceed the maximum allowed array size');
  if (size <= array.size) return array;
  checkAllocation(size);
  if (isDenseList(array)) {
    const padded = filledValues(size, value);
    const values = array.toList();
    const start = length < 0 ? size - values.length : 0;
    for (let index = 0; index < values.length; index++) padded[start + index] = values[index];
    return list(padded);
  }
  const result = new PhpArray();
  if (length < 0) while (result.size < size - array.size) result.push(value);
  array.forEach((_, key, position) => addRenumbered(result, key, array.slotAt(position)));
  while (result.size < size) result.push(value);
  return result;
}
