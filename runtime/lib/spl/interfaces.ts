import type { ClassMeta } from '../../core/classes/meta.js';
import { PhpObject } from '../../core/objects/object.js';
import { Iterator } from '../../core/objects/standard-classes.js';

export abstract class RecursiveIterator extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface RecursiveIterator',
    interfaces: () => [Iterator],
    members: ['tentative function hasChildren(): bool', 'tentative function getChildren(): ?RecursiveIterator'],
  };
}

export abstract class OuterIterator extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface OuterIterator',
    interfaces: () => [Iterator],
    members: ['tentative function getInnerIterator(): ?Iterator'],
  };
}

export abstract class SeekableIterator extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface SeekableIterator',
    interfaces: () => [Iterator],
    members: ['tentative function seek(int $offset): void'],
  };
}

export abstract class SplObserver extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface SplObserver',
    members: ['tentative function update(SplSubject $subject): void'],
  };
}

export abstract class SplSubject extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface SplSubject',
    members: [
      'tentative function attach(SplObserver $observer): void',
      'tentative function detach(SplObserver $observer): void',
      'tentative function notify(): void',
    ],
  };
}
