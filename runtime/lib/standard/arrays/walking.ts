import { PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import { discard, release, retain } from '../../../core/counting/counts.js';
import { error, typeError } from '../../../core/errors/throwing.js';
import type { Callback } from '../../../core/functions/callables.js';
import { ReferenceCursor } from '../../../core/iteration/foreach.js';
import { PhpObject } from '../../../core/objects/object.js';
import { dynamicProperties, readSlot, slotRef } from '../../../core/objects/storage.js';
import type { Ref } from '../../../core/values/reference.js';
import type { Value } from '../../../core/values/value.js';
import { notAnArray } from './arguments.js';

type Visit = (element: Ref, key: Value) => void;

function visitHeld(visit: Visit, element: Ref, key: Value): void {
  retain(element);
  try {
    visit(element, key);
  } finally {
    release(element);
  }
}

/** As in PHP, each element is left a reference, which `array_splice` shares when it inserts it elsewhere. */
function walkArray(cell: Ref, visit: Visit): void {
  const cursor = new ReferenceCursor(cell);
  try {
    while (cell.value instanceof PhpArray && cursor.next()) visitHeld(visit, cursor.ref(), cursor.key());
    if (!(cell.value instanceof PhpArray)) walk(cell, visit);
  } finally {
    cursor.close();
  }
}

/** Visits every property under its mangled name, for as long as the variable holds the object. */
function walkObject(cell: Ref, object: PhpObject, visit: Visit): void {
  for (const property of classOf(object).slots) {
    if (readSlot(object, property) === undefined) continue;
    visitHeld(visit, slotRef(object, property), property.mangledName);
    if (cell.value !== object) return walk(cell, visit);
  }
  for (let at = object.$dynamic?.seek(0) ?? -1; at >= 0; at = dynamicProperties(object).seek(at + 1)) {
    const extra = dynamicProperties(object);
    visitHeld(visit, extra.refAt(at), extra.keyAt(at));
    if (cell.value !== object) return walk(cell, visit);
  }
}

function walk(cell: Ref, visit: Visit): void {
  const subject = cell.get();
  if (subject instanceof PhpArray) walkArray(cell, visit);
  else if (subject instanceof PhpObject) walkObject(cell, subject, visit);
  else throw typeError('Iterated value is no longer an array or object');
}

function visitor(fn: string, subject: Value, callback: Callback, extra: Value | undefined): Visit {
  if (!(subject instanceof PhpArray || subject instanceof PhpObject)) throw notAnArray(fn, subject);
  return (element, key) => discard(extra === undefined ? callback(element, key) : callback(element, key, extra));
}

/** @php reflective array_walk(&$array, callable $callback, mixed $arg = UNKNOWN): true */
export function array_walk(cell: Ref, callback: Callback, extra?: Value): true {
  walk(cell, visitor('array_walk', cell.get(), callback, extra));
  return true;
}

/** @php reflective array_walk_recursive(&$array, callable $callback, mixed $arg = UNKNOWN): true */
export function array_walk_recursive(cell: Ref, callback: Callback, extra?: Value): true {
  const visitLeaf = visitor('array_walk_recursive', cell.get(), callback, extra);
  const open = new Set<Ref>();
  const visit: Visit = (element, key) => {
    if (!(element.value instanceof PhpArray)) return visitLeaf(element, key);
    if (open.has(element)) throw error('Recursion detected');
    open.add(element);
    walk(element, visit);
    open.delete(element);
  };
  walk(cell, visit);
  return true;
}
