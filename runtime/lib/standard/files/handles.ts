/** Reading, writing and moving about in an open stream. */
import { argumentError } from '../../../core/errors/throwing.js';
import type { Ref } from '../../../core/values/reference.js';
import type { Value } from '../../../core/values/value.js';
import { echo } from '../../../core/program/output.js';
import { pathArgument, warnFromCall } from '../streams/call.js';
import { LOCK_NB, LOCK_UN, SEEK_CUR, SEEK_SET, STREAM_MUST_SEEK, STREAM_USE_PATH } from '../streams/constants.js';
import { contextArgument } from '../streams/context.js';
import { openStream } from '../streams/opening.js';
import { streamArgument, type Stream } from '../streams/stream.js';

/** @php observer fopen(string $filename, string $mode, bool $use_include_path = false, $context = null) */
export function fopen(path: string, mode: string, usesIncludePath = false, context: Value = null): Stream | false {
  pathArgument('fopen', path);
  const options = STREAM_MUST_SEEK | (usesIncludePath ? STREAM_USE_PATH : 0);
  return openStream(path, mode, options, contextArgument('fopen', context, 4));
}

/** @php fclose($stream): bool */
export function fclose(handle: Value): boolean {
  const stream = streamArgument('fclose', handle);
  if (stream.guarded) return warnFromCall('cannot close the provided stream, as it must not be manually closed');
  stream.close();
  return true;
}

/** @php feof($stream): bool */
export function feof(handle: Value): boolean {
  return streamArgument('feof', handle).isAtEnd();
}

/** @php fgetc($stream): string|false */
export function fgetc(handle: Value): string | false {
  return streamArgument('fgetc', handle).read(1) || false;
}

/** @php fgets($stream, ?int $length = null): string|false */
export function fgets(handle: Value, length: number | null = null): string | false {
  const stream = streamArgument('fgets', handle);
  if (length === null) return stream.readLine();
  if (length <= 0) throw argumentError('fgets', 2, 'length', 'must be greater than 0');
  return stream.readLine(length - 1);
}

/** @php fread($stream, int $length): string|false */
export function fread(handle: Value, length: number): string | false {
  const stream = streamArgument('fread', handle);
  if (length <= 0) throw argumentError('fread', 2, 'length', 'must be greater than 0');
  return stream.read(length);
}

/**
 * @php fwrite($stream, string $data, ?int $length = null): int|false
 * @php fputs($stream, string $data, ?int $length = null): int|false
 */
export function fwrite(handle: Value, bytes: string, length: number | null = null): number | false {
  return streamArgument('fwrite', handle).write(length === null ? bytes : bytes.slice(0, Math.max(length, 0)));
}

/** Echoes the rest of a stream, and returns its length. */
export function passThrough(stream: Stream): number {
  for (let total = 0; ;) {
    const bytes = stream.read(8192);
    if (!bytes) return bytes === false && total === 0 ? -1 : total;
    echo(bytes);
    total += bytes.length;
  }
}

/** @php fpassthru($stream): int */
export function fpassthru(handle: Value): number {
  return passThrough(streamArgument('fpassthru', handle));
}

/** @php fseek($stream, int $offset, int $whence = SEEK_SET): int */
export function fseek(handle: Value, offset: number, whence = SEEK_SET): number {
  return streamArgument('fseek', handle).seek(offset, whence) ? 0 : -1;
}

/** @php ftell($stream): int|false */
export function ftell(handle: Value): number | false {
  const { position } = streamArgument('ftell', handle);
  return position >= 0 && position;
}

/** @php rewind($stream): bool */
export function rewind(handle: Value): boolean {
  return streamArgument('rewind', handle).seek(0, SEEK_SET);
}

/** @php fflush($stream): bool */
export function fflush(handle: Value): boolean {
  return streamArgument('fflush', handle).flush();
}

function synchronize(stream: Stream): boolean {
  return stream.sync === undefined ? warnFromCall("Can't fsync this stream!") : stream.flush() && stream.sync();
}

/** @php fsync($stream): bool */
export function fsync(handle: Value): boolean {
  return synchronize(streamArgument('fsync', handle));
}

/** @php fdatasync($stream): bool */
export function fdatasync(handle: Value): boolean {
  return synchronize(streamArgument('fdatasync', handle));
}

/** @php ftruncate($stream, int $size): bool */
export function ftruncate(handle: Value, size: number): boolean {
  const stream = streamArgument('ftruncate', handle);
  if (size < 0) throw argumentError('ftruncate', 2, 'size', 'must be greater than or equal to 0');
  return stream.truncate?.(size) ?? warnFromCall("Can't truncate this stream!");
}

export function lockStream(fn: string, position: number, stream: Stream, operation: number, wouldBlock?: Ref): boolean {
  if (!(operation & LOCK_UN))
    throw argumentError(fn, position, 'operation', 'must be one of LOCK_SH, LOCK_EX, or LOCK_UN');
  const outcome = stream.lock?.(operation & (LOCK_UN | LOCK_NB));
  wouldBlock?.set(outcome === 'busy' ? 1 : 0);
  return outcome === true;
}

/** @php flock($stream, int $operation, &$would_block = null): bool */
export function flock(handle: Value, operation: number, wouldBlock?: Ref): boolean {
  return lockStream('flock', 2, streamArgument('flock', handle), operation, wouldBlock);
}

export function warnOfFailedSeek(offset: number): false {
  return warnFromCall(`Failed to seek to position ${offset} in the stream`);
}

/** @php stream_get_contents($stream, ?int $length = null, int $offset = -1): string|false */
export function stream_get_contents(handle: Value, length: number | null = null, offset = -1): string | false {
  const stream = streamArgument('stream_get_contents', handle);
  length ??= -1;
  if (length < -1) throw argumentError('stream_get_contents', 2, 'length', 'must be greater than or equal to -1');
  const { position } = stream;
  if (offset >= 0 && offset !== position) {
    const moved =
      position >= 0 && offset > position ? stream.seek(offset - position, SEEK_CUR) : stream.seek(offset, SEEK_SET);
    if (!moved) return warnOfFailedSeek(offset);
  }
  return stream.readAll(length < 0 ? Infinity : length);
}

/** @php stream_get_line($stream, int $length, string $ending = ""): string|false */
export function stream_get_line(handle: Value, length: number, ending = ''): string | false {
  const stream = streamArgument('stream_get_line', handle);
  if (length < 0) throw argumentError('stream_get_line', 2, 'length', 'must be greater than or equal to 0');
  return stream.readRecord(length || 8192, ending);
}

export function copyStream(source: Stream, target: Stream, limit = Infinity): number | false {
  let total = 0;
  while (total < limit) {
    const bytes = source.read(Math.min(limit - total, 1 << 16));
    if (bytes === '') break;
    if (bytes === false || target.write(bytes) !== bytes.length) return false;
    total += bytes.length;
  }
  return total;
}

/** @php stream_copy_to_stream($from, $to, ?int $length = null, int $offset = 0): int|false */
export function stream_copy_to_stream(
  from: Value,
  to: Value,
  length: number | null = null,
  offset = 0,
): number | false {
  const source = streamArgument('stream_copy_to_stream', from, 'from');
  const target = streamArgument('stream_copy_to_stream', to, 'to', 2);
  if (offset > 0 && !source.seek(offset, SEEK_SET)) return warnOfFailedSeek(offset);
  return copyStream(source, target, length === null || length < 0 ? Infinity : length);
}
