import { PhpArray } from '../../../core/arrays/array.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { toInt, toStr } from '../../../core/values/conversions.js';
import { clampInt, type Value } from '../../../core/values/value.js';

/** @php substr(string $string, int $offset, ?int $length = null): string */
export function substr(text: string, offset: number, length: number | null = null): string {
  if (length === null) return text.slice(offset);
  if (offset < 0) offset = Math.max(text.length + offset, 0);
  return text.slice(offset, length < 0 ? length : offset + length);
}

function splice(text: string, replacement: string, offset: number, length: number | null): string {
  const start = offset < 0 ? Math.max(text.length + offset, 0) : offset;
  const end = length === null ? text.length : length < 0 ? Math.max(text.length + length, start) : start + length;
  return text.slice(0, start) + replacement + text.slice(end);
}

/** The argument for the subject at `index`: its own element of an array, or the one scalar. */
function perSubject(argument: Value): (index: number) => Value | undefined {
  if (!(argument instanceof PhpArray)) return () => argument ?? undefined;
  const values = argument.toList();
  return (index) => values[index];
}

/** @php substr_replace(array|string $string, array|string $replace, array|int $offset, array|int|null $length = null): array|string */
export function substr_replace(
  subject: PhpArray | string,
  replace: PhpArray | string,
  offset: PhpArray | number,
  length: PhpArray | number | null = null,
): PhpArray | string {
  if (typeof subject === 'string') {
    const complaint = 'cannot be an array when working on a single string';
    if (offset instanceof PhpArray) throw argumentError('substr_replace', 3, 'offset', complaint, PhpTypeError);
    if (length instanceof PhpArray) throw argumentError('substr_replace', 4, 'length', complaint, PhpTypeError);
    return splice(subject, typeof replace === 'string' ? replace : toStr(replace.toList()[0] ?? ''), offset, length);
  }
  const [replacementAt, offsetAt, lengthAt] = [replace, offset, length].map(perSubject);
  const result = new PhpArray();
  subject.forEach((value, key) => {
    const text = toStr(value);
    const start = clampInt(toInt(offsetAt(result.size) ?? 0));
    const given = lengthAt(result.size);
    const count = given === undefined ? null : clampInt(toInt(given));
    result.add(key, splice(text, toStr(replacementAt(result.size) ?? ''), start, count));
  });
  return result;
}
