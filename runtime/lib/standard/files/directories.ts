import { list, type PhpArray } from '../../../core/arrays/array.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { release, replace, retain } from '../../../core/counting/counts.js';
import { deprecate } from '../../../core/errors/reporting.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError, error, typeError } from '../../../core/errors/throwing.js';
import { PhpObject } from '../../../core/objects/object.js';
import { Resource } from '../../../core/values/resource.js';
import { valueName } from '../../../core/values/type-names.js';
import { float, type Float, type Value } from '../../../core/values/value.js';
import { changeDirectory, currentDirectory, diskSpace, listDirectory } from '../../../host/disk.js';
import { failure, Failure } from '../../../host/failure.js';
import { call, pathArgument, warnFromCall } from '../streams/call.js';
import { contextArgument } from '../streams/context.js';
import { DirectoryStream } from '../streams/directory-stream.js';
import { openDirectory, usingStream, wrapperFor } from '../streams/opening.js';
import { SCANDIR_SORT_ASCENDING, SCANDIR_SORT_NONE } from './constants.js';

/** What the functions use when they are given no handle. */
let lastOpened: DirectoryStream | null = null;

function open(fn: string, path: string, context: Value): DirectoryStream | false {
  const stream = openDirectory(pathArgument(fn, path, 'directory'), contextArgument(fn, context, 2));
  return stream && (lastOpened = replace(stream, lastOpened));
}

function close(stream: DirectoryStream): void {
  stream.close();
  if (stream !== lastOpened) return;
  lastOpened = null;
  release(stream);
}

function directoryArgument(fn: string, handle: Value): DirectoryStream {
  call.name = fn;
  if (handle === null) {
    deprecate(`${fn}(): Passing null is deprecated, instead the last opened directory stream should be provided`);
    if (lastOpened === null) throw typeError('No resource supplied');
    return lastOpened;
  }
  if (handle instanceof DirectoryStream && !handle.closed) return handle;
  const complaint = !(handle instanceof Resource)
    ? `must be of type resource or null, ${valueName(handle)} given`
    : `must be ${handle.type === 'stream' ? 'a valid Directory' : 'an open stream'} resource`;
  throw argumentError(fn, 1, 'dir_handle', complaint, PhpTypeError);
}

/** @php observer opendir(string $directory, $context = null) */
export function opendir(path: string, context: Value = null): DirectoryStream | false {
  return open('opendir', path, context);
}

/** @php readdir($dir_handle = null): string|false */
export function readdir(handle: Value = null): string | false {
  return directoryArgument('readdir', handle).nextName();
}

/** @php rewinddir($dir_handle = null): void */
export function rewinddir(handle: Value = null): void {
  directoryArgument('rewinddir', handle).restart();
}

/** @php closedir($dir_handle = null): void */
export function closedir(handle: Value = null): void {
  close(directoryArgument('closedir', handle));
}

export class Directory extends PhpObject {
  path: string | undefined = undefined;
  handle: Value | undefined = undefined;

  #stream(method: string): DirectoryStream {
    call.name = `Directory::${method}`;
    if (!(this.handle instanceof DirectoryStream)) throw error('Internal directory stream has been altered');
    if (this.handle.closed) throw typeError(`${call.name}(): cannot use Directory resource after it has been closed`);
    return this.handle;
  }

  close(): void {
    close(this.#stream('close'));
  }

  rewind(): void {
    this.#stream('rewind').restart();
  }

  read(): string | false {
    return this.#stream('read').nextName();
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class Directory',
    uninstantiable: 'Cannot directly construct Directory, use dir() instead',
    uncloneable: true,
    unserializable: true,
    dynamicProperties: false,
    members: [
      'readonly string $path',
      'readonly mixed $handle',
      'function close(): void',
      'function rewind(): void',
      'function read(): string|false',
    ],
  };
}

/** @php observer dir(string $directory, $context = null): Directory|false */
export function dir(path: string, context: Value = null): Directory | false {
  const stream = open('dir', path, context);
  return stream && Object.assign(new Directory(), { path, handle: retain(stream) });
}

function allNames(stream: DirectoryStream): string[] {
  const names: string[] = [];
  for (let name; (name = stream.nextName()) !== false;) names.push(name);
  return names;
}

/** @php scandir(string $directory, int $sorting_order = SCANDIR_SORT_ASCENDING, $context = null): array|false */
export function scandir(path: string, order = SCANDIR_SORT_ASCENDING, context: Value = null): PhpArray | false {
  if (pathArgument('scandir', path, 'directory') === '')
    throw argumentError('scandir', 1, 'directory', 'must not be empty');
  const names = usingStream(openDirectory(path, contextArgument('scandir', context, 3)), allNames);
  if (names === false) {
    const outcome = listDirectory(path);
    const { errno, text } = outcome instanceof Failure ? outcome : failure('ENOENT');
    return warnFromCall(`(errno ${errno}): ${text}`);
  }
  if (order !== SCANDIR_SORT_NONE) names.sort();
  return list(order === SCANDIR_SORT_ASCENDING || order === SCANDIR_SORT_NONE ? names : names.reverse());
}

/** @php mkdir(string $directory, int $permissions = 0777, bool $recursive = false, $context = null): bool */
export function mkdir(path: string, mode = 0o777, recursive = false, context: Value = null): boolean {
  const wrapper = wrapperFor(pathArgument('mkdir', path, 'directory'));
  return wrapper?.makeDirectory?.(path, mode, recursive, contextArgument('mkdir', context, 4)) ?? false;
}

/** @php rmdir(string $directory, $context = null): bool */
export function rmdir(path: string, context: Value = null): boolean {
  const wrapper = wrapperFor(pathArgument('rmdir', path, 'directory'));
  return wrapper?.removeDirectory?.(path, contextArgument('rmdir', context, 2)) ?? false;
}

/** @php chdir(string $directory): bool */
export function chdir(path: string): boolean {
  const outcome = changeDirectory(pathArgument('chdir', path, 'directory'));
  return !outcome || warnFromCall(`${outcome.text} (errno ${outcome.errno})`);
}

/** @php getcwd(): string|false */
export function getcwd(): string | false {
  return currentDirectory();
}

function space(fn: string, path: string, kind: 'free' | 'total'): number | Float | false {
  const sizes = diskSpace(pathArgument(fn, path, 'directory'));
  return sizes instanceof Failure ? warnFromCall(sizes.text) : float(sizes[kind]);
}

/**
 * @php disk_free_space(string $directory): float|false
 * @php diskfreespace(string $directory): float|false
 */
export function disk_free_space(path: string): number | Float | false {
  return space('disk_free_space', path, 'free');
}

/** @php disk_total_space(string $directory): float|false */
export function disk_total_space(path: string): number | Float | false {
  return space('disk_total_space', path, 'total');
}
