import { list, type PhpArray } from '../../core/arrays/array.js';
import { argumentError } from '../../core/errors/throwing.js';
import { iniValues, isIniTrue } from '../../core/program/settings.js';
import { toStr } from '../../core/values/conversions.js';
import { asciiLower, isAscii } from '../../core/values/text.js';
import type { Value } from '../../core/values/value.js';
import { beforeNul } from '../standard/strings/character-mask.js';
import { trim } from '../standard/strings/trimming.js';
import { isTransferEncoding } from './encoding-arguments.js';
import { codecOf, findEncoding, knownEncoding, type Encoding } from './encodings/catalogue.js';
import { MALFORMED } from './encodings/codec.js';
import { currentLanguage, type Language } from './languages.js';
import { isValidIn } from './validation.js';

let detectionOrder: Encoding[] | undefined;

function namesIn(names: PhpArray | string): readonly Value[] {
  if (typeof names !== 'string') return names.toList();
  return names === ''
    ? []
    : names
        .replace(/^"(.+)"$/s, '$1')
        .split(',')
        .map((name) => trim(name, ' \t'));
}

const KNOWN_LISTS_LIMIT = 64;
/** The lists that have been given as text, and the language whose `auto` they were read with. */
const knownLists = /* @__PURE__ */ new Map<string, [Language, Encoding[]]>();

export function encodingList(fn: string, position: number, parameter: string, names: PhpArray | string): Encoding[] {
  if (typeof names !== 'string') return readEncodings(fn, position, parameter, names);
  const language = currentLanguage();
  const known = knownLists.get(names);
  if (known?.[0] === language) return known[1];
  const encodings = readEncodings(fn, position, parameter, names);
  if (knownLists.size < KNOWN_LISTS_LIMIT) knownLists.set(names, [language, encodings]);
  return encodings;
}

function readEncodings(fn: string, position: number, parameter: string, names: PhpArray | string): Encoding[] {
  let hasAuto = false;
  const encodings = namesIn(names).flatMap((value) => {
    const name = beforeNul(toStr(value));
    if (asciiLower(name) === 'auto') {
      const detected = hasAuto ? [] : currentLanguage().detected;
      hasAuto = true;
      return detected;
    }
    const encoding = findEncoding(name);
    if (encoding === undefined) throw argumentError(fn, position, parameter, `contains invalid encoding "${name}"`);
    return encoding;
  });
  if (encodings.length === 0) throw argumentError(fn, position, parameter, 'must specify at least one encoding');
  return encodings;
}

export function currentOrder(): Encoding[] {
  return (
    detectionOrder ??
    encodingList('mb_detect_order', 1, 'encoding', iniValues.get('mbstring.detect_order') || 'ASCII,UTF-8')
  );
}

export function namesOf(encodings: Encoding[]): PhpArray {
  return list(encodings.map(({ name }) => name));
}

/** @php mb_detect_order(array|string|null $encoding = null): array|bool */
export function mb_detect_order(names: PhpArray | string | null = null): PhpArray | boolean {
  if (names === null) return namesOf(currentOrder());
  detectionOrder = encodingList('mb_detect_order', 1, 'encoding', names);
  return true;
}

const EVERYDAY =
  /[\u0300-\u030a -~\xa1-\xac\xae-\xff\u0101-\u0107\u010c-\u0113\u0118-\u011f\u012b\u0130\u0131\u0141-\u0148\u0150\u0151\u0158-\u0165\u016b-\u0171\u0179-\u017e\u0370-\u045f\u0490\u0491\u05d0-\u05ea\u0600-\u06ff\u0904-\u097f\u0e01-\u0e5b\u2010-\u2037\u20a0-\u20bf\u3000-\u303f\u3041-\u30ff\uff01-\uff5e\uff61-\uff9f]/;

/** An ideograph or syllable is common if a national standard puts it in its first level. */
function isCommon(code: number): boolean {
  if (code < 0x4e00 || code > 0xd7a3) return EVERYDAY.test(String.fromCharCode(code));
  const isFirstLevel = (name: string, end: string): boolean => {
    const bytes = codecOf(knownEncoding(name)).encodeChar(code) ?? '';
    return bytes >= '\xa4' && bytes < end;
  };
  if (code >= 0xac00) return isFirstLevel('EUC-KR', '\xc9');
  return isFirstLevel('EUC-JP', '\xd0') || isFirstLevel('EUC-CN', '\xd8') || isFirstLevel('BIG-5', '\xc7');
}

function demeritsOf(codes: number[]): number {
  let demerits = 0;
  for (const code of codes) {
    if (code === MALFORMED) demerits += 1000;
    else demerits += code > 0xffff ? 40 : code >= 0x21 && code <= 0x2f ? 6 : isCommon(code) ? 1 : 30;
  }
  return demerits;
}

export function isStrictDetection(): boolean {
  return isIniTrue(iniValues.get('mbstring.strict_detection') ?? '');
}

const BYTE_ORDER_MARKS: Record<string, RegExp | undefined> = {
  'UTF-8': /^\xef\xbb\xbf/,
  'UTF-16BE': /^\xfe\xff/,
  'UTF-16LE': /^\xff\xfe/,
};

const EXTENDS_ASCII = /^(?:ASCII|UTF-8|ISO-8859-\d+|Windows-125\d)$/;

/** The encoding under which the texts look most like ordinary writing. Earlier candidates have an edge. */
export function guessEncoding(texts: string[], candidates: Encoding[], isStrict: boolean): Encoding | undefined {
  if (candidates.every(({ name }) => EXTENDS_ASCII.test(name)) && texts.every(isAscii)) return candidates[0];
  const encodings = candidates.filter((encoding) => !isTransferEncoding(encoding) && !/HTML|bit/.test(encoding.name));
  const readings = encodings
    .map((encoding, index) => ({
      encoding,
      weight: encodings.length > 50 ? 1 : 1 + (0.3 * index) / encodings.length,
      isValid: texts.every((text) => isValidIn(encoding, text)),
    }))
    .filter(({ isValid }) => isValid || !isStrict);
  if (readings.length < 2) return readings[0]?.encoding;
  const scores = readings.map(({ encoding, weight, isValid }) => {
    const codes = texts.flatMap((text) =>
      codecOf(encoding).decode(text.replace(BYTE_ORDER_MARKS[encoding.name] ?? '', '')),
    );
    return Math.floor(weight * (demeritsOf(codes) + (!isValid && codecOf(encoding).encodeAll ? 500 : 0)));
  });
  return readings[scores.indexOf(Math.min(...scores))].encoding;
}

/** @php mb_detect_encoding(string $string, array|string|null $encodings = null, bool $strict = false): string|false */
export function mb_detect_encoding(
  text: string,
  names: PhpArray | string | null = null,
  isStrict = isStrictDetection(),
): string | false {
  const candidates = names === null ? currentOrder() : encodingList('mb_detect_encoding', 2, 'encodings', names);
  return guessEncoding([text], candidates, isStrict)?.name ?? false;
}
