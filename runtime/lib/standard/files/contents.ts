/** Whole files at once. */
import { list, PhpArray } from '../../../core/arrays/array.js';
import { argumentError, typeError } from '../../../core/errors/throwing.js';
import { PhpObject } from '../../../core/objects/object.js';
import { objectToString, toStr } from '../../../core/values/conversions.js';
import { Resource } from '../../../core/values/resource.js';
import type { Value } from '../../../core/values/value.js';
import { pathArgument, warnFromCall } from '../streams/call.js';
import { LOCK_EX, SEEK_END, SEEK_SET } from '../streams/constants.js';
import { contextArgument } from '../streams/context.js';
import { openStream, usingStream } from '../streams/opening.js';
import { Stream } from '../streams/stream.js';
import {
  FILE_APPEND,
  FILE_IGNORE_NEW_LINES,
  FILE_NO_DEFAULT_CONTEXT,
  FILE_SKIP_EMPTY_LINES,
  FILE_USE_INCLUDE_PATH,
} from './constants.js';
import { copyStream, passThrough, warnOfFailedSeek } from './handles.js';

export function openForReading(fn: string, path: string, usesIncludePath: boolean, context: Value): Stream | false {
  return openStream(pathArgument(fn, path), 'rb', Number(usesIncludePath), contextArgument(fn, context, 3));
}

/** @php file_get_contents(string $filename, bool $use_include_path = false, $context = null, int $offset = 0, ?int $length = null): string|false */
export function file_get_contents(
  path: string,
  usesIncludePath = false,
  context: Value = null,
  offset = 0,
  length: number | null = null,
): string | false {
  if (length !== null && length < 0)
    throw argumentError('file_get_contents', 5, 'length', 'must be greater than or equal to 0');
  return usingStream(openForReading('file_get_contents', path, usesIncludePath, context), (stream) => {
    if (offset !== 0 && !stream.seek(offset, offset > 0 ? SEEK_SET : SEEK_END)) return warnOfFailedSeek(offset);
    return stream.readAll(length ?? Infinity);
  });
}

function splitLines(text: string, flags: number): string[] {
  const lines = text.split('\n');
  const last = lines.pop() as string;
  const ended =
    flags & FILE_IGNORE_NEW_LINES
      ? lines.map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line))
      : lines.map((line) => `${line}\n`);
  if (last !== '') ended.push(last);
  return flags & FILE_SKIP_EMPTY_LINES ? ended.filter((line) => line !== '') : ended;
}

/** @php file(string $filename, int $flags = 0, $context = null): array|false */
export function file(path: string, flags = 0, context: Value = null): PhpArray | false {
  const known = FILE_USE_INCLUDE_PATH | FILE_IGNORE_NEW_LINES | FILE_SKIP_EMPTY_LINES | FILE_NO_DEFAULT_CONTEXT;
  if ((flags & known) !== flags) throw argumentError('file', 2, 'flags', 'must be a valid flag value');
  const stream = openForReading('file', path, (flags & FILE_USE_INCLUDE_PATH) !== 0, context);
  return usingStream(stream, (open) => list(splitLines(open.readAll(), flags)));
}

/** @php readfile(string $filename, bool $use_include_path = false, $context = null): int|false */
export function readfile(path: string, usesIncludePath = false, context: Value = null): number | false {
  return usingStream(openForReading('readfile', path, usesIncludePath, context), passThrough);
}

function writeData(stream: Stream, data: Value): number | false {
  const bytes =
    data instanceof PhpArray
      ? data.toList().map(toStr).join('')
      : data instanceof PhpObject
        ? objectToString(data)
        : toStr(data);
  const count = bytes !== undefined && stream.write(bytes);
  if (count === false || count === bytes?.length) return count;
  return warnFromCall(`Only ${count} of ${bytes?.length} bytes written, possibly out of free disk space`);
}

/** @php file_put_contents(string $filename, mixed $data, int $flags = 0, $context = null): int|false */
export function file_put_contents(path: string, data: Value, flags = 0, context: Value = null): number | false {
  const fn = 'file_put_contents';
  pathArgument(fn, path);
  const source = data instanceof Stream && !data.closed ? data : undefined;
  if (data instanceof Resource && !source) throw typeError(`${fn}(): supplied resource is not a valid stream resource`);
  // A file that is to be locked must not be emptied before that.
  const mode = flags & FILE_APPEND ? 'ab' : flags & LOCK_EX ? 'cb' : 'wb';
  if (mode === 'cb' && path.includes('://') && !/^file:/i.test(path)) {
    return warnFromCall('Exclusive locks may only be set for regular files');
  }
  return usingStream(
    openStream(path, mode, flags & FILE_USE_INCLUDE_PATH, contextArgument(fn, context, 4)),
    (stream) => {
      if (flags & LOCK_EX && !stream.lock?.(LOCK_EX))
        return warnFromCall('Exclusive locks are not supported for this stream');
      if (mode === 'cb') stream.truncate?.(0);
      return source === undefined ? writeData(stream, data) : copyStream(source, stream);
    },
  );
}
