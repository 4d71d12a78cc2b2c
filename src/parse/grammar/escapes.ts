import type { Reader } from '../reader.js';
import type { Token } from '../scanner/tokens.js';
import type { Located } from '../syntax.js';

const ESCAPE = /\\(?:([0-7]{1,3})|[xX]([\da-fA-F]{1,2})|u\{([\da-fA-F]*\}?)|([^]))/g;
const SIMPLE: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f', '\\': '\\', $: '$' };

/** The place of `text[offset]`, where `text` has the lines of `token`. */
export function positionIn(token: Token, text: string, offset: number): Located {
  const lines = text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0;
  return lines === 0 ? token : { ...token, line: token.line + lines, column: 0 };
}

/** Not `Buffer.from`, because PHP encodes surrogates too. */
function utf8(codepoint: number): string {
  if (codepoint < 0x80) return String.fromCharCode(codepoint);
  const trailing = codepoint < 0x800 ? 1 : codepoint < 0x10000 ? 2 : 3;
  const bytes = [[0xc0, 0xe0, 0xf0][trailing - 1] | (codepoint >> (6 * trailing))];
  for (let index = trailing - 1; index >= 0; index--) bytes.push(0x80 | ((codepoint >> (6 * index)) & 0x3f));
  return String.fromCharCode(...bytes);
}

/** Decodes double-quoted text. `quote` is the delimiter that a backslash can escape; a heredoc has none. */
export function decodeEscapes(reader: Reader, token: Token, text: string, quote: string | null): string {
  if (!text.includes('\\')) return text;
  type Group = string | undefined;
  return text.replace(ESCAPE, (all: string, octal: Group, hex: Group, unicode: Group, char: string, offset: number) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    if (octal) {
      const code = parseInt(octal, 8);
      if (code > 0xff) reader.warn('octal-escape-overflow', positionIn(token, text, offset), octal);
      return String.fromCharCode(code & 0xff);
    }
    if (unicode === undefined) return char === quote ? char : (SIMPLE[char] ?? all);
    if (reader.phpVersion === '5.6') return all;
    const codepoint = unicode.endsWith('}') ? parseInt(unicode, 16) : NaN;
    if (codepoint <= 0x10ffff) return utf8(codepoint);
    const reason = Number.isNaN(codepoint) ? '' : ': Codepoint too large';
    return reader.fail('invalid-codepoint', positionIn(token, text, offset), reason);
  });
}
