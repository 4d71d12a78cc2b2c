import { PhpArray } from '../arrays/array.js';
import { instanceOf, classOf } from '../classes/linking.js';
import type { ClassMeta } from '../classes/meta.js';
import { disown, mayBeCounted, release, replace, retain } from '../counting/counts.js';
import { heldBy, switchTemporaries, type Temporary } from '../counting/temporaries.js';
import {
  activeFrames,
  currentPosition,
  moveTo,
  popFrame,
  pushFrame,
  tracing,
  type Frame,
  type Position,
} from '../errors/stack.js';
import { Exception, type Throwable } from '../errors/throwables.js';
import { error, exception, raise } from '../errors/throwing.js';
import { isUnwatched } from '../functions/invocation.js';
import type { Cursor } from '../iteration/cursor.js';
import { cursorOf } from '../iteration/foreach.js';
import { PhpObject } from '../objects/object.js';
import { Iterator } from '../objects/standard-classes.js';
import { deref } from '../values/reference.js';
import { isInt, type Int, type Slot, type Value } from '../values/value.js';
import { add } from '../operators/arithmetic.js';
import { Delegation, PAIR, type Coroutine, type Start } from './signals.js';
import { GeneratorCursor } from '../iteration/generator-cursor.js';
import { nativeRoutine, type Outcome, type Routine } from './routine.js';

export class ClosedGeneratorException extends Exception {
  static override readonly $meta: ClassMeta = { declaration: 'class ClosedGeneratorException' };
}

// How far a generator has run.
const NEW = 0;
const AT_FIRST = 1;
const LATER = 2;

export class Generator extends PhpObject {
  /** `null` once it has finished. */
  $coroutine: Routine | null = null;
  /** The object or closure whose code it runs. */
  $owner: PhpObject | null = null;
  $variables: (() => (Slot | undefined)[]) | null = null;
  $yieldsRefs = false;
  /** Under tracing: the call that made it, and where it is suspended. */
  $frame: Frame | null = null;
  $position: Position | null = null;
  $temporaries: Temporary[] = [];
  $current: Slot = null;
  $key: Value = null;
  $nextKey: Int = 0;
  $sent: Value = null;
  /** `undefined` unless it has returned. */
  $result: Value | undefined = undefined;
  /** What `yield from` is going through. */
  $inner: Generator | Cursor | null = null;
  /** The generator behind `$inner`, if that is the cursor of an aggregate. */
  $relayed: Generator | null = null;
  /** The generator that relays this one, if nothing else can reach it. */
  $relayer: Generator | null = null;
  /** The last generator that it has seen in a chain of such, which is run without those between. */
  $lastRelayed: Generator | null = null;
  /** The last generator in its chain of `yield from` that it has seen. It is still in the chain if it has not finished. */
  $deepest: Generator = this;
  /** The generator that goes through this one, or `undefined` if there have been several. */
  $delegator: Generator | null | undefined = null;
  $state = NEW;
  $running = false;

  rewind(): void {
    this.$begin();
    if (this.$state === AT_FIRST) return;
    throw exception(Exception, 'Cannot rewind a generator that was already run');
  }

  valid(): boolean {
    this.$begin();
    return this.$coroutine !== null;
  }

  current(): Value {
    this.$begin();
    return this.$coroutine === null ? null : this.$leaf().$value();
  }

  key(): Value {
    this.$begin();
    return this.$coroutine === null ? null : this.$leaf().$key;
  }

  next(): void {
    this.$begin();
    this.$proceed();
  }

  send(value: Value): Value {
    this.$begin();
    this.$advance(value, undefined);
    return this.current();
  }

  throw(thrown: Throwable): Value {
    this.$begin();
    if (this.$coroutine === null) throw raise(thrown);
    this.$advance(null, raise(thrown));
    return this.current();
  }

  getReturn(): Value {
    this.$begin();
    if (this.$result !== undefined) return this.$result;
    throw exception(Exception, "Cannot get return value of a generator that hasn't returned");
  }

  __debugInfo(): PhpArray {
    const fn = this.$frame?.fn;
    return new PhpArray().add('function', typeof fn === 'object' ? fn.label : null);
  }

  $value(): Value {
    return this.$yieldsRefs ? deref(this.$current) : (this.$current as Value);
  }

  $begin(): void {
    if (this.$state === NEW) this.$runToFirst();
  }

