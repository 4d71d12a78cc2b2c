import { dictionary, type PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import type { ClassMeta, Declared } from '../../../core/classes/meta.js';
import { cloneObject } from '../../../core/objects/cloning.js';
import type { PhpClass } from '../../../core/objects/object.js';
import type { Numeric } from '../../../core/values/value.js';
import type { Moment } from '../moment.js';
import { momentOfFormat, momentOfText, momentOfTimestamp } from './creation.js';
import { DateObject, dateOf, momentOf } from './date-object.js';
import { DateTimeInterface } from './date-time-interface.js';
import type { DateTimeZone } from './date-time-zone.js';
import { filled, WAKEUP } from './state.js';

/** Declares a method whose result is the whole of its effect. */
function copying(declaration: string): Declared {
  const message = (): string =>
    `as DateTimeImmutable::${/\w+\(/.exec(declaration)?.[0]}) does not modify the object itself`;
  return [declaration, { attributes: [{ name: 'NoDiscard', args: () => dictionary({ message: message() }) }] }];
}

export class DateTimeImmutable extends DateObject {
  get $kind(): string {
    return 'DateTimeImmutable';
  }

  $changedTo(moment: Moment): this {
    // A subclass's `__clone` runs, whatever its visibility.
    const copy = cloneObject(this, classOf(this).methods.get('__clone')?.owner?.type);
    copy.$moment = moment;
    return copy;
  }

  static __set_state(data: PhpArray): DateTimeImmutable {
    return filled(new DateTimeImmutable(), (object) => object.$load(data));
  }

  static createFromMutable<T extends DateTimeImmutable>(this: PhpClass<T>, date: DateObject): T {
    return dateOf(this, date.$value);
  }

  static createFromInterface<T extends DateTimeImmutable>(this: PhpClass<T>, date: DateTimeInterface): T {
    return dateOf(this, momentOf(date));
  }

  static createFromFormat<T extends DateTimeImmutable>(
    this: PhpClass<T>,
    format: string,
    text: string,
    zone: DateTimeZone | null = null,
  ): T | false {
    const moment = momentOfFormat('DateTimeImmutable::createFromFormat', format, text, zone);
    return moment && dateOf(this, moment);
  }

  static createFromTimestamp<T extends DateTimeImmutable>(this: PhpClass<T>, timestamp: Numeric): T {
    return dateOf(this, momentOfTimestamp('DateTimeImmutable::createFromTimestamp', timestamp));
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class DateTimeImmutable',
    interfaces: () => [DateTimeInterface],
    members: [
      'function __construct(string $datetime = "now", ?DateTimeZone $timezone = null)',
      'function __serialize(): array',
      'function __unserialize(array $data): void',
      WAKEUP,
      'tentative static function __set_state(array $array): DateTimeImmutable',
      'tentative static function createFromFormat(string $format, string $datetime, ?DateTimeZone $timezone = null): DateTimeImmutable|false',
      'tentative static function createFromTimestamp(int|float $timestamp): static',
      'tentative static function getLastErrors(): array|false',
      'tentative function format(string $format): string',
      'tentative function getTimezone(): DateTimeZone|false',
      'tentative function getOffset(): int',
      'tentative function getTimestamp(): int64',
      'function getMicrosecond(): int',
      'tentative function diff(DateTimeInterface $targetObject, bool $absolute = false): DateInterval',
      /* @__PURE__ */ copying('tentative function modify(string $modifier): DateTimeImmutable'),
      /* @__PURE__ */ copying('tentative function add(DateInterval $interval): DateTimeImmutable'),
      /* @__PURE__ */ copying('tentative function sub(DateInterval $interval): DateTimeImmutable'),
      /* @__PURE__ */ copying('tentative function setTimezone(DateTimeZone $timezone): DateTimeImmutable'),
      /* @__PURE__ */ copying(
        'tentative function setTime(int $hour, int $minute, int $second = 0, int $microsecond = 0): DateTimeImmutable',
      ),
      /* @__PURE__ */ copying('tentative function setDate(int $year, int $month, int $day): DateTimeImmutable'),
      /* @__PURE__ */ copying(
        'tentative function setISODate(int $year, int $week, int $dayOfWeek = 1): DateTimeImmutable',
      ),
      /* @__PURE__ */ copying('tentative function setTimestamp(int64 $timestamp): DateTimeImmutable'),
      /* @__PURE__ */ copying('function setMicrosecond(int64 $microsecond): static'),
      'tentative static function createFromMutable(DateTime $object): static',
      'static function createFromInterface(DateTimeInterface $object): DateTimeImmutable',
    ],
  };
}

/** @php date_create_immutable(string $datetime = "now", ?DateTimeZone $timezone = null): DateTimeImmutable|false */
export function date_create_immutable(text = 'now', zone: DateTimeZone | null = null): DateTimeImmutable | false {
  const moment = momentOfText(text, zone, () => false as const);
  return moment && dateOf(DateTimeImmutable, moment);
}

/** @php date_create_immutable_from_format(string $format, string $datetime, ?DateTimeZone $timezone = null): DateTimeImmutable|false */
export function date_create_immutable_from_format(
  format: string,
  text: string,
  zone: DateTimeZone | null = null,
): DateTimeImmutable | false {
  const moment = momentOfFormat('date_create_immutable_from_format', format, text, zone);
  return moment && dateOf(DateTimeImmutable, moment);
}
