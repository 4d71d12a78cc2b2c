import { dictionary, list, type PhpArray } from '../../../core/arrays/array.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { argumentError, exception } from '../../../core/errors/throwing.js';
import { INT_MIN, type Int, type Value } from '../../../core/values/value.js';
import { DateException, DateInvalidTimeZoneException, DateObjectError } from '../exceptions.js';
import { formatMoment } from '../formatting.js';
import { momentAt } from '../moment.js';
import { Reader } from '../parsing/reader.js';
import { listIdentifiers, locationOf, timezone_abbreviations_list } from '../zones/listings.js';
import { Region } from '../zones/region.js';
import { OFFSET, REGION, UTC, type Zone } from '../zones/zone.js';
import type { DateObject } from './date-object.js';
import type { DateTimeInterface } from './date-time-interface.js';
import { filled, StatefulObject, throwing, WAKEUP, warning, type Failure, type Fields } from './state.js';

function readZone<T>(text: string, fail: Failure<T>): Zone | T {
  if (text === 'UTC') return UTC;
  const reader = new Reader(text);
  const zone = reader.zone();
  if (zone?.kind === OFFSET && Math.abs(zone.stateAt(0).offset) >= 100 * 3600) {
    return fail(`Timezone offset is out of range (${text})`);
  }
  return zone !== undefined && reader.isAtEnd ? zone : fail(`Unknown or bad timezone (${text})`);
}

function withoutNul(fn: string, name: string): string {
  if (name.includes('\0')) throw argumentError(fn, 1, 'timezone', 'must not contain any null bytes');
  return name;
}

export class DateTimeZone extends StatefulObject {
  static readonly AFRICA = 1;
  static readonly AMERICA = 2;
  static readonly ANTARCTICA = 4;
  static readonly ARCTIC = 8;
  static readonly ASIA = 16;
  static readonly ATLANTIC = 32;
  static readonly AUSTRALIA = 64;
  static readonly EUROPE = 128;
  static readonly INDIAN = 256;
  static readonly PACIFIC = 512;
  static readonly UTC = 1024;
  static readonly ALL = 2047;
  static readonly ALL_WITH_BC = 4095;
  static readonly PER_COUNTRY = 4096;

  $zone: Zone | null = null;

  static $of(zone: Zone): DateTimeZone {
    const object = new DateTimeZone();
    object.$zone = zone;
    return object;
  }

  get $kind(): string {
    return 'DateTimeZone';
  }

  get $fieldNames(): RegExp {
    return /^timezone(?:_type)?$/;
  }

  get $value(): Zone {
    return this.$zone ?? this.$uninitialized();
  }

  __construct(name: string): void {
    const fn = 'DateTimeZone::__construct';
    this.$zone = readZone(withoutNul(fn, name), throwing(DateInvalidTimeZoneException, fn));
  }

  getName(): string {
    return this.$value.name;
  }

  getOffset(date: DateTimeInterface): number {
    return this.$value.stateAt((date as DateObject).$value.time).offset;
  }

  getTransitions(start: Int = INT_MIN, end: Int = 2147483647): PhpArray | false {
    const zone = this.$value;
    if (zone.kind !== REGION) return false;
    const later = zone instanceof Region ? zone.transitionsBetween(Number(start), Number(end)) : [];
    return list(
      [start, ...later].map((ts) => {
        const { offset, isDst: isdst, abbreviation: abbr } = zone.stateAt(Number(ts));
        return dictionary({ ts, time: formatMoment(momentAt(UTC, ts), 'x-m-d\\TH:i:sP'), offset, isdst, abbr });
      }),
    );
  }

  getLocation(): PhpArray | false {
    return this.$value.kind === REGION && locationOf(this.$value.name);
  }

  static listAbbreviations(): PhpArray {
    return timezone_abbreviations_list();
  }

  static listIdentifiers(group: number = DateTimeZone.ALL, country: string | null = null): PhpArray {
    return listIdentifiers('DateTimeZone::listIdentifiers', group, country);
  }

  static __set_state(data: PhpArray): DateTimeZone {
    return filled(new DateTimeZone(), (object) => object.$load(data));
  }

  $fields(): Fields | undefined {
    return this.$zone === null ? undefined : { timezone_type: this.$zone.kind, timezone: this.$zone.name };
  }

  $restore(data: PhpArray): boolean {
    const [kind, name] = [data.get('timezone_type'), data.get('timezone')];
    const zone =
      (kind === 1 || kind === 2 || kind === 3) && typeof name === 'string' && readZone(name, () => false as const);
    if (zone) this.$zone = zone;
    return zone !== false;
  }

  override $cloneFrom(original: this): void {
    this.$zone = original.$zone;
  }

  override $compare(other: Value): number | undefined {
    if (!(other instanceof DateTimeZone)) return undefined;
    const [left, right] = [this.$zone, other.$zone];
    if (!left || !right) throw exception(DateObjectError, 'Trying to compare uninitialized DateTimeZone objects');
    if (left.kind !== right.kind)
      throw exception(DateException, 'Cannot compare two different kinds of DateTimeZone objects');
    return left.name === right.name ? 0 : NaN;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class DateTimeZone',
    members: [
      'const int AFRICA',
      'const int AMERICA',
      'const int ANTARCTICA',
      'const int ARCTIC',
      'const int ASIA',
      'const int ATLANTIC',
      'const int AUSTRALIA',
      'const int EUROPE',
      'const int INDIAN',
      'const int PACIFIC',
      'const int UTC',
      'const int ALL',
      'const int ALL_WITH_BC',
      'const int PER_COUNTRY',
      'function __construct(string $timezone)',
      'tentative function getName(): string',
      'tentative function getOffset(DateTimeInterface $datetime): int',
      'tentative function getTransitions(int64 $timestampBegin = PHP_INT_MIN, int64 $timestampEnd = 2147483647): array|false',
      'tentative function getLocation(): array|false',
      'tentative static function listAbbreviations(): array',
      'tentative static function listIdentifiers(int $timezoneGroup = DateTimeZone::ALL, ?string $countryCode = null): array',
      'function __serialize(): array',
      'function __unserialize(array $data): void',
      WAKEUP,
      'tentative static function __set_state(array $array): DateTimeZone',
    ],
  };
}

/** @php timezone_open(string $timezone): DateTimeZone|false */
export function timezone_open(name: string): DateTimeZone | false {
  const zone = readZone(withoutNul('timezone_open', name), warning('timezone_open'));
  return zone && DateTimeZone.$of(zone);
}
