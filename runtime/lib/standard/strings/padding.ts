import { argumentError } from '../../../core/errors/throwing.js';
import { STR_PAD_BOTH, STR_PAD_LEFT, STR_PAD_RIGHT } from './constants.js';

export function checkPadding(fn: string, padding: string, side: number): void {
  if (padding === '') throw argumentError(fn, 3, 'pad_string', 'must not be empty');
  if (side < STR_PAD_LEFT || side > STR_PAD_BOTH) {
    throw argumentError(fn, 4, 'pad_type', 'must be STR_PAD_LEFT, STR_PAD_RIGHT, or STR_PAD_BOTH');
  }
}

/** How much of the `missing` padding goes on the left. */
export function leftShare(missing: number, side: number): number {
  return side === STR_PAD_RIGHT ? 0 : side === STR_PAD_LEFT ? missing : Math.floor(missing / 2);
}

/** @php str_pad(string $string, int $length, string $pad_string = " ", int $pad_type = STR_PAD_RIGHT): string */
export function str_pad(text: string, length: number, padding = ' ', side = STR_PAD_RIGHT): string {
  if (length <= text.length) return text;
  checkPadding('str_pad', padding, side);
  return text.padStart(text.length + leftShare(length - text.length, side), padding).padEnd(length, padding);
}

const LONGEST_RUN = 4096;
/** By byte. A slice of one is flat, where `repeat` makes a tree of pieces that must be joined before it is read. */
const runs: string[] = [];

/** @php str_repeat(string $string, int $times): string */
export function str_repeat(text: string, times: number): string {
  if (times < 0) throw argumentError('str_repeat', 2, 'times', 'must be greater than or equal to 0');
  if (text.length !== 1 || times > LONGEST_RUN) return text.repeat(times);
  const code = text.charCodeAt(0);
  if (!(runs[code]?.length >= times)) runs[code] = text.repeat(2 * times);
  return runs[code].slice(0, times);
}
