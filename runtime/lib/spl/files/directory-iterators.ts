import type { PhpArray } from '../../../core/arrays/array.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { typeOf } from '../../../core/classes/registry.js';
import { retain } from '../../../core/counting/counts.js';
import { argumentError, error, exception } from '../../../core/errors/throwing.js';
import { create } from '../../../core/objects/construction.js';
import { Countable, Iterator, Traversable } from '../../../core/objects/standard-classes.js';
import type { Slot, Value } from '../../../core/values/value.js';
import { GlobDirectory } from '../../standard/files/glob.js';
import { is_dir, is_link } from '../../standard/files/status.js';
import { pathArgument } from '../../standard/streams/call.js';
import type { DirectoryStream } from '../../standard/streams/directory-stream.js';
import { openDirectory } from '../../standard/streams/opening.js';
import { basename } from '../../standard/strings/paths.js';
import { OutOfBoundsException, RuntimeException, UnexpectedValueException } from '../exceptions.js';
import { RecursiveIterator, SeekableIterator } from '../interfaces.js';
import { addPrivate } from '../members.js';
import { askWhether, tell } from '../overrides.js';
import { SplFileInfo } from './file-classes.js';
import { extensionOf, throwingWarnings, uninitializedObject } from './path-info.js';

const CURRENT_AS_SELF = 16;
const CURRENT_AS_PATHNAME = 32;
const CURRENT_MODE_MASK = 240;
const KEY_AS_FILENAME = 256;
const KEY_MODE_MASK = 3840;
const SKIP_DOTS = 4096;
const FOLLOW_SYMLINKS = 16384;
const ALL_FLAGS = 0x7ff0;

function isDot(name: string): boolean {
  return name === '.' || name === '..';
}

/** An iterator that is also the SplFileInfo of its current entry. */
export class DirectoryIterator extends SplFileInfo {
  $flags = 0;
  /** Empty at the end. */
  $entry = '';
  /** From where a recursive iteration began. */
  $subPath = '';
  #stream: DirectoryStream | undefined = undefined;
  #source = '';
  #index = 0;
  /** How many names have been read, dots included. */
  #read = 0;

