import { ZERO_OFFSET } from '../zones/zone.js';
import type { ParsedDate } from './parsed-date.js';
import { Reader, UNKNOWN_ZONE } from './reader.js';

/** One piece of a free-form date string, and the steps that its rule takes with it. */
export class Token extends Reader {
  constructor(
    text: string,
    private readonly start: number,
    readonly date: ParsedDate,
  ) {
    super(text);
  }

  fail(message: string): false {
    this.date.errors.push({ position: this.start, message });
    return false;
  }

  // Each `claim` says whether the rule may go on.
  claimDate(): boolean {
    return this.date.hasDate ? this.fail('Double date specification') : (this.date.hasDate = true);
  }

  claimTime(): boolean {
    if (this.date.times > 0) return this.fail('Double time specification');
    this.date.times = 1;
    this.date.setTime(0);
    return true;
  }

  claimZone(): boolean {
    const message = 'Double timezone specification';
    const earlier = this.date.zones++;
    if (earlier === 1) this.date.warnings.push({ position: this.start, message });
    return earlier > 1 ? this.fail(message) : earlier === 0;
  }

  forgetTime(): void {
    this.date.times = 0;
    this.date.setTime(0);
  }

  /** Makes the date count from the epoch. */
  claimTimestamp(): boolean {
    const { date } = this;
    date.relative = date.offsets;
    date.hasDate = false;
    date.setDate(0, 0, 0);
    this.forgetTime();
    if (!this.claimZone()) return false;
    date.setDate(1970, 1, 1);
    date.zone = ZERO_OFFSET;
    return true;
  }

  readZone(): void {
    const zone = this.zone();
    if (zone === undefined) this.fail(UNKNOWN_ZONE);
    else this.date.zone = zone;
  }

  readTrailingZone(): void {
    if (!this.isAtEnd && this.claimZone()) this.readZone();
  }

  /** Hours, then minutes, seconds and a fraction as far as they are there. */
  readClock(): void {
    const { date } = this;
    date.hour = this.int(2);
    if (this.take(/[:.]/y)) date.minute = this.int(2);
    if (this.take(/[:.]/y)) date.second = this.int(2);
    if (/[:.]/.test(this.next)) date.microsecond = this.fraction();
  }

  readMeridian(): void {
    this.date.hour = this.meridian(this.date.hour ?? 0);
  }

  /** Adds `count` of the unit that comes next. */
  readUnit(count: number, includesToday: boolean, keepsTime: boolean): void {
    const { offsets } = this.date;
    this.skipSpaces();
    const unit = this.unit();
    if (unit === undefined) return;
    const [kind, size] = unit;
    if (kind === 'weekday') {
      offsets.seeksWeekday = true;
      offsets.days += (count > 0 ? count - 1 : count) * 7;
      offsets.weekday = size;
      offsets.weekdaySearch = includesToday ? 'from' : 'after';
    } else if (kind === 'businessDays') {
      offsets.special = kind;
      offsets.businessDays = count;
    } else return void (offsets[kind] += count * size);
    if (!keepsTime) this.forgetTime();
  }
}
