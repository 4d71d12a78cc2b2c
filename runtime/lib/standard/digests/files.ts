import { md5, sha1 } from '@noble/hashes/legacy.js';
import { toBytes } from '../../../core/values/text.js';
import type { Hasher } from '../../hash/hasher.js';
import { pathArgument } from '../streams/call.js';
import type { StreamContext } from '../streams/context.js';
import { openStream, usingStream } from '../streams/opening.js';
import type { Stream } from '../streams/stream.js';
import { encodeDigest } from './encoding.js';

const CHUNK = 65536;

/** Returns how many bytes it read, or `false` if the first read failed. */
export function feedStream(hasher: Hasher, stream: Stream, limit = Infinity): number | false {
  let total = 0;
  while (total < limit) {
    const bytes = stream.read(Math.min(CHUNK, limit - total));
    if (!bytes) return total || (bytes !== false && 0);
    hasher.update(toBytes(bytes));
    total += bytes.length;
  }
  return total;
}

/** Says whether the file could be read. */
export function feedFile(hasher: Hasher, path: string, context?: StreamContext): boolean {
  return usingStream(openStream(path, 'rb', 0, context), (stream) => feedStream(hasher, stream)) !== false;
}

export function digestFile(hasher: Hasher, path: string, binary: boolean): string | false {
  return feedFile(hasher, path) && encodeDigest(hasher.digest(), binary);
}

/** @php md5_file(string $filename, bool $binary = false): string|false */
export function md5_file(path: string, binary = false): string | false {
  return digestFile(md5.create(), pathArgument('md5_file', path), binary);
}

/** @php sha1_file(string $filename, bool $binary = false): string|false */
export function sha1_file(path: string, binary = false): string | false {
  return digestFile(sha1.create(), pathArgument('sha1_file', path), binary);
}
