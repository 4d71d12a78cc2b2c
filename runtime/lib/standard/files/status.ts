/** What is known about a file without reading it. */
import { list, type PhpArray } from '../../../core/arrays/array.js';
import type { Value } from '../../../core/values/value.js';
import {
  currentUser,
  DIRECTORY,
  FILE_TYPE_MASK,
  isAccessible,
  REGULAR_FILE,
  SYMBOLIC_LINK,
  type FileStatus,
} from '../../../host/disk.js';
import { call, pathArgument, warnFromCall } from '../streams/call.js';
import { STREAM_URL_STAT_LINK, STREAM_URL_STAT_QUIET } from '../streams/constants.js';
import { diskWrapper, localPath } from '../streams/disk-wrapper.js';
import { isCompiledFile } from '../streams/include-path.js';
import { wrapperFor } from '../streams/opening.js';
import { streamArgument } from '../streams/stream.js';

const READ = 4;
const WRITE = 2;
const EXECUTE = 1;

export function statusOf(fn: string, path: string, flags = 0): FileStatus | undefined {
  call.name = fn;
  const isValid = !path.includes('\0');
  const status = isValid && path !== '' ? wrapperFor(path)?.status?.(path, flags) : undefined;
  if (status === undefined && path !== '' && !(flags & STREAM_URL_STAT_QUIET)) {
    warnFromCall(
      isValid ? `${flags & STREAM_URL_STAT_LINK ? 'L' : ''}stat failed for ${path}` : 'Filename contains null byte',
    );
  }
  return status;
}

function typeOf(fn: string, path: string, flags = 0): number {
  return (statusOf(fn, path, flags | STREAM_URL_STAT_QUIET)?.mode ?? 0) & FILE_TYPE_MASK;
}

/** With no `right`, whether the file exists. */
function permits(fn: string, path: string, right: number): boolean {
  call.name = fn;
  const wrapper = path === '' || path.includes('\0') ? undefined : wrapperFor(path);
  if (wrapper === diskWrapper && right !== 0) return isAccessible(localPath(path), right);
  const status = wrapper?.status?.(path, STREAM_URL_STAT_QUIET);
  if (status === undefined || right === 0) return status !== undefined;
  const { user, groups } = currentUser();
  return (status.mode & (right << (status.uid === user ? 6 : groups.includes(status.gid) ? 3 : 0))) !== 0;
}

/** @php file_exists(string $filename): bool */
export function file_exists(path: string): boolean {
  return permits('file_exists', path, 0) || isCompiledFile(path);
}

/** @php is_readable(string $filename): bool */
export function is_readable(path: string): boolean {
  return permits('is_readable', path, READ) || isCompiledFile(path);
}

/**
 * @php is_writable(string $filename): bool
 * @php is_writeable(string $filename): bool
 */
export function is_writable(path: string): boolean {
  return permits('is_writable', path, WRITE);
}

/** @php is_executable(string $filename): bool */
export function is_executable(path: string): boolean {
  return permits('is_executable', path, EXECUTE);
}

/** @php is_file(string $filename): bool */
export function is_file(path: string): boolean {
  return typeOf('is_file', path) === REGULAR_FILE || isCompiledFile(path);
}

/** @php is_dir(string $filename): bool */
export function is_dir(path: string): boolean {
  return typeOf('is_dir', path) === DIRECTORY;
}

/** @php is_link(string $filename): bool */
export function is_link(path: string): boolean {
  return typeOf('is_link', path, STREAM_URL_STAT_LINK) === SYMBOLIC_LINK;
}

const TYPE_NAMES: Record<number, string> = {
  1: 'fifo',
  2: 'char',
  4: 'dir',
  6: 'block',
  8: 'file',
  10: 'link',
  12: 'socket',
};

export function fileTypeOf(fn: string, path: string): string | false {
  const status = statusOf(fn, path, STREAM_URL_STAT_LINK);
  return status !== undefined && (TYPE_NAMES[(status.mode & FILE_TYPE_MASK) >> 12] ?? 'unknown');
}

/** @php filetype(string $filename): string|false */
export function filetype(path: string): string | false {
  return fileTypeOf('filetype', path);
}

/** @php fileatime(string $filename): int|false */
export function fileatime(path: string): number | false {
  return statusOf('fileatime', path)?.atime ?? false;
}

/** @php filectime(string $filename): int|false */
export function filectime(path: string): number | false {
  return statusOf('filectime', path)?.ctime ?? false;
}

/** @php filemtime(string $filename): int|false */
export function filemtime(path: string): number | false {
  return statusOf('filemtime', path)?.mtime ?? false;
}

/** @php filegroup(string $filename): int|false */
export function filegroup(path: string): number | false {
  return statusOf('filegroup', path)?.gid ?? false;
}

/** @php fileinode(string $filename): int|false */
export function fileinode(path: string): number | false {
  return statusOf('fileinode', path)?.ino ?? false;
}

/** @php fileowner(string $filename): int|false */
export function fileowner(path: string): number | false {
  return statusOf('fileowner', path)?.uid ?? false;
}

/** @php fileperms(string $filename): int|false */
export function fileperms(path: string): number | false {
  return statusOf('fileperms', path)?.mode ?? false;
}

/** @php filesize(string $filename): int|false */
export function filesize(path: string): number | false {
  return statusOf('filesize', path)?.size ?? false;
}

export function statusArray(status: FileStatus | undefined): PhpArray | false {
  if (status === undefined) return false;
  const array = list(Object.values(status));
  for (const [name, value] of Object.entries(status)) array.add(name, value);
  return array;
}

/** @php stat(string $filename): array|false */
export function stat(path: string): PhpArray | false {
  return statusArray(statusOf('stat', path));
}

/** @php lstat(string $filename): array|false */
export function lstat(path: string): PhpArray | false {
  return statusArray(statusOf('lstat', path, STREAM_URL_STAT_LINK));
}

/** @php fstat($stream): array|false */
export function fstat(handle: Value): PhpArray | false {
  return statusArray(streamArgument('fstat', handle).status?.());
}

/**
 * Nothing is cached, so only the argument is left to check.
 * @php clearstatcache(bool $clear_realpath_cache = false, string $filename = ""): void
 */
export function clearstatcache(_clearsRealPaths = false, path = ''): void {
  pathArgument('clearstatcache', path, 'filename', 2);
}
