/** `strftime`, as the GNU C library has it in the C locale. */
import type { Int } from '../../core/values/value.js';
import { isoWeekOf, modulo, weekdayOf } from './calendar.js';
import { dayOfYear, formatMoment } from './formatting.js';
import { momentOrNow, type Moment } from './moment.js';
import { GMT } from './timestamps.js';
import { defaultZone } from './zones/default-zone.js';

/** Conversions to text, as formats of `date()`. */
const TEXTS: Record<string, string | undefined> = {
  a: 'D',
  A: 'l',
  b: 'M',
  h: 'M',
  B: 'F',
  p: 'A',
  P: 'a',
  D: 'm/d/y',
  x: 'm/d/y',
  r: 'h:i:s A',
  R: 'H:i',
  T: 'H:i:s',
  X: 'H:i:s',
  z: 'O',
  Z: 'T',
  s: 'U',
  n: '\n',
  t: '\t',
  '%': '%',
};
const COMPOSITES: Record<string, string | undefined> = { c: '%a %b %e %T %Y', F: '%Y-%m-%d' };

function weekOfYear(moment: Moment, firstWeekday: number): number {
  return Math.floor((dayOfYear(moment) + 7 - weekdayOf(moment.epochDay - firstWeekday)) / 7);
}

const NUMBERS: Record<string, [width: number, value: (moment: Moment) => number, filler?: string] | undefined> = {
  C: [2, ({ year }) => Math.floor(year / 100)],
  d: [2, ({ day }) => day],
  e: [2, ({ day }) => day, ' '],
  g: [2, ({ epochDay }) => modulo(isoWeekOf(epochDay).year, 100)],
  G: [1, ({ epochDay }) => isoWeekOf(epochDay).year],
  H: [2, ({ hour }) => hour],
  I: [2, ({ hour }) => hour % 12 || 12],
  j: [3, (moment) => dayOfYear(moment) + 1],
  k: [2, ({ hour }) => hour, ' '],
  l: [2, ({ hour }) => hour % 12 || 12, ' '],
  m: [2, ({ month }) => month],
  M: [2, ({ minute }) => minute],
  S: [2, ({ second }) => second],
  u: [1, ({ epochDay }) => weekdayOf(epochDay) || 7],
  U: [2, (moment) => weekOfYear(moment, 0)],
  V: [2, ({ epochDay }) => isoWeekOf(epochDay).week],
  w: [1, ({ epochDay }) => weekdayOf(epochDay)],
  W: [2, (moment) => weekOfYear(moment, 1)],
  y: [2, ({ year }) => modulo(year, 100)],
  Y: [1, ({ year }) => year],
};

function expand(moment: Moment, format: string): string {
  return format.replace(/%([-_0^#]*)(\d{0,4})[EO]?([^])/g, (whole, flags: string, width: string, letter: string) => {
    const padding = flags.replace(/[#^]/g, '').at(-1);
    const number = NUMBERS[letter];
    if (number !== undefined) {
      const [usualWidth, value, usualFiller = '0'] = number;
      const filler = padding === undefined ? usualFiller : padding === '0' ? '0' : ' ';
      return String(value(moment)).padStart(Math.max(Number(width), padding === '-' ? 0 : usualWidth), filler);
    }
    const [composite, letters] = [COMPOSITES[letter], TEXTS[letter]];
    let text = composite ? expand(moment, composite) : letters ? formatMoment(moment, letters) : whole;
    if (flags.includes('#') && 'pZ'.includes(letter)) text = text.toLowerCase();
    else if (flags.includes('^') || (flags.includes('#') && 'aAbBh'.includes(letter))) text = text.toUpperCase();
    return text.padStart(Number(width), padding === '0' ? '0' : ' ');
  });
}

/** @php strftime(string $format, ?int64 $timestamp = null): string|false @deprecated since 8.1, use IntlDateFormatter::format() instead */
export function strftime(format: string, timestamp: Int | null = null): string | false {
  return expand(momentOrNow(defaultZone(), timestamp), format) || false;
}

/** @php gmstrftime(string $format, ?int64 $timestamp = null): string|false @deprecated since 8.1, use IntlDateFormatter::format() instead */
export function gmstrftime(format: string, timestamp: Int | null = null): string | false {
  return expand(momentOrNow(GMT, timestamp), format) || false;
}
