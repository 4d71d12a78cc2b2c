/** The proleptic Gregorian calendar. A day is counted from 1 January 1970. */
export const DAY = 86400;
export const DAYS_PER_CYCLE = 146097;
/** From 1 March of year 0, where the arithmetic below starts, to day 0. */
const EPOCH_SHIFT = 719468;

export const WEEKDAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
export const MONTH_NAMES =
  /* @__PURE__ */ 'January February March April May June July August September October November December'.split(' ');

export interface CivilDate {
  year: number;
  month: number;
  day: number;
}

/** The remainder that is never negative. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  return month === 2 ? 28 + Number(isLeapYear(year)) : 30 + ((month + (month >> 3)) & 1);
}

export function isValidDate(year: number, month: number, day: number): boolean {
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

/** A month or day out of range spills into its neighbours. */
export function epochDayOf(year: number, month: number, day: number): number {
  const years = Math.floor((month - 3) / 12);
  year += years;
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  return year * 365 + leapDays + Math.floor((153 * (month - 3 - years * 12) + 2) / 5) + day - 1 - EPOCH_SHIFT;
}

export function civilDateOf(epochDay: number): CivilDate {
  const cycle = Math.floor((epochDay + EPOCH_SHIFT) / DAYS_PER_CYCLE);
  const days = modulo(epochDay + EPOCH_SHIFT, DAYS_PER_CYCLE) | 0;
  const year = ((days - ((days / 1460) | 0) + ((days / 36524) | 0) - ((days / 146096) | 0)) / 365) | 0;
  const sinceMarch = days - year * 365 - (year >> 2) + ((year / 100) | 0);
  const month = ((5 * sinceMarch + 2) / 153) | 0;
  return {
    year: cycle * 400 + year + (month < 10 ? 0 : 1),
    month: month + (month < 10 ? 3 : -9),
    day: sinceMarch - (((153 * month + 2) / 5) | 0) + 1,
  };
}

/** 0 is Sunday. */
export function weekdayOf(epochDay: number): number {
  return modulo(epochDay + 4, 7);
}

export function isoWeekOf(epochDay: number): { year: number; week: number } {
  const thursday = epochDay + 4 - (weekdayOf(epochDay) || 7);
  const { year } = civilDateOf(thursday);
  return { year, week: Math.floor((thursday - epochDayOf(year, 1, 1)) / 7) + 1 };
}

/** How many days after 1 January a day of an ISO week is. */
export function isoWeekOffset(year: number, week: number, weekday: number): number {
  const first = weekdayOf(epochDayOf(year, 1, 1));
  return (week - 1) * 7 + weekday - (first > 4 ? first - 7 : first);
}

export function twoDigits(value: number): string {
  return value >= 0 && value < 10 ? `0${value}` : `${value}`;
}

/** As `%04d` and the like: the sign counts towards the width. */
export function padded(value: number, width: number): string {
  return value < 0 ? `-${String(-value).padStart(width - 1, '0')}` : String(value).padStart(width, '0');
}
