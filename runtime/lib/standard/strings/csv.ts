import { PhpArray } from '../../../core/arrays/array.js';
import { deprecate } from '../../../core/errors/reporting.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { toStr } from '../../../core/values/conversions.js';
import { byteAt, lengthOf } from '../../../core/values/text.js';
import type { Value } from '../../../core/values/value.js';
import { isSpace } from './character-mask.js';

export interface CsvDialect {
  separator: string;
  enclosure: string;
  /** Empty for none. */
  escape: string;
}

/** Checks the three arguments of a CSV function, the first of which is argument number `position`. */
export function csvDialect(
  fn: string,
  position: number,
  separator = ',',
  enclosure = '"',
  escape?: string,
): CsvDialect {
  if (separator.length !== 1) throw argumentError(fn, position, 'separator', 'must be a single character');
  if (enclosure.length !== 1) throw argumentError(fn, position + 1, 'enclosure', 'must be a single character');
  if (escape === undefined)
    deprecate(`${fn}(): the $escape parameter must be provided as its default value will change`);
  else if (escape.length > 1) throw argumentError(fn, position + 2, 'escape', 'must be empty or a single character');
  return { separator, enclosure, escape: escape ?? '\\' };
}

function lengthWithoutLineEnd(line: string): number {
  let end = lengthOf(line);
  if (end > 0 && byteAt(line, end - 1) === 10) end--;
  return end > 0 && byteAt(line, end - 1) === 13 ? end - 1 : end;
}

class RecordReader {
  private at = 0;
  private end: number;

  constructor(
    private line: string,
    private readonly dialect: CsvDialect,
    private readonly nextLine?: () => string | false | null,
  ) {
    this.end = lengthWithoutLineEnd(line);
  }

  fields(): Value[] {
    if (this.end === 0) return [null];
    const fields: string[] = [];
    while (this.at <= this.end) {
      // V8 does not inline a `push` whose argument has branches.
      const field = this.opensEnclosure() ? this.enclosed() + this.untilSeparator() : this.bare();
      fields.push(field);
    }
    return fields;
  }

  private bare(): string {
    const field = this.untilSeparator();
    return field.slice(0, lengthWithoutLineEnd(field));
  }

  /** Space before an enclosure is dropped. */
  private opensEnclosure(): boolean {
    const { line } = this;
    let at = this.at;
    while (at < this.end && line[at] !== this.dialect.separator && isSpace(line.charCodeAt(at))) at++;
    if (at >= this.end || line[at] !== this.dialect.enclosure) return false;
    this.at = at + 1;
    return true;
  }

  private untilSeparator(): string {
    const start = this.at;
    const found = this.line.indexOf(this.dialect.separator, start);
    const stop = found < 0 ? this.end : Math.min(found, this.end);
    this.at = stop + 1;
    return this.line.slice(start, stop);
  }

  private enclosed(): string {
    const { enclosure, escape } = this.dialect;
    let text = '';
    for (;;) {
      const { line, end } = this;
      let start = this.at;
      for (let at = start; at < end; at++) {
        if (line[at] === enclosure) {
          text += line.slice(start, at);
          this.at = start = ++at;
          if (at >= end || line[at] !== enclosure) return text;
        } else if (line[at] === escape) at++;
      }
      text += line.slice(start);
      this.at = end;
      const next = this.nextLine?.();
      if (typeof next !== 'string') return text;
      this.line = next;
      this.at = 0;
      this.end = lengthWithoutLineEnd(next);
    }
  }
}

/** The fields of a line, which may keep its line end. `nextLine` supplies more while an enclosure is open. */
export function parseCsv(line: string, dialect: CsvDialect, nextLine?: () => string | false | null): PhpArray {
  return new PhpArray(new RecordReader(line, dialect, nextLine).fields());
}

function formatField(text: string, { separator, enclosure, escape }: CsvDialect): string {
  const isPlain = !/[\n\r\t ]/.test(text) && !text.includes(separator) && !text.includes(enclosure);
  if (isPlain && (escape === '' || !text.includes(escape))) return text;
  let result = enclosure;
  let isEscaped = false;
  for (const char of text) {
    if (char === escape) isEscaped = true;
    else if (!isEscaped && char === enclosure) result += enclosure;
    else isEscaped = false;
    result += char;
  }
  return result + enclosure;
}

/** The line that `fputcsv` writes. */
export function formatCsv(fields: PhpArray, dialect: CsvDialect, lineEnd = '\n'): string {
  return (
    fields
      .toList()
      .map((field) => formatField(toStr(field), dialect))
      .join(dialect.separator) + lineEnd
  );
}

/** @php str_getcsv(string $string, string $separator = ",", string $enclosure = "\"", string $escape = "\\"): array */
export function str_getcsv(text: string, separator?: string, enclosure?: string, escape?: string): PhpArray {
  return parseCsv(text, csvDialect('str_getcsv', 2, separator, enclosure, escape));
}
