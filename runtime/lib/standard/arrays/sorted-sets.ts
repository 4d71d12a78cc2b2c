/**
 * Differences and intersections that sort their arrays and then pass over them side by side.
 * Callbacks that only tell equal from unequal are common, and what they give depends on these exact steps.
 */
import type { PhpArray } from '../../../core/arrays/array.js';
import type { Key, Slot } from '../../../core/values/value.js';
import { sortedIndexes } from './hybrid-sort.js';
import { holdingAll, keysOf, slotsOf } from './storage.js';

export type SlotComparer = (left: Slot, right: Slot) => number;

/** What must be equal for two elements to match. They are sorted by key if that is compared, else by value. */
export type Criteria = { keys: SlotComparer; values?: SlotComparer } | { keys?: undefined; values: SlotComparer };

/** An array in sorted order, and how far it has been read. */
class Run {
  readonly keys: Key[];
  readonly values: Slot[];
  /** The keys or the values, whichever it is sorted by. */
  readonly ranks: Slot[];
  at = 0;

  constructor(array: PhpArray, compare: SlotComparer, byKey: boolean) {
    const [keys, values] = [keysOf(array), slotsOf(array)];
    const ranks = byKey ? keys : values;
    const order = sortedIndexes(array.size, (left, right) => compare(ranks[left], ranks[right]) > 0);
    this.keys = order.map((index) => keys[index]);
    this.values = order.map((index) => values[index]);
    this.ranks = byKey ? this.keys : this.values;
  }

  get isDone(): boolean {
    return this.at === this.ranks.length;
  }

  get rank(): Slot {
    return this.ranks[this.at];
  }

  /** Moves past all that is less than `rank`. Returns the last comparison, or 1 if nothing was left. */
  catchUp(rank: Slot, compare: SlotComparer): number {
    let result = 1;
    while (!this.isDone && (result = compare(rank, this.rank)) > 0) this.at++;
    return result;
  }

  /** Moves past the current element and those equal to it. */
  skipEqual(compare: SlotComparer): void {
    do this.at++;
    while (!this.isDone && compare(this.ranks[this.at - 1], this.rank) === 0);
  }
}

/** Advances `first` by at least one element, and says whether those it passed stay in the result. */
type Step = (first: Run, others: Run[]) => boolean;

function sift(arrays: PhpArray[], criteria: Criteria, step: Step): PhpArray {
  const removed = holdingAll(arrays, () => {
    const compare = criteria.keys === undefined ? criteria.values : criteria.keys;
    const [first, ...others] = arrays.map((array) => new Run(array, compare, criteria.keys !== undefined));
    const keys: Key[] = [];
    while (!first.isDone) {
      const start = first.at;
      if (!step(first, others)) for (let index = start; index < first.at; index++) keys.push(first.keys[index]);
    }
    return keys;
  });
  return removed.reduce((result, key) => result.remove(key), arrays[0].copy());
}

export function subtractSorted(arrays: PhpArray[], criteria: Criteria): PhpArray {
  const { keys, values } = criteria;
  if (keys === undefined) {
    return sift(arrays, criteria, (first, others) => {
      const holder = others.find((other) => other.catchUp(first.rank, values) === 0);
      if (holder !== undefined) holder.at++;
      first.skipEqual(values);
      return holder === undefined;
    });
  }
  return sift(arrays, criteria, (first, others) => {
    const index = first.at++;
    return !others.some((other) => {
      const match = other.keys.findIndex((key) => keys(first.keys[index], key) === 0);
      return match >= 0 && (values === undefined || values(first.values[index], other.values[match]) === 0);
    });
  });
}

/** `laterKeys` compares the keys of the arrays after the second. */
export function intersectSorted(arrays: PhpArray[], criteria: Criteria, laterKeys?: SlotComparer): PhpArray {
  const { keys, values } = criteria;
  const compare = keys === undefined ? values : keys;
  return sift(arrays, criteria, (first, others) => {
    for (const other of others) {
      const result = other.catchUp(first.rank, other === others[0] ? compare : (laterKeys ?? compare));
      if (other.isDone) {
        first.at = first.ranks.length;
        return false;
      }
      if (result !== 0 || (keys && values && values(first.values[first.at], other.values[other.at]) !== 0)) {
        do first.at++;
        while (keys === undefined && !first.isDone && compare(first.rank, other.rank) < 0);
        return false;
      }
      other.at++;
    }
    if (keys === undefined) first.skipEqual(compare);
    else first.at++;
    return true;
  });
}
