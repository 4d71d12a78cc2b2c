import type { PhpArray } from '../../../core/arrays/array.js';
import { argumentError, exception } from '../../../core/errors/throwing.js';
import { instantiate } from '../../../core/objects/construction.js';
import type { PhpClass } from '../../../core/objects/object.js';
import type { Int, Value } from '../../../core/values/value.js';
import { addInterval, isSpecial, localMoment, subtractInterval, type LocalTime } from '../arithmetic.js';
import { isoWeekOffset } from '../calendar.js';
import { difference } from '../difference.js';
import {
  DateInvalidOperationException,
  DateMalformedStringException,
  DateObjectError,
  DateRangeError,
} from '../exceptions.js';
import { formatMoment } from '../formatting.js';
import { momentAt, type Moment } from '../moment.js';
import { findRegion } from '../zones/region.js';
import { ABBREVIATION, OFFSET, REGION } from '../zones/zone.js';
import { date_get_last_errors, modifiedMoment, momentOfText } from './creation.js';
import { DateInterval } from './date-interval.js';
import type { DateTimeInterface } from './date-time-interface.js';
import { DateTimeZone } from './date-time-zone.js';
import { StatefulObject, throwing, type Fields } from './state.js';

export const NOT_SUBTRACTABLE = 'Only non-special relative time specifications are supported for subtraction';

const refuseText = /* @__PURE__ */ throwing(DateMalformedStringException);

/** Every instance of `DateTimeInterface` is a `DateObject`, since PHP code may not implement it. */
export function momentOf(date: DateTimeInterface): Moment {
  return (date as DateObject).$value;
}

export function dateOf<T extends DateObject>(type: PhpClass<T>, moment: Moment): T {
  const object = instantiate(type);
  object.$moment = moment;
  return object;
}

/** What `DateTime` and `DateTimeImmutable` share. They differ in where a changed moment goes. */
export abstract class DateObject extends StatefulObject {
  $moment: Moment | null = null;

  abstract $changedTo(moment: Moment): this;

  get $fieldNames(): RegExp {
    return /^(?:date|timezone_type|timezone)$/;
  }

  get $value(): Moment {
    return this.$moment ?? this.$uninitialized();
  }

  __construct(text = 'now', zone: DateTimeZone | null = null): void {
    this.$moment = momentOfText(text, zone, refuseText);
  }

  static getLastErrors(): PhpArray | false {
    return date_get_last_errors();
  }

  format(format: string): string {
    return formatMoment(this.$value, format);
  }

  getTimezone(): DateTimeZone | false {
    return DateTimeZone.$of(this.$value.zone);
  }

  getOffset(): number {
    return this.$value.state.offset;
  }

  getTimestamp(): Int {
    return this.$value.timestamp;
  }

  getMicrosecond(): number {
    return this.$value.microsecond;
  }

  diff(target: DateTimeInterface, absolute = false): DateInterval {
    const relative = difference(this.$value, momentOf(target));
    if (absolute) relative.invert = 0;
    return DateInterval.$of(relative);
  }

  modify(text: string): this {
    return this.$changedTo(
      modifiedMoment(this.$value, text, throwing(DateMalformedStringException, `${this.$kind}::modify`)),
    );
  }

  add(interval: DateInterval): this {
    return this.$changedTo(addInterval(this.$value, interval.$value));
  }

  sub(interval: DateInterval): this {
    const moment = this.$value;
    if (isSpecial(interval.$value))
      throw exception(DateInvalidOperationException, `${this.$kind}::sub(): ${NOT_SUBTRACTABLE}`);
    return this.$changedTo(subtractInterval(moment, interval.$value));
  }

  setTimezone(zone: DateTimeZone): this {
    return this.$changedTo(this.$value.inZone(zone.$zone ?? this.$value.zone));
  }

  #withParts(parts: Partial<LocalTime>): this {
    const { zone, year, month, day, seconds, microsecond } = this.$value;
    return this.$changedTo(localMoment(zone, { year, month, day, seconds, microsecond, ...parts }));
  }

  setTime(hour: number, minute: number, second = 0, microsecond = 0): this {
    return this.#withParts({ seconds: hour * 3600 + minute * 60 + second, microsecond });
  }

  setDate(year: number, month: number, day: number): this {
    return this.#withParts({ year, month, day });
  }

  setISODate(year: number, week: number, weekday = 1): this {
    return this.#withParts({ year, month: 1, day: 1 + isoWeekOffset(year, week, weekday) });
  }

  setTimestamp(timestamp: Int): this {
    return this.$changedTo(momentAt(this.$value.zone, timestamp));
  }

  setMicrosecond(microsecond: Int): this {
    if (microsecond < 0 || microsecond > 999999) {
      const complaint = `must be between 0 and 999999, ${microsecond} given`;
      throw argumentError(`${this.$kind}::setMicrosecond`, 1, 'microsecond', complaint, DateRangeError);
    }
    return this.$changedTo(this.$value.plus(0, Number(microsecond) - this.$value.microsecond));
  }

  $fields(): Fields | undefined {
    const { $moment: moment } = this;
    if (moment === null) return undefined;
    const { kind, name } = moment.zone;
    return {
      date: formatMoment(moment, 'x-m-d H:i:s.u'),
      timezone_type: kind,
      timezone: kind === OFFSET ? formatMoment(moment, 'P') : name,
    };
  }

  $restore(data: PhpArray): boolean {
    const [text, kind, name] = [data.get('date'), data.get('timezone_type'), data.get('timezone')];
    if (typeof text !== 'string' || typeof name !== 'string') return false;
    let moment: Moment | null = null;
    if (kind === OFFSET || kind === ABBREVIATION) moment = momentOfText(`${text} ${name}`, null, () => null);
    else if (kind === REGION) {
      const $zone = findRegion(name);
      if ($zone !== undefined) moment = momentOfText(text, { $zone }, () => null);
    }
    this.$moment = moment;
    return moment !== null;
  }

  override $cloneFrom(original: this): void {
    this.$moment = original.$moment;
  }

  override $compare(other: Value): number | undefined {
    if (!(other instanceof DateObject)) return undefined;
    if (this.$moment !== null && other.$moment !== null) return this.$moment.compare(other.$moment);
    throw exception(DateObjectError, 'Trying to compare an incomplete DateTime or DateTimeImmutable object');
  }
}
