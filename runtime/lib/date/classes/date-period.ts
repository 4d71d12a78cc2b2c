import type { PhpArray } from '../../../core/arrays/array.js';
import { coerce } from '../../../core/classes/coercion.js';
import { INT, STRING } from '../../../core/classes/declared-type.js';
import { classOf } from '../../../core/classes/linking.js';
import type { ClassMeta } from '../../../core/classes/meta.js';
import { typeOf } from '../../../core/classes/registry.js';
import { deprecate } from '../../../core/errors/reporting.js';
import { error, exception, typeError } from '../../../core/errors/throwing.js';
import { Cursor } from '../../../core/iteration/cursor.js';
import { instantiate } from '../../../core/objects/construction.js';
import type { PhpClass, PropertyOverride } from '../../../core/objects/object.js';
import { IteratorAggregate } from '../../../core/objects/standard-classes.js';
import { isInt, type Value } from '../../../core/values/value.js';
import { InternalIterator } from '../../core/internal-iterator.js';
import { moved } from '../arithmetic.js';
import { DateMalformedPeriodStringException, DateMalformedStringException } from '../exceptions.js';
import type { Moment } from '../moment.js';
import { parseIsoInterval } from '../parsing/iso-intervals.js';
import type { Relative } from '../relative.js';
import { DateInterval } from './date-interval.js';
import { DateObject, dateOf } from './date-object.js';
import { DateTimeImmutable } from './date-time-immutable.js';
import { DateTime } from './date-time.js';
import { filled, StatefulObject, throwing, uninitialized, WAKEUP, type Fields } from './state.js';

const PROPERTIES = ['start', 'current', 'end', 'interval', 'recurrences', 'include_start_date', 'include_end_date'];
const RECURRENCE_LIMIT = 2147483640;

class Period {
  /** The class of the start date. */
  type: PhpClass<DateObject> = DateTime;
  start: Moment | null = null;
  current: Moment | null = null;
  end: Moment | null = null;
  interval: Relative | null = null;
  /** Counts the start and end dates too, where they are included. */
  recurrences = 0;
  includesStart = false;
  includesEnd = false;

  /** Each read makes a new object. */
  property(name: string): Value | undefined {
    if (name === 'start' || name === 'current' || name === 'end') return this[name] && dateOf(this.type, this[name]);
    if (name === 'interval') return this.interval && DateInterval.$of(this.interval.copy());
    if (name === 'include_start_date') return this.includesStart;
    if (name === 'include_end_date') return this.includesEnd;
    return name === 'recurrences' ? this.recurrences : undefined;
  }

  setExtent(fn: string, recurrences: number, options: number): void {
    const limits = `${fn}(): Recurrence count must be greater or equal to 1 and lower than ${RECURRENCE_LIMIT}`;
    if (this.end === null && (recurrences < 1 || recurrences > RECURRENCE_LIMIT)) {
      throw exception(DateMalformedPeriodStringException, limits);
    }
    this.includesStart = (options & DatePeriod.EXCLUDE_START_DATE) === 0;
    this.includesEnd = (options & DatePeriod.INCLUDE_END_DATE) !== 0;
    this.recurrences = recurrences + Number(this.includesStart) + Number(this.includesEnd);
    if (this.recurrences > RECURRENCE_LIMIT)
      throw exception(DateMalformedStringException, `${limits} (including options)`);
  }

  readIso(fn: string, text: string, options: number): void {
    const fail = throwing(DateMalformedPeriodStringException);
    const { start, end, duration, recurrences } = parseIsoInterval(text) ?? fail(`Unknown or bad format (${text})`);
    this.start = start ?? fail(`${fn}(): ISO interval must contain a start date, "${text}" given`);
    this.interval = duration ?? fail(`${fn}(): ISO interval must contain an interval, "${text}" given`);
    this.end = end ?? null;
    this.setExtent(fn, recurrences, options);
  }
}

class PeriodCursor extends Cursor {
  private index = -1;

  constructor(private readonly period: Period) {
    super();
  }

  next(): boolean {
    const { period } = this;
    const { start, end, interval } = period;
    if (start === null || interval === null) return uninitialized('DatePeriod');
    if (++this.index === 0) period.current = period.includesStart ? start : moved(start, interval);
    else period.current = moved(period.current ?? start, interval);
    if (end === null) return this.index < period.recurrences;
    return period.current.secondsSince(end) < (period.includesEnd ? 1 : 0);
  }

  value(): Value {
    const { type, current } = this.period;
    const isMutable = type === DateTime || type.prototype instanceof DateTime;
    return current && dateOf<DateObject>(isMutable ? DateTime : DateTimeImmutable, current);
  }

  key(): Value {
    return this.index;
  }

  close(): void {}
}

function refuse(name: string, action = 'modify readonly property DatePeriod'): undefined {
  if (PROPERTIES.includes(name)) throw error(`Cannot ${action}::$${name}`);
}

/** An argument as a parameter of type `int` takes it; NaN if it does not. */
function intArgument(value: Value): number {
  return Number(isInt(value) ? value : coerce(value ?? 0, INT, false));
}

export class DatePeriod extends StatefulObject {
  static readonly EXCLUDE_START_DATE = 1;
  static readonly INCLUDE_END_DATE = 2;

  readonly #period = new Period();

  get $kind(): string {
    return 'DatePeriod';
  }

  get $fieldNames(): RegExp {
    return new RegExp(`^(?:${PROPERTIES.join('|')})$`);
  }

