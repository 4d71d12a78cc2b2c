/** What a stream is, and its options. */
import { PhpArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { searchIncludePath } from './include-path.js';
import { toStr } from '../../../core/values/conversions.js';
import { Resource } from '../../../core/values/resource.js';
import type { Value } from '../../../core/values/value.js';
import { isTerminal } from '../../../host/descriptors.js';
import { call, pathArgument } from './call.js';
import {
  STREAM_BUFFER_FULL,
  STREAM_BUFFER_NONE,
  STREAM_OPTION_BLOCKING,
  STREAM_OPTION_READ_BUFFER,
  STREAM_OPTION_READ_TIMEOUT,
  STREAM_OPTION_WRITE_BUFFER,
} from './constants.js';
import { DataStream } from './data-stream.js';
import { FileStream } from './file-stream.js';
import { wrapperFor } from './opening.js';
import { streamArgument, type Stream } from './stream.js';
import { UserDirectory, UserStream } from './user-streams.js';

/**
 * @php stream_get_meta_data($stream): array
 * @php socket_get_status($stream): array
 */
export function stream_get_meta_data(handle: Value): PhpArray {
  const stream = streamArgument('stream_get_meta_data', handle);
  const data = new PhpArray();
  if (stream instanceof DataStream) stream.fields.forEach((value, name) => data.add(stringKey(name), value));
  else if (stream.streamType !== 'TEMP') {
    data.add('timed_out', false).add('blocked', stream.blocking).add('eof', stream.isAtEnd());
  }
  if (stream instanceof UserStream || stream instanceof UserDirectory) data.set('wrapper_data', stream.handler);
  data.set('wrapper_type', stream.wrapperType).set('stream_type', stream.streamType).set('mode', stream.mode);
  data.set('unread_bytes', stream.unread).set('seekable', stream.seekable);
  return stream.uri === undefined ? data : data.set('uri', stream.uri);
}

/** @php stream_supports_lock($stream): bool */
export function stream_supports_lock(handle: Value): boolean {
  return streamArgument('stream_supports_lock', handle).lock !== undefined;
}

/** @php stream_is_local($stream): bool */
export function stream_is_local(subject: Value): boolean {
  const path = subject instanceof Resource ? streamArgument('stream_is_local', subject).uri : toStr(subject);
  call.name = 'stream_is_local';
  const wrapper = wrapperFor(path ?? '');
  return wrapper !== undefined && !wrapper.isRemote;
}

/** @php stream_isatty($stream): bool */
export function stream_isatty(handle: Value): boolean {
  const stream = streamArgument('stream_isatty', handle);
  return stream instanceof FileStream && isTerminal(stream.descriptor);
}

/**
 * @php stream_set_blocking($stream, bool $enable): bool
 * @php socket_set_blocking($stream, bool $enable): bool
 */
export function stream_set_blocking(handle: Value, enable: boolean): boolean {
  return (
    streamArgument('stream_set_blocking', handle).setOption?.(STREAM_OPTION_BLOCKING, Number(enable), null) ?? true
  );
}

/**
 * @php stream_set_timeout($stream, int $seconds, int $microseconds = 0): bool
 * @php socket_set_timeout($stream, int $seconds, int $microseconds = 0): bool @deprecated since 8.5, use stream_set_timeout() instead
 */
export function stream_set_timeout(handle: Value, seconds: number, microseconds = 0): boolean {
  const stream = streamArgument('stream_set_timeout', handle);
  const whole = seconds + Math.trunc(microseconds / 1e6);
  return stream.setOption?.(STREAM_OPTION_READ_TIMEOUT, whole, (microseconds % 1e6) + 0) ?? false;
}

function setBuffer(stream: Stream, option: number, size: number): number {
  return stream.setOption?.(option, size === 0 ? STREAM_BUFFER_NONE : STREAM_BUFFER_FULL, size || 8192) ? 0 : -1;
}

/**
 * @php stream_set_write_buffer($stream, int $size): int
 * @php set_file_buffer($stream, int $size): int
 */
export function stream_set_write_buffer(handle: Value, size: number): number {
  return setBuffer(streamArgument('stream_set_write_buffer', handle), STREAM_OPTION_WRITE_BUFFER, size);
}

/** @php stream_set_read_buffer($stream, int $size): int */
export function stream_set_read_buffer(handle: Value, size: number): number {
  const stream = streamArgument('stream_set_read_buffer', handle);
  return stream.setOption === undefined ? 0 : setBuffer(stream, STREAM_OPTION_READ_BUFFER, size);
}

/** @php stream_set_chunk_size($stream, int $size): int */
export function stream_set_chunk_size(handle: Value, size: number): number {
  const stream = streamArgument('stream_set_chunk_size', handle);
  if (size <= 0) throw argumentError('stream_set_chunk_size', 2, 'size', 'must be greater than 0');
  if (size > 0x7fffffff) throw argumentError('stream_set_chunk_size', 2, 'size', 'is too large');
  const previous = stream.chunkSize;
  stream.chunkSize = size;
  return previous;
}

/** @php stream_resolve_include_path(string $filename): string|false */
export function stream_resolve_include_path(path: string): string | false {
  return searchIncludePath(pathArgument('stream_resolve_include_path', path)) ?? false;
}

/**
 * There is no network.
 * @php stream_get_transports(): array
 */
export function stream_get_transports(): PhpArray {
  return PhpArray.empty;
}
