/** From a local date and time, and a distance, to a moment. */
import { civilDateOf, DAY, epochDayOf, modulo, weekdayOf } from './calendar.js';
import { momentAfter, type Moment } from './moment.js';
import type { Relative } from './relative.js';
import type { Zone } from './zones/zone.js';

/** What a calendar and a clock show. Any part may be out of range. */
export interface LocalTime {
  year: number;
  month: number;
  day: number;
  /** Since midnight. */
  seconds: number;
  microsecond: number;
}

/** The offset of a local time. One that was skipped counts from before the change. */
function offsetOfLocal(zone: Zone, local: number, prefersDst: boolean | undefined): number {
  const guess = zone.stateAt(local);
  const { offset } = zone.stateAt(local - guess.offset);
  if (offset !== guess.offset) {
    return offset > guess.offset && zone.stateAt(local - offset).offset !== offset ? guess.offset : offset;
  }
  // A step that lands in a repeated hour stays on the side of the change that it came from.
  if (prefersDst === undefined || prefersDst === guess.isDst || prefersDst !== offset >= 0) return offset;
  const other = zone.stateAt(local - offset + (prefersDst ? -7200 : 7200)).offset;
  return zone.stateAt(local - other).offset === other ? other : offset;
}

function momentOnClock(zone: Zone, epochDay: number, seconds: number, microseconds: number, wasDst?: boolean): Moment {
  return momentAfter(zone, epochDay, seconds - offsetOfLocal(zone, epochDay * DAY + seconds, wasDst), microseconds);
}

export function localMoment(
  zone: Zone,
  { year, month, day, seconds, microsecond }: LocalTime,
  wasDst?: boolean,
): Moment {
  return momentOnClock(zone, epochDayOf(year, month, day), seconds, microsecond, wasDst);
}

function daysToWeekday(today: number, { weekday, weekdaySearch, days }: Relative): number {
  if (weekdaySearch === 'within') return (weekday || 7) - (today || 7);
  if (weekday < 0) return -7 - weekday - today;
  const ahead = weekday - today;
  return ahead < 0 || (ahead === 0 && days >= 0 && weekdaySearch === 'after') ? ahead + 7 : ahead;
}

function afterBusinessDays(epochDay: number, count: number): number {
  const sinceMonday = modulo(weekdayOf(epochDay) - 1, 7);
  // A weekend counts as the Friday before when going forward, and otherwise as the Monday after.
  const target = Math.min(sinceMonday, count > 0 ? 4 : 5) + count;
  return epochDay - sinceMonday + Math.floor(target / 5) * 7 + modulo(target, 5);
}

function dayInMonth(year: number, month: number, day: number, edge: Relative['monthEdge']): number {
  return edge === 'last' ? epochDayOf(year, month + 1, 0) : epochDayOf(year, month, edge === 'first' ? 1 : day);
}

function movedDay({ year, month, day, seconds }: LocalTime, relative: Relative, carriedDays: number): number {
  const { special, monthEdge } = relative;
  let { months } = relative;
  if (special === 'fromMonthStart' || special === 'fromMonthEnd') {
    month += months + (special === 'fromMonthEnd' ? 1 : 0);
    day = 1;
    months = 0;
  }
  let epochDay = dayInMonth(year, month, day, monthEdge) + Math.floor(seconds / DAY);
  if (relative.seeksWeekday) epochDay += daysToWeekday(weekdayOf(epochDay), relative);
  const date = civilDateOf(epochDay);
  epochDay =
    dayInMonth(date.year + relative.years, date.month + months, date.day + relative.days, monthEdge) + carriedDays;
  return special === 'businessDays' ? afterBusinessDays(epochDay, relative.businessDays) : epochDay;
}

/** Every unit moves the calendar and the clock, whatever time elapses. */
export function movedMoment(zone: Zone, start: LocalTime, wasDst: boolean | undefined, relative: Relative): Moment {
  const microseconds = start.microsecond + relative.microseconds;
  const seconds = modulo(start.seconds, DAY) + relative.clockSeconds + Math.floor(microseconds / 1e6);
  const epochDay = movedDay(start, relative, Math.floor(seconds / DAY));
  return momentOnClock(zone, epochDay, modulo(seconds, DAY), modulo(microseconds, 1e6), wasDst);
}

export function moved(moment: Moment, relative: Relative): Moment {
  return movedMoment(moment.zone, moment, moment.state.isDst, relative);
}

export function isSpecial(interval: Relative): boolean {
  return interval.seeksWeekday || interval.special !== null;
}

/** The hours of an ISO duration are elapsed time, unlike those of any other interval. */
function stepped(moment: Moment, interval: Relative, sign: number): Moment {
  const step = interval.amounts(interval.invert ? -sign : sign);
  if (!interval.isDuration) return moved(moment, step);
  const { zone, year, month, day, seconds, microsecond, state } = moment;
  if (step.years !== 0 || step.months !== 0 || step.days !== 0) {
    moment = momentOnClock(
      zone,
      epochDayOf(year + step.years, month + step.months, day + step.days),
      seconds,
      microsecond,
      state.isDst,
    );
  }
  return moment.plus(step.clockSeconds, step.microseconds);
}

export function addInterval(moment: Moment, interval: Relative): Moment {
  return isSpecial(interval) ? moved(moment, interval) : stepped(moment, interval, 1);
}

export function subtractInterval(moment: Moment, interval: Relative): Moment {
  return stepped(moment, interval, -1);
}
