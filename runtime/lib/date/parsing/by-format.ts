/** The letters of `createFromFormat`. */
import { argumentError } from '../../../core/errors/throwing.js';
import { int } from '../../../core/values/value.js';
import { civilDateOf, epochDayOf } from '../calendar.js';
import { momentAt } from '../moment.js';
import { REGION, ZERO_OFFSET } from '../zones/zone.js';
import { ParsedDate } from './parsed-date.js';
import { Reader, UNKNOWN_ZONE } from './reader.js';
import { monthOf } from './words.js';

class FormatReader extends Reader {
  readonly date = new ParsedDate(this.text);
  /** Where the current letter began to read. */
  private start = 0;
  private allowsTrailingData = false;

  private fail(message: string, position = this.start): null {
    this.date.errors.push({ position, message });
    return null;
  }

  private field(mostDigits: number, what: string, leastDigits = 1): number | null {
    if (!(this.next >= '0' && this.next <= '9')) this.fail('Unexpected data found.');
    const value = this.number(mostDigits);
    return this.digits >= leastDigits ? value : this.fail(`A ${what} could not be found`);
  }

  private signedField(mostDigits: number): bigint {
    if (!/[\d+-]/.test(this.next)) this.fail('Unexpected data found.');
    const value = this.signed(mostDigits) ?? this.fail('Found unexpected data', 0) ?? 0n;
    return BigInt.asIntN(64, value) === value ? value : (this.fail('Number out of range', 0) ?? 0n);
  }

  private expect(accepted: string, message: string): void {
    if (accepted.includes(this.next)) this.position++;
    else this.fail(message);
  }

  /** Says whether the letter is one of those of the date. */
  private readDatePart(letter: string): boolean {
    const { date } = this;
    switch (letter) {
      case 'd':
      case 'j':
        date.day = this.field(2, 'two digit day');
        break;
      case 'D':
      case 'l': {
        const unit = this.unit();
        if (unit === undefined) this.fail('A textual day could not be found');
        else Object.assign(date.offsets, { seeksWeekday: true, weekday: unit[1], weekdaySearch: 'from' });
        break;
      }
      case 'S':
        this.take(/st|nd|rd|th/iy);
        break;
      case 'z':
        this.readDayOfYear();
        break;
      case 'm':
      case 'n':
        date.month = this.field(2, 'two digit month');
        break;
      case 'M':
      case 'F':
        date.month = (monthOf(this.word()) || this.fail('A textual month could not be found')) ?? date.month;
        break;
      case 'y': {
        const year = this.field(2, 'two digit year');
        date.year = year === null ? null : year + (year < 70 ? 2000 : 1900);
        break;
      }
      case 'Y':
        date.year = this.field(4, 'four digit year');
        break;
      case 'x':
      case 'X':
        date.year = Number(this.signedField(19));
        break;
      default:
        return false;
    }
    return true;
  }

  private readDayOfYear(): void {
    const { date } = this;
    if (date.year === null) this.fail("A 'day of year' can only come after a year has been found");
    const days = this.field(3, 'three digit day-of-year');
    if (days !== null && date.year !== null) Object.assign(date, civilDateOf(epochDayOf(date.year, 1, days + 1)));
  }

