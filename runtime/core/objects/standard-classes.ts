import type { ClassMeta } from '../classes/meta.js';
import { PhpObject } from './object.js';

export class stdClass extends PhpObject {
  static override readonly $meta: ClassMeta = { declaration: 'class stdClass', dynamicProperties: true };
}

export abstract class Stringable extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface Stringable',
    members: ['function __toString(): string'],
  };
}

export abstract class Traversable extends PhpObject {
  static override readonly $meta: ClassMeta = { declaration: 'interface Traversable' };
}

export abstract class Iterator extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface Iterator',
    interfaces: () => [Traversable],
    members: [
      'tentative function current(): mixed',
      'tentative function next(): void',
      'tentative function key(): mixed',
      'tentative function valid(): bool',
      'tentative function rewind(): void',
    ],
  };
}

export abstract class IteratorAggregate extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface IteratorAggregate',
    interfaces: () => [Traversable],
    members: ['tentative function getIterator(): Traversable'],
  };
}

export abstract class ArrayAccess extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface ArrayAccess',
    members: [
      'tentative function offsetExists(mixed $offset): bool',
      'tentative function offsetGet(mixed $offset): mixed',
      'tentative function offsetSet(mixed $offset, mixed $value): void',
      'tentative function offsetUnset(mixed $offset): void',
    ],
  };
}

export abstract class Countable extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface Countable',
    members: ['tentative function count(): int'],
  };
}

export abstract class Serializable extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface Serializable',
    members: ['function serialize()', 'function unserialize(string $data)'],
  };
}

export abstract class UnitEnum extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface UnitEnum',
    members: ['static function cases(): array'],
  };
}

export abstract class BackedEnum extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface BackedEnum',
    interfaces: () => [UnitEnum],
    members: [
      'static function from(string|int64 $value): static',
      'static function tryFrom(string|int64 $value): ?static',
    ],
  };
}
