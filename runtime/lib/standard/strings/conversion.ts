/** The `%…` conversions of `sprintf`. */
import { notice } from '../../../core/errors/reporting.js';
import { valueError } from '../../../core/errors/throwing.js';
import { toFloat, toInt, toStr } from '../../../core/values/conversions.js';
import { formatFloat } from '../../../core/values/float-format.js';
import { isInt, type Int, type Value } from '../../../core/values/value.js';
import { beforeNul, isDigit } from './character-mask.js';
import { fixedNotation, scientificNotation } from './decimal-notation.js';

const C_INT_MAX = 2147483647;

/** The values of one call. */
export class Operands {
  /** The highest index of a value that was asked for and not given. */
  missing = -1;
  private next = 0;

  constructor(private readonly values: readonly Value[]) {}

  /** An index of -1 asks for the next. */
  take(index: number): Value | undefined {
    if (index < 0) index = this.next++;
    if (index < this.values.length) return this.values[index];
    this.missing = Math.max(this.missing, index);
    return undefined;
  }
}

/** A conversion and the literal text before it. The last of a format is text alone. */
export class Conversion {
  literal = '';
  isLast = false;
  /** Whether it owes nothing to the operands, so that another call can use it. */
  isReusable = true;
  /** Whether a `*` lacked its value. */
  isAbandoned = false;
  /** Of its value, or -1 for the next. */
  index = -1;
  /** The one that follows, once it has been read. */
  next: Conversion | null = null;
  private specifier = '';
  private padding = ' ';
  private alignsLeft = false;
  private showsPlus = false;
  private width = 0;
  private precision: number | undefined = undefined;
  /** A bare `.` is a precision of 0 for floats only. */
  private cutsText = false;

  /** Reads from `at`, and leaves that at the specifier. */
  constructor(
    private readonly format: string,
    public at: number,
    operands: Operands,
  ) {
    this.readLiteral();
    if (this.isLast) return;
    this.index = this.readPosition();
    this.readFlags();
    this.isAbandoned = !this.readWidth(operands) || !this.readPrecision(operands);
    if (!this.isAbandoned && format[this.at] === 'l') this.at++;
    this.specifier = format.charAt(this.at);
  }

  private readLiteral(): void {
    const { format } = this;
    for (let percent; (percent = format.indexOf('%', this.at)) >= 0; this.at++) {
      this.literal += format.slice(this.at, percent);
      this.at = percent + 1;
      if (format[this.at] !== '%') return;
      this.literal += '%';
    }
    this.literal += format.slice(this.at);
    this.isLast = true;
  }

  private readNumber(): number {
    let number = 0;
    for (let code; isDigit((code = this.format.charCodeAt(this.at))); this.at++) number = number * 10 + code - 48;
    return number;
  }

  /** The index that `2$` names, or -1 for the next value. */
  private readPosition(): number {
    const start = this.at;
    const position = this.readNumber();
    if (this.format[this.at] !== '$') {
      this.at = start;
      return -1;
    }
    if (position === 0 || position >= C_INT_MAX) {
      throw valueError(`Argument number specifier must be greater than zero and less than ${C_INT_MAX}`);
    }
    this.at++;
    return position - 1;
  }

  private readFlags(): void {
    for (; ; this.at++) {
      const flag = this.format[this.at];
      if (flag === ' ' || flag === '0') this.padding = flag;
      else if (flag === '-') this.alignsLeft = true;
      else if (flag === '+') this.showsPlus = true;
      else if (flag !== "'") return;
      else if (++this.at < this.format.length) this.padding = this.format[this.at];
      else throw valueError('Missing padding character');
    }
  }

  /** The number for a `*`, or `undefined` if its value is missing. */
  private readStar(subject: string, operands: Operands): number | undefined {
    this.at++;
    this.isReusable = false;
    const value = operands.take(this.readPosition());
    if (value === undefined) return undefined;
    if (!isInt(value)) throw valueError(`${subject} must be an integer`);
    return Number(value);
  }

