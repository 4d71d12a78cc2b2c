import type { Reader } from '../reader.js';
import type { Expression, Located } from '../syntax.js';

const SMALL_DECIMAL = /^[1-9]\d{0,14}$/;
const INT_MAX = 2n ** 63n - 1n;

function integerNode(reader: Reader, at: Located, value: bigint): Expression {
  return reader.make('int', at, { value: Number.isSafeInteger(Number(value)) ? Number(value) : value });
}

/** PHP rounds after every digit of a hexadecimal, octal or binary literal that overflows. */
function overflowed(digits: string, radix: number): number {
  let value = 0;
  for (const digit of digits) {
    // It adds a binary or octal digit as its character code, and then takes off that of zero.
    value = radix === 16 ? value * radix + parseInt(digit, radix) : value * radix + digit.charCodeAt(0) - 48;
  }
  return value;
}

export function readNumber(reader: Reader): Expression {
  const token = reader.current;
  if (SMALL_DECIMAL.test(token.text)) return reader.next().make('int', token, { value: Number(token.text) });
  let text = token.text.replaceAll('_', '').toLowerCase();
  if (token.type === 'integer' && /^0\d/.test(text)) {
    if (/[89]/.test(text) && reader.phpVersion !== '5.6') reader.fail('invalid-number', token);
    text = `0o${text.replace(/[89].*/, '')}`;
  }
  reader.next();
  const approximate = Number(text);
  if (token.type === 'float') return reader.make('float', token, { value: approximate });
  if (Number.isSafeInteger(approximate)) return reader.make('int', token, { value: approximate });
  if (approximate <= 2 ** 63 && BigInt(text) <= INT_MAX) return integerNode(reader, token, BigInt(text));
  const radix = { x: 16, o: 8, b: 2 }[text[1]];
  return reader.make('float', token, { value: radix ? overflowed(text.slice(2), radix) : approximate });
}

/** The key in `"$array[12]"`: an int only when it is written the way PHP prints one. */
export function interpolatedKey(reader: Reader, at: Located, text: string): Expression {
  const canonical = /^(0|-?[1-9]\d{0,18})$/.test(text) && BigInt(text.replace('-', '')) <= INT_MAX;
  return canonical ? integerNode(reader, at, BigInt(text)) : reader.make('string', at, { value: text });
}
