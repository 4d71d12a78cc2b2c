import { PhpArray } from '../../../core/arrays/array.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { nameOf } from '../../../core/classes/registry.js';
import { disown, release, retain } from '../../../core/counting/counts.js';
import { instantiate } from '../../../core/objects/construction.js';
import type { PhpClass, PhpObject } from '../../../core/objects/object.js';
import {
  ArrayAccess,
  Countable,
  IteratorAggregate,
  Serializable,
  Traversable,
} from '../../../core/objects/standard-classes.js';
import { derivedClass } from '../class-argument.js';
import { ArrayContainer } from './array-container.js';
import { ArrayIterator } from './array-iterator.js';

function iteratorClassArgument(method: string, position: number, name: string): PhpClass | null {
  const type = derivedClass(`ArrayObject::${method}`, position, 'iteratorClass', name, ArrayIterator);
  return type === ArrayIterator ? null : type;
}

export class ArrayObject extends ArrayContainer {
  static readonly STD_PROP_LIST = 1;
  static readonly ARRAY_AS_PROPS = 2;

  get $family(): string {
    return 'ArrayObject';
  }

  override $cloneFrom(original: this): void {
    this.$flags = original.$flags;
    this.$iteratorClass = original.$iteratorClass;
    this.$adopt(original.$backing === original ? this : original.$table.toArray());
  }

  __construct(backing?: PhpArray | PhpObject, flags?: number, iteratorClass?: string): void {
    if (iteratorClass !== undefined) this.$iteratorClass = iteratorClassArgument('__construct', 3, iteratorClass);
    if (backing !== undefined || flags !== undefined) this.$accept('__construct', backing ?? PhpArray.empty, flags);
  }

  getIterator(): ArrayIterator {
    const iterator = instantiate(this.$iteratorClass ?? ArrayIterator) as ArrayIterator;
    iterator.$flags = this.$flags;
    iterator.$adopt(this);
    return iterator;
  }

  exchangeArray(backing: PhpArray | PhpObject): PhpArray {
    const previous = retain(this.$table.toArray());
    try {
      this.$accept('exchangeArray', backing, undefined);
    } catch (thrown) {
      release(previous);
      throw thrown;
    }
    return disown(previous);
  }

  setIteratorClass(name: string): void {
    this.$iteratorClass = iteratorClassArgument('setIteratorClass', 1, name);
  }

  getIteratorClass(): string {
    return nameOf(this.$iteratorClass ?? ArrayIterator);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ArrayObject',
    interfaces: () => [IteratorAggregate, Traversable, ArrayAccess, Serializable, Countable],
    members: [
      'const int STD_PROP_LIST',
      'const int ARRAY_AS_PROPS',
      'function __construct(object|array $array = [], int $flags = 0, string $iteratorClass = ArrayIterator::class)',
      'tentative function offsetExists(mixed $key): bool',
      'tentative function offsetGet(mixed $key): mixed',
      'tentative function offsetSet(mixed $key, mixed $value): void',
      'tentative function offsetUnset(mixed $key): void',
      'tentative function append(mixed $value): void',
      'tentative function getArrayCopy(): array',
      'tentative function count(): int',
      'tentative function getFlags(): int',
      'tentative function setFlags(int $flags): void',
      'tentative function asort(int $flags = SORT_REGULAR): true',
      'tentative function ksort(int $flags = SORT_REGULAR): true',
      'tentative function uasort(callable $callback): true',
      'tentative function uksort(callable $callback): true',
      'tentative function natsort(): true',
      'tentative function natcasesort(): true',
      'tentative function unserialize(string $data): void',
      'tentative function serialize(): string',
      'tentative function __serialize(): array',
      'tentative function __unserialize(array $data): void',
      'tentative function getIterator(): Iterator',
      'tentative function exchangeArray(object|array $array): array',
      'tentative function setIteratorClass(string $iteratorClass): void',
      'tentative function getIteratorClass(): string',
      'tentative function __debugInfo(): array',
    ],
  };
}
