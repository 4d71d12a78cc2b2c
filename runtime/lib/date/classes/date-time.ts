import type { PhpArray } from '../../../core/arrays/array.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import type { PhpClass } from '../../../core/objects/object.js';
import type { Numeric } from '../../../core/values/value.js';
import type { Moment } from '../moment.js';
import { momentOfFormat, momentOfText, momentOfTimestamp } from './creation.js';
import { DateObject, dateOf, momentOf } from './date-object.js';
import { DateTimeInterface } from './date-time-interface.js';
import type { DateTimeZone } from './date-time-zone.js';
import { filled, WAKEUP } from './state.js';

export class DateTime extends DateObject {
  get $kind(): string {
    return 'DateTime';
  }

  $changedTo(moment: Moment): this {
    this.$moment = moment;
    return this;
  }

  static __set_state(data: PhpArray): DateTime {
    return filled(new DateTime(), (object) => object.$load(data));
  }

  static createFromImmutable<T extends DateTime>(this: PhpClass<T>, date: DateObject): T {
    return dateOf(this, date.$value);
  }

  static createFromInterface<T extends DateTime>(this: PhpClass<T>, date: DateTimeInterface): T {
    return dateOf(this, momentOf(date));
  }

  static createFromFormat<T extends DateTime>(
    this: PhpClass<T>,
    format: string,
    text: string,
    zone: DateTimeZone | null = null,
  ): T | false {
    const moment = momentOfFormat('DateTime::createFromFormat', format, text, zone);
    return moment && dateOf(this, moment);
  }

  static createFromTimestamp<T extends DateTime>(this: PhpClass<T>, timestamp: Numeric): T {
    return dateOf(this, momentOfTimestamp('DateTime::createFromTimestamp', timestamp));
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class DateTime',
    interfaces: () => [DateTimeInterface],
    members: [
      'function __construct(string $datetime = "now", ?DateTimeZone $timezone = null)',
      'function __serialize(): array',
      'function __unserialize(array $data): void',
      WAKEUP,
      'tentative static function __set_state(array $array): DateTime',
      'tentative static function createFromImmutable(DateTimeImmutable $object): static',
      'static function createFromInterface(DateTimeInterface $object): DateTime',
      'tentative static function createFromFormat(string $format, string $datetime, ?DateTimeZone $timezone = null): DateTime|false',
      'tentative static function createFromTimestamp(int|float $timestamp): static',
      'tentative static function getLastErrors(): array|false',
      'tentative function format(string $format): string',
      'tentative function modify(string $modifier): DateTime',
      'tentative function add(DateInterval $interval): DateTime',
      'tentative function sub(DateInterval $interval): DateTime',
      'tentative function getTimezone(): DateTimeZone|false',
      'tentative function setTimezone(DateTimeZone $timezone): DateTime',
      'tentative function getOffset(): int',
      'function getMicrosecond(): int',
      'tentative function setTime(int $hour, int $minute, int $second = 0, int $microsecond = 0): DateTime',
      'tentative function setDate(int $year, int $month, int $day): DateTime',
      'tentative function setISODate(int $year, int $week, int $dayOfWeek = 1): DateTime',
      'tentative function setTimestamp(int64 $timestamp): DateTime',
      'function setMicrosecond(int64 $microsecond): static',
      'tentative function getTimestamp(): int64',
      'tentative function diff(DateTimeInterface $targetObject, bool $absolute = false): DateInterval',
    ],
  };
}

/** @php date_create(string $datetime = "now", ?DateTimeZone $timezone = null): DateTime|false */
export function date_create(text = 'now', zone: DateTimeZone | null = null): DateTime | false {
  const moment = momentOfText(text, zone, () => false as const);
  return moment && dateOf(DateTime, moment);
}

/** @php date_create_from_format(string $format, string $datetime, ?DateTimeZone $timezone = null): DateTime|false */
export function date_create_from_format(
  format: string,
  text: string,
  zone: DateTimeZone | null = null,
): DateTime | false {
  const moment = momentOfFormat('date_create_from_format', format, text, zone);
  return moment && dateOf(DateTime, moment);
}
