import { asciiLower } from '../../../core/values/text.js';
import { findAbbreviation } from '../zones/abbreviations.js';
import { findRegion } from '../zones/region.js';
import { ABBREVIATION, FixedZone, offsetZone, UTC, type Zone } from '../zones/zone.js';
import { monthOf, unitOf, type Unit } from './words.js';

export const UNKNOWN_ZONE = 'The timezone could not be found in the database';

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** The seconds that the digits and colons after an offset's sign stand for. */
function offsetSize(text: string): number | undefined {
  const numberAt = (index: number): number => parseInt(text.slice(index), 10) || 0;
  const whole = numberAt(0);
  const colon = text[1] === ':' ? 1 : text[2] === ':' ? 2 : 0;
  if (text.length === 1 || text.length === 2) return whole * 3600;
  if (text.length === 3 || text.length === 4) {
    if (colon === 0 || (colon === 2 && text.length === 3)) return Math.floor(whole / 100) * 3600 + (whole % 100) * 60;
    return whole * 3600 + numberAt(colon + 1) * 60;
  }
  if (text.length === 5 && text[2] === ':') return whole * 3600 + numberAt(3) * 60;
  if (text.length === 6) return Math.floor(whole / 10000) * 3600 + (Math.floor(whole / 100) % 100) * 60 + (whole % 100);
  return /^..:..:..$/.test(text) ? whole * 3600 + numberAt(3) * 60 + numberAt(6) : undefined;
}

function namedZone(name: string): Zone | undefined {
  if (name === 'UTC') return UTC;
  const state = findAbbreviation(name);
  return state === undefined ? findRegion(name) : new FixedZone(ABBREVIATION, state.abbreviation, state);
}

/** Picks the parts of a date out of text. As in PHP, a number is sought past anything that is not a digit. */
export class Reader {
  position = 0;
  /** How many digits the last number had. */
  digits = 0;

  constructor(readonly text: string) {}

  get next(): string {
    return this.text.charAt(this.position);
  }

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Consumes what a sticky pattern matches. */
  take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.position);
    return pattern.test(this.text) ? this.text.slice(start, (this.position = pattern.lastIndex)) : '';
  }

  number(mostDigits: number): number | null {
    const { text } = this;
    let at = this.position;
    while (at < text.length && !isDigit(text.charCodeAt(at))) at++;
    let value = 0;
    for (this.digits = 0; this.digits < mostDigits && at < text.length && isDigit(text.charCodeAt(at)); this.digits++) {
      value = value * 10 + text.charCodeAt(at++) - 48;
    }
    this.position = at;
    return this.digits === 0 ? null : value;
  }

  /** For a place where a pattern has already seen the digits. */
  int(mostDigits: number): number {
    return this.number(mostDigits) ?? 0;
  }

  /** A number after any run of signs; `null` if there is none. */
  signed(mostDigits: number): bigint | null {
    this.take(/[^\d+-]*/y);
    const isNegative = this.take(/[+-]*/y).replaceAll('+', '').length % 2 === 1;
    if (this.number(mostDigits) === null) return null;
    const value = BigInt(this.text.slice(this.position - this.digits, this.position));
    return isNegative ? -value : value;
  }

  /** A year, with the century supplied if it is short. */
  year(): number | null {
    const year = this.number(4);
    return year === null || this.digits === 4 || year >= 100 ? year : year + (year < 70 ? 2000 : 1900);
  }

  day(): number | null {
    const day = this.number(2);
    this.take(/st|nd|rd|th/iy);
    return day;
  }

  monthName(): number {
    this.take(/[ \t./-]*/y);
    return monthOf(this.word());
  }

  word(): string {
    return this.take(/[a-z]*/iy);
  }

  skipSpaces(): void {
    this.take(/(?:[ \t]|\xc2\xa0|\xe2\x80\xaf)*/y);
  }

  unit(): Unit | undefined {
    return unitOf(asciiLower(this.take(/[^\0 ,\t;:/.()-]*/y)));
  }

  /** The microseconds of a fraction that starts with its separator. */
  fraction(): number {
    return Math.trunc(
      Number(
        this.take(/[.:]\d*/y)
          .slice(1)
          .padEnd(6, '0')
          .slice(0, 6),
      ),
    );
  }

  /** The hour on a 24-hour clock, given the `am` or `pm` that comes next. */
  meridian(hour: number): number {
    const isMorning = /a/i.test(this.take(/[^ap]*[ap]\.?m?\.?/iy).replace(/^[^ap]*/i, ''));
    return isMorning ? (hour === 12 ? 0 : hour) : hour === 12 ? 12 : hour + 12;
  }

  zone(): Zone | undefined {
    this.take(/[ \t(]*(?:GMT(?=[+-]))?/y);
    const sign = this.take(/[+-]/y);
    let zone: Zone | undefined;
    if (sign === '') zone = namedZone(this.take(/[\w/+-]*/y));
    else {
      const size = offsetSize(this.take(/[\d:]*/y));
      if (size !== undefined) zone = offsetZone(sign === '+' ? size : 0 - size);
    }
    this.take(/\)*/y);
    return zone;
  }
}
