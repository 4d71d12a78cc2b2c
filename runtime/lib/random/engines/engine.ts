import { list, PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { Exception } from '../../../core/errors/throwables.js';
import { exception } from '../../../core/errors/throwing.js';
import { PhpObject } from '../../../core/objects/object.js';
import type { Value } from '../../../core/values/value.js';

export abstract class Engine extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface Random\\Engine',
    members: ['function generate(): string'],
  };
}

export abstract class CryptoSafeEngine extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface Random\\CryptoSafeEngine',
    interfaces: () => [Engine],
  };
}

/** The number that bytes spell, the lowest first. */
export function numberOfBytes(bytes: string): bigint {
  return [...bytes].reduceRight((value, byte) => (value << 8n) | BigInt(byte.charCodeAt(0)), 0n);
}

export function bytesOfNumber(value: bigint, count: number): string {
  let bytes = '';
  for (; bytes.length < count; value >>= 8n) bytes += String.fromCharCode(Number(value & 255n));
  return bytes;
}

const swapPairs = (hex: string): string => (hex.match(/../g) ?? []).reverse().join('');

/** State is serialized in hexadecimal, the lowest byte first. */
export function encodeState(value: bigint, bytes: number): string {
  return swapPairs(value.toString(16).padStart(bytes * 2, '0'));
}

/** `undefined` unless there are `count` well-formed parts. */
export function decodeState(parts: readonly Value[], count: number, bytes: number): bigint[] | undefined {
  const isValid = (part: Value): part is string =>
    typeof part === 'string' && part.length === bytes * 2 && !/[^\da-f]/i.test(part);
  return parts.length === count && parts.every(isValid)
    ? parts.map((part) => BigInt(`0x${swapPairs(part)}`))
    : undefined;
}

export function invalidData(object: PhpObject): Error {
  return exception(Exception, `Invalid serialization data for ${classOf(object).name} object`);
}

/** A builtin engine whose sequence follows from its state. */
export abstract class SeededEngine extends PhpObject {
  abstract generate(): string;
  abstract $state(): Value[];
  /** Says whether the state was valid. */
  abstract $restore(state: readonly Value[]): boolean;

  __serialize(): PhpArray {
    return list([PhpArray.empty, list(this.$state())]);
  }

  __unserialize(data: PhpArray): void {
    const [properties, state] = [data.get(0), data.get(1)];
    const isShaped =
      data.size === 2 && properties instanceof PhpArray && properties.size === 0 && state instanceof PhpArray;
    if (!isShaped || !state.isList() || !this.$restore(state.toList())) throw invalidData(this);
  }

  __debugInfo(): PhpArray {
    return new PhpArray().add('__states', list(this.$state()));
  }

  override $cloneFrom(original: this): void {
    this.$restore(original.$state());
  }
}
