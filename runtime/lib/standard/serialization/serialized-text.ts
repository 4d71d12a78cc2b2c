/** Reads the scalars of the serialized form. After a failure, `at` is the offset that PHP reports. */
import { deprecate, warn } from '../../../core/errors/reporting.js';
import { float, int, INT_MAX, INT_MIN, type Int, type Value } from '../../../core/values/value.js';
import { isDigit } from '../strings/character-mask.js';

const INTEGER = /i:([+-]?\d+);/y;
const FLOAT = /d:([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|NAN|-?INF);/y;
const CONSTANT = /N;|b:[01];/y;
const QUOTE_OPENING = /.:(\d+):"/y;
const ESCAPED_BYTE = /[^\\]|\\([\da-f]{2})/iy;
const LOOSE_COUNT = /[+-]?\d*/y;

export class SerializedText {
  at = 0;

  constructor(
    readonly text: string,
    /** The function or method in whose name to warn. */
    protected readonly fn: string,
  ) {}

  protected take(regex: RegExp): RegExpExecArray | null {
    regex.lastIndex = this.at;
    const match = regex.exec(this.text);
    if (match !== null) this.at = regex.lastIndex;
    return match;
  }

  /** Reads a kind's letter, a colon, up to 15 digits and `closer`, as in `i:12;`. If that is not there, -1. */
  private shortNumber(closer: string): number {
    const { text } = this;
    const start = this.at + 2;
    let end = start;
    let number = 0;
    for (let code; end < text.length && isDigit((code = text.charCodeAt(end))); end++) number = number * 10 + code - 48;
    if (end === start || end - start > 15 || end + closer.length > text.length || text[start - 1] !== ':') return -1;
    for (let index = 0; index < closer.length; index++) if (text[end + index] !== closer[index]) return -1;
    this.at = end + closer.length;
    return number;
  }

  /** As `shortNumber`, with `opening` for any longer spelling. */
  protected size(closer: string, opening: RegExp): number {
    const size = this.shortNumber(closer);
    return size >= 0 ? size : Number(this.take(opening)?.[1] ?? -1);
  }

  /** Passes over `expected`, or as much of it as is there. */
  eat(expected: string): boolean {
    for (let index = 0; index < expected.length; index++, this.at++) {
      if (this.text[this.at] !== expected[index]) return false;
    }
    return true;
  }

  protected get remaining(): number {
    return this.text.length - this.at;
  }

  protected complain(message: string): false {
    warn(`${this.fn}(): ${message}`);
    return false;
  }

  private integer(digits: string): Int {
    if (digits.length < 16) return (Number(digits) || 0) + 0;
    const value = Math.abs(Number(digits)) < 1e19 ? BigInt(digits) : undefined;
    if (value !== undefined && value >= INT_MIN && value <= INT_MAX) return int(value);
    this.complain('Numerical result out of range');
    return digits[0] === '-' ? INT_MIN : INT_MAX;
  }

  /** The count after a class name, which PHP reads leniently. */
  protected count(): number {
    return Number(this.integer(this.take(LOOSE_COUNT)![0]));
  }

  /** The text of `s:3:"abc"` and its like, whose closing quote is followed by `terminator`. */
  protected quoted(terminator: string, mayBeEmpty: boolean): string | undefined {
    const start = this.at;
    const length = this.size(':"', QUOTE_OPENING);
    if (length < 0) return undefined;
    if (length > this.remaining || (length === 0 && !mayBeEmpty)) return void (this.at = start + 2);
    const content = this.text[start] === 'S' ? this.escaped(length) : this.text.slice(this.at, (this.at += length));
    if (content === undefined) return void (this.at = start);
    return this.eat('"') && this.eat(terminator) ? content : undefined;
  }

  private escaped(length: number): string | undefined {
    let content = '';
    while (content.length < length) {
      const byte = this.take(ESCAPED_BYTE);
      if (byte === null) return undefined;
      content += byte[1] === undefined ? byte[0] : String.fromCharCode(parseInt(byte[1], 16));
    }
    return content;
  }

  protected scalar(): Value | undefined {
    switch (this.text[this.at]) {
      case 's':
        return this.quoted(';', true);
      case 'i': {
        const short = this.shortNumber(';');
        if (short >= 0) return short;
        const match = this.take(INTEGER);
        return match === null ? undefined : this.integer(match[1]);
      }
      case 'd': {
        const match = this.take(FLOAT);
        return match === null
          ? undefined
          : float(Number(match[1].endsWith('F') ? match[1].replace('INF', 'Infinity') : match[1]));
      }
      case 'S': {
        const content = this.quoted(';', true);
        if (content !== undefined) deprecate(`${this.fn}(): Unserializing the 'S' format is deprecated`);
        return content;
      }
      case '}':
        return void this.complain('Unexpected end of serialized data');
      default: {
        const match = this.take(CONSTANT);
        return match === null ? undefined : match[0] === 'N;' ? null : match[0] === 'b:1;';
      }
    }
  }
}
