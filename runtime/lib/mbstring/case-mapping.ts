/** Unicode's case mappings, derived from those that JavaScript has. */
import {
  MB_CASE_FOLD,
  MB_CASE_LOWER,
  MB_CASE_LOWER_SIMPLE,
  MB_CASE_TITLE,
  MB_CASE_TITLE_SIMPLE,
  MB_CASE_UPPER,
  MB_CASE_UPPER_SIMPLE,
} from './constants.js';

function single(mapped: string, char: string): string {
  return mapped.length === char.length ? mapped : char;
}

const IOTA_SUBSCRIPT = '\u0345';

export function titleOf(char: string): string {
  if (/[\u10d0-\u10ff]/.test(char)) return char;
  if (/[\u01c4-\u01cc\u01f1-\u01f3]/.test(char)) return String.fromCharCode(char.toUpperCase().charCodeAt(0) + 1);
  const upper = char.toUpperCase();
  if (upper.length === char.length || char === 'ŉ') return upper;
  if (!char.normalize('NFD').endsWith(IOTA_SUBSCRIPT)) return upper[0] + upper.slice(1).toLowerCase();
  const subscripted = upper.slice(0, -1) + IOTA_SUBSCRIPT;
  return subscripted.normalize().length === 1 ? subscripted.normalize() : subscripted;
}

export function foldedOf(char: string): string {
  if (char === 'ı') return char;
  if (/\p{Script=Cherokee}/u.test(char)) return char.toUpperCase();
  return char.toLowerCase().toUpperCase().toLowerCase();
}

export function simpleTitleOf(char: string): string {
  return single(titleOf(char), char);
}

export function simpleUpperOf(char: string): string {
  return single(char.toUpperCase(), simpleTitleOf(char));
}

export function simpleLowerOf(char: string): string {
  return char === 'İ' ? 'i' : char.toLowerCase();
}

export function simpleFoldedOf(char: string): string {
  return single(foldedOf(char), single(char.toLowerCase(), char));
}

/** A word is a cased letter and all that follows up to a character that is neither cased nor ignorable. */
function titled(text: string, isSimple: boolean): string {
  return text.replace(/(?!\p{CI})(\p{Cased})([\p{Cased}\p{CI}]*)|\p{Cased}/gu, (word, first?: string, rest = '') => {
    if (first === undefined) return titleOf(word);
    if (isSimple) return simpleTitleOf(first) + rest.replace(/./gsu, simpleLowerOf);
    return titleOf(first) + `a${rest}`.toLowerCase().slice(1);
  });
}

/** Maps JavaScript text by one of the `MB_CASE_` modes. */
export function mapCase(text: string, mode: number): string {
  if (mode === MB_CASE_UPPER) return text.toUpperCase();
  if (mode === MB_CASE_LOWER) return text.toLowerCase();
  if (mode === MB_CASE_TITLE || mode === MB_CASE_TITLE_SIMPLE) return titled(text, mode === MB_CASE_TITLE_SIMPLE);
  if (mode === MB_CASE_FOLD) return text.replace(/\p{CWCM}/gu, foldedOf);
  return text.replace(
    /\p{CWCM}/gu,
    mode === MB_CASE_UPPER_SIMPLE ? simpleUpperOf : mode === MB_CASE_LOWER_SIMPLE ? simpleLowerOf : simpleFoldedOf,
  );
}
