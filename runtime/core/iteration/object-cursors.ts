import { findProperty, isShadowed } from '../classes/access.js';
import { classOf, instanceOf } from '../classes/linking.js';
import type { PropertyInfo } from '../classes/property-info.js';
import { discard, discarding, release, replace, retain } from '../counting/counts.js';
import { Exception } from '../errors/throwables.js';
import { error, exception } from '../errors/throwing.js';
import { tracing } from '../errors/stack.js';
import { usesFastPaths, usesHooks, usesReadonly } from '../program/features.js';
import { callWithFew, invokeForSlot } from '../functions/invocation.js';
import { callMethod } from '../objects/methods.js';
import type { PhpObject, Scope } from '../objects/object.js';
import { getProperty } from '../objects/property-reads.js';
import { dynamicProperties, readSlot, slotRef } from '../objects/storage.js';
import { toBool } from '../values/conversions.js';
import { Ref } from '../values/reference.js';
import type { Slot, Value } from '../values/value.js';
import { Cursor } from './cursor.js';

/** Drives the methods of an `Iterator`. */
export class IteratorCursor extends Cursor {
  private started = false;
  private current: Value = null;

  constructor(private readonly iterator: PhpObject) {
    super();
    retain(iterator);
  }

  /** The cursor holds the iterator, so a plain method needs nothing around its call. */
  private ask(name: string): Value {
    const { iterator } = this;
    const method = usesFastPaths && !tracing ? classOf(iterator).method(name) : undefined;
    return method?.takesFew(0) ? callWithFew(method, iterator, 0) : callMethod(iterator, name);
  }

  next(): boolean {
    this.current = replace(null, this.current);
    discard(this.ask(this.started ? 'next' : 'rewind'));
    this.started = true;
    const valid = this.ask('valid');
    return discarding(valid, toBool(valid));
  }

  value(): Value {
    return (this.current = replace(this.ask('current'), this.current));
  }

  key(): Value {
    return this.ask('key');
  }

  override held(): Slot[] {
    return [this.current, this.iterator];
  }

  close(): void {
    release(this.current);
    release(this.iterator);
  }
}

/** Walks the live properties that a scope can see. */
export class PropertyCursor extends Cursor {
  private slot = -1;
  private extra = -1;
  private property: PropertyInfo | undefined;
  private name = '';

  constructor(
    private readonly object: PhpObject,
    private readonly scope: Scope,
  ) {
    super();
    retain(object);
  }

  next(): boolean {
    const { object } = this;
    const info = classOf(object);
    while (++this.slot < info.slots.length) {
      const property = info.slots[this.slot];
      if (findProperty(info, property.name, this.scope) !== property) continue;
      if (property.getHook === undefined && readSlot(object, property) === undefined) continue;
      this.property = property;
      this.name = property.name;
      return true;
    }
    this.property = undefined;
    const position = object.$dynamic?.seek(this.extra + 1) ?? -1;
    if (position < 0) return false;
    this.name = String(object.$dynamic?.keyAt((this.extra = position)));

    return !isShadowed(info, this.name, this.scope) || this.next();
  }

  value(): Value {
    return this.property
      ? getProperty(this.object, this.name, this.scope)
      : (this.object.$dynamic?.get(this.name) ?? null);
  }

  key(): Value {
    return this.property ? this.name : this.name.replace(/^\0[^\0]*\0/, '');
  }

  override ref(): Ref {
    const { property, object } = this;
    if (property === undefined) return dynamicProperties(object).ref(this.name);
    if (usesReadonly && property.isReadonly)
      throw error(`Cannot acquire reference to readonly property ${property.label}`);
    if (!usesHooks || (property.getHook === undefined && property.setHook === undefined))
      return slotRef(object, property);
    const slot = property.getHook?.returnsRef ? invokeForSlot(property.getHook, object, []) : null;
    if (slot instanceof Ref) return slot;
    throw error(`Cannot create reference to property ${classOf(object).label}::$${this.name}`);
  }

  override held(): Slot[] {
    return [this.object];
  }

  close(): void {
    release(this.object);
  }
}

/** A cursor over an object, as `foreach` in `scope` sees it. */
export function objectCursor(object: PhpObject, scope: Scope = null, byRef = false): Cursor {
  const own = object.$cursor?.(byRef, scope);
  if (own !== undefined) return own;
  const info = classOf(object);
  if (info.lineage.has('iterator')) {
    if (byRef) throw error('An iterator cannot be used with foreach by reference');
    return new IteratorCursor(object);
  }
  if (!info.lineage.has('iteratoraggregate')) return new PropertyCursor(object, scope);
  const inner = retain(callMethod(retain(object), 'getIterator'));
  try {
    if (instanceOf(inner, 'traversable') && inner !== object) return objectCursor(inner, scope, byRef);
    throw exception(
      Exception,
      `Objects returned by ${info.label}::getIterator() must be traversable or implement interface Iterator`,
    );
  } finally {
    release(inner);
    release(object);
  }
}
