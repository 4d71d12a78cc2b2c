import { dictionary, list, PhpArray } from '../../core/arrays/array.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { Exception, PhpTypeError } from '../../core/errors/throwables.js';
import { argumentError, error, exception } from '../../core/errors/throwing.js';
import { PhpObject } from '../../core/objects/object.js';
import { toBytes } from '../../core/values/text.js';
import { isInt } from '../../core/values/value.js';
import { encodeDigest } from '../standard/digests/encoding.js';
import { Xxh3 } from './algorithms/xxh3.js';
import { findAlgorithm, requireAlgorithm, type Algorithm } from './catalogue.js';
import { HASH_HMAC } from './constants.js';
import type { Hasher } from './hasher.js';
import { Hmac } from './hmac.js';
import { restoreState, saveState } from './state.js';

/** Marks the layout of serialized state. PHP's own layouts have small numbers. */
const LAYOUT = 1000;
const ILL_FORMED = 'Incomplete or ill-formed serialization data';
const KEYED = 'HashContext with HASH_HMAC option cannot be serialized';

export class HashContext extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'final class HashContext',
    members: [
      'private function __construct()',
      'function __serialize(): array',
      'function __unserialize(array $data): void',
      'function __debugInfo(): array',
    ],
  };

  $algorithm: Algorithm | null = null;
  /** `null` once finalized. */
  $hasher: Hasher | null = null;

  __construct(): void {
    throw exception(Exception, 'Illegal call to private/final constructor');
  }

  __serialize(): PhpArray {
    const { $hasher: hasher } = this;
    const name = this.$algorithm?.name ?? '';
    if (hasher instanceof Hmac) throw exception(Exception, KEYED);
    if (hasher === null || hasher instanceof Xxh3) {
      throw exception(Exception, `HashContext for algorithm "${name}" cannot be serialized`);
    }
    return list([name, 0, list(saveState(hasher)), LAYOUT, PhpArray.empty]);
  }

  __unserialize(data: PhpArray): void {
    if (this.$hasher !== null) throw exception(Exception, 'HashContext::__unserialize called on initialized object');
    const [name, flags, state, layout, properties] = [0, 1, 2, 3, 4].map((key) => data.get(key));
    if (
      typeof name !== 'string' ||
      !isInt(flags) ||
      !isInt(layout) ||
      state === undefined ||
      !(properties instanceof PhpArray)
    ) {
      throw exception(Exception, ILL_FORMED);
    }
    if (Number(flags) & HASH_HMAC) throw exception(Exception, KEYED);
    const algorithm = findAlgorithm(name);
    if (algorithm === undefined) throw exception(Exception, 'Unknown hash algorithm');
    const hasher = algorithm.create();
    if (hasher instanceof Xxh3) throw exception(Exception, `Hash algorithm "${algorithm.name}" cannot be unserialized`);
    if (layout !== LAYOUT || !(state instanceof PhpArray) || !restoreState(hasher, state.toList())) {
      throw exception(Exception, `${ILL_FORMED} ("${algorithm.name}" code -1)`);
    }
    this.$algorithm = algorithm;
    this.$hasher = hasher;
  }

  __debugInfo(): PhpArray {
    return dictionary({ algo: this.$algorithm?.name ?? '' });
  }

  override $cloneFrom({ $algorithm: algorithm, $hasher: hasher }: HashContext): void {
    if (algorithm === null || hasher === null) throw error('Cannot clone a finalized HashContext');
    const stateful = (of: Hasher): Hasher => (of instanceof Hmac ? of.inner : of);
    this.$algorithm = algorithm;
    this.$hasher = hasher instanceof Hmac ? new Hmac(algorithm, hasher.key) : algorithm.create();
    restoreState(stateful(this.$hasher), saveState(stateful(hasher)));
  }
}

export function runningHasher(fn: string, context: HashContext): Hasher {
  if (context.$hasher !== null) return context.$hasher;
  throw argumentError(fn, 1, 'context', 'must be a valid, non-finalized HashContext', PhpTypeError);
}

/** @php hash_init(string $algo, int $flags = 0, string $key = "", array $options = []): HashContext @sensitive key */
export function hash_init(name: string, flags = 0, key = '', options?: PhpArray): HashContext {
  const algorithm = requireAlgorithm('hash_init', name);
  const isKeyed = (flags & HASH_HMAC) !== 0;
  if (isKeyed && algorithm.blockSize === 0) {
    throw argumentError('hash_init', 1, 'algo', 'must be a cryptographic hashing algorithm if HMAC is requested');
  }
  if (isKeyed && key === '') throw argumentError('hash_init', 3, 'key', 'must not be empty when HMAC is requested');
  const hasher = isKeyed
    ? new Hmac(algorithm, toBytes(key))
    : algorithm.create(options && { fn: 'hash_init', options });
  const context = new HashContext();
  context.$algorithm = algorithm;
  context.$hasher = hasher;
  return context;
}

/** @php hash_update(HashContext $context, string $data): true */
export function hash_update(context: HashContext, data: string): true {
  runningHasher('hash_update', context).update(toBytes(data));
  return true;
}

/** @php hash_final(HashContext $context, bool $binary = false): string */
export function hash_final(context: HashContext, binary = false): string {
  const digest = runningHasher('hash_final', context).digest();
  context.$hasher = null;
  return encodeDigest(digest, binary);
}

/** @php hash_copy(HashContext $context): HashContext */
export function hash_copy(context: HashContext): HashContext {
  runningHasher('hash_copy', context);
  const copy = new HashContext();
  copy.$cloneFrom(context);
  return copy;
}
