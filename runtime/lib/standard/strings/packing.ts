import { warn } from '../../../core/errors/reporting.js';
import { valueError } from '../../../core/errors/throwing.js';
import { toStr } from '../../../core/values/conversions.js';
import type { Value } from '../../../core/values/value.js';
import { fieldSize, packField } from './binary-fields.js';
import { hex2bin } from './bytes.js';
import { codeAt, isDigit } from './character-mask.js';

interface Field {
  code: string;
  count: number;
}

const C_INT_MAX = 2147483647;

/** The fields of a format, each `*` replaced by its count. */
function fieldsOf(format: string, values: Value[]): Field[] {
  const fields: Field[] = [];
  let used = 0;
  for (let at = 0; at < format.length;) {
    const code = format[at++];
    const start = at;
    const isStar = codeAt(format, at) === 42;
    if (isStar) at++;
    else while (isDigit(codeAt(format, at))) at++;
    let count = isStar || at === start ? 1 : Number(format.slice(start, at));
    if (count > C_INT_MAX) throw valueError(`Type ${code}: integer overflow in format string`);
    if (fieldSize(code) > 0) {
      if (isStar) count = values.length - used;
      if ((used += count) > values.length) throw valueError(`Type ${code}: too few arguments`);
    } else if ('aAZhH'.includes(code)) {
      if (used >= values.length) throw valueError(`Type ${code}: not enough arguments`);
      if (isStar) count = (values[used] = toStr(values[used])).length + Number(code === 'Z');
      used++;
    } else if (!'xX@'.includes(code)) throw valueError(`Type ${code}: unknown format code`);
    else if (isStar) warn(`pack(): Type ${code}: '*' ignored`);
    fields.push({ code, count });
  }
  if (used < values.length) warn(`pack(): ${values.length - used} arguments unused`);
  return fields;
}

function packHex({ code, count }: Field, text: string): string {
  if (count > text.length) warn(`pack(): Type ${code}: not enough characters in string`);
  const digits = text.slice(0, count).replace(/[^\da-f]/gi, (char) => {
    warn(`pack(): Type ${code}: illegal hex digit ${char}`);
    return '0';
  });
  const even = digits.length % 2 === 0 ? digits : `${digits}0`;
  return hex2bin(code === 'H' ? even : even.replace(/(.)(.)/g, '$2$1')) || '';
}

function moved({ code, count }: Field, bytes: string): string {
  if (code === 'X' && count > bytes.length) warn('pack(): Type X: outside of string');
  const length = code === '@' ? count : Math.max(code === 'x' ? bytes.length + count : bytes.length - count, 0);
  return bytes.slice(0, length).padEnd(length, '\0');
}

/** @php pack(string $format, mixed ...$values): string */
export function pack(format: string, ...values: Value[]): string {
  let result = '';
  let used = 0;
  for (const field of fieldsOf(format, values)) {
    const { code, count } = field;
    const size = fieldSize(code);
    if (size > 0) for (let index = 0; index < count; index++) result += packField(code, size, values[used++]);
    else if (code === 'h' || code === 'H') result += packHex(field, toStr(values[used++]));
    else if ('xX@'.includes(code)) result = moved(field, result);
    else {
      const text = toStr(values[used++]).slice(0, code === 'Z' ? Math.max(count - 1, 0) : count);
      result += text.padEnd(count, code === 'A' ? ' ' : '\0');
    }
  }
  return result;
}
