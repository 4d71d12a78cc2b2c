import { PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { warn } from '../../../core/errors/reporting.js';
import { error, exception } from '../../../core/errors/throwing.js';
import { ArrayCursor, type Cursor } from '../../../core/iteration/cursor.js';
import { type PropertyOverride, type Scope } from '../../../core/objects/object.js';
import { visibleProperties } from '../../../core/objects/property-lists.js';
import { floatToInt, toFloat, toInt, toStr } from '../../../core/values/conversions.js';
import { clampInt, float, isNumber, type Value } from '../../../core/values/value.js';
import { padded, twoDigits } from '../calendar.js';
import { difference } from '../difference.js';
import { DateMalformedIntervalStringException } from '../exceptions.js';
import { parseDate } from '../parsing/free-form.js';
import { parseIsoInterval } from '../parsing/iso-intervals.js';
import { Relative } from '../relative.js';
import { filled, StatefulObject, throwing, WAKEUP, warning, type Failure, type Fields } from './state.js';

const AMOUNTS = { y: 'years', m: 'months', d: 'days', h: 'hours', i: 'minutes', s: 'seconds' } as const;

function amountNamed(name: string): (typeof AMOUNTS)[keyof typeof AMOUNTS] | undefined {
  return name.length === 1 ? AMOUNTS[name as keyof typeof AMOUNTS] : undefined;
}

function microsecondsOf(fraction: Value): number {
  return clampInt(floatToInt(toFloat(fraction) * 1e6));
}

/** The properties of an interval, which are not stored as such. */
class IntervalProperties implements PropertyOverride {
  constructor(private readonly relative: Relative) {}

  get(name: string): Value | undefined {
    const { relative } = this;
    if (name === 'f') return float(relative.microseconds / 1e6);
    if (name === 'days') return relative.totalDays;
    const amount = name === 'invert' ? name : amountNamed(name);
    return amount && relative[amount];
  }

  set(name: string, value: Value): boolean {
    const amount = name === 'invert' ? name : amountNamed(name);
    if (amount !== undefined) this.relative[amount] = clampInt(toInt(value));
    else if (name === 'f') this.relative.microseconds = microsecondsOf(value);
    return amount !== undefined || name === 'f';
  }
}

function formatPart(relative: Relative, letter: string): string {
  const lower = letter.toLowerCase();
  const amount = amountNamed(lower);
  if (amount !== undefined) return letter === lower ? String(relative[amount]) : twoDigits(relative[amount]);
  if (lower === 'f') return padded(relative.microseconds, letter === 'F' ? 6 : 1);
  if (lower === 'r') return relative.invert ? '-' : letter === 'R' ? '+' : '';
  if (letter === 'a') return relative.totalDays === false ? '(unknown)' : String(relative.totalDays);
  return letter === '%' ? letter : `%${letter}`;
}

function relativeOfText<T>(text: string, fail: Failure<T>): Relative | T {
  const date = parseDate(text);
  if (date.errors.length > 0)
    return fail(`Unknown or bad format (${text}) ${date.errorPlace}: ${date.errors[0].message}`);
  if (date.hasDate || date.times > 0 || date.zones > 0) return fail(`String '${text}' contains non-relative elements`);
  return date.relative?.copy() ?? new Relative();
}

/** PHP takes whatever it finds, and puts -1 for an amount that is missing. */
function relativeOfData(data: PhpArray): Relative {
  const relative = new Relative();
  const numberAt = (name: string, otherwise: number): number => {
    const value = data.get(name);
    if (value === undefined || (typeof value === 'object' && value !== null && !isNumber(value))) return otherwise;
    return clampInt(toInt(/^\s*[+-]?\d+/.exec(toStr(value))?.[0] ?? 0));
  };
  for (const [name, amount] of Object.entries(AMOUNTS)) relative[amount] = numberAt(name, -1);
  relative.microseconds = microsecondsOf(data.get('f') ?? 0);
  relative.invert = numberAt('invert', 0);
  relative.totalDays = data.get('days') !== false && numberAt('days', -1);
  // These are what PHP wrote before 8.2.
  relative.seeksWeekday = numberAt('have_weekday_relative', 0) !== 0;
  relative.weekday = numberAt('weekday', 0);
  relative.weekdaySearch = (['after', 'from', 'within'] as const)[numberAt('weekday_behavior', 0)] ?? 'after';
  relative.monthEdge = ([null, 'first', 'last'] as const)[numberAt('first_last_day_of', 0)] ?? null;
  const special = numberAt('have_special_relative', 0) && numberAt('special_type', 0);
  relative.special = ([null, 'businessDays', 'fromMonthStart', 'fromMonthEnd'] as const)[special] ?? null;
  relative.businessDays = numberAt('special_amount', -1);
  return relative;
}

export class DateInterval extends StatefulObject {
  $relative: Relative | null = null;
  /** The string that it was made from, if it is not a plain duration. */
  $text: string | null = null;

  static $of(relative: Relative, text: string | null = null): DateInterval {
    const object = new DateInterval();
    object.$relative = relative;
    object.$text = text;
    return object;
  }

  get $kind(): string {
    return 'DateInterval';
  }

  get $fieldNames(): RegExp {
    return /^(?:[ymdhisf]|invert|days|from_string|date_string)$/;
  }

  get $value(): Relative {
    return this.$relative ?? this.$uninitialized();
  }

  __construct(text: string): void {
    const parsed = parseIsoInterval(text);
    if (parsed === undefined) throw exception(DateMalformedIntervalStringException, `Unknown or bad format (${text})`);
    const relative = parsed.duration ?? (parsed.start && parsed.end && difference(parsed.start, parsed.end));
    if (relative === undefined)
      throw exception(DateMalformedIntervalStringException, `Failed to parse interval (${text})`);
    relative.isDuration = true;
    this.$relative = relative;
    this.$text = null;
  }

  static createFromDateString(text: string): DateInterval {
    return DateInterval.$of(relativeOfText(text, throwing(DateMalformedIntervalStringException)), text);
  }

  format(format: string): string {
    const relative = this.$value;
    return format.replace(/%([^]?)/g, (_, letter: string) => letter && formatPart(relative, letter));
  }

  static __set_state(data: PhpArray): DateInterval {
    return filled(new DateInterval(), (object) => object.$load(data));
  }

  $fields(): Fields | undefined {
    if (this.$relative === null) return undefined;
    if (this.$text !== null) return { from_string: true, date_string: this.$text };
    const {
      years: y,
      months: m,
      days: d,
      hours: h,
      minutes: i,
      seconds: s,
      microseconds,
      invert,
      totalDays,
    } = this.$relative;
    return { y, m, d, h, i, s, f: float(microseconds / 1e6), invert, days: totalDays, from_string: false };
  }

  $restore(data: PhpArray): boolean {
    const text = data.get('date_string');
    const date = typeof text === 'string' ? parseDate(text) : undefined;
    if (date !== undefined && date.errors.length > 0) {
      throw error(`Unknown or bad format (${text}) ${date.errorPlace} while unserializing: ${date.errors[0].message}`);
    }
    this.$relative = date === undefined ? relativeOfData(data) : (date.relative?.copy() ?? new Relative());
    this.$text = typeof text === 'string' ? text : null;
    return true;
  }

  override $properties(): PhpArray {
    return this.$shown();
  }

  override $cursor(_: boolean, scope: Scope): Cursor | undefined {
    if (classOf(this).isNamed('traversable')) return undefined;
    const properties = visibleProperties(this, scope);
    for (const [name, value] of Object.entries(this.$fields() ?? {})) properties.setSlot(name, value);
    return new ArrayCursor(properties);
  }

  override $override(): PropertyOverride | undefined {
    return this.$relative === null ? undefined : new IntervalProperties(this.$relative);
  }

  override $cloneFrom(original: this): void {
    this.$relative = original.$relative?.copy() ?? null;
    this.$text = original.$text;
  }

  override $compare(other: Value): number | undefined {
    if (!(other instanceof DateInterval)) return undefined;
    if (other === this) return 0;
    warn('Cannot compare DateInterval objects');
    return NaN;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class DateInterval',
    members: [
      'function __construct(string $duration)',
      'tentative static function createFromDateString(string $datetime): DateInterval',
      'tentative function format(string $format): string',
      'function __serialize(): array',
      'function __unserialize(array $data): void',
      WAKEUP,
      'tentative static function __set_state(array $array): DateInterval',
    ],
  };
}

/** @php date_interval_create_from_date_string(string $datetime): DateInterval|false */
export function date_interval_create_from_date_string(text: string): DateInterval | false {
  const relative = relativeOfText(text, warning('date_interval_create_from_date_string'));
  return relative && DateInterval.$of(relative, text);
}
