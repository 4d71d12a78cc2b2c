import type { PhpArray } from '../../../core/arrays/array.js';
import { argumentCountError, valueError } from '../../../core/errors/throwing.js';
import { echo } from '../../../core/program/output.js';
import type { Value } from '../../../core/values/value.js';
import { Conversion, Operands } from './conversion.js';

const CACHE_LIMIT = 512;
const LONGEST_CACHED = 4096;

/** The first conversion of each recent format. */
const formats = /* @__PURE__ */ new Map<string, Conversion>();

function readFirst(format: string, operands: Operands): Conversion {
  const first = new Conversion(format, 0, operands);
  if (formats.size >= CACHE_LIMIT) formats.clear();
  if (first.isReusable && format.length <= LONGEST_CACHED) formats.set(format, first);
  return first;
}

/** A conversion is read only when its turn comes, so that its errors follow the warnings of those before it. */
function readNext(format: string, previous: Conversion, operands: Operands): Conversion {
  const next = new Conversion(format, previous.at + 1, operands);
  if (next.isReusable) previous.next = next;
  return next;
}

/**
 * What `sprintf` returns. `leading` counts the arguments of `fn` before the values, for the error when there are too
 * few; it is `null` when the values came in an array.
 */
export function formatString(fn: string, format: string, values: readonly Value[], leading: number | null): string {
  const operands = new Operands(values);
  let conversion = formats.get(format) ?? readFirst(format, operands);
  let result = conversion.literal;
  while (!conversion.isLast) {
    const value = conversion.isAbandoned ? undefined : operands.take(conversion.index);
    // Without a value, PHP reads on from the specifier as if it were text.
    if (value === undefined) conversion = new Conversion(format, conversion.at, operands);
    else {
      result += conversion.render(fn, value);
      conversion = conversion.next ?? readNext(format, conversion, operands);
    }
    result += conversion.literal;
  }
  const needed = operands.missing + 1;
  if (needed === 0) return result;
  if (leading === null) throw valueError(`The arguments array must contain ${needed} items, ${values.length} given`);
  throw argumentCountError(`${needed + leading} arguments are required, ${values.length + leading} given`);
}

function printed(text: string): number {
  echo(text);
  return text.length;
}

/** @php sprintf(string $format, mixed ...$values): string */
export function sprintf(format: string, ...values: Value[]): string {
  return formatString('sprintf', format, values, 1);
}

/** @php vsprintf(string $format, array $values): string */
export function vsprintf(format: string, values: PhpArray): string {
  return formatString('vsprintf', format, values.toList(), null);
}

/** @php printf(string $format, mixed ...$values): int */
export function printf(format: string, ...values: Value[]): number {
  return printed(formatString('printf', format, values, 1));
}

/** @php vprintf(string $format, array $values): int */
export function vprintf(format: string, values: PhpArray): number {
  return printed(formatString('vprintf', format, values.toList(), null));
}
