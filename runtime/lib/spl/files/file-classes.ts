/** SplFileInfo makes SplFileObjects, which extend it, so the two share a module. */
import { list, type PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { retain } from '../../../core/counting/counts.js';
import { deprecate } from '../../../core/errors/reporting.js';
import { argumentError, error, exception } from '../../../core/errors/throwing.js';
import { initialize, instantiate } from '../../../core/objects/construction.js';
import type { PhpClass } from '../../../core/objects/object.js';
import { Iterator, Traversable } from '../../../core/objects/standard-classes.js';
import type { Ref } from '../../../core/values/reference.js';
import type { Slot, Value } from '../../../core/values/value.js';
import { ftell, lockStream, passThrough } from '../../standard/files/handles.js';
import { is_dir, statusArray } from '../../standard/files/status.js';
import { call, pathArgument } from '../../standard/streams/call.js';
import { SEEK_SET } from '../../standard/streams/constants.js';
import { contextArgument, type StreamContext } from '../../standard/streams/context.js';
import { openStream } from '../../standard/streams/opening.js';
import { csvDialect, formatCsv, type CsvDialect } from '../../standard/strings/csv.js';
import { dirname } from '../../standard/strings/paths.js';
import { sscanf } from '../../standard/strings/scanning.js';
import { derivedClass } from '../class-argument.js';
import { LogicException, RuntimeException } from '../exceptions.js';
import { RecursiveIterator, SeekableIterator } from '../interfaces.js';
import { addPrivate } from '../members.js';
import { LineReader, READ_AHEAD } from './line-reader.js';
import { PathInfo, throwingWarnings } from './path-info.js';

export class SplFileInfo extends PathInfo {
  $infoClass: PhpClass<SplFileInfo> = SplFileInfo;
  $fileClass: PhpClass<SplFileInfo> = SplFileObject;

  override $cloneFrom(original: this): void {
    this.$fileName = original.$fileName;
    this.$directory = original.$directory;
    this.$infoClass = original.$infoClass;
    this.$fileClass = original.$fileClass;
  }

  /** An object of the class `type` for a path. */
  $infoFor(type: PhpClass<SplFileInfo>, path: string): SplFileInfo {
    const info = instantiate(type);
    info.$infoClass = this.$infoClass;
    info.$fileClass = this.$fileClass;
    if (classOf(info).constructorMethod?.owner?.type !== SplFileInfo) return initialize(info, [path]);
    info.$setName(path);
    return info;
  }

  #infoClass(method: string, name: string | null): PhpClass<SplFileInfo> {
    return name === null
      ? this.$infoClass
      : derivedClass(`SplFileInfo::${method}`, 1, 'class', name, SplFileInfo, true);
  }

  getFileInfo(className: string | null = null): SplFileInfo {
    return this.$infoFor(this.#infoClass('getFileInfo', className), this.$path);
  }

  getPathInfo(className: string | null = null): SplFileInfo | null {
    const type = this.#infoClass('getPathInfo', className);
    return this.$pathname === '' ? null : this.$infoFor(type, dirname(this.$pathname));
  }

  openFile(mode = 'r', usesIncludePath = false, context: Value = null): SplFileInfo {
    const { $path } = this;
    const file = instantiate(this.$fileClass) as SplFileObject;
    if (classOf(file).constructorMethod?.owner?.type !== SplFileObject) return initialize(file, [$path, mode]);
    file.$open(
      'SplFileInfo::openFile',
      $path,
      mode,
      usesIncludePath,
      contextArgument('SplFileInfo::openFile', context, 3),
    );
    return file;
  }

  setFileClass(name = 'SplFileObject'): void {
    this.$fileClass = derivedClass('SplFileInfo::setFileClass', 1, 'class', name, SplFileObject);
  }

  setInfoClass(name = 'SplFileInfo'): void {
    this.$infoClass = derivedClass('SplFileInfo::setInfoClass', 1, 'class', name, SplFileInfo);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class SplFileInfo',
    unserializable: true,
    members: [
      'function __construct(string $filename)',
      'tentative function getPath(): string',
      'tentative function getFilename(): string',
      'tentative function getExtension(): string',
      'tentative function getBasename(string $suffix = ""): string',
      'tentative function getPathname(): string',
      'tentative function getPerms(): int|false',
      'tentative function getInode(): int|false',
      'tentative function getSize(): int|false',
      'tentative function getOwner(): int|false',
      'tentative function getGroup(): int|false',
      'tentative function getATime(): int|false',
      'tentative function getMTime(): int|false',
      'tentative function getCTime(): int|false',
      'tentative function getType(): string|false',
      'tentative function isWritable(): bool',
      'tentative function isReadable(): bool',
      'tentative function isExecutable(): bool',
      'tentative function isFile(): bool',
      'tentative function isDir(): bool',
      'tentative function isLink(): bool',
      'tentative function getLinkTarget(): string|false',
      'tentative function getRealPath(): string|false',
      'tentative function getFileInfo(?string $class = null): SplFileInfo',
      'tentative function getPathInfo(?string $class = null): ?SplFileInfo',
      'tentative function openFile(string $mode = "r", bool $useIncludePath = false, $context = null): SplFileObject',
      'tentative function setFileClass(string $class = SplFileObject::class): void',
      'tentative function setInfoClass(string $class = SplFileInfo::class): void',
      'function __toString(): string',
      'tentative function __debugInfo(): array',
    ],
  };
}

export class SplFileObject extends SplFileInfo {
  static readonly DROP_NEW_LINE = 1;
  static readonly READ_AHEAD = 2;
  static readonly SKIP_EMPTY = 4;
  static readonly READ_CSV = 8;

  #lines: LineReader | undefined = undefined;
  #mode = '';
  #hasChosenEscape = false;

  override $held(): (Slot | undefined)[] {
    return [this.#lines?.stream];
  }

  override $describe(shown: PhpArray): void {
    if (this.#lines === undefined) return;
    const { separator, enclosure } = this.#lines.dialect;
    addPrivate(shown, 'SplFileObject', { openMode: this.#mode, delimiter: separator, enclosure });
  }

  $open(fn: string, path: string, mode: string, usesIncludePath = false, context?: StreamContext): void {
    if (this.#lines !== undefined) throw error('Cannot call constructor twice');
    if (is_dir(path)) throw exception(LogicException, 'Cannot use SplFileObject with directories');
    const stream = throwingWarnings(fn, RuntimeException, () =>
      openStream(path, mode, Number(usesIncludePath), context),
    );
    if (stream === false) throw exception(RuntimeException, `Cannot open file '${path}'`);
    stream.guarded = true;
    this.#lines = new LineReader(this, retain(stream));
    this.#mode = mode;
    this.$setName(path);
  }

  /** Begins a method. */
  #reader(method: string): LineReader {
    if (this.#lines === undefined)
      throw error('The parent constructor was not called: the object is in an invalid state');
    call.name = `SplFileObject::${method}`;
    return this.#lines;
  }

  #requireLine(lines: LineReader, hasRead: boolean): string {
    if (!hasRead) throw exception(RuntimeException, `Cannot read from file ${this.$path}`);
    return lines.line ?? '';
  }

  #rewind(lines: LineReader): void {
    if (!lines.stream.seek(0, SEEK_SET)) throw exception(RuntimeException, `Cannot rewind file ${this.$path}`);
    lines.forget();
    lines.number = 0;
    if (lines.flags & READ_AHEAD) lines.read();
  }

  #dialect(method: string, position: number, separator?: string, enclosure?: string, escape?: string): CsvDialect {
    const { dialect } = this.#reader(method);
    const fn = `SplFileObject::${method}`;
    const chosen = csvDialect(
      fn,
      position,
      separator ?? dialect.separator,
      enclosure ?? dialect.enclosure,
      escape ?? dialect.escape,
    );
    if (escape === undefined && !this.#hasChosenEscape) {
      const ways = 'either explicitly or via SplFileObject::setCsvControl()';
      deprecate(`${fn}(): the $escape parameter must be provided, as its default value will change, ${ways}`);
    }
    return chosen;
  }

  override __construct(...args: never[]): void;
  override __construct(path: string, mode?: string, usesIncludePath?: boolean, context?: Value): void;
  override __construct(path: string, mode = 'r', usesIncludePath = false, context: Value = null): void {
    const fn = 'SplFileObject::__construct';
    this.$open(fn, pathArgument(fn, path), mode, usesIncludePath, contextArgument(fn, context, 4));
  }

  rewind(): void {
    this.#rewind(this.#reader('rewind'));
  }

  eof(): boolean {
    return this.#reader('eof').stream.isAtEnd();
  }

  valid(): boolean {
    const lines = this.#reader('valid');
    return lines.flags & READ_AHEAD ? lines.hasCurrent : !lines.stream.isAtEnd();
  }

  fgets(): string {
    const lines = this.#reader('fgets');
    return this.#requireLine(lines, lines.readRaw(1));
  }

  getCurrentLine(): string {
    const lines = this.#reader('getCurrentLine');
    return this.#requireLine(lines, lines.readRaw(1));
  }

  fread(length: number): string | false {
    const { stream } = this.#reader('fread');
    if (length <= 0) throw argumentError(call.name, 1, 'length', 'must be greater than 0');
    return stream.read(length);
  }

  fgetcsv(separator?: string, enclosure?: string, escape?: string): PhpArray | false {
    const dialect = this.#dialect('fgetcsv', 1, separator, enclosure, escape);
    const lines = this.#reader('fgetcsv');
    return lines.readRecord(dialect) && (lines.record ?? false);
  }

  fputcsv(fields: PhpArray, separator?: string, enclosure?: string, escape?: string, end = '\n'): number | false {
    const line = formatCsv(fields, this.#dialect('fputcsv', 2, separator, enclosure, escape), end);
    return this.#reader('fputcsv').stream.write(line);
  }

  setCsvControl(separator = ',', enclosure = '"', escape?: string): void {
    const lines = this.#reader('setCsvControl');
    const kept = this.#hasChosenEscape ? lines.dialect.escape : undefined;
    lines.dialect = csvDialect(call.name, 1, separator, enclosure, escape ?? kept);
    this.#hasChosenEscape ||= escape !== undefined;
  }

  getCsvControl(): PhpArray {
    const { separator, enclosure, escape } = this.#reader('getCsvControl').dialect;
    return list([separator, enclosure, escape]);
  }

  flock(operation: number, wouldBlock?: Ref): boolean {
    return lockStream('SplFileObject::flock', 1, this.#reader('flock').stream, operation, wouldBlock);
  }

  fflush(): boolean {
    return this.#reader('fflush').stream.flush();
  }

  ftell(): number | false {
    return ftell(this.#reader('ftell').stream);
  }

  fseek(offset: number, whence = SEEK_SET): number {
    const lines = this.#reader('fseek');
    lines.forget();
    return lines.stream.seek(offset, whence) ? 0 : -1;
  }

  fgetc(): string | false {
    const lines = this.#reader('fgetc');
    lines.forget();
    const char = lines.stream.read(1) || false;
    if (char === '\n') lines.number++;
    return char;
  }

  fpassthru(): number {
    return passThrough(this.#reader('fpassthru').stream);
  }

  fscanf(format: string, ...targets: Ref[]): Value {
    const lines = this.#reader('fscanf');
    return sscanf(this.#requireLine(lines, lines.readRaw()), format, ...targets);
  }

  fwrite(bytes: string, length: number | null = null): number | false {
    return this.#reader('fwrite').stream.write(length === null ? bytes : bytes.slice(0, Math.max(length, 0)));
  }

  fstat(): PhpArray | false {
    return statusArray(this.#reader('fstat').stream.status?.());
  }

  ftruncate(size: number): boolean {
    const { stream } = this.#reader('ftruncate');
    if (size < 0) throw argumentError(call.name, 1, 'size', 'must be greater than or equal to 0');
    const outcome = stream.truncate?.(size);
    if (outcome === undefined) throw exception(LogicException, `Can't truncate file ${this.$path}`);
    return outcome;
  }

  current(): PhpArray | string | false {
    const lines = this.#reader('current');
    if (!lines.hasCurrent) lines.read();
    return lines.current;
  }

  key(): number {
    return this.#reader('key').number;
  }

  next(): void {
    const lines = this.#reader('next');
    lines.forget();
    if (lines.flags & READ_AHEAD) lines.read();
    lines.number++;
  }

  setFlags(flags: number): void {
    this.#reader('setFlags').flags = flags;
  }

  getFlags(): number {
    return this.#reader('getFlags').flags & 15;
  }

  setMaxLineLen(length: number): void {
    const lines = this.#reader('setMaxLineLen');
    if (length < 0) throw argumentError(call.name, 1, 'maxLength', 'must be greater than or equal to 0');
    lines.maxLength = length;
  }

  getMaxLineLen(): number {
    return this.#reader('getMaxLineLen').maxLength;
  }

  hasChildren(): false {
    return false;
  }

  getChildren(): null {
    return null;
  }

  seek(number: number): void {
    const lines = this.#reader('seek');
    if (number < 0) throw argumentError(call.name, 1, 'line', 'must be greater than or equal to 0');
    this.#rewind(lines);
    for (let passed = 0; passed < number; passed++) if (!lines.read()) return;
    if (number === 0 || lines.flags & READ_AHEAD) return;
    lines.number++;
    lines.forget();
  }

  override __toString(): string {
    const lines = this.#reader('__toString');
    return lines.line ?? this.#requireLine(lines, lines.read());
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class SplFileObject',
    interfaces: () => [RecursiveIterator, Traversable, Iterator, SeekableIterator],
    uncloneable: true,
    members: [
      'const int DROP_NEW_LINE',
      'const int READ_AHEAD',
      'const int SKIP_EMPTY',
      'const int READ_CSV',
      'function __construct(string $filename, string $mode = "r", bool $useIncludePath = false, $context = null)',
      'tentative function rewind(): void',
      'tentative function eof(): bool',
      'tentative function valid(): bool',
      'tentative function fgets(): string',
      'tentative function fread(int $length): string|false',
      'tentative function fgetcsv(string $separator = ",", string $enclosure = "\\"", string $escape = "\\\\"): array|false',
      'tentative function fputcsv(array $fields, string $separator = ",", string $enclosure = "\\"", string $escape = "\\\\", string $eol = "\\n"): int|false',
      'tentative function setCsvControl(string $separator = ",", string $enclosure = "\\"", string $escape = "\\\\"): void',
      'tentative function getCsvControl(): array',
      'tentative function flock(int $operation, &$wouldBlock = null): bool',
      'tentative function fflush(): bool',
      'tentative function ftell(): int|false',
      'tentative function fseek(int $offset, int $whence = SEEK_SET): int',
      'tentative function fgetc(): string|false',
      'tentative function fpassthru(): int',
      'tentative function fscanf(string $format, mixed &...$vars): array|int|null',
      'tentative function fwrite(string $data, ?int $length = null): int|false',
      'tentative function fstat(): array',
      'tentative function ftruncate(int $size): bool',
      'tentative function current(): array|string|false',
      'tentative function key(): int',
      'tentative function next(): void',
      'tentative function setFlags(int $flags): void',
      'tentative function getFlags(): int',
      'tentative function setMaxLineLen(int $maxLength): void',
      'tentative function getMaxLineLen(): int',
      'tentative function hasChildren(): false',
      'tentative function getChildren(): null',
      'tentative function seek(int $line): void',
      'tentative function getCurrentLine(): string',
      'function __toString(): string',
    ],
  };
}

export class SplTempFileObject extends SplFileObject {
  override __construct(...args: never[]): void;
  override __construct(maxMemory?: number): void;
  override __construct(maxMemory?: number): void {
    const path =
      maxMemory === undefined ? 'php://temp' : maxMemory < 0 ? 'php://memory' : `php://temp/maxmemory:${maxMemory}`;
    this.$open('SplTempFileObject::__construct', path, 'wb');
    this.$directory = '';
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class SplTempFileObject',
    members: ['function __construct(int $maxMemory = 2 * 1024 * 1024)'],
  };
}
