/** Subjects of UTF patterns. ASCII is matched as it is; other text is decoded once, however often it is searched. */
import { isAscii, utf8 } from '../../core/values/text.js';
import { nativeUtf8Decoding } from '../../host/bytes.js';
import { codePointAt, sequenceAt } from '../mbstring/encodings/utf8.js';
import type { Match } from './matcher.js';

/** A subject shorter than this must not push the long one that a lexer is working through out of the cache. */
const LONG = 128;

export class DecodedSubject {
  readonly text: string;
  /** The offset after the last malformed byte. PCRE checks nothing before the start of a search. */
  validFrom = 0;
  /** Two offsets of the same place, in bytes and in `text`. Searches move forward, so the next one is near. */
  private byte = 0;
  private unit = 0;

  constructor(private readonly bytes: string) {
    this.text = nativeUtf8Decoding(bytes) ?? this.decode();
  }

  private decode(): string {
    const { bytes } = this;
    let text = '';
    let copied = 0;
    for (let at = 0; at < bytes.length; at++) {
      if (bytes.charCodeAt(at) < 0x80) continue;
      const size = sequenceAt(bytes, at);
      if (size < 0) {
        text = '';
        copied = this.validFrom = at + 1;
        continue;
      }
      const code = codePointAt(bytes, at, size);
      text += bytes.slice(copied, at) + (size < 4 ? String.fromCharCode(code) : String.fromCodePoint(code));
      at = (copied = at + size) - 1;
    }
    this.byte = this.unit = this.validFrom;
    return '\n'.repeat(this.validFrom) + text + bytes.slice(copied);
  }

  /** How many units of `text` the character that starts at a byte takes. */
  private unitsAt(byte: number): number {
    const code = this.bytes.charCodeAt(byte);
    return code < 0x80 || byte < this.validFrom ? 1 : code < 0xc0 ? 0 : code < 0xf0 ? 1 : 2;
  }

  unitOffset(byte: number): number {
    while (this.byte < byte) this.unit += this.unitsAt(this.byte++);
    while (this.byte > byte) this.unit -= this.unitsAt(--this.byte);
    return this.unit;
  }

  private byteOffset(unit: number): number {
    while (this.unit > unit) this.unit -= this.unitsAt(--this.byte);
    while (this.unit < unit || (this.byte < this.bytes.length && this.unitsAt(this.byte) === 0)) {
      this.unit += this.unitsAt(this.byte++);
    }
    return this.byte;
  }

  /** Turns a match in `text` into one in the bytes. */
  encode(match: Match): Match {
    const whole = match[0]!;
    const start = match.index;
    const first = (match.index = this.byteOffset(start));
    const last = this.byteOffset(start + whole.length);
    match[0] = this.bytes.slice(first, last);
    for (let group = 1; group < match.length; group++) {
      const text = match[group];
      if (!text || isAscii(text)) continue;
      // Any place with the same text has the same bytes, and slicing them is quicker than encoding.
      const at = whole.indexOf(text);
      match[group] =
        at < 0 ? utf8(text) : this.bytes.slice(this.byteOffset(start + at), this.byteOffset(start + at + text.length));
    }
    match.indices &&= match.indices.map((span) => span && [this.byteOffset(span[0]), this.byteOffset(span[1])]);
    return match;
  }
}

/** One short subject, then the latest long ones. */
const recent: { subject: string; decoded: DecodedSubject | null }[] = [];
let nextLong = 0;

/** `null` for ASCII. */
export function decodeSubject(subject: string): DecodedSubject | null {
  const isLong = subject.length >= LONG;
  if (!isLong && isAscii(subject)) return null;
  for (const entry of recent) {
    if (entry?.subject !== subject) continue;
    // Comparing is instant only with the very same string, so an equal one takes its place.
    entry.subject = subject;
    return entry.decoded;
  }
  const decoded = isAscii(subject) ? null : new DecodedSubject(subject);
  recent[isLong ? 1 + (nextLong++ % 4) : 0] = { subject, decoded };
  return decoded;
}
