import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { CompileError, createDiagnostic, textDetail, type Diagnostic, type Position } from '../diagnostics/index.js';
import { MAX_SOURCE_BYTES } from './limits.js';

export interface DecodeOptions {
  /** The encoding of files that are not UTF-8. They are converted to UTF-8. */
  encoding?: string;
}

const FILE_START: Position = { line: 1, column: 0 };
const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|([\x80-\xff])/g;

export function checkSourceSize(size: number, path: string): void {
  if (size > MAX_SOURCE_BYTES) {
    throw new CompileError([createDiagnostic('source-too-large', FILE_START, path, MAX_SOURCE_BYTES / 2 ** 20)]);
  }
}

function positionOf(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length };
}

function firstInvalidByte(text: string): number {
  for (const match of text.matchAll(UTF8_SEQUENCE)) if (match[1]) return match.index;
  return 0;
}

/** iconv-lite's tables are large, and few projects need them. */
function loadIconv(): typeof import('iconv-lite') {
  return createRequire(import.meta.url)('iconv-lite');
}

function transcode(buffer: Buffer, path: string, encoding: string): string {
  const decoded = loadIconv().decode(buffer, encoding);
  const damage = decoded.indexOf('\ufffd');
  // A replacement character is the file's own only if it survives the way back.
  if (damage >= 0 && !buffer.includes(loadIconv().encode(decoded, encoding, { addBOM: false }))) {
    throw new CompileError([
      createDiagnostic('wrong-encoding', positionOf(decoded, damage), path, textDetail(encoding)),
    ]);
  }
  return textDetail(decoded);
}

/** Turns a file into a byte string. A byte-order mark is dropped, and wins over `encoding`. */
export function decodeSource(
  bytes: Uint8Array,
  path: string,
  { encoding }: DecodeOptions = {},
): { text: string; diagnostics: Diagnostic[] } {
  checkSourceSize(bytes.length, path);
  if (encoding !== undefined && !loadIconv().encodingExists(encoding)) {
    throw new CompileError([createDiagnostic('unknown-encoding', FILE_START, path, textDetail(encoding))]);
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString('hex', 0, 3);
  const utf16 = head.startsWith('fffe') ? 'utf-16le' : head.startsWith('feff') ? 'utf-16be' : null;
  if (utf16) return { text: transcode(buffer, path, utf16), diagnostics: [] };
  const marked = head === 'efbbbf';
  const text = buffer.toString('latin1', marked ? 3 : 0);
  if (isUtf8(buffer)) return { text, diagnostics: [] };
  if (encoding !== undefined && !marked) return { text: transcode(buffer, path, encoding), diagnostics: [] };
  return { text, diagnostics: [createDiagnostic('not-utf8', positionOf(text, firstInvalidByte(text)), path)] };
}
