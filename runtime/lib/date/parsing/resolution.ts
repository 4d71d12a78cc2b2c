/** From what a string says to the moment that it means. */
import type { Int } from '../../../core/values/value.js';
import { localMoment, movedMoment } from '../arithmetic.js';
import { momentOrNow, type Moment } from '../moment.js';
import { defaultZone } from '../zones/default-zone.js';
import { ZERO_OFFSET, type Zone } from '../zones/zone.js';
import { parseDate } from './free-form.js';
import type { ParsedDate } from './parsed-date.js';

function complete(
  date: ParsedDate,
  base: Moment,
  zone: Zone,
  seconds: number,
  microsecond: number,
  wasDst?: boolean,
): Moment {
  const local = {
    year: date.year ?? base.year,
    month: date.month ?? base.month,
    day: date.day ?? base.day,
    seconds: date.hour === null ? seconds : date.hour * 3600 + (date.minute ?? 0) * 60 + (date.second ?? 0),
    microsecond: date.microsecond ?? microsecond,
  };
  return date.relative === null ? localMoment(zone, local, wasDst) : movedMoment(zone, local, wasDst, date.relative);
}

/** Takes what the string leaves open from `now`. A free-form date without a time means midnight. */
export function resolveDate(date: ParsedDate, now: Moment): Moment {
  if (date.hasDate && date.times === 0) return complete(date, now, date.zone ?? now.zone, 0, 0);
  const isAllOpen = (date.year ?? date.month ?? date.day ?? date.hour) === null;
  return complete(date, now, date.zone ?? now.zone, now.seconds, isAllOpen ? now.microsecond : 0);
}

/** `modify` keeps the time of day, and the zone unless it is given a timestamp. */
export function applyModification(date: ParsedDate, moment: Moment): Moment {
  const { year, month, day, hour, minute, second, microsecond, zone } = date;
  const isEpoch = year === 1970 && month === 1 && day === 1 && hour === 0 && !minute && !second && !microsecond;
  const isTimestamp = isEpoch && zone?.stateAt(0).offset === 0;
  return complete(
    date,
    moment,
    isTimestamp ? ZERO_OFFSET : moment.zone,
    moment.seconds,
    moment.microsecond,
    moment.state.isDst,
  );
}

/** @php strtotime(string $datetime, ?int64 $baseTimestamp = null): int64|false */
export function strtotime(text: string, base: Int | null = null): Int | false {
  const date = parseDate(text);
  return date.errors.length === 0 && resolveDate(date, momentOrNow(defaultZone(), base)).timestamp;
}
