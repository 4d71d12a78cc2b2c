import type { CharacterSet } from './tree.js';

export const ASCII = 0xffffffffffffffffffffffffffffffffn;
export const EVERY_BYTE = /* @__PURE__ */ BigInt.asUintN(256, -1n);
const CAPITALS = 0x7fffffe0000000000000000n;

function byteSource(code: number): string {
  const isLetter = (code | 32) >= 97 && (code | 32) <= 122;
  return isLetter ? String.fromCharCode(code) : `\\x${code.toString(16).padStart(2, '0')}`;
}

function codeSource(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

/** The inside of a JavaScript class with the bytes of a mask. */
function rangesSource(mask: bigint): string {
  const bits = mask.toString(2);
  let source = '';
  for (let end = bits.indexOf('1'); end >= 0;) {
    const after = bits.indexOf('0', end);
    const [low, high] = [after < 0 ? 0 : bits.length - after, bits.length - 1 - end];
    source = (low < high ? `${byteSource(low)}-` : '') + byteSource(high) + source;
    end = after < 0 ? -1 : bits.indexOf('1', after);
  }
  return source;
}

const SOURCE_CACHE_LIMIT = 1024;
/** By a mask's digits, since V8 hashes a bigint by its lowest word alone. */
const maskSources = /* @__PURE__ */ new Map<string, string>();

function newMaskSource(mask: bigint): string {
  if (mask !== 0n && (mask & (mask - 1n)) === 0n) return rangesSource(mask);
  // A complement is quicker to test, since V8 cannot know that no char is above 255.
  return mask >> 255n ? `[^${rangesSource(mask ^ EVERY_BYTE)}]` : `[${rangesSource(mask)}]`;
}

/** JavaScript source that matches one byte of a mask. */
export function maskSource(mask: bigint): string {
  const key = mask.toString(32);
  let source = maskSources.get(key);
  if (source === undefined) {
    source = newMaskSource(mask);
    if (maskSources.size < SOURCE_CACHE_LIMIT) maskSources.set(key, source);
  }
  return source;
}

const classMasks = /* @__PURE__ */ new Map<string, bigint>();

function maskOfClass(members: string): bigint {
  let mask = classMasks.get(members);
  if (mask === undefined) {
    const regex = new RegExp(`[${members}]`, 'u');
    let bits = '0b';
    for (let code = 255; code >= 0; code--) bits += regex.test(String.fromCharCode(code)) ? 1 : 0;
    classMasks.set(members, (mask = BigInt(bits)));
  }
  return mask;
}

let casedCharacters = '';

/** The characters that equal a member of a class when case is ignored. */
function caseVariants(members: string): string[] {
  if (casedCharacters === '') {
    for (let start = 0; start < 0x1f000; start += 0x1000) {
      const block = String.fromCodePoint(...Array.from({ length: 0x1000 }, (_, index) => start + index));
      casedCharacters += block.replace(/\P{CWCM}+/gu, '');
    }
  }
  return casedCharacters.match(new RegExp(`[${members}]`, 'giu')) ?? [];
}

/** Gathers the members of a character class. */
export class SetBuilder {
  /** Members that were spelled out, which case folding applies to: bytes, or ASCII and the rest. */
  private spelled = 0n;
  private beyondAscii = '';
  /** Members of named classes. */
  private named = 0n;
  private classes = '';
  private complements = '';

  constructor(
    private readonly utf: boolean,
    private readonly caseless: boolean,
  ) {}

  addRange(low: number, high = low): this {
    const last = Math.min(high, this.utf ? 127 : 255);
    if (low <= last) this.spelled |= (2n << BigInt(last)) - (1n << BigInt(low));
    if (high > last) this.beyondAscii += `${codeSource(Math.max(low, 128))}-${codeSource(high)}`;
    return this;
  }

  /** Adds a class given as the inside of a JavaScript one. A leading `^` negates it too. */
  addClass(members: string, negated: boolean): this {
    if (members[0] === '^') return this.addClass(members.slice(1), !negated);
    this.named |= negated ? maskOfClass(members) ^ EVERY_BYTE : maskOfClass(members);
    if (negated) this.complements += `|[^${members}]`;
    else this.classes += members;
    return this;
  }

  private foldCase(): void {
    if (this.beyondAscii !== '') caseVariants(this.beyondAscii).forEach((char) => this.addRange(char.codePointAt(0)!));
    const capitals = (this.spelled | (this.spelled >> 32n)) & CAPITALS;
    this.spelled |= capitals | (capitals << 32n);
    // The Kelvin sign and the long s.
    if (this.utf && (capitals >> 75n) & 1n) this.addRange(0x212a);
    if (this.utf && (capitals >> 83n) & 1n) this.addRange(0x17f);
  }

  build(negated = false): CharacterSet {
    if (this.caseless) this.foldCase();
    let mask = this.spelled | this.named;
    if (negated) mask ^= EVERY_BYTE;
    if (!this.utf) return { type: 'set', items: [], mask, wide: '' };
    const { complements } = this;
    const others = this.beyondAscii + this.classes;
    if (negated || others !== '' || complements !== '') mask |= EVERY_BYTE ^ ASCII;
    const members = rangesSource(this.spelled) + others;
    let wide = `[${negated ? '^' : ''}${members}]`;
    if (members === '' && !negated && complements.lastIndexOf('|') === 0) wide = complements.slice(1);
    else if (complements !== '') wide = `(?:(?${negated ? '!' : '='}[${members}]${complements})[^])`;
    return { type: 'set', items: [], mask, wide };
  }
}
