import { PhpArray, writableArray } from '../../../core/arrays/array.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError, valueError } from '../../../core/errors/throwing.js';
import type { Ref } from '../../../core/values/reference.js';
import { isInt } from '../../../core/values/value.js';
import { comparerFor, reversed } from './comparers.js';
import { SORT_ASC, SORT_DESC, SORT_FLAG_CASE, SORT_NATURAL, SORT_REGULAR } from './constants.js';
import { sortedIndexes } from './hybrid-sort.js';
import { holdingAll, keysOf, rearrange, slotsOf } from './storage.js';

interface Column {
  cell: Ref;
  array: PhpArray;
  direction?: number;
  flags?: number;
}

function badArgument(index: number, complaint: string, type?: typeof PhpTypeError): Error {
  return argumentError('array_multisort', index + 1, index === 0 ? 'array' : null, complaint, type);
}

function readColumns(cells: Ref[]): Column[] {
  const columns: Column[] = [];
  cells.forEach((cell, index) => {
    const value = cell.get();
    if (value instanceof PhpArray) return columns.push({ cell, array: value });
    if (!isInt(value)) throw badArgument(index, 'must be an array or a sort flag', PhpTypeError);
    const flag = Number(value);
    if (flag < 0 || flag > (SORT_NATURAL | SORT_FLAG_CASE) || flag === SORT_NATURAL + 1) {
      throw badArgument(index, 'must be a valid sort flag');
    }
    const kind = flag & ~SORT_FLAG_CASE;
    const setting = kind === SORT_ASC || kind === SORT_DESC ? 'direction' : 'flags';
    const column = columns.at(-1);
    if (column === undefined || column[setting] !== undefined) {
      throw badArgument(index, 'must be an array or a sort flag that has not already been specified', PhpTypeError);
    }
    return (column[setting] = flag);
  });
  return columns;
}

function rowOrder(columns: Column[]): number[] {
  const lists = columns.map(({ array }) => array.toList());
  const comparers = columns.map(({ direction, flags = SORT_REGULAR }) =>
    direction === SORT_DESC ? reversed(comparerFor(flags)) : comparerFor(flags),
  );
  return sortedIndexes(lists[0].length, (left, right) => {
    for (let column = 0; column < lists.length; column++) {
      const result = comparers[column](lists[column][left], lists[column][right]);
      if (result !== 0) return result > 0;
    }
    return left > right;
  });
}

/** @php array_multisort(&?$array, &?...$rest): true */
export function array_multisort(...cells: Ref[]): true {
  const columns = readColumns(cells);
  const arrays = columns.map(({ array }) => array);
  if (arrays.some(({ size }) => size !== arrays[0].size)) throw valueError('Array sizes are inconsistent');
  if (arrays[0].size === 0) return true;
  const order = holdingAll(arrays, () => rowOrder(columns));
  // A variable may be given twice, or have been assigned by a `__toString`.
  for (const cell of new Set(columns.filter(({ cell, array }) => cell.value === array).map(({ cell }) => cell))) {
    const array = writableArray(cell);
    const [slots, keys] = [slotsOf(array), keysOf(array)];
    let nextKey = 0;
    rearrange(
      array,
      order.map((index) => slots[index]),
      order.map((index) => (typeof keys[index] === 'string' ? keys[index] : nextKey++)),
    );
    array.nextKey = array.size;
  }
  return true;
}
