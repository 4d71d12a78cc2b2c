/** The deprecated "encodings" that are really ways of escaping. */
import { fromBytes } from '../../../core/values/text.js';
import { hexByte } from '../../standard/strings/bytes.js';
import { referencedCode } from '../../standard/strings/html/doctypes.js';
import { html4Entities } from '../../standard/strings/html/entity-table.js';
import { convert_uuencode, decodeUuDigits } from '../../standard/strings/uuencode.js';
import { byteCodes, type Codec } from './codec.js';

function byteCodec(decode: (bytes: string) => string, encode: (bytes: string) => string): Codec {
  return {
    decode: (bytes) => byteCodes(decode(bytes)),
    encodeChar: (code) => (code < 0 ? undefined : String.fromCharCode(code & 255)),
    encodeAll: (codes) => encode(fromBytes(Uint8Array.from(codes))),
  };
}

export function base64Codec(): Codec {
  function decode(text: string): string {
    let result = '';
    let bits = 0;
    let count = 0;
    for (const char of text.replace(/[ \t\r\n=]/g, '')) {
      if (!/[A-Za-z\d+/]/.test(char)) result += '?';
      else {
        bits = (bits << 6) | atob(`AAA${char}`).charCodeAt(2);
        if ((count += 6) >= 8) result += String.fromCharCode((bits >> (count -= 8)) & 255);
      }
    }
    return result;
  }
  return byteCodec(decode, (bytes) => btoa(bytes).replace(/.{76}(?=.)/g, '$&\r\n'));
}

export function quotedPrintableCodec(): Codec {
  function encode(bytes: string): string {
    let column = 0;
    return bytes.replace(/\r\n?|./gs, (char) => {
      if (/^[\r\n\0]/.test(char)) {
        column = 0;
        return char === '\0' ? char : '\r\n';
      }
      const lineBreak = column >= 72 ? '=\r\n' : '';
      const piece = char > '\x7f' || char === '=' ? `=${hexByte(char.charCodeAt(0)).toUpperCase()}` : char;
      column = (lineBreak === '' ? column : 0) + piece.length;
      return lineBreak + piece;
    });
  }
  return byteCodec(
    (text) =>
      text.replace(/=(?:([\da-f]{2})|\r\n?|\n)/gi, (_, digits?: string) =>
        digits ? String.fromCharCode(parseInt(digits, 16)) : '',
      ),
    encode,
  );
}

export function uuencodeCodec(): Codec {
  function decode(text: string): string {
    const lines = /^begin .*\n([^]*)/m.exec(text)?.[1].split('\n') ?? [];
    return lines
      .map((line) =>
        decodeUuDigits(line.slice(1), Math.min((line.charCodeAt(0) - 32) & 63, ((line.length - 1) >> 2) * 3)),
      )
      .join('');
  }
  return byteCodec(decode, (bytes) => bytes && `begin 0644 filename\n${convert_uuencode(bytes).slice(0, -2)}`);
}

export function entityCodec(): Codec {
  const { texts, names } = html4Entities();
  function codeOf(name: string): number | undefined {
    if (name[0] !== '#') return texts.get(name)?.charCodeAt(0);
    return referencedCode(name) <= 0x10ffff ? referencedCode(name) : undefined;
  }
  return {
    decode: (bytes) =>
      [...bytes.matchAll(/&(#\d+|#x[\da-f]+|[a-z\d]+);|./gis)].flatMap(
        ([token, name]) => (name ? codeOf(name) : undefined) ?? byteCodes(token),
      ),
    encodeChar(code) {
      if (code < 0x80) return code < 0 ? undefined : String.fromCharCode(code);
      return `&${(code <= 0xffff && names.get(String.fromCharCode(code))) || `#${code}`};`;
    },
  };
}