  $runToFirst(): void {
    try {
      this.$resume(null, undefined);
    } finally {
      if (!this.$running) this.$state = AT_FIRST;
    }
  }

  /** The last generator in its chain of `yield from` that has not finished. */
  $innermost(): Generator {
    let found = this.$deepest.$coroutine === null ? this : this.$deepest;
    while (found.$inner instanceof Generator && found.$inner.$coroutine !== null) found = found.$inner;
    return (this.$deepest = found);
  }

  /** The generator whose item is current. One that several share may have been finished by another of them. */
  $leaf(): Generator {
    return this.$inner === null || this.$relayed !== null ? this : this.$innerLeaf();
  }

  $innerLeaf(): Generator {
    if (!(this.$inner instanceof Generator)) return this;
    const leaf = this.$innermost();
    const inner = leaf.$inner;
    if (!(inner instanceof Generator)) return leaf;
    if (inner.$result !== undefined || leaf.$running) {
      leaf.$current = replace(inner.$value(), leaf.$current);
      return leaf;
    }
    leaf.$resume(null, undefined);
    return leaf.$leaf();
  }

  /** As `$resume`. Of a chain of `yield from`, only the innermost generator is run until that one ends. */
  $advance(sent: Value, thrown: unknown): void {
    if (this.$inner === null || tracing) return this.$resume(sent, thrown);
    if (this.$relayed !== null && thrown === undefined && !this.$running) return this.$relay(this.$relayed);
    this.$advanceChain(sent, thrown);
  }

  /** `$advance` with nothing to send, in as few steps as the usual case needs. */
  $proceed(): void {
    const routine = this.$coroutine;
    if (routine === null || this.$inner !== null || this.$running || tracing) return this.$advance(null, undefined);
    const outer = this.$enter();
    try {
      const outcome = routine.resume(null, undefined);
      if (routine.point !== 0 && typeof outcome !== 'object') this.$publish(outcome as Slot);
      else this.$follow(routine, outcome, null);
    } catch (failure) {
      this.$coroutine = null;
      this.$leave(outer);
      throw failure;
    }
    this.$leave(outer);
  }

  $advanceChain(sent: Value, thrown: unknown): void {
    let leaf = this.$innermost();
    if (leaf.$running) throw error('Cannot resume an already running generator');
    this.$state = LATER;
    while (leaf !== this) {
      try {
        leaf.$resume(sent, thrown);
        if (leaf.$coroutine !== null) return;
        thrown = undefined;
      } catch (failure) {
        thrown = failure;
      }
      sent = null;
      leaf = this.$deepest = leaf.$delegator ?? this;
    }
    this.$resume(sent, thrown);
  }

  /** Takes the next item of an aggregate's generator, which keeps its own temporaries. */
  $relay(relayed: Generator): void {
    let source = this.$lastRelayed ?? relayed;
    while (source.$relayer !== null && source.$relayed?.$relayer === source) source = source.$relayed;
    let thrown: unknown;
    this.$state = LATER;
    this.$running = true;
    for (;;) {
      try {
        if (thrown === undefined) source.$proceed();
        else source.$advance(null, thrown);
        thrown = undefined;
        if (source.$coroutine !== null) {
          const leaf = source.$leaf();
          this.$show(leaf.$key, leaf.$value());
          this.$running = false;
          this.$lastRelayed = source;
          return;
        }
      } catch (failure) {
        thrown = failure;
      }
      if (source === relayed) break;
      source = source.$relayer as Generator;
      source.$dropInner();
    }
    this.$running = false;
    this.$dropInner();
    this.$resume(null, thrown);
  }

  $resume(sent: Value, thrown: unknown): void {
    if (this.$coroutine === null) return;
    if (this.$running) throw error('Cannot resume an already running generator');
    const routine = this.$coroutine;
    const outer = this.$enter();
    const frame = tracing ? this.$enterFrame() : null;
    try {
      if (sent !== null) this.$sent = replace(sent, this.$sent);
      if (this.$inner !== null) this.$runDelegating(routine, null, sent, thrown);
      else this.$follow(routine, routine.resume(sent, thrown), sent);
    } catch (failure) {
      this.$coroutine = null;
      throw failure;
    } finally {
      if (frame !== null) this.$leaveFrame(frame);
      this.$leave(outer);
    }
  }

