import { dictionary, PhpArray } from '../../../core/arrays/array.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { disown, release, retain } from '../../../core/counting/counts.js';
import { exception } from '../../../core/errors/throwing.js';
import { Countable, Iterator, Traversable } from '../../../core/objects/standard-classes.js';
import { compare } from '../../../core/operators/comparison.js';
import type { Value } from '../../../core/values/value.js';
import { RuntimeException } from '../exceptions.js';
import { BinaryHeap } from './heap.js';

interface Entry {
  readonly data: Value;
  readonly priority: Value;
}

export class SplPriorityQueue extends BinaryHeap<Entry> {
  static readonly EXTR_BOTH = 3;
  static readonly EXTR_PRIORITY = 2;
  static readonly EXTR_DATA = 1;

  override $flags = SplPriorityQueue.EXTR_DATA;

  $rank(entry: Entry): Value {
    return entry.priority;
  }

  $order(first: Value, second: Value): number {
    return compare(first, second);
  }

  $present(entry: Entry): Value {
    if (this.$flags === SplPriorityQueue.EXTR_BOTH) return this.$export(entry);
    return this.$flags === SplPriorityQueue.EXTR_DATA ? entry.data : entry.priority;
  }

  $export({ data, priority }: Entry): Value {
    return dictionary({ data, priority });
  }

  $import(value: Value): boolean {
    const [data, priority] =
      value instanceof PhpArray && value.size === 2 ? [value.get('data'), value.get('priority')] : [];
    if (data === undefined || priority === undefined) return false;
    this.$add({ data: retain(data), priority: retain(priority) });
    return true;
  }

  $adoptFlags(flags: number): boolean {
    if (flags & SplPriorityQueue.EXTR_BOTH) this.$flags = flags & SplPriorityQueue.EXTR_BOTH;
    return (flags & SplPriorityQueue.EXTR_BOTH) !== 0;
  }

  $handOver(entry: Entry): Value {
    const result = retain(this.$present(entry));
    release(entry.data);
    release(entry.priority);
    return disown(result);
  }

  $held(): Value[] {
    return this.$items.flatMap(({ data, priority }) => [data, priority]);
  }

  compare(first: Value, second: Value): number {
    return compare(first, second);
  }

  insert(data: Value, priority: Value): true {
    this.$check(true);
    this.$add({ data: retain(data), priority: retain(priority) });
    return true;
  }

  setExtractFlags(flags: number): number {
    if (!this.$adoptFlags(flags)) throw exception(RuntimeException, 'Must specify at least one extract flag');
    return this.$flags;
  }

  getExtractFlags(): number {
    return this.$flags;
  }

  __debugInfo(): PhpArray {
    return this.$debugView('SplPriorityQueue');
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class SplPriorityQueue',
    interfaces: () => [Iterator, Traversable, Countable],
    members: [
      'const int EXTR_BOTH',
      'const int EXTR_PRIORITY',
      'const int EXTR_DATA',
      'tentative function compare(mixed $priority1, mixed $priority2): int',
      'tentative function insert(mixed $value, mixed $priority): true',
      'tentative function setExtractFlags(int $flags): int',
      'tentative function top(): mixed',
      'tentative function extract(): mixed',
      'tentative function count(): int',
      'tentative function isEmpty(): bool',
      'tentative function rewind(): void',
      'tentative function current(): mixed',
      'tentative function key(): int',
      'tentative function next(): void',
      'tentative function valid(): bool',
      'tentative function recoverFromCorruption(): true',
      'tentative function isCorrupted(): bool',
      'tentative function getExtractFlags(): int',
      'tentative function __debugInfo(): array',
      'tentative function __serialize(): array',
      'tentative function __unserialize(array $data): void',
    ],
  };
}
