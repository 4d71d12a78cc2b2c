/** Validates numbers and booleans. Each gives `undefined` for text that does not pass. */
import type { PhpArray } from '../../core/arrays/array.js';
import { valueError } from '../../core/errors/throwing.js';
import { toFloat, toInt } from '../../core/values/conversions.js';
import { float, int, INT_MAX, INT_MIN, type Value } from '../../core/values/value.js';
import { FILTER_FLAG_ALLOW_HEX, FILTER_FLAG_ALLOW_OCTAL, FILTER_FLAG_ALLOW_THOUSAND } from './constants.js';

function trimmed(text: string): string {
  return text.replace(/^[ \t\r\v\n]+|(?<![ \t\r\v\n])[ \t\r\v\n]+$/g, '');
}

function isInRange(value: number | bigint, options: PhpArray, convert: (limit: Value) => number | bigint): boolean {
  const [min, max] = [options.get('min_range'), options.get('max_range')];
  return !(min !== undefined && value < convert(min)) && !(max !== undefined && value > convert(max));
}

function parseInteger(text: string, flags: number): bigint | undefined {
  if (/^[+-]?(?:0|[1-9]\d{0,18})$/.test(text)) {
    const value = BigInt(text);
    return value >= INT_MIN && value <= INT_MAX ? value : undefined;
  }
  let value: bigint | undefined;
  if (flags & FILTER_FLAG_ALLOW_HEX && /^0x[\da-f]+$/i.test(text)) value = BigInt(text);
  else if (flags & FILTER_FLAG_ALLOW_OCTAL && /^0o?[0-7]+$/i.test(text)) value = BigInt(text.replace(/^0o?/i, '0o'));
  // These two may fill all 64 bits.
  return value === undefined || value >> 64n ? undefined : BigInt.asIntN(64, value);
}

export function validateInt(text: string, flags: number, options: PhpArray): Value | undefined {
  const value = /^(?:0|-?[1-9]\d{0,14})$/.test(text) ? Number(text) : parseInteger(trimmed(text), flags);
  if (value === undefined || !isInRange(value, options, toInt)) return undefined;
  return typeof value === 'number' ? value : int(value);
}

export function validateBool(text: string): Value | undefined {
  const word = trimmed(text);
  return /^(?:1|on|yes|true)$/i.test(word) ? true : /^(?:0|off|no|false|)$/i.test(word) ? false : undefined;
}

export function textOption(options: PhpArray, name: string): string | undefined {
  const value = options.get(name);
  return typeof value === 'string' ? value : undefined;
}

function oneOf(characters: string): string {
  return `[${characters.replace(/\W/g, '\\$&')}]`;
}

export function validateFloat(text: string, flags: number, options: PhpArray, fn: string): Value | undefined {
  if ((text = trimmed(text)) === '') return undefined;
  const point = textOption(options, 'decimal') ?? '.';
  const separators = textOption(options, 'thousand') ?? "',.";
  if (point.length !== 1) throw valueError(`${fn}(): "decimal" option must be one character long`);
  if (separators === '') throw valueError(`${fn}(): "thousand" option must not be empty`);
  const separator = oneOf(flags & FILTER_FLAG_ALLOW_THOUSAND ? separators.replaceAll(point, '') : '');
  const syntax = new RegExp(
    `^([+-]?)(\\d*|\\d{1,3}(?:${separator}\\d{3})+)(?:${oneOf(point)}(\\d*))?([eE][+-]?\\d+)?$`,
  );
  const [, sign, whole = '', fraction = '', exponent = ''] = syntax.exec(text) ?? [];
  const digits = `${whole.replace(/\D/g, '')}.${fraction}`;
  let value = Number(sign + digits + exponent);
  if (!Number.isFinite(value) || (value === 0 && /[1-9]/.test(digits + exponent))) return undefined;
  // It is read as an int first, which has no negative zero.
  if (text === sign + whole) value += 0;
  return isInRange(value, options, toFloat) ? float(value) : undefined;
}
