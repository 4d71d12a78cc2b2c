/** The moments that constructors and `modify` make, and the complaints that `getLastErrors` reports. */
import { PhpArray } from '../../../core/arrays/array.js';
import { argumentError, error } from '../../../core/errors/throwing.js';
import { fitsInt, wrapFloat } from '../../../core/values/conversions.js';
import { formatFloat } from '../../../core/values/float-format.js';
import { isInt, unbox, type Int, type Numeric } from '../../../core/values/value.js';
import { DateRangeError } from '../exceptions.js';
import { currentMoment, momentAt, type Moment } from '../moment.js';
import { parseByFormat } from '../parsing/by-format.js';
import { parseDate } from '../parsing/free-form.js';
import type { ParsedDate } from '../parsing/parsed-date.js';
import { addComplaints } from '../parsing/reports.js';
import { applyModification, resolveDate } from '../parsing/resolution.js';
import { defaultZone } from '../zones/default-zone.js';
import { REGION, ZERO_OFFSET, type Zone } from '../zones/zone.js';
import type { Failure } from './state.js';

/** A `DateTimeZone`. */
type ZoneHolder = { $zone: Zone | null };

let lastFaulty: ParsedDate | null = null;

/** @php date_get_last_errors(): array|false */
export function date_get_last_errors(): PhpArray | false {
  return lastFaulty !== null && addComplaints(new PhpArray(), lastFaulty);
}

function isAccepted(date: ParsedDate): boolean {
  lastFaulty = date.errors.length + date.warnings.length > 0 ? date : null;
  return date.errors.length === 0;
}

function rejection(text: string, date: ParsedDate): string {
  return `Failed to parse time string (${text}) ${date.errorPlace}: ${date.errors[0].message}`;
}

/** The present, in the zone that was passed, else in the region that the string names, else in the default zone. */
function nowIn(given: ZoneHolder | null, named: Zone | null): Moment {
  if (given === null) return currentMoment(named?.kind === REGION ? named : defaultZone());
  if (given.$zone === null)
    throw error('The DateTimeZone object has not been correctly initialized by its constructor');
  return currentMoment(given.$zone);
}

export function momentOfText<T>(text: string, zone: ZoneHolder | null, fail: Failure<T>): Moment | T {
  if (text === 'now' || text === '') {
    lastFaulty = null;
    return nowIn(zone, null);
  }
  const date = parseDate(text);
  return isAccepted(date) ? resolveDate(date, nowIn(zone, date.zone)) : fail(rejection(text, date));
}

export function momentOfFormat(fn: string, format: string, text: string, zone: ZoneHolder | null): Moment | false {
  const date = parseByFormat(fn, format, text);
  return isAccepted(date) && resolveDate(date, nowIn(zone, date.zone));
}

export function modifiedMoment<T>(moment: Moment, text: string, fail: Failure<T>): Moment | T {
  const date = parseDate(text);
  return isAccepted(date) ? applyModification(date, moment) : fail(rejection(text, date));
}

export function momentOfTimestamp(fn: string, timestamp: Numeric): Moment {
  if (isInt(timestamp)) return momentAt(ZERO_OFFSET, timestamp as Int);
  const value = unbox(timestamp);
  if (!fitsInt(value)) {
    const range = 'between -9223372036854775808 and 9223372036854775807.999999';
    const given = formatFloat(value, 6).replace('E', 'e');
    throw argumentError(fn, 1, 'timestamp', `must be a finite number ${range}, ${given} given`, DateRangeError);
  }
  return momentAt(ZERO_OFFSET, wrapFloat(value)).plus(0, Math.sign(value) * Math.round(Math.abs(value % 1) * 1e6));
}