  override $held(): (Slot | undefined)[] {
    return [this.#stream];
  }

  override $cloneFrom(original: this): void {
    if (original.#stream === undefined) throw error('The parent constructor has not been called');
    super.$cloneFrom(original);
    this.$subPath = original.$subPath;
    this.$open('DirectoryIterator', original.#source, original.$flags);
    while (this.#index < original.#index) this.#advance();
  }

  override $describe(shown: PhpArray): void {
    if (this.#stream === undefined) return;
    addPrivate(shown, 'DirectoryIterator', { glob: this.#stream instanceof GlobDirectory && this.#source });
    addPrivate(shown, 'RecursiveDirectoryIterator', { subPathName: this.$subPath });
  }

  get $stream(): DirectoryStream {
    if (this.#stream === undefined) throw uninitializedObject();
    return this.#stream;
  }

  override get $path(): string {
    return this.$stream && (this.$directory === '' ? this.$entry : `${this.$directory}/${this.$entry}`);
  }

  override get $pathname(): string {
    return this.$entry === '' ? '' : this.$path;
  }

  $open(owner: string, path: string, flags: number, parameter = 'directory'): void {
    const fn = `${owner}::__construct`;
    if (pathArgument(fn, path, parameter) === '') throw argumentError(fn, 1, parameter, 'must not be empty');
    if (this.#stream !== undefined) throw error('Directory object is already initialized');
    const stream = throwingWarnings(fn, UnexpectedValueException, () => openDirectory(path));
    if (stream === false) throw exception(UnexpectedValueException, `Failed to open directory "${path}"`);
    this.#stream = retain(stream);
    this.#source = path;
    this.$directory = path.replace(/(?<=.)\/$/s, '');
    this.$flags = flags;
    this.#readEntry();
  }

  #readEntry(): void {
    const stream = this.$stream;
    do {
      this.$entry = stream.nextName() || '';
      this.#read++;
    } while (this.$flags & SKIP_DOTS && isDot(this.$entry));
    if (!(stream instanceof GlobDirectory)) return;
    const path = stream.paths[this.#read - 1] ?? '';
    this.$directory = path.slice(0, Math.max(path.lastIndexOf('/'), 0));
  }

  #advance(): void {
    this.#readEntry();
    this.#index++;
  }

  override __construct(path: string): void {
    this.$open('DirectoryIterator', path, CURRENT_AS_SELF);
  }

  override getFilename(): string {
    return this.$stream && this.$entry;
  }

  override getExtension(): string {
    return this.$stream && extensionOf(this.$entry);
  }

  override getBasename(suffix = ''): string {
    return this.$stream && basename(this.$entry, suffix);
  }

  isDot(): boolean {
    return this.$stream && isDot(this.$entry);
  }

  rewind(): void {
    this.$stream.restart();
    this.#index = this.#read = 0;
    this.#readEntry();
  }

  valid(): boolean {
    return this.$stream && this.$entry !== '';
  }

  key(): Value {
    return this.$stream && this.#index;
  }

  current(): Value {
    return this.$stream && this;
  }

  next(): void {
    this.#advance();
  }

  seek(offset: number): void {
    if (this.$stream && this.#index > offset) tell(this, 'rewind');
    while (this.#index < offset) {
      if (!askWhether(this, 'valid')) throw exception(OutOfBoundsException, `Seek position ${offset} is out of range`);
      tell(this, 'next');
    }
  }

  override __toString(): string {
    return this.$stream && this.$entry;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class DirectoryIterator',
    interfaces: () => [SeekableIterator, Traversable, Iterator],
    members: [
      'function __construct(string $directory)',
      'tentative function getFilename(): string',
      'tentative function getExtension(): string',
      'tentative function getBasename(string $suffix = ""): string',
      'tentative function isDot(): bool',
      'tentative function rewind(): void',
      'tentative function valid(): bool',
      'tentative function key(): mixed',
      'tentative function current(): mixed',
      'tentative function next(): void',
      'tentative function seek(int $offset): void',
      'function __toString(): string',
    ],
  };
}

export class FilesystemIterator extends DirectoryIterator {
  static readonly CURRENT_MODE_MASK = 240;
  static readonly CURRENT_AS_PATHNAME = 32;
  static readonly CURRENT_AS_FILEINFO = 0;
  static readonly CURRENT_AS_SELF = 16;
  static readonly KEY_MODE_MASK = 3840;
  static readonly KEY_AS_PATHNAME = 0;
  static readonly FOLLOW_SYMLINKS = 16384;
  static readonly KEY_AS_FILENAME = 256;
  static readonly NEW_CURRENT_AND_KEY = 256;
  static readonly OTHER_MODE_MASK = 28672;
  static readonly SKIP_DOTS = 4096;
  static readonly UNIX_PATHS = 8192;

  override __construct(path: string, flags = SKIP_DOTS): void {
    this.$open('FilesystemIterator', path, flags);
  }

  override key(): string {
    return (this.$flags & KEY_MODE_MASK) === KEY_AS_FILENAME ? this.$entry : this.$path;
  }

  override current(): Value {
    if (this.$flags & CURRENT_AS_PATHNAME) return this.$path;
    if (this.$flags & CURRENT_MODE_MASK) return this;
    if (this.$stream && this.$entry === '') throw exception(RuntimeException, 'Could not open file');
    return this.$infoFor(this.$infoClass, this.$path);
  }

  getFlags(): number {
    return this.$flags & ALL_FLAGS;
  }

  setFlags(flags: number): void {
    this.$flags = flags & ALL_FLAGS;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class FilesystemIterator',
    members: [
      'const int CURRENT_MODE_MASK',
      'const int CURRENT_AS_PATHNAME',
      'const int CURRENT_AS_FILEINFO',
      'const int CURRENT_AS_SELF',
      'const int KEY_MODE_MASK',
      'const int KEY_AS_PATHNAME',
      'const int FOLLOW_SYMLINKS',
      'const int KEY_AS_FILENAME',
      'const int NEW_CURRENT_AND_KEY',
      'const int OTHER_MODE_MASK',
      'const int SKIP_DOTS',
      'const int UNIX_PATHS',
      'function __construct(string $directory, int $flags = FilesystemIterator::KEY_AS_PATHNAME | FilesystemIterator::CURRENT_AS_FILEINFO | FilesystemIterator::SKIP_DOTS)',
      'tentative function rewind(): void',
      'tentative function key(): string',
      'tentative function current(): SplFileInfo|FilesystemIterator|string',
      'tentative function getFlags(): int',
      'tentative function setFlags(int $flags): void',
    ],
  };
}

export class RecursiveDirectoryIterator extends FilesystemIterator {
  override __construct(path: string, flags = 0): void {
    this.$open('RecursiveDirectoryIterator', path, flags);
  }

  #subPathname(): string {
    return this.$subPath === '' ? this.$entry : `${this.$subPath}/${this.$entry}`;
  }

  hasChildren(followsLinks = false): boolean {
    if (this.$entry === '' || isDot(this.$entry)) return false;
    return is_dir(this.$path) && (followsLinks || (this.$flags & FOLLOW_SYMLINKS) !== 0 || !is_link(this.$path));
  }

  getChildren(): RecursiveDirectoryIterator {
    const children = create(typeOf(this), this.$path, this.$flags) as RecursiveDirectoryIterator;
    children.$subPath = this.#subPathname();
    children.$infoClass = this.$infoClass;
    children.$fileClass = this.$fileClass;
    return children;
  }

  getSubPath(): string {
    return this.$subPath;
  }

  getSubPathname(): string {
    return this.#subPathname();
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class RecursiveDirectoryIterator',
    interfaces: () => [RecursiveIterator],
    members: [
      'function __construct(string $directory, int $flags = FilesystemIterator::KEY_AS_PATHNAME | FilesystemIterator::CURRENT_AS_FILEINFO)',
      'tentative function hasChildren(bool $allowLinks = false): bool',
      'tentative function getChildren(): RecursiveDirectoryIterator',
      'tentative function getSubPath(): string',
      'tentative function getSubPathname(): string',
    ],
  };
}

export class GlobIterator extends FilesystemIterator {
  #count: number | undefined = undefined;

  override __construct(pattern: string, flags = 0): void {
    this.$open(
      'GlobIterator',
      pattern === '' || pattern.startsWith('glob://') ? pattern : `glob://${pattern}`,
      flags,
      'pattern',
    );
    this.#count = (this.$stream as GlobDirectory).paths.length;
  }

  count(): number {
    if (this.#count === undefined) throw error('GlobIterator is not initialized');
    return this.#count;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class GlobIterator',
    interfaces: () => [Countable],
    uncloneable: true,
    members: [
      'function __construct(string $pattern, int $flags = FilesystemIterator::KEY_AS_PATHNAME | FilesystemIterator::CURRENT_AS_FILEINFO)',
      'tentative function count(): int',
    ],
  };
}
