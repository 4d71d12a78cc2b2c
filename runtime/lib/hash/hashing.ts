import { list, type PhpArray } from '../../core/arrays/array.js';
import { toBytes } from '../../core/values/text.js';
import { nativeBytes } from '../../host/bytes.js';
import { digesterOf } from '../standard/digests/digester.js';
import { encodeDigest } from '../standard/digests/encoding.js';
import { enableSnefru } from './algorithms/snefru.js';
import { algorithms, digestOf, requireAlgorithm, requireCryptographic } from './catalogue.js';
import { Hmac } from './hmac.js';

/** @php hash(string $algo, string $data, bool $binary = false, array $options = []): string */
export function hash(name: string, data: string, binary = false, options?: PhpArray): string {
  const algorithm = requireAlgorithm('hash', name);
  const { audited } = algorithm;
  if (audited) return (algorithm.digester ??= digesterOf(algorithm.name.replace('/', '-'), audited))(data, binary);
  const hasher = algorithm.create(options && { fn: 'hash', options });
  return encodeDigest(digestOf(hasher, nativeBytes(data) ?? toBytes(data)), binary);
}

/** @php hash_hmac(string $algo, string $data, string $key, bool $binary = false): string @sensitive key */
export function hash_hmac(name: string, data: string, key: string, binary = false): string {
  return encodeDigest(digestOf(new Hmac(requireCryptographic('hash_hmac', name), toBytes(key)), toBytes(data)), binary);
}

/** @php hash_algos(): array */
export function hash_algos(): PhpArray {
  enableSnefru();
  return list([...algorithms().keys()]);
}

/** @php hash_hmac_algos(): array */
export function hash_hmac_algos(): PhpArray {
  enableSnefru();
  return list([...algorithms().values()].filter(({ blockSize }) => blockSize > 0).map(({ name }) => name));
}