  /** Gives the temporaries that `$leave` must go back to. */
  $enter(): Temporary[] {
    this.$state = LATER;
    this.$running = true;
    return switchTemporaries(this.$temporaries);
  }

  $leave(outer: Temporary[]): void {
    this.$running = false;
    switchTemporaries(outer);
    if (this.$coroutine === null) this.$finish();
    else if (this.$sent !== null) this.$sent = replace(null, this.$sent);
  }

  $enterFrame(): Frame | null {
    if (this.$frame === null) return null;
    const frame = pushFrame(this.$frame.fn, this.$frame.self, this.$frame.args, this.$frame.extra);
    if (this.$position !== null) moveTo(this.$position);
    return frame;
  }

  $leaveFrame(frame: Frame): void {
    this.$position = currentPosition();
    popFrame(frame);
  }

  $follow(routine: Routine, outcome: Outcome, sent: Value): void {
    const delegation = this.$accept(routine, outcome);
    if (delegation !== null) this.$runDelegating(routine, delegation, sent, undefined);
  }

  /** Takes what the body has yielded or returned. A `yield from` is left to the caller. */
  $accept(routine: Routine, outcome: Outcome): Delegation | null {
    if (routine.point === 0) {
      this.$result = retain(deref((outcome ?? null) as Slot));
      this.$coroutine = null;
    } else if (typeof outcome !== 'object') this.$publish(outcome as Slot);
    else if (outcome === PAIR) this.$publishPair(PAIR.key, PAIR.value);
    else if (outcome instanceof Delegation) return outcome;
    else this.$publish(outcome as Slot);
    return null;
  }

  /** Goes through the source of a new `delegation` or of the present one, and on from there if it has no more items. */
  $runDelegating(routine: Routine, delegation: Delegation | null, sent: Value, thrown: unknown): void {
    do {
      try {
        const inner = (this.$inner ??= this.$open((delegation as Delegation).source));
        if (inner instanceof GeneratorCursor) this.$relayed = inner.generator;
        if (this.$advanceInner(inner, delegation !== null, sent, thrown)) return;
        sent = this.$sent;
        thrown = undefined;
      } catch (failure) {
        thrown = failure;
      }
      this.$dropInner();
      // The body takes over the result of `yield from`.
      if (thrown === undefined) {
        disown(this.$sent);
        this.$sent = null;
      }
      delegation = this.$accept(routine, routine.resume(sent, thrown));
      thrown = undefined;
    } while (delegation !== null);
  }

  $publish(item: Slot): void {
    const key = this.$nextKey;
    if (typeof key !== 'number' || key > 2 ** 52) return this.$publishPair(key, item);
    this.$show(key, item);
    this.$nextKey = key + 1;
  }

  $publishPair(key: Value, item: Slot): void {
    this.$show(key, item);
    if (typeof key === 'number' && (key | 0) === key) {
      if (key >= this.$nextKey) this.$nextKey = key + 1;
    } else if (isInt(key) && (key as Int) >= this.$nextKey) this.$nextKey = add(key as Int, 1) as Int;
  }

  $show(key: Value, item: Slot): void {
    const { $key: oldKey, $current: old } = this;
    this.$current = mayBeCounted(item) || mayBeCounted(old) ? replace(item, old) : item;
    this.$key = mayBeCounted(key) || mayBeCounted(oldKey) ? replace(key, oldKey) : key;
  }

  $open(source: Value): Generator | Cursor {
    if (source instanceof Generator) {
      if (source.$running || source.$innermost().$running)
        throw error('Impossible to yield from the Generator being currently run');
      if (source.$coroutine === null && source.$result === undefined) {
        throw error('Generator passed to yield from was aborted without proper return and is unable to continue');
      }
      source.$delegator = source.$delegator === null ? this : undefined;
      return retain(source);
    }
    const begin = source instanceof PhpObject && isUnwatched() && classOf(source).generatorBody;
    if (begin) {
      const made = begin.call(source) as Generator;
      made.$relayer = this;
      return new GeneratorCursor(made);
    }
    if (source instanceof PhpArray || instanceOf(source, 'traversable')) return cursorOf(source);
    throw error('Can use "yield from" only with arrays and Traversables');
  }

