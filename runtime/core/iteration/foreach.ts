import { loopPositions, PhpArray, isArray } from '../arrays/array.js';
import { classOf } from '../classes/linking.js';
import { collector } from '../counting/collector.js';
import { discard, release, retain } from '../counting/counts.js';
import { pinCleanup, pin } from '../counting/temporaries.js';
import { warn } from '../errors/reporting.js';
import { PhpObject, type Scope } from '../objects/object.js';
import { stdClass } from '../objects/standard-classes.js';
import type { Ref } from '../values/reference.js';
import { valueName } from '../values/type-names.js';
import type { Slot, Value } from '../values/value.js';
import { ArrayCursor, Cursor } from './cursor.js';
import { objectCursor } from './object-cursors.js';

/** PHP spends an object number on each pass over a Traversable, which shows in the numbers of later objects. */
class NumberedCursor extends Cursor {
  private readonly placeholder = retain(new stdClass());

  constructor(private readonly cursor: Cursor) {
    super();
  }

  next(): boolean {
    return this.cursor.next();
  }

  value(): Value {
    return this.cursor.value();
  }

  key(): Value {
    return this.cursor.key();
  }

  override ref(): Ref {
    return this.cursor.ref();
  }

  override held(): Slot[] {
    return this.cursor.held?.() ?? [];
  }

  close(): void {
    try {
      this.cursor.close();
    } finally {
      release(this.placeholder);
    }
  }
}

function openObject(object: PhpObject, scope: Scope, byRef: boolean): Cursor {
  const cursor = objectCursor(object, scope, byRef);
  return collector !== null && classOf(object).lineage.has('traversable') ? new NumberedCursor(cursor) : cursor;
}

/** A cursor over an array or object. The caller must `close` it. */
export function cursorOf(subject: Value, scope: Scope = null): Cursor {
  if (isArray(subject)) return new ArrayCursor(subject);
  if (subject instanceof PhpObject) return openObject(subject, scope, false);
  return new ArrayCursor(arrayToIterate(subject));
}

/** The subject of a `foreach` that is not an object. */
export function arrayToIterate(subject: Value): PhpArray {
  if (isArray(subject)) return subject;
  warn(`foreach() argument must be of type array|object, ${valueName(subject)} given`);
  return PhpArray.empty;
}

/** Visits each item of an array or Traversable, for builtins. Returning `false` stops. */
export function forEachItem(subject: PhpArray | PhpObject, visit: (cursor: Cursor) => boolean | void): void {
  const cursor = cursorOf(subject);
  try {
    while (cursor.next() && visit(cursor) !== false);
  } finally {
    cursor.close();
  }
}

/** Begins a `foreach`, which lasts until the next `unpin`. */
export function iterate(subject: Value, scope: Scope = null): Cursor {
  return pinCleanup(cursorOf(subject, scope));
}

/** As `iterate`, for a loop that walks an array by itself. */
export function pinIterable(subject: Value, scope: Scope = null): Cursor | PhpArray {
  return isArray(subject) ? pin(subject) : iterate(subject, scope);
}

/** Follows the array in a variable while the loop's body changes it. */
export class ReferenceCursor extends Cursor {
  array: PhpArray;
  /** Where to look for the next element. */
  position = 0;

  constructor(private readonly cell: Ref) {
    super();
    retain(cell);
    this.array = cell.value = (cell.value as PhpArray).writable();
    loopPositions.push(this);
  }

  next(): boolean {
    const current = this.cell.value;
    if (!(current instanceof PhpArray))
      return cursorOf(current instanceof PhpObject ? PhpArray.empty : this.cell.get()).next();
    if (current !== this.array && !this.isCopy(current)) this.position = current.pointer;
    this.array = this.cell.value = current.writable();
    const position = this.array.seek(this.position);
    if (position >= 0) this.position = position + 1;
    return position >= 0;
  }

  /** A copy made on write has the element that was visited last as the same reference. */
  private isCopy(array: PhpArray): boolean {
    const last = this.array.values[this.position - 1];
    const other = array.values[this.position - 1];
    return last === other || other === undefined;
  }

  value(): Value {
    return this.array.valueAt(this.position - 1);
  }

  key(): Value {
    return this.array.keyAt(this.position - 1);
  }

  override ref(): Ref {
    return this.array.refAt(this.position - 1);
  }

  override held(): Slot[] {
    return [this.cell];
  }

  close(): void {
    if (loopPositions[loopPositions.length - 1] === this) loopPositions.pop();
    else loopPositions.splice(loopPositions.indexOf(this), 1);
    release(this.cell);
  }
}

/** Begins a `foreach` by reference. */
export function iterateRefs(cell: Ref, scope: Scope = null): Cursor {
  const subject = cell.get();
  if (subject instanceof PhpArray) return pinCleanup(new ReferenceCursor(cell));
  const cursor = pinCleanup(subject instanceof PhpObject ? openObject(subject, scope, true) : cursorOf(subject));
  discard(cell);
  return cursor;
}
