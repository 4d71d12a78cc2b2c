/** A running hash. All of its state is in its own fields, as numbers, bigints and typed arrays: see `state.ts`. */
export interface Hasher {
  update(bytes: Uint8Array): unknown;
  /** Ends the hash. */
  digest(): Uint8Array;
}

export function viewOf(array: ArrayBufferView): DataView {
  return new DataView(array.buffer, array.byteOffset, array.byteLength);
}

export function rotateLeft(word: number, count: number): number {
  return (word << count) | (word >>> (32 - count));
}

export function wrap64(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

export function rotateLeft64(value: bigint, count: bigint): bigint {
  return BigInt.asUintN(64, (value << count) | (value >> (64n - count)));
}

export function bytesOfWords(words: ArrayLike<number>, littleEndian: boolean): Uint8Array {
  const bytes = new Uint8Array(words.length * 4);
  for (let at = 0; at < bytes.length; at++) bytes[littleEndian ? at : at ^ 3] = words[at >> 2] >>> ((at & 3) * 8);
  return bytes;
}

export function bytesOfLongs(longs: ArrayLike<bigint>, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(longs.length * 8));
  for (let index = 0; index < longs.length; index++) view.setBigUint64(index * 8, longs[index], littleEndian);
  return new Uint8Array(view.buffer);
}

/** A table of numbers below 36, written one digit each. */
export function digitAt(table: string, index: number): number {
  const code = table.charCodeAt(index);
  return code - (code < 58 ? 48 : 87);
}

/** Cuts its input into blocks. What is left over is at the start of `buffer`, followed by zeros. */
export abstract class BlockHasher implements Hasher {
  protected readonly buffer: Uint8Array;
  protected length = 0;

  constructor(blockSize: number) {
    this.buffer = new Uint8Array(blockSize);
  }

  protected abstract compress(view: DataView, offset: number): void;
  abstract digest(): Uint8Array;

  protected get pending(): number {
    return this.length % this.buffer.length;
  }

  update(bytes: Uint8Array): void {
    const { buffer, pending } = this;
    const size = buffer.length;
    let offset = 0;
    this.length += bytes.length;
    if (pending > 0) {
      offset = size - pending;
      buffer.set(bytes.subarray(0, offset), pending);
      if (bytes.length < offset) return;
      this.compress(viewOf(buffer), 0);
      buffer.fill(0);
    }
    for (const view = viewOf(bytes); offset + size <= bytes.length; offset += size) this.compress(view, offset);
    buffer.set(bytes.subarray(offset));
  }

  /** Appends a marker byte, zeros, and a trailer that ends with the length in bits. */
  protected pad(marker: number, littleEndian = true, trailer = new Uint8Array(8)): void {
    viewOf(trailer).setBigUint64(trailer.length - 8, BigInt(this.length) * 8n, littleEndian);
    const size = this.buffer.length;
    const padding = new Uint8Array(size - ((this.length + trailer.length) % size));
    padding[0] = marker;
    this.update(padding);
    this.update(trailer);
  }
}
