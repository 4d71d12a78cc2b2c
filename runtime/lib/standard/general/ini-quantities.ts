import { describeBriefly } from '../../../core/errors/backtrace.js';
import { warn } from '../../../core/errors/reporting.js';
import { int, type Int } from '../../../core/values/value.js';

const SHIFTS: Record<string, bigint | undefined> = { k: 10n, m: 20n, g: 30n };

function escaped(text: string): string {
  return describeBriefly(text, Infinity).slice(1, -1);
}

/** @php ini_parse_quantity(string $shorthand): int64 */
export function ini_parse_quantity(shorthand: string): Int {
  const text = shorthand.replace(/^[ \t-\r]+|[ \t-\r]+$/g, '');
  if (text === '') return 0;
  const complain = (reason: string): void =>
    warn(`Invalid quantity "${escaped(shorthand)}"${reason} for backwards compatibility`);
  const [, sign, digits, rest] = /^([+-]?)(0x[\da-f]+|0o[0-7]+|0b[01]+|0[0-7]*|\d+)?[ \t-\r]*(.*)$/is.exec(text) ?? [];
  const prefix = digits === '0' ? /^[+-]?0([^\dkmg])/is.exec(text)?.[1] : undefined;
  if (digits === undefined || prefix !== undefined) {
    if (prefix === undefined) complain(': no valid leading digits, interpreting as "0"');
    else if (/[xob]/i.test(prefix))
      complain(
        `: no ${/^[+-]?0.(?:$|[\s+-])/.test(text) ? 'digits after base prefix' : 'valid leading digits'}, interpreting as "0"`,
      );
    else warn(`Invalid prefix "0${prefix}", interpreting as "0" for backwards compatibility`);
    return 0;
  }
  const number = escaped(shorthand.slice(0, shorthand.indexOf(text) + text.length - rest.length));
  const suffix = rest.slice(-1);
  const shift = SHIFTS[suffix.toLowerCase()];
  const exact = (BigInt(digits.replace(/^0(?=\d)/, '0o')) << (shift ?? 0n)) * (sign === '-' ? -1n : 1n);
  const result = BigInt.asIntN(64, exact);
  if (rest !== '' && shift === undefined)
    complain(`: unknown multiplier "${escaped(suffix)}", interpreting as "${number}"`);
  else if (rest.length > 1) complain(`, interpreting as "${number}${suffix}"`);
  else if (result !== exact) complain(': value is out of range, using overflow result');
  return int(result);
}
