/** The functions between timestamps and their parts. */
import { dictionary, list, type PhpArray } from '../../core/arrays/array.js';
import { warn } from '../../core/errors/reporting.js';
import { float, type Int, type Numeric } from '../../core/values/value.js';
import { localMoment } from './arithmetic.js';
import { MONTH_NAMES, WEEKDAY_NAMES, weekdayOf } from './calendar.js';
import { dayOfYear, formatMoment } from './formatting.js';
import { currentMoment, momentOrNow } from './moment.js';
import { defaultZone } from './zones/default-zone.js';
import { FixedZone, REGION, type Zone } from './zones/zone.js';

export const GMT: Zone = /* @__PURE__ */ new FixedZone(REGION, 'UTC', { offset: 0, isDst: false, abbreviation: 'GMT' });

/** @php date(string $format, ?int64 $timestamp = null): string */
export function date(format: string, timestamp: Int | null = null): string {
  return formatMoment(momentOrNow(defaultZone(), timestamp), format);
}

/** @php gmdate(string $format, ?int64 $timestamp = null): string */
export function gmdate(format: string, timestamp: Int | null = null): string {
  return formatMoment(momentOrNow(GMT, timestamp), format);
}

/** @php idate(string $format, ?int64 $timestamp = null): int|false */
export function idate(format: string, timestamp: Int | null = null): number | false {
  if (format.length === 1 && 'BdjhgHGiILmnNostUwWyYzZ'.includes(format)) {
    const value = Number(BigInt.asIntN(32, BigInt(date(format, timestamp))));
    if (value !== -1) return value;
  }
  warn(format.length === 1 ? 'idate(): Unrecognized date format token' : 'idate(): idate format is one char');
  return false;
}

type Parts = [
  hour: number,
  minute?: number | null,
  second?: number | null,
  month?: number | null,
  day?: number | null,
  year?: number | null,
];

function timestampOf(zone: Zone, [hour, minute, second, month, day, year = null]: Parts): Int {
  const now = currentMoment(zone);
  if (year !== null && year >= 0 && year <= 100) year += year < 70 ? 2000 : 1900;
  return localMoment(zone, {
    year: year ?? now.year,
    month: month ?? now.month,
    day: day ?? now.day,
    seconds: hour * 3600 + (minute ?? now.minute) * 60 + (second ?? now.second),
    microsecond: 0,
  }).timestamp;
}

/** @php mktime(int $hour, ?int $minute = null, ?int $second = null, ?int $month = null, ?int $day = null, ?int $year = null): int64|false */
export function mktime(...parts: Parts): Int | false {
  return timestampOf(defaultZone(), parts);
}

/** @php gmmktime(int $hour, ?int $minute = null, ?int $second = null, ?int $month = null, ?int $day = null, ?int $year = null): int64|false */
export function gmmktime(...parts: Parts): Int | false {
  return timestampOf(GMT, parts);
}

/** @php localtime(?int64 $timestamp = null, bool $associative = false): array */
export function localtime(timestamp: Int | null = null, associative = false): PhpArray {
  const moment = momentOrNow(defaultZone(), timestamp);
  const parts = {
    tm_sec: moment.second,
    tm_min: moment.minute,
    tm_hour: moment.hour,
    tm_mday: moment.day,
    tm_mon: moment.month - 1,
    tm_year: moment.year - 1900,
    tm_wday: weekdayOf(moment.epochDay),
    tm_yday: dayOfYear(moment),
    tm_isdst: Number(moment.state.isDst),
  };
  return associative ? dictionary(parts) : list(Object.values(parts));
}

/** @php getdate(?int64 $timestamp = null): array */
export function getdate(timestamp: Int | null = null): PhpArray {
  const moment = momentOrNow(defaultZone(), timestamp);
  return dictionary({
    seconds: moment.second,
    minutes: moment.minute,
    hours: moment.hour,
    mday: moment.day,
    wday: weekdayOf(moment.epochDay),
    mon: moment.month,
    year: moment.year,
    yday: dayOfYear(moment),
    weekday: WEEKDAY_NAMES[weekdayOf(moment.epochDay)],
    month: MONTH_NAMES[moment.month - 1],
  }).add(0, moment.timestamp);
}

/** @php gettimeofday(bool $as_float = false): array|float */
export function gettimeofday(asFloat = false): PhpArray | Numeric {
  const { time, microsecond, state } = currentMoment(defaultZone());
  if (asFloat) return float(time + microsecond / 1e6);
  return dictionary({
    sec: time,
    usec: microsecond,
    minuteswest: (-state.offset / 60) | 0,
    dsttime: Number(state.isDst),
  });
}