  /** Whether the source of `yield from` has another item. If not, `$sent` is its result. */
  $advanceInner(inner: Generator | Cursor, isFresh: boolean, sent: Value, thrown: unknown): boolean {
    if (inner instanceof Generator) {
      if (isFresh) inner.$begin();
      else if (inner.$coroutine !== null) inner.$resume(sent, thrown);
      else if (thrown !== undefined) throw thrown;
      if (inner.$coroutine !== null) return true;
      if (inner.$result === undefined) {
        throw exception(ClosedGeneratorException, 'Generator yielded from aborted, no return value available');
      }
      if (!isFresh) this.$current = replace(deref(inner.$current), this.$current);
      this.$sent = replace(inner.$result, this.$sent);
      return false;
    }
    if (thrown !== undefined) throw thrown;
    this.$sent = replace(null, this.$sent);
    if (!inner.next()) return false;
    this.$current = replace(inner.value(), this.$current);
    this.$key = replace(inner.key(), this.$key);
    return true;
  }

  $dropInner(): void {
    const inner = this.$inner;
    this.$inner = this.$relayed = this.$lastRelayed = null;
    if (!(inner instanceof Generator)) return inner?.close();
    if (inner.$delegator === this) inner.$delegator = null;
    release(inner);
  }

  /** The last key and value stay until the generator is freed. */
  $finish(): void {
    const { $sent: sent, $owner: owner } = this;
    this.$sent = this.$owner = this.$variables = null;
    release(sent);
    release(owner);
  }

  /** Runs the `finally` blocks that it is suspended in. */
  override $destroy(): void {
    const coroutine = this.$coroutine;
    if (coroutine === null || this.$running) return;
    const outer = switchTemporaries(this.$temporaries);
    const frame = tracing ? this.$enterFrame() : null;
    this.$running = true;
    try {
      this.$dropInner();
      for (let outcome = coroutine.close(); coroutine.point !== 0;) {
        const what = outcome instanceof Delegation ? 'use "yield from"' : 'yield from finally';
        outcome = coroutine.resume(null, error(`Cannot ${what} in a force-closed generator`));
      }
    } finally {
      this.$running = false;
      this.$coroutine = null;
      if (frame !== null) this.$leaveFrame(frame);
      switchTemporaries(outer);
      this.$finish();
    }
  }

  override $held(): (Slot | undefined)[] {
    const isSuspended = this.$coroutine !== null && !this.$running;
    const suspended = isSuspended ? [...(this.$variables?.() ?? []), ...this.$temporaries, this.$inner] : [];
    return [...suspended.flatMap(heldBy), this.$sent, this.$owner, this.$current, this.$key, this.$result];
  }

  override $cursor(byRef: boolean): Cursor {
    if (this.$coroutine === null) throw exception(Exception, 'Cannot traverse an already closed generator');
    if (byRef && !this.$yieldsRefs) {
      throw exception(
        Exception,
        'You can only iterate a generator by-reference if it declared that it yields by-reference',
      );
    }
    return new GeneratorCursor(this);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class Generator',
    interfaces: () => [Iterator],
    dynamicProperties: false,
    uncloneable: true,
    unserializable: true,
    uninstantiable: 'The "Generator" class is reserved for internal use and cannot be manually instantiated',
    members: [
      'function rewind(): void',
      'function valid(): bool',
      'function current(): mixed',
      'function key(): mixed',
      'function next(): void',
      'function send(mixed $value): mixed',
      'function throw(Throwable $exception): mixed',
      'function getReturn(): mixed',
      'function __debugInfo(): array',
    ],
  };
}

/** Calls a generator function. `self` is its `this`. A `primed` body yields `start` first. */
export function generator<Self>(
  self: Self,
  body: (this: Self) => Coroutine,
  primed = false,
  yieldsRefs = false,
): Generator {
  return generatorOf(self, nativeRoutine(body.call(self)), primed, yieldsRefs);
}

export function generatorOf(self: unknown, coroutine: Routine, primed = false, yieldsRefs = false): Generator {
  const result = new Generator();
  result.$coroutine = coroutine;
  result.$yieldsRefs = yieldsRefs;
  if (self instanceof PhpObject) result.$owner = retain(self);
  if (tracing) result.$frame = activeFrames().at(-1) ?? null;
  if (primed) {
    const outer = switchTemporaries(retain(result).$temporaries);
    try {
      result.$variables = (coroutine.resume(null, undefined) as Start).variables;
    } finally {
      switchTemporaries(outer);
      disown(result);
    }
  }
  return result;
}
