import { dictionary, list, PhpArray } from '../../../core/arrays/array.js';
import { toKey } from '../../../core/arrays/keys.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { discard, release, retain } from '../../../core/counting/counts.js';
import { exception } from '../../../core/errors/throwing.js';
import { PhpObject } from '../../../core/objects/object.js';
import { Iterator, Traversable } from '../../../core/objects/standard-classes.js';
import type { Slot, Value } from '../../../core/values/value.js';
import { InvalidArgumentException, RuntimeException } from '../exceptions.js';
import { debugView } from '../members.js';
import { ask, tell } from '../overrides.js';

interface Attachment {
  readonly iterator: PhpObject;
  readonly label: Value;
}

export class MultipleIterator extends PhpObject {
  static readonly MIT_NEED_ANY = 0;
  static readonly MIT_NEED_ALL = 1;
  static readonly MIT_KEYS_NUMERIC = 0;
  static readonly MIT_KEYS_ASSOC = 2;

  #flags = 0;
  #attached: Attachment[] = [];

  override $held(): Slot[] {
    return this.#attached.map(({ iterator }) => iterator);
  }

  override $cloneFrom(original: this): void {
    this.#attached = original.#attached.slice();
    this.$held().forEach(retain);
  }

  __construct(flags = MultipleIterator.MIT_NEED_ALL): void {
    this.#flags = flags;
  }

  #find(iterator: PhpObject): number {
    return this.#attached.findIndex((each) => each.iterator === iterator);
  }

  #collect(method: 'current' | 'key'): PhpArray {
    if (this.#attached.length === 0) throw exception(RuntimeException, `Called ${method}() on an invalid iterator`);
    const result = new PhpArray();
    for (const { iterator, label } of this.#attached) {
      const isValid = ask(iterator, 'valid') === true;
      if (!isValid && this.#flags & MultipleIterator.MIT_NEED_ALL) {
        discard(result);
        throw exception(RuntimeException, `Called ${method}() with non valid sub iterator`);
      }
      const value = isValid ? ask(iterator, method) : null;
      if (!(this.#flags & MultipleIterator.MIT_KEYS_ASSOC)) result.push(value);
      else if (label !== null) result.set(toKey(label), value);
      else throw exception(InvalidArgumentException, 'Sub-Iterator is associated with NULL');
    }
    return result;
  }

  getFlags(): number {
    return this.#flags;
  }

  setFlags(flags: number): void {
    this.#flags = flags;
  }

  attachIterator(iterator: PhpObject, label: Value = null): void {
    if (label !== null && this.#attached.some((each) => each.label === label)) {
      throw exception(InvalidArgumentException, 'Key duplication error');
    }
    const position = this.#find(iterator);
    if (position < 0) this.#attached.push({ iterator: retain(iterator), label });
    else this.#attached[position] = { iterator, label };
  }

  detachIterator(iterator: PhpObject): void {
    const position = this.#find(iterator);
    if (position >= 0) release(this.#attached.splice(position, 1)[0].iterator);
  }

  containsIterator(iterator: PhpObject): boolean {
    return this.#find(iterator) >= 0;
  }

  countIterators(): number {
    return this.#attached.length;
  }

  rewind(): void {
    for (const { iterator } of this.#attached) tell(iterator, 'rewind');
  }

  valid(): boolean {
    const quantifier = this.#flags & MultipleIterator.MIT_NEED_ALL ? 'every' : 'some';
    return this.#attached.length > 0 && this.#attached[quantifier](({ iterator }) => ask(iterator, 'valid') === true);
  }

  key(): PhpArray {
    return this.#collect('key');
  }

  current(): PhpArray {
    return this.#collect('current');
  }

  next(): void {
    for (const { iterator } of this.#attached) tell(iterator, 'next');
  }

  __debugInfo(): PhpArray {
    const storage = list(this.#attached.map(({ iterator, label }) => dictionary({ obj: iterator, inf: label })));
    return debugView(this, 'SplObjectStorage', { storage });
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class MultipleIterator',
    interfaces: () => [Iterator, Traversable],
    members: [
      'const int MIT_NEED_ANY',
      'const int MIT_NEED_ALL',
      'const int MIT_KEYS_NUMERIC',
      'const int MIT_KEYS_ASSOC',
      'function __construct(int $flags = MultipleIterator::MIT_NEED_ALL | MultipleIterator::MIT_KEYS_NUMERIC)',
      'tentative function getFlags(): int',
      'tentative function setFlags(int $flags): void',
      'tentative function attachIterator(Iterator $iterator, string|int|null $info = null): void',
      'tentative function detachIterator(Iterator $iterator): void',
      'tentative function containsIterator(Iterator $iterator): bool',
      'tentative function countIterators(): int',
      'tentative function rewind(): void',
      'tentative function valid(): bool',
      'tentative function key(): array',
      'tentative function current(): array',
      'tentative function next(): void',
      'tentative function __debugInfo(): array',
    ],
  };
}
