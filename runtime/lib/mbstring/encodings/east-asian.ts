/** The multi-byte encodings of China, Japan and Korea. Their tables are those of the host's `TextDecoder`. */
import { toBytes } from '../../../core/values/text.js';
import { byteCodes, MALFORMED, type Codec } from './codec.js';

interface Scheme {
  label: string;
  /** One character past ASCII, or the bytes that make one error. */
  sequence: RegExp;
  /** The sequences that the encoding shares with the superset that `TextDecoder` knows. */
  assigned: RegExp;
  /** Sequences that PHP reads otherwise. */
  overrides?: (bytes: string, code: number) => number;
}

/** Microsoft's reading of six JIS X 0208 characters, and the standard's. */
const JIS_READINGS: Record<number, number | undefined> = {
  0xff5e: 0x301c,
  0x2225: 0x2016,
  0xff0d: 0x2212,
  0xffe0: 0xa2,
  0xffe1: 0xa3,
  0xffe2: 0xac,
};

/** What is written for the yen sign, the macron, the overline and the wide tilde, though it reads back otherwise. */
const JAPANESE_STAND_INS: Record<string, Record<number, string> | undefined> = {
  SJIS: { 0xa5: '\x81\x8f', 0xaf: '\x81P', 0x203e: '\x81P' },
  'SJIS-win': { 0xa5: '\x81\x8f', 0xaf: '\x81P', 0x203e: '\x81P' },
  CP932: { 0xa5: '\\', 0xaf: '\x81P', 0x203e: '~' },
  'EUC-JP': { 0x203e: '\xa1\xb1', 0xff5e: '\xa1\xc1' },
  'eucJP-win': { 0xa5: '\\', 0x203e: '~', 0x2014: '\xa1\xbd' },
  CP51932: { 0xa5: '\xa1\xef', 0xaf: '\xa1\xb1', 0x203e: '\xa1\xb1' },
};

function standardJis(bytes: string, code: number): number {
  return bytes.length === 2 ? (JIS_READINGS[code] ?? code) : code;
}

function shiftJis(assigned: RegExp, overrides?: Scheme['overrides']): Scheme {
  return { label: 'shift_jis', sequence: /[\x81-\x9f\xe0-\xfc].|./sy, assigned, overrides };
}

function eucJp(assigned: RegExp, overrides?: Scheme['overrides']): Scheme {
  return { label: 'euc-jp', sequence: /\x8f..?|[\x8e\xa1-\xfe].|./sy, assigned, overrides };
}

/** UHC adds, in order, the syllables that EUC-KR lacks. */
function unifiedHangul(): Scheme['overrides'] {
  const standard = eastAsianCodec('EUC-KR');
  const missing = Array.from({ length: 11172 }, (_, index) => 0xac00 + index).filter(
    (code) => !standard.encodeChar(code),
  );
  return (bytes, code) => {
    if (!/^(?:[\x81-\xa0][A-Za-z\x81-\xfe]|[\xa1-\xc6][A-Za-z\x81-\xa0])$/.test(bytes)) return code;
    const [lead, trail] = byteCodes(bytes);
    const rowStart = lead < 0xa1 ? (lead - 0x81) * 178 : 32 * 178 + (lead - 0xa1) * 84;
    return missing[rowStart + trail - (trail < 0x61 ? 0x41 : trail < 0x81 ? 0x47 : 0x4d)] ?? MALFORMED;
  };
}

/** Plain Big5 has kana, Cyrillic and circled digits where Microsoft's has private characters. */
function big5Alphabets(_: string, code: number): number {
  let index = code - 0xf6b1;
  if (index < 0 || code > 0xf848) return code;
  for (const [first, last] of [
    [0x30fe, 0x30fe],
    [0x309d, 0x309e],
    [0x3005, 0x3005],
    [0x3041, 0x3093],
    [0x30a1, 0x30f6],
    [0x414, 0x415],
    [0x401, 0x401],
    [0x416, 0x41c],
    [0x423, 0x435],
    [0x451, 0x451],
    [0x436, 0x44f],
    [0x2460, 0x2469],
    [0x2474, 0x247d],
  ]) {
    if (first + index <= last) return first + index;
    index -= last - first + 1;
  }
  return MALFORMED;
}

