/** The hashes that take one byte at a time. */
import { CRC32_POLYNOMIAL, reflectedTable } from '../../standard/digests/crc32.js';
import { bytesOfWords, type Hasher } from '../hasher.js';

const tables: Record<number, Int32Array> = {};

export class ReflectedCrc implements Hasher {
  private crc = -1;
  readonly #table: Int32Array;

  constructor(polynomial = CRC32_POLYNOMIAL) {
    this.#table = tables[polynomial] ??= reflectedTable(polynomial);
  }

  update(bytes: Uint8Array): void {
    const table = this.#table;
    let { crc } = this;
    for (let index = 0; index < bytes.length; index++) crc = (crc >>> 8) ^ table[(crc ^ bytes[index]) & 255];
    this.crc = crc;
  }

  digest(): Uint8Array {
    return bytesOfWords([~this.crc], false);
  }
}

/** The CRC of bzip2, which PHP calls `crc32` and prints low byte first. */
export class ForwardCrc implements Hasher {
  private crc = -1;

  update(bytes: Uint8Array): void {
    let { crc } = this;
    for (let index = 0; index < bytes.length; index++) {
      crc ^= bytes[index] << 24;
      for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ ((crc >> 31) & 0x04c11db7);
    }
    this.crc = crc;
  }

  digest(): Uint8Array {
    return bytesOfWords([~this.crc], true);
  }
}

export class Adler implements Hasher {
  private sum = 1;
  private sumOfSums = 0;

  update(bytes: Uint8Array): void {
    for (let index = 0; index < bytes.length; index++) {
      this.sum = (this.sum + bytes[index]) % 65521;
      this.sumOfSums = (this.sumOfSums + this.sum) % 65521;
    }
  }

  digest(): Uint8Array {
    return bytesOfWords([(this.sumOfSums << 16) | this.sum], false);
  }
}

export class Fnv32 implements Hasher {
  private hash = 0x811c9dc5 | 0;

  constructor(private readonly mixesFirst: boolean) {}

  update(bytes: Uint8Array): void {
    let { hash } = this;
    for (let index = 0; index < bytes.length; index++) {
      hash = this.mixesFirst ? Math.imul(hash ^ bytes[index], 0x1000193) : Math.imul(hash, 0x1000193) ^ bytes[index];
    }
    this.hash = hash;
  }

  digest(): Uint8Array {
    return bytesOfWords([this.hash], false);
  }
}

export class Fnv64 implements Hasher {
  private high = 0xcbf29ce4 | 0;
  private low = 0x84222325 | 0;

  constructor(private readonly mixesFirst: boolean) {}

  update(bytes: Uint8Array): void {
    let { high, low } = this;
    for (let index = 0; index < bytes.length; index++) {
      if (this.mixesFirst) low ^= bytes[index];
      // The prime is 2^40 + 0x1b3.
      const product = (low >>> 0) * 0x1b3;
      high = (Math.imul(high, 0x1b3) + (low << 8) + Math.floor(product / 2 ** 32)) | 0;
      low = this.mixesFirst ? product | 0 : product ^ bytes[index];
    }
    this.high = high;
    this.low = low;
  }

  digest(): Uint8Array {
    return bytesOfWords([this.high, this.low], false);
  }
}

export class OneAtATime implements Hasher {
  private hash = 0;

  update(bytes: Uint8Array): void {
    let { hash } = this;
    for (let index = 0; index < bytes.length; index++) {
      hash = Math.imul(hash + bytes[index], 1025);
      hash ^= hash >>> 6;
    }
    this.hash = hash;
  }

  digest(): Uint8Array {
    const hash = Math.imul(this.hash, 9);
    return bytesOfWords([Math.imul(hash ^ (hash >>> 11), 32769)], false);
  }
}
