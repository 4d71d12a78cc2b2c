/**
 * A quicksort that finishes with insertion. It asks for the same comparisons in the same order as PHP, which decides
 * the result whenever they are inconsistent, as they are between mixed types and in many callbacks.
 */

/** Whether the item that was at index `left` belongs after the one that was at `right`. */
export type Follows = (left: number, right: number) => boolean;

const INSERTION_LIMIT = 16;
/** From this length the pivot is the median of five items instead of three. */
const WIDE_PIVOT_LENGTH = 1024;
/** From this index an insertion searches two places at a time. */
const DOUBLE_STEP_INDEX = 6;

function swap(items: number[], first: number, second: number): void {
  const item = items[first];
  items[first] = items[second];
  items[second] = item;
}

/** Swaps two places if they are out of order, and says whether they were. */
function orderTwo(items: number[], follows: Follows, first: number, second: number): boolean {
  if (!follows(items[first], items[second])) return false;
  swap(items, first, second);
  return true;
}

function orderThree(items: number[], follows: Follows, first: number, second: number, third: number): void {
  if (!follows(items[first], items[second])) {
    if (orderTwo(items, follows, second, third)) orderTwo(items, follows, first, second);
  } else if (!follows(items[third], items[second])) swap(items, first, third);
  else {
    swap(items, first, second);
    orderTwo(items, follows, second, third);
  }
}

/** Orders three or more places, which need not be adjacent. */
function orderFew(items: number[], follows: Follows, places: number[]): void {
  orderThree(items, follows, places[0], places[1], places[2]);
  for (let newest = 3; newest < places.length; newest++) {
    for (let at = newest; at > 0 && orderTwo(items, follows, places[at - 1], places[at]); at--);
  }
}

/** Where an item goes in the sorted run from `start` to `last`, given that it precedes the one at `last`. */
function placeBySingleSteps(items: number[], follows: Follows, item: number, start: number, last: number): number {
  while (last > start && follows(items[last - 1], item)) last--;
  return last;
}

function placeByDoubleSteps(items: number[], follows: Follows, item: number, start: number, last: number): number {
  for (; last > start + 1; last -= 2) {
    if (!follows(items[last - 2], item)) return follows(items[last - 1], item) ? last - 1 : last;
  }
  return last > start && follows(item, items[start]) ? last : start;
}

function sortShort(items: number[], follows: Follows, start: number, end: number): void {
  const length = end - start;
  if (length === 2) orderTwo(items, follows, start, start + 1);
  else if (length === 3) orderThree(items, follows, start, start + 1, start + 2);
  else if (length === 4) orderFew(items, follows, [start, start + 1, start + 2, start + 3]);
  else if (length === 5) orderFew(items, follows, [start, start + 1, start + 2, start + 3, start + 4]);
  else {
    for (let next = start + 1; next < end; next++) {
      const item = items[next];
      if (!follows(items[next - 1], item)) continue;
      const search = next - start < DOUBLE_STEP_INDEX ? placeBySingleSteps : placeByDoubleSteps;
      const place = search(items, follows, item, start, next - 1);
      for (let at = next; at > place; at--) items[at] = items[at - 1];
      items[place] = item;
    }
  }
}

/** Moves what precedes `pivot` to the front of the run from `low` to `high`, and returns where the rest begins. */
function split(items: number[], follows: Follows, pivot: number, low: number, high: number): number {
  while (low < high) {
    if (!follows(pivot, items[low])) {
      do if (--high === low) return low;
      while (follows(items[high], pivot));
      swap(items, low, high);
    }
    low++;
  }
  return low;
}

/** Returns the pivot's final place. */
function partition(items: number[], follows: Follows, start: number, end: number): number {
  const half = (end - start) >> 1;
  const middle = start + half;
  if (end - start < WIDE_PIVOT_LENGTH) orderThree(items, follows, start, middle, end - 1);
  else orderFew(items, follows, [start, start + (half >> 1), middle, middle + (half >> 1), end - 1]);
  swap(items, start + 1, middle);
  const place = split(items, follows, items[start + 1], start + 2, end - 1) - 1;
  swap(items, start + 1, place);
  return place;
}

function sortRun(items: number[], follows: Follows, start: number, end: number): void {
  while (end - start > INSERTION_LIMIT) {
    const place = partition(items, follows, start, end);
    if (place - start < end - place - 1) {
      sortRun(items, follows, start, place);
      start = place + 1;
    } else {
      sortRun(items, follows, place + 1, end);
      end = place;
    }
  }
  sortShort(items, follows, start, end);
}

/** The indexes below `length`, in sorted order. */
export function sortedIndexes(length: number, follows: Follows): number[] {
  const items: number[] = [];
  for (let index = 0; index < length; index++) items.push(index);
  sortRun(items, follows, 0, length);
  return items;
}
