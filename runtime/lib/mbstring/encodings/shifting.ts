/** Seven-bit encodings, which switch between ASCII and the pairs of an EUC encoding. */
import { byteCodes, encodeKnown, MALFORMED, type Codec } from './codec.js';

function lowered(bytes: string): string {
  return String.fromCharCode(...byteCodes(bytes).map((byte) => byte & 0x7f));
}

/** A state's EUC prefix, and how many bytes follow it. ASCII has none. */
type Shift = readonly [prefix: string, size: number] | null;

function decodeShifted(euc: Codec, run: string, shift: Shift, codes: number[]): void {
  for (let at = 0; at < run.length; at++) {
    const byte = run.charCodeAt(at);
    if (byte > 0x7f) codes.push(MALFORMED);
    else if (shift === null || byte <= 0x20 || byte === 0x7f) codes.push(byte);
    else {
      const raised = byteCodes(run.slice(at, at + shift[1])).map((low) => (low > 0x7f ? 0 : low | 0x80));
      codes.push(euc.decode(shift[0] + String.fromCharCode(...raised))[0]);
      at += shift[1] - 1;
    }
  }
}

/** Writes each character after the switch for its state, if that has changed, and ends in ASCII. */
function shiftingCodec(
  decode: Codec['decode'],
  encodeChar: Codec['encodeChar'],
  switchFor: (bytes: string) => string,
): Codec {
  return {
    decode,
    encodeChar,
    encodeAll(codes) {
      const ascii = switchFor('a');
      let state = ascii;
      let result = '';
      for (const code of codes) {
        const bytes = encodeChar(code) ?? '';
        const wanted = switchFor(bytes);
        result += (wanted === state ? '' : wanted) + lowered(bytes.replace(/^[\x8d-\x8f]/, ''));
        state = wanted;
      }
      return state === ascii ? result : result + ascii;
    },
  };
}

const JIS_SHIFTS: Record<string, Shift | undefined> = {
  '(B': null,
  '(J': null,
  '(H': null,
  '(I': ['\x8e', 1],
  $B: ['', 2],
  '$@': ['', 2],
  '$(B': ['', 2],
  '$(@': ['', 2],
  '$(D': ['\x8f', 2],
};

function decodeJis(euc: Codec, bytes: string): number[] {
  const codes: number[] = [];
  let escape = '(B';
  for (const [token] of bytes.matchAll(
    /\x1b(?:\$\(?[B@]|\$\(D|\([BJHI]|(?:\$\(?|\()$)?|[\x0e\x0f\xa1-\xdf]|[^\x1b\x0e\x0f\xa1-\xdf]+/gs,
  )) {
    if (token === '\x0e' || token === '\x0f') escape = token === '\x0e' ? '(I' : '(B';
    else if (token[0] >= '\xa1' && token[0] <= '\xdf') codes.push(0xfec0 + token.charCodeAt(0));
    else if (token[0] !== '\x1b') {
      const start = codes.length;
      decodeShifted(euc, token, JIS_SHIFTS[escape] ?? null, codes);
      for (let at = start; escape === '(J' && at < codes.length; at++)
        codes[at] = codes[at] === 0x5c ? 0xa5 : codes[at] === 0x7e ? 0x203e : codes[at];
    } else if (JIS_SHIFTS[token.slice(1)] === undefined) codes.push(MALFORMED);
    else escape = token.slice(1);
  }
  return codes;
}

/** A prefix in the manner of EUC's for JIS X 0201's Roman set, which EUC lacks. */
const ROMAN = '\x8d';
const JIS_ESCAPES: Record<string, string | undefined> = { '\x8d': '(J', '\x8e': '(I', '\x8f': '$(D' };

/** Plain ISO-2022-JP has neither half-width kana nor JIS X 0212. */
export function jisCodec(euc: Codec, isPlain: boolean): Codec {
  return shiftingCodec(
    (bytes) => decodeJis(euc, bytes),
    (code) => {
      if (code === 0xa5 || (code === 0x203e && !isPlain)) return ROMAN + (code === 0xa5 ? '\\' : '~');
      const bytes = euc.encodeChar(code === 0xaf ? 0xffe3 : code);
      return isPlain && /^[\x8e\x8f]/.test(bytes ?? '') ? undefined : bytes;
    },
    (bytes) => `\x1b${bytes < '\x80' ? '(B' : (JIS_ESCAPES[bytes[0]] ?? '$B')}`,
  );
}

export function hzCodec(euc: Codec): Codec {
  function decode(bytes: string): number[] {
    const codes: number[] = [];
    let shift: Shift = null;
    for (let at = 0; at < bytes.length;) {
      const token: string = bytes.slice(at, (at += bytes[at] === '~' || (shift !== null && bytes[at] > ' ') ? 2 : 1));
      if (token === (shift === null ? '~{' : '~}')) shift = token === '~{' ? ['', 2] : null;
      else if (token[0] !== '~') decodeShifted(euc, token, shift, codes);
      else if (token !== '~\n') codes.push(token === '~~' ? 0x7e : MALFORMED);
    }
    return codes;
  }
  return shiftingCodec(
    decode,
    (code) => (code === 0x7e ? '~~' : euc.encodeChar(code)),
    (bytes) => (bytes < '\x80' ? '~}' : '~{'),
  );
}

const KOREAN_HEADER = '\x1b$)C';

export function koreanCodec(euc: Codec): Codec {
  function decode(bytes: string): number[] {
    const codes: number[] = [];
    for (const part of bytes.replaceAll(KOREAN_HEADER, '').split('\x0f')) {
      part.split('\x0e').forEach((run, index) => decodeShifted(euc, run, index === 0 ? null : ['', 2], codes));
    }
    return codes;
  }
  const codec = shiftingCodec(
    decode,
    (code) => euc.encodeChar(code),
    (bytes) => (bytes < '\x80' ? '\x0f' : '\x0e'),
  );
  return { ...codec, encodeAll: (codes) => (codes.length === 0 ? '' : KOREAN_HEADER + encodeKnown(codec, codes)) };
}