function schemeOf(name: string): Scheme {
  const pair = /[\x81-\xfe].|./sy;
  const highPair = /[\xa1-\xfe].|./sy;
  switch (name) {
    case 'SJIS':
      return shiftJis(/^(?:[\xa1-\xdf]|[\x81-\x84\x88-\x9f\xe0-\xea].)$/s, standardJis);
    case 'CP932':
    case 'SJIS-win':
      return shiftJis(/^[^\x80]/);
    case 'EUC-JP':
      return eucJp(/^(?:[\xa1-\xa8\xb0-\xf4].|\x8e[\xa1-\xdf]|\x8f[\xa2-\xed].)$/s, standardJis);
    case 'eucJP-win':
      return eucJp(/^(?!\x8e[\xe0-\xff])../s, (bytes, code) =>
        /^[\xf5-\xfe][\xa1-\xfe]/.test(bytes)
          ? 0xe000 + (bytes.charCodeAt(0) - 0xf5) * 94 + bytes.charCodeAt(1) - 0xa1
          : code,
      );
    case 'CP51932':
      return eucJp(/^(?!\x8f|\x8e[\xe0-\xff])../s);
    case 'EUC-CN':
      return {
        label: 'gbk',
        sequence: highPair,
        assigned: /^(?!\xa2[\xa1-\xaa]|\xa6[\xd9-\xfe]|\xa8[\xbb-\xc0])[\xa1-\xa9\xb0-\xf7][\xa1-\xfe]/,
        overrides: (_, code) =>
          code === 0xb7 ? 0x30fb : code === 0x2014 ? 0x2015 : code >> 12 === 0xe ? MALFORMED : code,
      };
    case 'CP936':
      return { label: 'gbk', sequence: pair, assigned: /./s };
    case 'GB18030':
      return { label: 'gb18030', sequence: /[\x81-\xfe]\d[\x81-\xfe].|[\x81-\xfe].|./sy, assigned: /../s };
    case 'EUC-KR':
      return { label: 'euc-kr', sequence: highPair, assigned: /^[\xa1-\xac\xb0-\xc8\xca-\xfd][\xa1-\xfe]/ };
    case 'UHC':
      return { label: 'euc-kr', sequence: pair, assigned: /^[^\xc9\xfe][\xa1-\xfe]/, overrides: unifiedHangul() };
    default:
      return name === 'CP950'
        ? { label: 'big5', sequence: pair, assigned: /../s }
        : { label: 'big5', sequence: pair, assigned: /^[\xa1-\xf9]./s, overrides: big5Alphabets };
  }
}

/** Every sequence that may be a character of the Basic Multilingual Plane. The first for a character is written. */
function* candidateSequences(label: string): Generator<string> {
  // Big5 has these two among its symbols as well.
  if (label === 'big5') yield* ['\xa4Q', '\xa4\xca'];
  for (let lead = 0x80; lead < 0xff; lead++) {
    yield String.fromCharCode(lead);
    // Windows prefers IBM's extensions to NEC's copy of them.
    const first = label === 'shift_jis' && lead >= 0xed ? 0xed + 0xfe - lead : lead;
    for (let trail = 0x40; trail < 0xff; trail++) yield String.fromCharCode(first, trail);
  }
  for (let index = 0; label === 'euc-jp' && index < 94 * 94; index++)
    yield String.fromCharCode(0x8f, 0xa1 + index / 94, 0xa1 + (index % 94));
  for (let index = 0; label === 'gb18030' && index < 39420; index++) yield fourBytes(index);
}

function fourBytes(index: number): string {
  return String.fromCharCode(
    0x81 + index / 12600,
    0x30 + ((index / 1260) % 10),
    0x81 + ((index / 10) % 126),
    0x30 + (index % 10),
  );
}

export function eastAsianCodec(name: string): Codec {
  const { label, sequence, assigned, overrides } = schemeOf(name);
  const decoder = new TextDecoder(label);
  const codes = new Map<string, number>();
  let sequences: Map<number, string> | undefined;

  function codeOf(bytes: string): number {
    let code = codes.get(bytes);
    if (code === undefined) {
      const text = assigned.test(bytes) ? decoder.decode(toBytes(bytes)) : '';
      code = /^[^\ufffd]$/u.test(text) ? (text.codePointAt(0) ?? 0) : MALFORMED;
      codes.set(bytes, (code = overrides?.(bytes, code) ?? code));
    }
    return code;
  }

  function reversed(): Map<number, string> {
    const table = new Map<number, string>();
    for (const bytes of candidateSequences(label)) if (!table.has(codeOf(bytes))) table.set(codeOf(bytes), bytes);
    table.delete(MALFORMED);
    for (const pair of /jis|jp/.test(label) ? Object.entries(JIS_READINGS) : []) {
      const bytes = pair.map((code) => table.get(Number(code))).find(Boolean) ?? '';
      for (const code of pair) if (!table.has(Number(code))) table.set(Number(code), bytes);
    }
    for (const [code, standIn] of Object.entries(JAPANESE_STAND_INS[name] ?? {})) table.set(Number(code), standIn);
    return table;
  }

  function matchAt(bytes: string, at: number): string {
    sequence.lastIndex = at;
    return sequence.exec(bytes)?.[0] ?? '';
  }

  return {
    decode(bytes) {
      const result: number[] = [];
      for (let at = 0; at < bytes.length;) {
        const found = bytes.charCodeAt(at) < 0x80 ? '' : matchAt(bytes, at);
        result.push(found === '' ? bytes.charCodeAt(at) : codeOf(found));
        at += found.length || 1;
      }
      return result;
    },
    encodeChar(code) {
      if (code >= 0 && code < 0x80) return String.fromCharCode(code);
      if (label === 'gb18030' && code > 0xffff && code <= 0x10ffff) return fourBytes(189000 + code - 0x10000);
      return (sequences ??= reversed()).get(code);
    },
    sizeAt: label === 'gb18030' ? undefined : (lead) => matchAt(`${String.fromCharCode(lead)}\xa1\xa1`, 0).length,
  };
}
