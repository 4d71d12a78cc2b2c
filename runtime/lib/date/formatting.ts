/** The letters of `date()`. */
import {
  daysInMonth,
  epochDayOf,
  isLeapYear,
  isoWeekOf,
  modulo,
  MONTH_NAMES,
  padded,
  twoDigits,
  WEEKDAY_NAMES,
  weekdayOf,
} from './calendar.js';
import type { Moment } from './moment.js';
import { formatOffset } from './zones/zone.js';

type Field = (moment: Moment) => string | number;

export function dayOfYear({ epochDay, year }: Moment): number {
  return epochDay - epochDayOf(year, 1, 1);
}

function fullYear(year: number, plus: string): string {
  return year >= 1000 ? plus + year : (year < 0 ? '-' : plus) + padded(Math.abs(year), 4);
}

const FIELDS: Record<string, Field | undefined> = {
  d: ({ day }) => twoDigits(day),
  D: ({ epochDay }) => WEEKDAY_NAMES[weekdayOf(epochDay)].slice(0, 3),
  j: ({ day }) => day,
  l: ({ epochDay }) => WEEKDAY_NAMES[weekdayOf(epochDay)],
  S: ({ day }) => ((day < 10 || day > 19) && ['th', 'st', 'nd', 'rd'][day % 10]) || 'th',
  w: ({ epochDay }) => weekdayOf(epochDay),
  N: ({ epochDay }) => weekdayOf(epochDay) || 7,
  z: dayOfYear,
  W: ({ epochDay }) => twoDigits(isoWeekOf(epochDay).week),
  o: ({ epochDay }) => isoWeekOf(epochDay).year,
  F: ({ month }) => MONTH_NAMES[month - 1],
  m: ({ month }) => twoDigits(month),
  M: ({ month }) => MONTH_NAMES[month - 1].slice(0, 3),
  n: ({ month }) => month,
  t: ({ year, month }) => daysInMonth(year, month),
  L: ({ year }) => Number(isLeapYear(year)),
  y: ({ year }) => twoDigits(year % 100),
  Y: ({ year }) => fullYear(year, ''),
  x: ({ year }) => fullYear(year, year > 9999 ? '+' : ''),
  X: ({ year }) => fullYear(year, '+'),
  a: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
  A: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
  B: ({ seconds, state }) => padded(Math.floor((modulo(seconds - state.offset + 3600, 86400) * 10) / 864), 3),
  g: ({ hour }) => hour % 12 || 12,
  G: ({ hour }) => hour,
  h: ({ hour }) => twoDigits(hour % 12 || 12),
  H: ({ hour }) => twoDigits(hour),
  i: ({ minute }) => twoDigits(minute),
  s: ({ second }) => twoDigits(second),
  u: ({ microsecond }) => padded(microsecond, 6),
  v: ({ microsecond }) => padded(Math.floor(microsecond / 1000), 3),
  I: ({ state }) => Number(state.isDst),
  O: ({ state }) => formatOffset(state.offset, ''),
  P: ({ state }) => formatOffset(state.offset, ':'),
  p: ({ state }) => (/^(?:UTC|Z|GMT[+-]0000)$/.test(state.abbreviation) ? 'Z' : formatOffset(state.offset, ':')),
  T: ({ state }) => state.abbreviation,
  e: ({ zone }) => zone.name,
  Z: ({ state }) => state.offset,
  c: (moment) => padded(moment.year, 4) + formatMoment(moment, '-m-d\\TH:i:sP'),
  r: (moment) => formatMoment(moment, 'D, d M ') + padded(moment.year, 4) + formatMoment(moment, ' H:i:s O'),
  U: ({ timestamp }) => String(timestamp),
};

let fieldsByCode: (Field | undefined)[] | undefined;

export function formatMoment(moment: Moment, format: string): string {
  const fields = (fieldsByCode ??= Array.from({ length: 256 }, (_, code) => FIELDS[String.fromCharCode(code)]));
  let text = '';
  for (let index = 0; index < format.length; index++) {
    const field = fields[format.charCodeAt(index)];
    if (field !== undefined) text += field(moment);
    else text += format[index] === '\\' ? (format[++index] ?? '\0') : format[index];
  }
  return text;
}
