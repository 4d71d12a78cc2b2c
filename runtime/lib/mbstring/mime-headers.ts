import { argumentError } from '../../core/errors/throwing.js';
import { fromBytes } from '../../core/values/text.js';
import { base64_decode } from '../standard/strings/base64.js';
import { hexByte } from '../standard/strings/bytes.js';
import { beforeNul } from '../standard/strings/character-mask.js';
import { encodingArgument, internalEncoding } from './encoding-arguments.js';
import { codecOf, findEncoding, knownEncoding } from './encodings/catalogue.js';
import { byteCodes, encodeKnown } from './encodings/codec.js';
import { currentLanguage } from './languages.js';

/** `escaped` matches the bytes that are written in hexadecimal. */
export function quotedWord(bytes: string, escaped = /[^!-<>@-^`-~]/g): string {
  return bytes.replace(escaped, (char) => `=${hexByte(char.charCodeAt(0)).toUpperCase()}`);
}

/** The bytes of the text of an encoded word, by its scheme, `B` or `Q`. */
export function decodeWord(scheme: string, text: string): string {
  if (/b/i.test(scheme)) return base64_decode(text) || '';
  return text.replace(/_|=([\da-f]{2})/gi, (_, digits?: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : ' ',
  );
}

class HeaderWriter {
  text = '';
  private lineStart = 0;

  constructor(
    private readonly newline: string,
    private indent: number,
  ) {}

  get column(): number {
    return this.text.length - this.lineStart + this.indent;
  }

  /** A space, on a new line if `isFull`. */
  separate(isFull: boolean): void {
    if (isFull) {
      this.text += `${this.newline} `;
      this.lineStart = this.text.length;
      this.indent = 0;
    } else if (this.text !== '') this.text += ' ';
  }

  /** Writes leading words that need no encoding, and returns how many characters they take. */
  writePlain(outline: string): number {
    let at = 0;
    for (const [word, space] of outline.matchAll(/ *[!-<>@-^`-~]+( |$)| +$/gy)) {
      if (word.length > (space ? 74 : 89)) break;
      if (space || this.text !== '') this.separate(this.column + word.length > (space ? 75 : 74));
      this.text += space ? word.slice(0, -1) : word;
      at += word.length;
    }
    return at;
  }

  writeEncoded(codes: number[], opening: string, encode: (codes: number[]) => string): void {
    for (let start = 0; start < codes.length;) {
      if (start > 0) this.separate(true);
      this.text += opening;
      let end = start + 1;
      while (end < codes.length && this.column + encode(codes.slice(start, end + 1)).length <= 73) end++;
      this.text += `${encode(codes.slice(start, end))}?=`;
      start = end;
    }
  }
}

/** @php mb_encode_mimeheader(string $string, ?string $charset = null, ?string $transfer_encoding = null, string $newline = "\r\n", int $indent = 0): string */
export function mb_encode_mimeheader(
  text: string,
  charset: string | null = null,
  scheme: string | null = null,
  newline = '\r\n',
  indent = 0,
): string {
  const { mail } = currentLanguage();
  const encoding =
    charset === null ? knownEncoding(mail[0]) : encodingArgument('mb_encode_mimeheader', 2, charset, 'charset');
  const { mimeName } = encoding;
  if (mimeName === undefined || encoding.name === 'Quoted-Printable') {
    throw argumentError('mb_encode_mimeheader', 2, 'charset', `"${charset}" cannot be used for MIME header encoding`);
  }
  const isQuoted = /^q/i.test(/^[bq]/i.exec(scheme ?? '')?.[0] ?? (charset === null ? mail[1] : 'B'));
  const codes = codecOf(internalEncoding()).decode(text);
  const outline = fromBytes(Uint8Array.from(codes, (code) => (code >> 7 === 0 ? code : 0)));
  if (/^ *[!-<>@-^`-~]*$/.test(outline)) return text;
  const writer = new HeaderWriter(beforeNul(newline.slice(0, 8)), indent < 0 || indent >= 74 ? 0 : indent);
  const rest = codes.slice(writer.writePlain(outline));
  if (rest.length > 0) writer.separate(writer.column + mimeName.length > 55);
  const codec = codecOf(encoding);
  writer.writeEncoded(rest, `=?${mimeName}?${isQuoted ? 'Q' : 'B'}?`, (part) => {
    const bytes = encodeKnown(
      codec,
      part.map((code) => (codec.encodeChar(code) === undefined ? 63 : code)),
    );
    return isQuoted ? quotedWord(bytes, /[^!*+/A-Za-z-]/g) : btoa(bytes);
  });
  return writer.text;
}

/** @php mb_decode_mimeheader(string $string): string */
export function mb_decode_mimeheader(header: string): string {
  const pieces: number[][] = [];
  let space = '';
  let followsWord = false;
  for (const [token, charset, scheme, text] of header.matchAll(
    /=\?([^?]*)\?([bq])\?(.*?)(?:\?=|\?$|$)|[\r\n][ \t\r\n]*|[ \t]+|./gis,
  )) {
    const encoding = charset ? findEncoding(charset) : undefined;
    if (/^[\r\n]/.test(token) || (followsWord && /^[ \t]/.test(token))) space = ' ';
    else {
      if (!followsWord || encoding === undefined) pieces.push(byteCodes(space));
      pieces.push(codecOf(encoding ?? knownEncoding('ASCII')).decode(encoding ? decodeWord(scheme, text) : token));
      followsWord = encoding !== undefined;
      space = '';
    }
  }
  const codec = codecOf(internalEncoding());
  return encodeKnown(
    codec,
    pieces.flat().map((code) => (codec.encodeChar(code) === undefined ? 63 : code)),
  );
}
