import type { ClassMeta } from '../../../core/classes/meta.js';
import { exception } from '../../../core/errors/throwing.js';
import { PhpObject } from '../../../core/objects/object.js';
import { Iterator, Traversable } from '../../../core/objects/standard-classes.js';
import { BadMethodCallException } from '../exceptions.js';

export class EmptyIterator extends PhpObject {
  current(): never {
    throw exception(BadMethodCallException, 'Accessing the value of an EmptyIterator');
  }

  next(): void {}

  key(): never {
    throw exception(BadMethodCallException, 'Accessing the key of an EmptyIterator');
  }

  valid(): false {
    return false;
  }

  rewind(): void {}

  static override readonly $meta: ClassMeta = {
    declaration: 'class EmptyIterator',
    interfaces: () => [Iterator, Traversable],
    members: [
      'tentative function current(): never',
      'tentative function next(): void',
      'tentative function key(): never',
      'tentative function valid(): false',
      'tentative function rewind(): void',
    ],
  };
}
