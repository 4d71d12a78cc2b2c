/** The old interface, which names algorithms by number. */
import { argumentError } from '../../core/errors/throwing.js';
import { fromBytes, toBytes } from '../../core/values/text.js';
import { enableSnefru } from './algorithms/snefru.js';
import { digestOf, digestSize, findAlgorithm, requireCryptographic, type Algorithm } from './catalogue.js';
import { Hmac } from './hmac.js';

const NAMES =
  'CRC32 MD5 SHA1 HAVAL256  RIPEMD160  TIGER GOST CRC32B HAVAL224 HAVAL192 HAVAL160 HAVAL128 TIGER128 TIGER160 MD4 ' +
  'SHA256 ADLER32 SHA224 SHA512 SHA384 WHIRLPOOL RIPEMD128 RIPEMD256 RIPEMD320  SNEFRU256 MD2 FNV132 FNV1A32 FNV164 ' +
  'FNV1A64 JOAAT CRC32C MURMUR3A MURMUR3C MURMUR3F XXH32 XXH64 XXH3 XXH128';

function numbered(number: number): Algorithm | undefined {
  enableSnefru();
  const name = mhash_get_hash_name(number) || '';
  return findAlgorithm(name.replace(/^TIGER$/, 'TIGER192').replace(/^(?:TIGER|HAVAL).*/, '$&,3'));
}

/** @php mhash_get_hash_name(int $algo): string|false @deprecated since 8.1 */
export function mhash_get_hash_name(number: number): string | false {
  return NAMES.split(' ')[number] || false;
}

/** @php mhash_count(): int @deprecated since 8.1 */
export function mhash_count(): number {
  return NAMES.split(' ').length - 1;
}

/** @php mhash_get_block_size(int $algo): int|false @deprecated since 8.1 */
export function mhash_get_block_size(number: number): number | false {
  const algorithm = numbered(number);
  return algorithm !== undefined && digestSize(algorithm);
}

/** @php mhash(int $algo, string $data, ?string $key = null): string|false @deprecated since 8.1 */
export function mhash(number: number, data: string, key: string | null = null): string | false {
  const algorithm = numbered(number);
  if (algorithm === undefined) return false;
  const hasher =
    key === null ? algorithm.create() : new Hmac(requireCryptographic('mhash', algorithm.name), toBytes(key));
  return fromBytes(digestOf(hasher, toBytes(data)));
}

/** @php mhash_keygen_s2k(int $algo, string $password, string $salt, int $length): string|false @deprecated since 8.1 */
export function mhash_keygen_s2k(number: number, password: string, salt: string, length: number): string | false {
  if (length <= 0) throw argumentError('mhash_keygen_s2k', 4, 'length', 'must be a greater than 0');
  const algorithm = numbered(number);
  if (algorithm === undefined) return false;
  const salted = toBytes(salt.slice(0, 8).padEnd(8, '\0') + password);
  let key = '';
  for (let zeros = 0; key.length < length; zeros++)
    key += fromBytes(digestOf(algorithm.create(), new Uint8Array(zeros), salted));
  return key.slice(0, length);
}
