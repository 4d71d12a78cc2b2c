import { classOf, instanceOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { discard, release, retain } from '../../../core/counting/counts.js';
import { argumentError, error, exception } from '../../../core/errors/throwing.js';
import type { Cursor } from '../../../core/iteration/cursor.js';
import { PhpObject } from '../../../core/objects/object.js';
import { Iterator, Traversable } from '../../../core/objects/standard-classes.js';
import type { Slot, Value } from '../../../core/values/value.js';
import { DirectCursor } from '../direct-cursor.js';
import { InvalidArgumentException, UnexpectedValueException } from '../exceptions.js';
import { OuterIterator } from '../interfaces.js';
import { ask, askWhether, overridesIteration, tell } from '../overrides.js';
import { guardingChildren } from './caching-iterators.js';
import { aggregated } from './iterator-iterator.js';

const LEAVES_ONLY = 0;
const SELF_FIRST = 1;
const CHILD_FIRST = 2;

/** What is to be done next with an iterator's current item. */
type Step = 'start' | 'advance' | 'show' | 'descend';

interface Level {
  readonly iterator: PhpObject;
  step: Step;
}

export class RecursiveIteratorIterator extends PhpObject {
  static readonly LEAVES_ONLY = 0;
  static readonly SELF_FIRST = 1;
  static readonly CHILD_FIRST = 2;
  static readonly CATCH_GET_CHILD = 16;

  /** Outermost first. */
  $levels: Level[] = [];
  $flags = 0;
  #mode = LEAVES_ONLY;
  #maxDepth = -1;
  #isIterating = false;

  override $held(): Slot[] {
    return this.$levels.map((level) => level.iterator).reverse();
  }

  override $cursor(byRef: boolean): Cursor | undefined {
    if (byRef || overridesIteration(this)) return undefined;
    if (this.$levels.length === 0) throw error('Object is not initialized');
    return new DirectCursor(this);
  }

  override $delegate(): PhpObject {
    return this.$innermost.iterator;
  }

  get $innermost(): Level {
    if (this.$levels.length === 0) throw error(`The ${classOf(this).label} instance wasn't initialized properly`);
    return this.$levels[this.$levels.length - 1];
  }

  __construct(...args: never[]): void;
  __construct(iterator: PhpObject, mode?: number, flags?: number): void;
  __construct(iterator: PhpObject, mode = LEAVES_ONLY, flags = 0): void {
    if (classOf(iterator).lineage.has('iteratoraggregate')) iterator = aggregated(iterator);
    if (!classOf(iterator).lineage.has('recursiveiterator')) {
      discard(iterator);
      throw exception(
        InvalidArgumentException,
        'An instance of RecursiveIterator or IteratorAggregate creating it is required',
      );
    }
    const previous = this.$held();
    this.$levels = [{ iterator: retain(iterator), step: 'start' }];
    this.$flags = flags;
    this.#mode = mode;
    this.#maxDepth = -1;
    this.#isIterating = false;
    previous.forEach(release);
  }

  #announce(hook: string): void {
    guardingChildren(this.$flags, () => tell(this, hook));
  }

  /** Decides what the current item is. Returns whether to stop at it. */
  #test(level: Level): boolean {
    level.step = 'advance';
    if (guardingChildren(this.$flags, () => askWhether(this, 'callHasChildren'))) {
      const mayDescend = this.#maxDepth === -1 || this.#maxDepth >= this.$levels.length;
      if (mayDescend && this.#mode >= LEAVES_ONLY && this.#mode <= CHILD_FIRST) {
        level.step = this.#mode === SELF_FIRST ? 'show' : 'descend';
        return false;
      }
      if (this.#mode === LEAVES_ONLY) return false;
    }
    this.#announce('nextElement');
    return true;
  }

  #descend(level: Level): void {
    const children = guardingChildren(this.$flags, () => ask(this, 'callGetChildren'));
    if (children !== undefined && !instanceOf(children, 'recursiveiterator')) {
      discard(children);
      throw exception(
        UnexpectedValueException,
        'Objects returned by RecursiveIterator::getChildren() must implement RecursiveIterator',
      );
    }
    level.step = children !== undefined && this.#mode === CHILD_FIRST ? 'show' : 'advance';
    if (children === undefined) return;
    this.$levels.push({ iterator: retain(children), step: 'start' });
    tell(children, 'rewind');
    this.#announce('beginChildren');
  }

  #ascend(): void {
    if (this.$levels.length > 1) release(this.$levels.pop()?.iterator);
  }

  #findItem(): void {
    for (;;) {
      const level = this.$innermost;
      if (level.step === 'show') {
        level.step = this.#mode === SELF_FIRST ? 'descend' : 'advance';
        return tell(this, 'nextElement');
      }
      if (level.step === 'descend') {
        this.#descend(level);
        continue;
      }
      if (level.step === 'advance') guardingChildren(this.$flags, () => tell(level.iterator, 'next'));
      if (askWhether(level.iterator, 'valid')) {
        if (this.#test(level)) return;
      } else if (this.$levels.length === 1) return;
      else {
        this.#announce('endChildren');
        this.#ascend();
      }
    }
  }

  rewind(): void {
    while (this.$levels.length > 1) {
      this.#ascend();
      tell(this, 'endChildren');
    }
    this.$innermost.step = 'start';
    tell(this.$innermost.iterator, 'rewind');
    const wasIterating = this.#isIterating;
    this.#isIterating = true;
    if (!wasIterating) tell(this, 'beginIteration');
    this.#findItem();
  }

  valid(): boolean {
    if (askWhether(this.$innermost.iterator, 'valid')) return true;
    if (this.$levels.findLast((level, depth) => depth < this.$levels.length - 1 && askWhether(level.iterator, 'valid')))
      return true;
    if (this.#isIterating) tell(this, 'endIteration');
    return (this.#isIterating = false);
  }

  key(): Value {
    return ask(this.$innermost.iterator, 'key');
  }

  current(): Value {
    return ask(this.$innermost.iterator, 'current');
  }

  next(): void {
    this.#findItem();
  }

  getDepth(): number {
    return Math.max(this.$levels.length - 1, 0);
  }

  getSubIterator(depth: number | null = null): PhpObject | null {
    return (depth === null ? this.$innermost : this.$levels[depth])?.iterator ?? null;
  }

  getInnerIterator(): PhpObject {
    return this.$innermost.iterator;
  }

  beginIteration(): void {}

  endIteration(): void {}

  callHasChildren(): boolean {
    return this.$levels.length > 0 && askWhether(this.$innermost.iterator, 'hasChildren');
  }

  callGetChildren(): Value {
    return ask(this.$innermost.iterator, 'getChildren');
  }

  beginChildren(): void {}

  endChildren(): void {}

  nextElement(): void {}

  setMaxDepth(depth = -1): void {
    if (depth < -1)
      throw argumentError(
        'RecursiveIteratorIterator::setMaxDepth',
        1,
        'maxDepth',
        'must be greater than or equal to -1',
      );
    this.#maxDepth = Math.min(depth, 0x7fffffff);
  }

  getMaxDepth(): number | false {
    return this.#maxDepth !== -1 && this.#maxDepth;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class RecursiveIteratorIterator',
    interfaces: () => [OuterIterator, Traversable, Iterator],
    uncloneable: true,
    members: [
      'const int LEAVES_ONLY',
      'const int SELF_FIRST',
      'const int CHILD_FIRST',
      'const int CATCH_GET_CHILD',
      'function __construct(Traversable $iterator, int $mode = RecursiveIteratorIterator::LEAVES_ONLY, int $flags = 0)',
      'tentative function rewind(): void',
      'tentative function valid(): bool',
      'tentative function key(): mixed',
      'tentative function current(): mixed',
      'tentative function next(): void',
      'tentative function getDepth(): int',
      'tentative function getSubIterator(?int $level = null): ?RecursiveIterator',
      'tentative function getInnerIterator(): RecursiveIterator',
      'tentative function beginIteration(): void',
      'tentative function endIteration(): void',
      'tentative function callHasChildren(): bool',
      'tentative function callGetChildren(): ?RecursiveIterator',
      'tentative function beginChildren(): void',
      'tentative function endChildren(): void',
      'tentative function nextElement(): void',
      'tentative function setMaxDepth(int $maxDepth = -1): void',
      'tentative function getMaxDepth(): int|false',
    ],
  };
}
