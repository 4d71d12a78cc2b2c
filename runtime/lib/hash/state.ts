/** A hasher's fields as PHP values, for copying and serializing a `HashContext`. */
import { fromBytes, toBytes } from '../../core/values/text.js';
import { int, isInt, type Int, type Value } from '../../core/values/value.js';
import { Xxh3 } from './algorithms/xxh3.js';
import { wrap64, type Hasher } from './hasher.js';

type Field = number | bigint | ArrayBufferView;

function fieldsOf(hasher: Hasher): [string, Field][] {
  return Object.entries(hasher).filter(
    ([, field]) =>
      typeof field === 'number' || typeof field === 'bigint' || (ArrayBuffer.isView(field) && 'length' in field),
  );
}

function storageOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

export function saveState(hasher: Hasher): Value[] {
  return fieldsOf(hasher).map(([, field]) => {
    if (typeof field === 'object') return fromBytes(storageOf(field));
    return typeof field === 'number' ? field : int(BigInt.asIntN(64, field));
  });
}

/** Puts saved state into a fresh hasher of the same algorithm, and says whether it had the right form. */
export function restoreState(hasher: Hasher, saved: readonly Value[]): boolean {
  const fields = fieldsOf(hasher);
  return (
    saved.length === fields.length &&
    fields.every(([name, field], index) => {
      const value = saved[index];
      if (typeof field === 'bigint') return isInt(value) && Reflect.set(hasher, name, wrap64(BigInt(value as Int)));
      if (typeof field === 'number') return fitsField(name, field, value, hasher) && Reflect.set(hasher, name, value);
      if (typeof value !== 'string') return false;
      // Its input and its secret have no fixed length.
      if (hasher instanceof Xxh3) return Reflect.set(hasher, name, toBytes(value));
      if (value.length === field.byteLength) storageOf(field).set(toBytes(value));
      return value.length === field.byteLength;
    })
  );
}

const PARAMETERS = /^(?:blockLen|outputLen|padOffset|suffix|rounds|posOut|bits|passes)$/;

/** Saved state may be forged, and must not change an algorithm's parameters or point outside a block. */
function fitsField(name: string, fresh: number, value: Value, hasher: Hasher): boolean {
  if (typeof value !== 'number' || !isInt(value)) return false;
  if (PARAMETERS.test(name)) return value === fresh;
  if (name === 'pos') return value >= 0 && value < Reflect.get(hasher, 'blockLen');
  return name !== 'length' || value >= 0;
}