  static createFromISO8601String<T extends DatePeriod>(this: PhpClass<T>, text: string, options = 0): T {
    return filled(instantiate(this), (object) => {
      object.#period.type = DateTimeImmutable;
      object.#period.readIso('DatePeriod::createFromISO8601String', text, options);
    });
  }

  __construct(start?: Value, interval?: Value, end?: Value, options: Value = 0): void {
    const fn = 'DatePeriod::__construct';
    const period = this.#period;
    const recurrences = end instanceof DateObject ? 0 : end === undefined ? NaN : intArgument(end);
    if (start instanceof DateObject && interval instanceof DateInterval && !isNaN(recurrences + intArgument(options))) {
      period.type = typeOf(start) as PhpClass<DateObject>;
      period.start = start.$moment ?? uninitialized('DateTimeInterface');
      period.end = end instanceof DateObject ? (end.$moment ?? uninitialized('DateTimeInterface')) : null;
      period.interval = interval.$value.copy();
      return period.setExtent(fn, recurrences, intArgument(options));
    }
    const text = start === undefined || end !== undefined ? undefined : coerce(start ?? '', STRING, false);
    if (typeof text !== 'string' || isNaN(intArgument(interval ?? 0))) {
      throw typeError(
        `${fn}() accepts (DateTimeInterface, DateInterval, int [, int]), ` +
          'or (DateTimeInterface, DateInterval, DateTime [, int]), or (string [, int]) as arguments',
      );
    }
    deprecate(
      `Calling ${fn}(string $isostr, int $options = 0) is deprecated, use DatePeriod::createFromISO8601String() instead`,
    );
    period.readIso(fn, text, intArgument(interval ?? 0));
  }

  getStartDate(): DateObject {
    return dateOf(this.#period.type, this.#period.start ?? this.$uninitialized());
  }

  getEndDate(): DateObject | null {
    return this.#period.end && dateOf(this.#period.type, this.#period.end);
  }

  getDateInterval(): DateInterval {
    return DateInterval.$of(this.#period.interval?.copy() ?? this.$uninitialized());
  }

  getRecurrences(): number | null {
    const { recurrences, includesStart, includesEnd } = this.#period;
    return recurrences - Number(includesStart) - Number(includesEnd) || null;
  }

  static __set_state(data: PhpArray): DatePeriod {
    return filled(new DatePeriod(), (object) => object.$load(data));
  }

  getIterator(): InternalIterator {
    return InternalIterator.$over(this, () => new PeriodCursor(this.#period));
  }

  override $cursor(byRef: boolean): Cursor | undefined {
    if (byRef) throw error('An iterator cannot be used with foreach by reference');
    return undefined;
  }

  $fields(): Fields | undefined {
    if (this.#period.start === null) return undefined;
    return Object.fromEntries(PROPERTIES.map((name) => [name, this.#period.property(name) ?? null]));
  }

  $restore(data: PhpArray): boolean {
    const period = this.#period;
    for (const name of ['start', 'end', 'current'] as const) {
      const date = data.get(name);
      if (date === null) continue;
      if (!(date instanceof DateObject) || date.$moment === null) return false;
      period[name] = date.$moment;
      if (name === 'start') period.type = typeOf(date) as PhpClass<DateObject>;
    }
    const [interval, recurrences, includesStart, includesEnd] = PROPERTIES.slice(3).map((name) => data.get(name));
    if (!(interval instanceof DateInterval) || typeOf(interval) !== DateInterval || !interval.$relative) return false;
    period.interval = interval.$relative.copy();
    if (typeof recurrences !== 'number' || !isInt(recurrences) || recurrences < 0 || recurrences >= 2 ** 31)
      return false;
    period.recurrences = recurrences;
    if (typeof includesStart !== 'boolean') return false;
    period.includesStart = includesStart;
    if (typeof includesEnd !== 'boolean') return false;
    period.includesEnd = includesEnd;
    return true;
  }

  override $properties(): PhpArray {
    return this.$shown();
  }

  override $override(): PropertyOverride {
    return {
      get: (name) => this.#period.property(name),
      set: (name) => refuse(name) ?? false,
      ref: (name) => refuse(name),
      unset: (name) => refuse(name, `unset ${classOf(this).label}`) ?? false,
      has: (name) => (PROPERTIES.includes(name) && this.#period.start === null ? false : undefined),
    };
  }

  override $cloneFrom(original: this): void {
    Object.assign(this.#period, original.#period);
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class DatePeriod',
    interfaces: () => [IteratorAggregate],
    members: [
      'const int EXCLUDE_START_DATE',
      'const int INCLUDE_END_DATE',
      'virtual ?DateTimeInterface $start',
      'virtual ?DateTimeInterface $current',
      'virtual ?DateTimeInterface $end',
      'virtual ?DateInterval $interval',
      'virtual int $recurrences',
      'virtual bool $include_start_date',
      'virtual bool $include_end_date',
      'static function createFromISO8601String(string $specification, int $options = 0): static',
      'function __construct($start, $interval = UNKNOWN, $end = UNKNOWN, $options = UNKNOWN)',
      'tentative function getStartDate(): DateTimeInterface',
      'tentative function getEndDate(): ?DateTimeInterface',
      'tentative function getDateInterval(): DateInterval',
      'tentative function getRecurrences(): ?int',
      'function __serialize(): array',
      'function __unserialize(array $data): void',
      WAKEUP,
      'tentative static function __set_state(array $array): DatePeriod',
      'function getIterator(): Iterator',
    ],
  };
}