  private readWidth(operands: Operands): boolean {
    const isStar = this.format[this.at] === '*';
    const width = isStar ? this.readStar('Width', operands) : this.readNumber();
    if (width === undefined) return false;
    if (width < 0 || width > C_INT_MAX - Number(!isStar)) throw valueError(`Width must be between 0 and ${C_INT_MAX}`);
    this.width = width;
    return true;
  }

  private readPrecision(operands: Operands): boolean {
    if (this.format[this.at] !== '.') return true;
    const isStar = this.format[++this.at] === '*';
    this.cutsText = isStar || isDigit(this.format.charCodeAt(this.at));
    const precision = isStar ? this.readStar('Precision', operands) : this.readNumber();
    if (precision === undefined) return false;
    if (precision < -1 || precision > C_INT_MAX - Number(!isStar)) {
      throw valueError(`Precision must be between ${isStar ? -1 : 0} and ${C_INT_MAX}`);
    }
    this.precision = precision;
    return true;
  }

  render(fn: string, value: Value): string {
    const { specifier } = this;
    if (this.precision === -1 && !/[gh]/i.test(specifier)) {
      throw valueError('Precision -1 is only supported for %g, %G, %h and %H');
    }
    switch (specifier) {
      case 's':
        return this.padded(this.cutsText ? toStr(value).slice(0, this.precision) : toStr(value));
      case 'd':
      case 'u':
        return this.decimal(toInt(value), specifier === 'd');
      case 'f':
      case 'F':
      case 'e':
      case 'E':
      case 'g':
      case 'G':
      case 'h':
      case 'H':
        return this.floating(fn, toFloat(value), specifier);
      case 'x':
        return this.padded(this.digits(value, 16));
      case 'X':
        return this.padded(this.digits(value, 16).toUpperCase());
      case 'o':
        return this.padded(this.digits(value, 8));
      case 'b':
        return this.padded(this.digits(value, 2));
      case 'c':
        return String.fromCharCode(Number(BigInt(toInt(value)) & 255n));
      case '%':
        return '%';
      default:
        throw valueError(
          specifier === ''
            ? 'Missing format specifier at end of string'
            : `Unknown format specifier "${beforeNul(specifier)}"`,
        );
    }
  }

  private padded(text: string): string {
    if (text.length >= this.width) return text;
    return this.alignsLeft ? text.padEnd(this.width, this.padding) : text.padStart(this.width, this.padding);
  }

  private signed(isNegative: boolean, digits: string): string {
    const sign = isNegative ? '-' : this.showsPlus ? '+' : '';
    if (this.padding !== '0' || this.alignsLeft) return this.padded(sign + digits);
    return sign + digits.padStart(this.width - sign.length, '0');
  }

  private decimal(value: Int, isSigned: boolean): string {
    if (isSigned && this.width === 0 && !this.showsPlus) return `${value}`;
    // Zeros on the right would change the number.
    if (this.alignsLeft && this.padding === '0') this.padding = ' ';
    return isSigned ? this.signed(value < 0, `${value < 0 ? -value : value}`) : this.padded(`${unsigned(value)}`);
  }

  /** With a precision, PHP prints no digits at all. */
  private digits(value: Value, base: number): string {
    const digits = unsigned(toInt(value)).toString(base);
    return this.cutsText ? '' : digits;
  }

  private floating(fn: string, value: number, specifier: string): string {
    let precision = this.precision ?? 6;
    if (precision > 53) {
      notice(`${fn}(): Requested precision of ${precision} digits was truncated to PHP maximum of 53 digits`);
      precision = 53;
    }
    if (Number.isNaN(value)) return 'NaN';
    const magnitude = Math.abs(value);
    if (magnitude === Infinity) return value < 0 ? '-INF' : 'INF';
    if (specifier === 'f' || specifier === 'F') return this.signed(value < 0, fixedNotation(magnitude, precision));
    const isScientific = specifier === 'e' || specifier === 'E';
    const digits = isScientific ? scientificNotation(magnitude, precision) : formatFloat(magnitude, precision);
    const isNegative = value < 0 || (!isScientific && Object.is(value, -0));
    return this.signed(isNegative, specifier < 'a' ? digits.toUpperCase() : digits.toLowerCase());
  }
}

function unsigned(value: Int): Int {
  return value < 0 ? BigInt.asUintN(64, BigInt(value)) : value;
}
