/** Formatted text and CSV on streams. */
import type { PhpArray } from '../../../core/arrays/array.js';
import { argumentError, typeError } from '../../../core/errors/throwing.js';
import type { Ref } from '../../../core/values/reference.js';
import type { Value } from '../../../core/values/value.js';
import { resourceArgument, Stream, streamArgument } from '../streams/stream.js';
import { csvDialect, formatCsv, parseCsv, type CsvDialect } from '../strings/csv.js';
import { formatString } from '../strings/formatting.js';
import { sscanf } from '../strings/scanning.js';

/** A record that begins with `line`, and goes on in the stream while an enclosure is open. */
export function readCsvRecord(stream: Stream, line: string, dialect: CsvDialect): PhpArray {
  return parseCsv(line, dialect, () => stream.readLine());
}

/** @php fgetcsv($stream, ?int $length = null, string $separator = ",", string $enclosure = "\"", string $escape = "\\"): array|false */
export function fgetcsv(
  handle: Value,
  length: number | null = null,
  separator?: string,
  enclosure?: string,
  escape?: string,
): PhpArray | false {
  const stream = streamArgument('fgetcsv', handle);
  const dialect = csvDialect('fgetcsv', 3, separator, enclosure, escape);
  if (length !== null && (length < 0 || length === Number.MAX_SAFE_INTEGER)) {
    throw argumentError('fgetcsv', 2, 'length', 'must be between 0 and 9223372036854775806');
  }
  const line = stream.readLine(length || Infinity);
  return line !== false && readCsvRecord(stream, line, dialect);
}

/** @php fputcsv($stream, array $fields, string $separator = ",", string $enclosure = "\"", string $escape = "\\", string $eol = "\n"): int|false */
export function fputcsv(
  handle: Value,
  fields: PhpArray,
  separator?: string,
  enclosure?: string,
  escape?: string,
  lineEnd = '\n',
): number | false {
  const stream = streamArgument('fputcsv', handle);
  return stream.write(formatCsv(fields, csvDialect('fputcsv', 3, separator, enclosure, escape), lineEnd));
}

function writeAll(stream: Stream, text: string): number {
  stream.write(text);
  return text.length;
}

/** @php fprintf($stream, string $format, mixed ...$values): int */
export function fprintf(handle: Value, format: string, ...values: Value[]): number {
  return writeAll(streamArgument('fprintf', handle), formatString('fprintf', format, values, 2));
}

/** @php vfprintf($stream, string $format, array $values): int */
export function vfprintf(handle: Value, format: string, values: PhpArray): number {
  return writeAll(streamArgument('vfprintf', handle), formatString('vfprintf', format, values.toList(), null));
}

/** @php fscanf($stream, string $format, mixed &...$vars): array|int|false|null */
export function fscanf(handle: Value, format: string, ...targets: Ref[]): Value {
  const stream = resourceArgument('fscanf', handle, 'stream');
  if (!(stream instanceof Stream) || stream.closed)
    throw typeError('fscanf(): supplied resource is not a valid File-Handle resource');
  const line = stream.readLine();
  return line !== false && sscanf(line, format, ...targets);
}
