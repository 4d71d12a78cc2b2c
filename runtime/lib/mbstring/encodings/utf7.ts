import { byteCodes, MALFORMED, type Codec } from './codec.js';
import { joinSurrogates } from './wide-units.js';

function decodeRun(digits: string, codes: number[]): void {
  const units: number[] = [];
  let bits = 0;
  let count = 0;
  for (const digit of digits.replaceAll(',', '/')) {
    bits = (bits << 6) | atob(`AAA${digit}`).charCodeAt(2);
    if ((count += 6) < 16) continue;
    units.push((bits >> (count -= 16)) & 0xffff);
    bits &= (1 << count) - 1;
  }
  for (const code of joinSurrogates(units)) codes.push(code);
  if ((count >= 6 || bits !== 0) && (units.at(-1) ?? 0) >> 10 !== 0x36) codes.push(MALFORMED);
}

function encodeRun(text: string): string {
  return btoa(
    byteCodes(text)
      .map((unit) => String.fromCharCode(unit >> 8, unit & 255))
      .join(''),
  ).replace(/=+$/, '');
}

function withText(decode: Codec['decode'], encode: (text: string) => string): Codec {
  return {
    decode,
    encodeChar: (code) => (code >= 0 && code <= 0x10ffff ? encode(String.fromCodePoint(code)) : undefined),
    encodeAll: (codes) => encode(codes.map((code) => String.fromCodePoint(code)).join('')),
  };
}

export function utf7Codec(): Codec {
  function decode(bytes: string): number[] {
    const codes: number[] = [];
    for (const [token, digits] of bytes.matchAll(/\+([A-Za-z\d+/]*)-?|./gs)) {
      if (token === '+-') codes.push(43);
      else if (token[0] === '+') decodeRun(digits, codes);
      else codes.push(token < '\x80' ? token.charCodeAt(0) : MALFORMED);
    }
    return codes;
  }
  return withText(decode, (text) =>
    text.replace(
      /[^A-Za-z\d\0/\t\n\r '(),.:?-]+/g,
      (run, at: number) => `+${encodeRun(run)}${/[\t\n\r '(),.:?]/.test(text.charAt(at + run.length)) ? '' : '-'}`,
    ),
  );
}

/** The variant that names IMAP mailboxes. */
export function imapCodec(): Codec {
  function decode(bytes: string): number[] {
    const codes: number[] = [];
    for (const [token, digits, end] of bytes.matchAll(/&([A-Za-z\d+,]*)(.?)|./gs)) {
      const start = codes.length;
      if (token === '&-') codes.push(38);
      else if (token[0] !== '&') codes.push(/[ -~]/.test(token) ? token.charCodeAt(0) : MALFORMED);
      else {
        decodeRun(digits, codes);
        for (let at = start; at < codes.length; at++)
          if (codes[at] >= 32 && codes[at] < 127 && codes[at] !== 38) codes[at] = MALFORMED;
        // A first half of a pair that is cut off within a group of three units is an error of its own.
        const isReported =
          codes.length > start &&
          codes.at(-1) === MALFORMED &&
          !(end === '' && (digits.length % 8) % 3 === 0 && digits.length % 8 > 0);
        if (end !== '-' && !isReported) codes.push(MALFORMED);
      }
    }
    return codes;
  }
  return withText(decode, (text) =>
    text.replace(/&|[^ -~]+/g, (run) => `&${run === '&' ? '' : encodeRun(run).replaceAll('/', ',')}-`),
  );
}
