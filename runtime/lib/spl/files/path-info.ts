import type { PhpArray } from '../../../core/arrays/array.js';
import type { ThrowableObject } from '../../../core/errors/throwables.js';
import { error, exception } from '../../../core/errors/throwing.js';
import { PhpObject } from '../../../core/objects/object.js';
import { linkTarget, type FileStatus } from '../../../host/disk.js';
import { Failure } from '../../../host/failure.js';
import { realpath } from '../../standard/files/links.js';
import {
  fileTypeOf,
  is_dir,
  is_executable,
  is_file,
  is_link,
  is_readable,
  is_writable,
  statusOf,
} from '../../standard/files/status.js';
import { call, pathArgument } from '../../standard/streams/call.js';
import { basename } from '../../standard/strings/paths.js';
import { RuntimeException } from '../exceptions.js';
import { debugView } from '../members.js';

/** Runs the work of the method `fn`, whose warnings are thrown. */
export function throwingWarnings<T>(fn: string, type: new () => ThrowableObject, step: () => T): T {
  const previous = call.warn;
  call.name = fn;
  call.warn = (message) => {
    throw exception(type, message);
  };
  try {
    return step();
  } finally {
    call.warn = previous;
  }
}

export function uninitializedObject(): Error {
  return error('Object not initialized');
}

export function extensionOf(name: string): string {
  const base = basename(name);
  return base.includes('.') ? base.slice(base.lastIndexOf('.') + 1) : '';
}

/** The part of SplFileInfo that is about its path alone. */
export abstract class PathInfo extends PhpObject {
  $fileName: string | undefined = undefined;
  /** The part of the name before its last slash. */
  $directory = '';

  /** The whole path, which has to be known. */
  get $path(): string {
    if (this.$fileName === undefined) throw uninitializedObject();
    return this.$fileName;
  }

  /** The whole path, or nothing. */
  get $pathname(): string {
    return this.$fileName ?? '';
  }

  $setName(name: string): void {
    this.$fileName = name.replace(/(?<=.)\/+$/s, '');
    this.$directory = this.$fileName.slice(0, Math.max(this.$fileName.lastIndexOf('/'), 0));
  }

  #lastPart(): string {
    const { $path, $directory } = this;
    return $directory !== '' && $directory.length < $path.length ? $path.slice($directory.length + 1) : $path;
  }

  #status(method: string, field: keyof FileStatus): number | false {
    const fn = `SplFileInfo::${method}`;
    return throwingWarnings(fn, RuntimeException, () => statusOf(fn, this.$path)?.[field] ?? false);
  }

  __construct(...args: never[]): void;
  __construct(path: string): void;
  __construct(path: string): void {
    this.$setName(pathArgument('SplFileInfo::__construct', path));
  }

  getPath(): string {
    return this.$directory;
  }

  getFilename(): string {
    return this.#lastPart();
  }

  getExtension(): string {
    return extensionOf(this.#lastPart());
  }

  getBasename(suffix = ''): string {
    return basename(this.#lastPart(), suffix);
  }

  getPathname(): string {
    return this.$pathname;
  }

  getPerms(): number | false {
    return this.#status('getPerms', 'mode');
  }

  getInode(): number | false {
    return this.#status('getInode', 'ino');
  }

  getSize(): number | false {
    return this.#status('getSize', 'size');
  }

  getOwner(): number | false {
    return this.#status('getOwner', 'uid');
  }

  getGroup(): number | false {
    return this.#status('getGroup', 'gid');
  }

  getATime(): number | false {
    return this.#status('getATime', 'atime');
  }

  getMTime(): number | false {
    return this.#status('getMTime', 'mtime');
  }

  getCTime(): number | false {
    return this.#status('getCTime', 'ctime');
  }

  isWritable(): boolean {
    return is_writable(this.$path);
  }

  isReadable(): boolean {
    return is_readable(this.$path);
  }

  isExecutable(): boolean {
    return is_executable(this.$path);
  }

  isFile(): boolean {
    return is_file(this.$path);
  }

  isDir(): boolean {
    return is_dir(this.$path);
  }

  isLink(): boolean {
    return is_link(this.$path);
  }

  getType(): string | false {
    return throwingWarnings('SplFileInfo::getType', RuntimeException, () =>
      fileTypeOf('SplFileInfo::getType', this.$path),
    );
  }

  getLinkTarget(): string {
    const target = linkTarget(this.$path);
    if (target instanceof Failure)
      throw exception(RuntimeException, `Unable to read link ${this.$path}, error: ${target.text}`);
    return target;
  }

  getRealPath(): string | false {
    return realpath(this.$path);
  }

  __toString(): string {
    return this.$pathname;
  }

  /** Adds what a subclass shows in a dump. */
  $describe?(shown: PhpArray): void;

  __debugInfo(): PhpArray {
    const { $pathname } = this;
    const isNamed = $pathname !== '' || this.$fileName !== undefined;
    const shown = debugView(
      this,
      'SplFileInfo',
      isNamed ? { pathName: $pathname, fileName: this.#lastPart() } : { pathName: false },
    );
    this.$describe?.(shown);
    return shown;
  }
}
