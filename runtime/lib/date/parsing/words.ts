/** The English of date strings. Each list doubles as part of a pattern. */
export const MONTHS = 'january|february|march|april|may|june|july|august|september|october|november|december';
export const SHORT_MONTHS = 'jan|feb|mar|apr|may|jun|jul|aug|sept|sep|oct|nov|dec';
export const ROMAN_MONTHS = 'XII|XI|X|IX|VIII|VII|VI|V|IV|III|II|I';
export const WEEKDAYS = '(?:sun|mon|tues|wednes|thurs|fri|satur)days?|sun|mon|tue|wed|thu|fri|sat';
export const ORDINALS = 'first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth';

export type Amount = 'microseconds' | 'seconds' | 'minutes' | 'hours' | 'days' | 'months' | 'years';
export type Unit = readonly [kind: Amount | 'weekday' | 'businessDays', size: number];

const UNITS: [names: string, ...Unit][] = [
  ['ms|msecs?|milliseconds?', 'microseconds', 1000],
  ['\xc2\xb5s|\xc2\xb5secs?|usecs?|microseconds?', 'microseconds', 1],
  ['secs?|seconds?', 'seconds', 1],
  ['mins?|minutes?', 'minutes', 1],
  ['hours?', 'hours', 1],
  ['days?', 'days', 1],
  ['weeks?', 'days', 7],
  ['forth?nights?', 'days', 14],
  ['months?', 'months', 1],
  ['years?', 'years', 1],
  ['weekdays?', 'businessDays', 1],
];

const knownUnits = /* @__PURE__ */ new Map<string, Unit>();

function lookUpUnit(word: string): Unit | undefined {
  const isAmong = (names: string): boolean => new RegExp(`^(?:${names})$`).test(word);
  if (isAmong(`${WEEKDAYS}|tues|wednes|thurs?`))
    return ['weekday', 'sunmontuewedthufrisat'.indexOf(word.slice(0, 3)) / 3];
  const found = UNITS.find(([names]) => isAmong(names));
  return found && [found[1], found[2]];
}

export function unitOf(lowerWord: string): Unit | undefined {
  const unit = knownUnits.get(lowerWord) ?? lookUpUnit(lowerWord);
  if (unit !== undefined) knownUnits.set(lowerWord, unit);
  return unit;
}

let months: Map<string, number> | undefined;

/** 0 if it is no month. */
export function monthOf(word: string): number {
  months ??= new Map([
    ...MONTHS.split('|').flatMap((name, index) => [[name, index + 1] as const, [name.slice(0, 3), index + 1] as const]),
    ...ROMAN_MONTHS.split('|').map((name, index) => [name.toLowerCase(), 12 - index] as const),
    ['sept', 9],
  ]);
  return months.get(word.toLowerCase()) ?? 0;
}

/** The number that `next`, `last`, `this` or an ordinal stands for. */
export function countOf(lowerWord: string): number {
  if (lowerWord === 'last' || lowerWord === 'previous') return -1;
  return lowerWord === 'next' ? 1 : ORDINALS.split('|').indexOf(lowerWord.replace(/^eight$/, 'eighth')) + 1;
}
