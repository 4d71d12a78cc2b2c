import type { PhpArray } from '../../core/arrays/array.js';
import { toBytes } from '../../core/values/text.js';
import type { Value } from '../../core/values/value.js';
import { digestFile, feedFile, feedStream } from '../standard/digests/files.js';
import { pathArgument } from '../standard/streams/call.js';
import { contextArgument } from '../standard/streams/context.js';
import { streamArgument } from '../standard/streams/stream.js';
import { requireAlgorithm, requireCryptographic } from './catalogue.js';
import { runningHasher, type HashContext } from './context.js';
import { Hmac } from './hmac.js';

/** @php hash_file(string $algo, string $filename, bool $binary = false, array $options = []): string|false */
export function hash_file(name: string, path: string, binary = false, options?: PhpArray): string | false {
  const hasher = requireAlgorithm('hash_file', name).create(options && { fn: 'hash_file', options });
  return digestFile(hasher, pathArgument('hash_file', path, 'filename', 2), binary);
}

/** @php hash_hmac_file(string $algo, string $filename, string $key, bool $binary = false): string|false @sensitive key */
export function hash_hmac_file(name: string, path: string, key: string, binary = false): string | false {
  const hasher = new Hmac(requireCryptographic('hash_hmac_file', name), toBytes(key));
  return digestFile(hasher, pathArgument('hash_hmac_file', path, 'filename', 2), binary);
}

/** @php hash_update_stream(HashContext $context, $stream, int $length = -1): int */
export function hash_update_stream(context: HashContext, stream: Value, length = -1): number {
  const source = streamArgument('hash_update_stream', stream, 'stream', 2);
  return feedStream(runningHasher('hash_update_stream', context), source, length < 0 ? Infinity : length) || 0;
}

/** @php hash_update_file(HashContext $context, string $filename, $stream_context = null): bool */
export function hash_update_file(context: HashContext, path: string, streamContext: Value = null): boolean {
  const fn = 'hash_update_file';
  return feedFile(
    runningHasher(fn, context),
    pathArgument(fn, path, 'filename', 2),
    contextArgument(fn, streamContext, 3),
  );
}
