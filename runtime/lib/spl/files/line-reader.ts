import { constantArray, type PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import { typeError } from '../../../core/errors/throwing.js';
import { callMethod } from '../../../core/objects/methods.js';
import type { PhpObject } from '../../../core/objects/object.js';
import { valueName } from '../../../core/values/type-names.js';
import { readCsvRecord } from '../../standard/files/formatted.js';
import type { Stream } from '../../standard/streams/stream.js';
import type { CsvDialect } from '../../standard/strings/csv.js';
import { isOverridden } from '../overrides.js';

const DROP_NEW_LINE = 1;
export const READ_AHEAD = 2;
const SKIP_EMPTY = 4;
const READ_CSV = 8;

/** SplFileObject's place in its file: the current line or CSV record, and its number. */
export class LineReader {
  flags = 0;
  maxLength = 0;
  number = 0;
  dialect: CsvDialect = { separator: ',', enclosure: '"', escape: '\\' };
  line: string | undefined;
  /** A CSV record holds only strings, so it needs no exact count. */
  record: PhpArray | undefined;

  constructor(
    private readonly file: PhpObject,
    readonly stream: Stream,
  ) {}

  get hasCurrent(): boolean {
    return this.line !== undefined || this.record !== undefined;
  }

  get current(): PhpArray | string | false {
    return (this.flags & READ_CSV ? this.record : undefined) ?? this.line ?? false;
  }

  forget(): void {
    this.line = this.record = undefined;
  }

  /** Returns whether there was more to read. */
  readRaw(step = this.line === undefined ? 0 : 1, keepsEnd = false): boolean {
    this.forget();
    if (this.stream.isAtEnd()) return false;
    const line = this.stream.readLine(this.maxLength || Infinity) || '';
    const drops = this.flags & DROP_NEW_LINE && !keepsEnd && line.endsWith('\n');
    this.line = drops ? line.slice(0, line.endsWith('\r\n') ? -2 : -1) : line;
    this.number += step;
    return true;
  }

  private isBlank(): boolean {
    const dropsCsvEnds = this.flags & READ_CSV && this.flags & DROP_NEW_LINE;
    return this.line === '' || (dropsCsvEnds !== 0 && (this.line === '\n' || this.line === '\r\n'));
  }

  readRecord(dialect = this.dialect): boolean {
    do if (!this.readRaw(undefined, true)) return false;
    while (this.flags & SKIP_EMPTY && this.isBlank());
    this.record = constantArray(readCsvRecord(this.stream, this.line ?? '', dialect));
    return true;
  }

  private readOne(): boolean {
    if (this.flags & READ_CSV) return this.readRecord();
    if (!isOverridden(this.file, 'getCurrentLine')) return this.readRaw();
    this.forget();
    if (this.stream.isAtEnd()) return false;
    const line = callMethod(this.file, 'getCurrentLine');
    if (typeof line !== 'string') {
      throw typeError(
        `${classOf(this.file).label}::getCurrentLine(): Return value must be of type string, ${valueName(line)} returned`,
      );
    }
    if (this.hasCurrent) this.number++;
    this.line = line;
    return true;
  }

  /** Reads the next item, as the flags say. */
  read(): boolean {
    while (this.readOne()) {
      if (!(this.flags & SKIP_EMPTY) || this.line !== '') return true;
      this.forget();
    }
    return false;
  }
}