  private readTimePart(letter: string): boolean {
    const { date } = this;
    switch (letter) {
      case 'g':
      case 'h':
        date.hour = this.field(2, 'two digit hour');
        if ((date.hour ?? 0) > 12) this.fail('Hour cannot be higher than 12');
        break;
      case 'G':
      case 'H':
        date.hour = this.field(2, 'two digit hour');
        break;
      case 'a':
      case 'A':
        this.readMeridian();
        break;
      case 'i':
        date.minute = this.field(2, 'two digit minute', 2) ?? date.minute;
        break;
      case 's':
        date.second = this.field(2, 'two digit second', 2) ?? date.second;
        break;
      case 'u':
      case 'v': {
        const value =
          letter === 'u' ? this.field(6, 'six digit microsecond') : this.field(3, 'three digit millisecond');
        if (value !== null) date.microsecond = Math.trunc(value * 10 ** (6 - this.position + this.start));
        break;
      }
      case 'U': {
        const moment = momentAt(ZERO_OFFSET, int(this.signedField(24)));
        date.setDate(moment.year, moment.month, moment.day);
        Object.assign(date, {
          hour: moment.hour,
          minute: moment.minute,
          second: moment.second,
          zone: ZERO_OFFSET,
          zones: 1,
        });
        break;
      }
      default:
        if (!'eTOPp'.includes(letter)) return false;
        date.zones = 1;
        date.zone = this.zone() ?? this.fail(UNKNOWN_ZONE) ?? date.zone;
    }
    return true;
  }

  private readMeridian(): void {
    const { date } = this;
    if (date.hour === null) this.fail('Meridian can only come after an hour has been found');
    this.take(/[^ap]*/iy);
    const word = this.take(/[ap](?:\.m\.|m)/iy);
    if (word === '') {
      this.take(/[ap](?:\.m?)?/iy);
      this.fail('A meridian could not be found');
    } else if (date.hour !== null) date.hour = (date.hour === 12 ? 0 : date.hour) + (/a/i.test(word) ? 0 : 12);
  }

  private completeTime(): void {
    const { date } = this;
    date.setTime(date.hour ?? 0, date.minute ?? 0, date.second ?? 0, date.microsecond ?? 0);
  }

  /** Says whether the letter is one of those that read nothing. */
  private applyModifier(letter: string): boolean {
    if (letter === '!') {
      this.date.setDate(1970, 1, 1);
      this.date.setTime(0);
      if (this.date.zone?.kind === REGION) this.date.zone = null;
    } else if (letter === '|') {
      this.date.setDate(this.date.year ?? 1970, this.date.month ?? 1, this.date.day ?? 1);
      this.completeTime();
    } else if (letter === '+') this.allowsTrailingData = true;
    else return false;
    return true;
  }

  private readLiteral(letter: string): void {
    if (letter === ' ') this.skipSpaces();
    else if (letter === '#') this.expect(';:/.,-()', 'The separation symbol ([;:/.,-]) could not be found');
    else if (';:/.,-()'.includes(letter)) this.expect(letter, 'The separation symbol could not be found');
    else if (letter === '*') this.take(/[^][^ \t.,:;/\d-]*/y);
    else if (this.text[this.position++] !== letter && letter !== '?') this.fail('The format separator does not match');
  }

  read(format: string): ParsedDate {
    const { date } = this;
    let at = 0;
    for (; at < format.length && !this.isAtEnd; at++) {
      const letter = format[at];
      this.start = this.position;
      if (letter !== '\\') {
        if (!this.readDatePart(letter) && !this.readTimePart(letter) && !this.applyModifier(letter))
          this.readLiteral(letter);
      } else if (at + 1 === format.length) this.fail('Escaped character expected');
      else this.expect(format[++at], 'The escaped character could not be found');
    }
    if (!this.isAtEnd) {
      (this.allowsTrailingData ? date.warnings : date.errors).push({
        position: this.position,
        message: 'Trailing data',
      });
    }
    while (at < format.length && this.applyModifier(format[at])) at++;
    if (at < format.length) this.fail('Not enough data available to satisfy format', this.position);
    if ((date.hour ?? date.minute ?? date.second ?? date.microsecond) !== null) this.completeTime();
    date.warnIfInvalid(this.position, true, date.year !== null && date.month !== null && date.day !== null);
    return date;
  }
}

export function parseByFormat(fn: string, format: string, text: string): ParsedDate {
  if (text.includes('\0')) throw argumentError(fn, 2, 'datetime', 'must not contain any null bytes');
  return new FormatReader(text).read(format);
}
