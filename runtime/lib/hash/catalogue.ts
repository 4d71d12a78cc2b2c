import { md5, ripemd160, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@noble/hashes/sha2.js';
import { sha3_224, sha3_256, sha3_384, sha3_512 } from '@noble/hashes/sha3.js';
import type { CHash } from '@noble/hashes/utils.js';
import { argumentError, error } from '../../core/errors/throwing.js';
import { asciiLower } from '../../core/values/text.js';
import type { Digester } from '../standard/digests/digester.js';
import { Adler, Fnv32, Fnv64, ForwardCrc, OneAtATime, ReflectedCrc } from './algorithms/checksums.js';
import { CRYPTO_PRO_BOXES, Gost, TEST_BOXES } from './algorithms/gost.js';
import { Haval } from './algorithms/haval.js';
import { Md2 } from './algorithms/md2.js';
import { Md4 } from './algorithms/md4.js';
import { Murmur3a, Murmur3c, Murmur3f } from './algorithms/murmur.js';
import { Ripemd } from './algorithms/ripemd.js';
import { Tiger } from './algorithms/tiger.js';
import { Whirlpool } from './algorithms/whirlpool.js';
import { Xxh32, Xxh64 } from './algorithms/xxhash.js';
import type { Hasher } from './hasher.js';
import { longSeed, seededXxh3, wordSeed, type Seeding } from './seeding.js';

export interface Algorithm {
  name: string;
  /** The block size for HMAC; 0 for a hash that is not cryptographic. */
  blockSize: number;
  create(seeding?: Seeding): Hasher;
  /** Set for what `@noble/hashes` provides. */
  audited?: CHash;
  digester?: Digester;
}

export const optionalHashers = {
  snefru(): Hasher {
    throw error('Snefru was left out because the program does not name it: compile with --keep snefru');
  },
};

let catalogue: Map<string, Algorithm> | undefined;

function buildCatalogue(): Map<string, Algorithm> {
  const table = new Map<string, Algorithm>();
  const add = (name: string, blockSize: number, create: Algorithm['create'], audited?: CHash): void => {
    table.set(name, { name, blockSize, create, audited });
  };
  const adopt = (hashes: Record<string, CHash>): void => {
    for (const [name, hash] of Object.entries(hashes)) add(name, hash.blockLen, () => hash.create(), hash);
  };
  add('md2', 16, () => new Md2());
  add('md4', 64, () => new Md4());
  adopt({ md5, sha1, sha224, sha256, sha384, 'sha512/224': sha512_224, 'sha512/256': sha512_256, sha512 });
  adopt({ 'sha3-224': sha3_224, 'sha3-256': sha3_256, 'sha3-384': sha3_384, 'sha3-512': sha3_512 });
  add('ripemd128', 64, () => new Ripemd(128));
  adopt({ ripemd160 });
  add('ripemd256', 64, () => new Ripemd(256));
  add('ripemd320', 64, () => new Ripemd(320));
  add('whirlpool', 64, () => new Whirlpool());
  for (const passes of [3, 4]) {
    for (const bits of [128, 160, 192]) add(`tiger${bits},${passes}`, 64, () => new Tiger(bits, passes));
  }
  for (const name of ['snefru', 'snefru256']) add(name, 32, () => optionalHashers.snefru());
  add('gost', 32, () => new Gost(TEST_BOXES));
  add('gost-crypto', 32, () => new Gost(CRYPTO_PRO_BOXES));
  add('adler32', 0, () => new Adler());
  add('crc32', 0, () => new ForwardCrc());
  add('crc32b', 0, () => new ReflectedCrc());
  add('crc32c', 0, () => new ReflectedCrc(0x82f63b78));
  add('fnv132', 0, () => new Fnv32(false));
  add('fnv1a32', 0, () => new Fnv32(true));
  add('fnv164', 0, () => new Fnv64(false));
  add('fnv1a64', 0, () => new Fnv64(true));
  add('joaat', 0, () => new OneAtATime());
  add('murmur3a', 0, (seeding) => new Murmur3a(wordSeed(seeding)));
  add('murmur3c', 0, (seeding) => new Murmur3c(wordSeed(seeding)));
  add('murmur3f', 0, (seeding) => new Murmur3f(longSeed(seeding)));
  add('xxh32', 0, (seeding) => new Xxh32(wordSeed(seeding)));
  add('xxh64', 0, (seeding) => new Xxh64(longSeed(seeding)));
  add('xxh3', 0, (seeding) => seededXxh3(false, seeding));
  add('xxh128', 0, (seeding) => seededXxh3(true, seeding));
  for (const passes of [3, 4, 5]) {
    for (const bits of [128, 160, 192, 224, 256]) add(`haval${bits},${passes}`, 128, () => new Haval(bits, passes));
  }
  return table;
}

export function algorithms(): Map<string, Algorithm> {
  return (catalogue ??= buildCatalogue());
}

export function findAlgorithm(name: string): Algorithm | undefined {
  return algorithms().get(name) ?? algorithms().get(asciiLower(name));
}

export function requireAlgorithm(fn: string, name: string): Algorithm {
  const algorithm = findAlgorithm(name);
  if (algorithm === undefined) throw argumentError(fn, 1, 'algo', 'must be a valid hashing algorithm');
  return algorithm;
}

export function requireCryptographic(fn: string, name: string): Algorithm {
  const algorithm = findAlgorithm(name);
  if (!algorithm?.blockSize) throw argumentError(fn, 1, 'algo', 'must be a valid cryptographic hashing algorithm');
  return algorithm;
}

export function digestOf(hasher: Hasher, ...parts: Uint8Array[]): Uint8Array {
  for (const part of parts) hasher.update(part);
  return hasher.digest();
}

export function digestSize(algorithm: Algorithm): number {
  return algorithm.audited?.outputLen ?? algorithm.create().digest().length;
}
