/** The functions that stand for methods. They run the builtin method even where a subclass overrides it. */
import type { PhpArray } from '../../../core/arrays/array.js';
import type { Int } from '../../../core/values/value.js';
import { isSpecial } from '../arithmetic.js';
import { modifiedMoment } from './creation.js';
import { DateInterval } from './date-interval.js';
import { DateObject, NOT_SUBTRACTABLE } from './date-object.js';
import type { DateTimeInterface } from './date-time-interface.js';
import { DateTimeZone } from './date-time-zone.js';
import type { DateTime } from './date-time.js';
import { warning } from './state.js';

/** @php date_modify(DateTime $object, string $modifier): DateTime|false */
export function date_modify(object: DateTime, modifier: string): DateTime | false {
  const moment = modifiedMoment(object.$value, modifier, warning('date_modify'));
  return moment && object.$changedTo(moment);
}

/** @php date_sub(DateTime $object, DateInterval $interval): DateTime */
export function date_sub(object: DateTime, interval: DateInterval): DateTime {
  if (object.$moment !== null && isSpecial(interval.$value)) warning('date_sub')(NOT_SUBTRACTABLE);
  else DateObject.prototype.sub.call(object, interval);
  return object;
}

/** @php date_format(DateTimeInterface $object, string $format): string */
export function date_format(object: DateTimeInterface, format: string): string {
  return DateObject.prototype.format.call(object, format);
}

/** @php date_add(DateTime $object, DateInterval $interval): DateTime */
export function date_add(object: DateTime, interval: DateInterval): DateTime {
  DateObject.prototype.add.call(object, interval);
  return object;
}

/** @php date_timezone_get(DateTimeInterface $object): DateTimeZone|false */
export function date_timezone_get(object: DateTimeInterface): DateTimeZone | false {
  return DateObject.prototype.getTimezone.call(object);
}

/** @php date_timezone_set(DateTime $object, DateTimeZone $timezone): DateTime */
export function date_timezone_set(object: DateTime, timezone: DateTimeZone): DateTime {
  DateObject.prototype.setTimezone.call(object, timezone);
  return object;
}

/** @php date_offset_get(DateTimeInterface $object): int */
export function date_offset_get(object: DateTimeInterface): number {
  return DateObject.prototype.getOffset.call(object);
}

/** @php date_diff(DateTimeInterface $baseObject, DateTimeInterface $targetObject, bool $absolute = false): DateInterval */
export function date_diff(
  baseObject: DateTimeInterface,
  targetObject: DateTimeInterface,
  absolute?: boolean,
): DateInterval {
  return DateObject.prototype.diff.call(baseObject, targetObject, absolute);
}

/** @php date_time_set(DateTime $object, int $hour, int $minute, int $second = 0, int $microsecond = 0): DateTime */
export function date_time_set(
  object: DateTime,
  hour: number,
  minute: number,
  second?: number,
  microsecond?: number,
): DateTime {
  DateObject.prototype.setTime.call(object, hour, minute, second, microsecond);
  return object;
}

/** @php date_date_set(DateTime $object, int $year, int $month, int $day): DateTime */
export function date_date_set(object: DateTime, year: number, month: number, day: number): DateTime {
  DateObject.prototype.setDate.call(object, year, month, day);
  return object;
}

/** @php date_isodate_set(DateTime $object, int $year, int $week, int $dayOfWeek = 1): DateTime */
export function date_isodate_set(object: DateTime, year: number, week: number, dayOfWeek?: number): DateTime {
  DateObject.prototype.setISODate.call(object, year, week, dayOfWeek);
  return object;
}

/** @php date_timestamp_set(DateTime $object, int64 $timestamp): DateTime */
export function date_timestamp_set(object: DateTime, timestamp: Int): DateTime {
  DateObject.prototype.setTimestamp.call(object, timestamp);
  return object;
}

/** @php date_timestamp_get(DateTimeInterface $object): int64 */
export function date_timestamp_get(object: DateTimeInterface): Int {
  return DateObject.prototype.getTimestamp.call(object);
}

/** @php timezone_name_get(DateTimeZone $object): string */
export function timezone_name_get(object: DateTimeZone): string {
  return DateTimeZone.prototype.getName.call(object);
}

/** @php timezone_offset_get(DateTimeZone $object, DateTimeInterface $datetime): int */
export function timezone_offset_get(object: DateTimeZone, datetime: DateTimeInterface): number {
  return DateTimeZone.prototype.getOffset.call(object, datetime);
}

/** @php timezone_transitions_get(DateTimeZone $object, int64 $timestampBegin = PHP_INT_MIN, int64 $timestampEnd = 2147483647): array|false */
export function timezone_transitions_get(
  object: DateTimeZone,
  timestampBegin?: Int,
  timestampEnd?: Int,
): PhpArray | false {
  return DateTimeZone.prototype.getTransitions.call(object, timestampBegin, timestampEnd);
}

/** @php timezone_location_get(DateTimeZone $object): array|false */
export function timezone_location_get(object: DateTimeZone): PhpArray | false {
  return DateTimeZone.prototype.getLocation.call(object);
}

/** @php date_interval_format(DateInterval $object, string $format): string */
export function date_interval_format(object: DateInterval, format: string): string {
  return DateInterval.prototype.format.call(object, format);
}
