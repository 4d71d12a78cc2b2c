import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import type { PhpArray } from '../../core/arrays/array.js';
import { argumentError } from '../../core/errors/throwing.js';
import { fromBytes, toBytes } from '../../core/values/text.js';
import { encodeDigest } from '../standard/digests/encoding.js';
import { digestOf, digestSize, requireCryptographic, type Algorithm } from './catalogue.js';
import { bytesOfWords } from './hasher.js';
import { Hmac } from './hmac.js';

function stretch(
  algorithm: Algorithm,
  password: Uint8Array,
  salt: Uint8Array,
  rounds: number,
  size: number,
): Uint8Array {
  if (algorithm.audited) return pbkdf2(algorithm.audited, password, salt, { c: rounds, dkLen: size });
  const key = new Uint8Array(size);
  for (let block = 1, start = 0; start < size; block++) {
    let link = Uint8Array.of(...salt, ...bytesOfWords([block], false)) as Uint8Array;
    for (let round = 0; round < rounds; round++) {
      link = digestOf(new Hmac(algorithm, password), link);
      for (let index = 0; index < link.length && start + index < size; index++) key[start + index] ^= link[index];
    }
    start += link.length;
  }
  return key;
}

/** @php hash_pbkdf2(string $algo, string $password, string $salt, int $iterations, int $length = 0, bool $binary = false, array $options = []): string @sensitive password */
export function hash_pbkdf2(
  name: string,
  password: string,
  salt: string,
  iterations: number,
  length = 0,
  binary = false,
  _options?: PhpArray,
): string {
  const algorithm = requireCryptographic('hash_pbkdf2', name);
  if (iterations <= 0) throw argumentError('hash_pbkdf2', 4, 'iterations', 'must be greater than 0');
  if (length < 0) throw argumentError('hash_pbkdf2', 5, 'length', 'must be greater than or equal to 0');
  const size = (binary ? length : Math.ceil(length / 2)) || digestSize(algorithm);
  const key = stretch(algorithm, toBytes(password), toBytes(salt), iterations, size);
  return encodeDigest(key, binary).slice(0, length || undefined);
}

/** @php hash_hkdf(string $algo, string $key, int $length = 0, string $info = "", string $salt = ""): string @sensitive key */
export function hash_hkdf(name: string, key: string, length = 0, info = '', salt = ''): string {
  const algorithm = requireCryptographic('hash_hkdf', name);
  if (key === '') throw argumentError('hash_hkdf', 2, 'key', 'must not be empty');
  if (length < 0) throw argumentError('hash_hkdf', 3, 'length', 'must be greater than or equal to 0');
  const extracted = digestOf(new Hmac(algorithm, toBytes(salt)), toBytes(key));
  const longest = extracted.length * 255;
  if (length > longest) throw argumentError('hash_hkdf', 3, 'length', `must be less than or equal to ${longest}`);
  length ||= extracted.length;
  let result = '';
  for (let counter = 1, block = ''; result.length < length; counter++) {
    block = fromBytes(digestOf(new Hmac(algorithm, extracted), toBytes(block + info), Uint8Array.of(counter)));
    result += block;
  }
  return result.slice(0, length);
}
