/**
 * The formats of `strtotime`. At each position the longest match wins, and among equals the first listed.
 * Within a pattern, the longer alternative comes first. The text ends in a NUL, which some patterns take.
 */
import { INT_MAX, INT_MIN } from '../../../core/values/value.js';
import { isoWeekOffset } from '../calendar.js';
import type { Token } from './token.js';
import { countOf, MONTHS, ORDINALS, ROMAN_MONTHS, SHORT_MONTHS, WEEKDAYS } from './words.js';

type Action = (token: Token) => unknown;
export type Rule = readonly [pattern: RegExp, action: Action, mayStartWithSign: boolean];

/** Words in either case, inside patterns that are otherwise sensitive to it. */
function anyCase(words: string): string {
  return words.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

/** What `<name>` stands for in a pattern. */
function vocabulary(): Record<string, string> {
  const units =
    '(?:msec|millisecond|\xc2\xb5sec|microsecond|usec|second|sec|minute|min|hour|day|forth?night|month|year)s?|ms|\xc2\xb5s|weeks';
  return {
    space: '[ \t]+|(?:\xc2\xa0)+|(?:\xe2\x80\xaf)+',
    gap: '[ .\t-]*',
    t: '[tT]',
    h: '2[0-4]|[01]?\\d',
    hh: '2[0-4]|[01]\\d',
    h12: '1[0-2]|0?[1-9]',
    i: '[0-5]?\\d',
    ii: '[0-5]\\d',
    s: '60|<i>',
    ss: '60|<ii>',
    meridian: '[AaPp]\\.?[Mm]\\.?[\0\t ]',
    zone: '[A-Z][a-z]+(?:[_/-][A-Za-z]+)+|\\(?[A-Za-z]{1,6}\\)?',
    offset: '(?:GMT)?[+-](?:<hh>:<ii>:<ss>|<hh><ii><ss>|<h>:<i>|<hh><i>|\\d<ii>|<h><i>?)',
    m: '1[0-2]|0?\\d',
    mm: '1[0-2]|0\\d',
    d: '(?:3[01]|[0-2]?\\d)(?:st|nd|rd|th)?',
    dd: '3[01]|[0-2]\\d',
    y: '\\d{1,4}',
    yyyy: '\\d{4}',
    week: '0[1-9]|[1-4]\\d|5[0-3]',
    mon: anyCase(SHORT_MONTHS),
    monthWord: `${anyCase(MONTHS)}|<mon>`,
    month: `<monthWord>|${ROMAN_MONTHS}`,
    monthAndDay: '<month><gap><d>(?:[,.stndrh\t ]+|\0)',
    weekday: anyCase(WEEKDAYS),
    dayWord: `${anyCase('weekdays?')}|<weekday>`,
    unit: `${anyCase(units)}|<dayWord>`,
    direction: anyCase('next|last|previous|this'),
    count: `${anyCase(`${ORDINALS}|eight`)}|<direction>`,
    clock12: '<h12>(?:[:.]<i>[:.]<ss>|[:.]<ii>)<space>?<meridian>',
    zonedClock: '<t>?<h>[:.]<i>[:.]<ss><space>?(?:<offset>|<zone>)',
  };
}

function dayOffset(days: number): Action {
  return (token) => {
    token.forgetTime();
    token.date.offsets.days = days;
  };
}

function readNoon(token: Token): void {
  token.forgetTime();
  token.claimTime();
  token.date.hour = 12;
}

function readTimestamp(token: Token): void {
  if (!token.claimTimestamp()) return;
  const { offsets } = token.date;
  const seconds = token.signed(24) ?? 0n;
  if (seconds > INT_MAX || seconds < INT_MIN) return void token.fail('Number out of range');
  // Days take the bulk of what a number cannot hold exactly.
  const days = Number.isSafeInteger(Number(seconds)) ? 0n : seconds / 86400n;
  offsets.days += Number(days);
  offsets.seconds += Number(seconds - days * 86400n);
  offsets.microseconds += token.fraction() * (token.text[1] === '-' ? -1 : 1);
}

function readQuarter(token: Token): void {
  const isPast = token.next === 'b';
  token.forgetTime();
  token.claimTime();
  token.date.setTime(token.int(2) - (isPast ? 0 : 1), isPast ? 15 : 45);
  if (!token.isAtEnd) token.readMeridian();
}

function readWeekdayOfMonth(token: Token): void {
  const word = token.word().toLowerCase();
  const count = countOf(word);
  token.readUnit(count, count >= 0, false);
  token.date.offsets.special = count > 0 ? 'fromMonthStart' : 'fromMonthEnd';
}

/** Four digits are a time, or a year if the time is known. */
function readFourDigits(token: Token): void {
  const { date } = token;
  if (date.times > 1) return void token.fail('Double time specification');
  if (date.times++ === 0) Object.assign(date, { hour: token.int(2), minute: token.int(2), second: 0 });
  else date.year = token.int(4);
}

const DATE_PARTS: Record<string, Action> = {
  Y: (token) => (token.date.year = token.int(4)),
  y: (token) => (token.date.year = token.year() ?? token.date.year),
  X: (token) => (token.date.year = Number(token.signed(token.text.length - 6))),
  m: (token) => (token.date.month = token.int(2)),
  M: (token) => (token.date.month = token.monthName()),
  d: (token) => (token.date.day = token.day()),
  z: (token) => token.date.setDate(token.date.year, 1, token.int(3)),
  1: (token) => (token.date.day = 1),
  '?': (token) => (token.date.year = token.year()),
};

/** An action that reads the parts of a date in the given order. */
function dateOf(order: string, then?: Action): Action {
  const parts = [...order].map((letter) => DATE_PARTS[letter]);
  return (token) => {
    if (!token.claimDate()) return;
    for (const part of parts) part(token);
    then?.(token);
  };
}

function dateAndTimeOf(order: string): Action {
  const readDate = dateOf(order, (token) => {
    token.date.setTime(token.int(2), token.int(2), token.int(2), token.fraction());
    if (!token.isAtEnd) token.readZone();
  });
  return (token) => token.claimTime() && readDate(token);
}

function readIsoWeek(token: Token): void {
  const { date } = token;
  date.setDate(date.year, 1, 1);
  date.offsets.days = isoWeekOffset(date.year ?? 0, token.int(2), token.number(1) ?? 1);
}

function readTime12(token: Token): void {
  if (!token.claimTime()) return;
  token.readClock();
  token.readMeridian();
}

function readTime24(token: Token): void {
  if (!token.claimTime()) return;
  token.readClock();
  token.readTrailingZone();
}

function reverse({ date }: Token): void {
  const relative = date.relative;
  if (relative === null) return;
  for (const key of [
    'years',
    'months',
    'days',
    'hours',
    'minutes',
    'seconds',
    'microseconds',
    'businessDays',
  ] as const) {
    relative[key] = 0 - relative[key];
  }
  relative.weekday = -relative.weekday || -7;
}

function readWeekday(token: Token): void {
  const { offsets } = token.date;
  token.forgetTime();
  offsets.seeksWeekday = true;
  offsets.weekday = token.unit()?.[1] ?? 0;
  if (offsets.weekdaySearch !== 'within') offsets.weekdaySearch = 'from';
}

function readCountedUnit(token: Token): void {
  const word = token.word().toLowerCase();
  token.readUnit(countOf(word), word === 'this', false);
}

function readWeek(token: Token): void {
  readCountedUnit(token);
  const { offsets } = token.date;
  offsets.weekdaySearch = 'within';
  if (!offsets.seeksWeekday) Object.assign(offsets, { seeksWeekday: true, weekday: 1 });
}

function actions(): [pattern: string, action: Action][] {
  return [
    [anyCase('yesterday'), dayOffset(-1)],
    [anyCase('now'), () => {}],
    [anyCase('noon'), readNoon],
    [anyCase('midnight|today'), (token) => token.forgetTime()],
    [anyCase('tomorrow'), dayOffset(1)],
    ['@-?\\d+(?:\\.\\d{0,6})?', readTimestamp],
    [anyCase('first day of'), ({ date }) => (date.offsets.monthEdge = 'first')],
    [anyCase('last day of'), ({ date }) => (date.offsets.monthEdge = 'last')],
    [`${anyCase('(?:back|front) of ')}<h>(?:<space>?<meridian>)?`, readQuarter],
    [`<count><space><weekday><space>${anyCase('of')}`, readWeekdayOfMonth],
    ['<clock12>|<h12><space>?<meridian>|<h12>:<ii>:<ss>[:.]\\d+<meridian>', readTime12],
    ['<t>?<h>[:.]<i>(?:[:.]<s>(?:\\.\\d+)?)?|<t><h>', readTime24],
    ['<t>?<hh><ii>', readFourDigits],
    ['<t>?<hh><ii><ss>', (token) => token.claimTime() && token.date.setTime(token.int(2), token.int(2), token.int(2))],
    ['<m>/<d>(?:/<y>)?', dateOf('mdy')],
    ['[+-]<yyyy>-<mm>-<dd>', dateOf('Xmd')],
    ['<yyyy>(?:-<mm>-<dd>|/<mm>/<dd>/|/<m>/<d>)', dateOf('Ymd')],
    ['[+-]\\d{5,19}-<mm>-<dd>', dateOf('Xmd')],
    ['<yyyy>-<m>', dateOf('ym1')],
    ['<y>-<m>-<d>', dateOf('ymd')],
    ['<d><gap><month>[ .-]*<y>', dateOf('dMy')],
    ['<d>[.\t-]<m>[.-]<yyyy>', dateOf('dmY')],
    ['<d>[.\t]<m>\\.\\d\\d', dateOf('dmy')],
    ['<month><gap><yyyy>', dateOf('My1')],
    ['<yyyy><gap><month>', dateOf('yM1')],
    ['<month><gap><d>[,.stndrh\t ]+<y>', dateOf('Mdy')],
    ['<monthAndDay>', dateOf('Md?')],
    ['<d><gap><month>', dateOf('dM')],
    ['<yyyy><mm><dd>', dateOf('Ymd')],
    ['<yyyy><mm><dd>(?:T<h>:<ii>:<ss>|<t><h><ii><ss>)', dateAndTimeOf('Ymd')],
    ['<yyyy>-<mm>-<dd>T<hh>:<ii>:<ss>\\.\\d+<offset>?', dateAndTimeOf('Ymd')],
    ['<yyyy>(?:-<m>-<d>T<h>:<i>:<s>|:<mm>:<dd> <hh>:<ii>:<ss>)', dateAndTimeOf('Ymd')],
    ['<yyyy>[.-]?(?:00[1-9]|0[1-9]\\d|[12]\\d\\d|3[0-5]\\d|36[0-6])', dateOf('yz')],
    ['<yyyy>-?W<week>(?:-?[0-7])?', dateOf('Y', readIsoWeek)],
    ['<mon>-<dd>-<y>', dateOf('Mdy')],
    ['<y>-<mon>-<dd>', dateOf('yMd')],
    ['<d>/<mon>/<yyyy>:<hh>:<ii>:<ss><space><offset>', dateAndTimeOf('dMY')],
    ['<yyyy>', DATE_PARTS.Y],
    [anyCase('ago'), reverse],
    ['<dayWord>', readWeekday],
    [`<direction><space>${anyCase('week')}`, readWeek],
    ['<count><space><unit>', readCountedUnit],
    ['<monthWord>', dateOf('M')],
    ['<offset>|<zone>', (token) => token.claimZone() && token.readZone()],
    ['<monthAndDay><clock12>', dateOf('Md', readTime12)],
    ['<monthAndDay>(?:<zonedClock>|<t>?<h>[:.]<i>(?:[:.]<s>)?)', dateOf('Md', readTime24)],
    [
      `[+-]*[ \t]*\\d{1,13}<space>?(?:<unit>|${anyCase('week')})`,
      (token) => token.readUnit(Number(token.signed(24)), true, true),
    ],
  ];
}

export function buildRules(): Rule[] {
  const terms = vocabulary();
  const expand = (pattern: string): string =>
    pattern.replace(/<(\w+)>/g, (_, name: string) => `(?:${expand(terms[name])})`);
  return actions().map(([pattern, action]) => [
    new RegExp(expand(pattern), 'y'),
    action,
    /^(?:\[\+-]|<offset>)/.test(pattern),
  ]);
}
