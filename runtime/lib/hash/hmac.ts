import { digestOf, type Algorithm } from './catalogue.js';
import type { Hasher } from './hasher.js';

export class Hmac implements Hasher {
  readonly inner: Hasher;
  /** Exactly one block long. */
  readonly key: Uint8Array;

  constructor(
    private readonly algorithm: Algorithm,
    key: Uint8Array,
  ) {
    this.key = new Uint8Array(algorithm.blockSize);
    this.key.set(key.length > algorithm.blockSize ? digestOf(algorithm.create(), key) : key);
    this.inner = algorithm.create();
    this.inner.update(this.masked(0x36));
  }

  private masked(mask: number): Uint8Array {
    const block = this.key.slice();
    for (let index = 0; index < block.length; index++) block[index] ^= mask;
    return block;
  }

  update(bytes: Uint8Array): void {
    this.inner.update(bytes);
  }

  digest(): Uint8Array {
    return digestOf(this.algorithm.create(), this.masked(0x5c), this.inner.digest());
  }
}
