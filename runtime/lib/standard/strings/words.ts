import { PhpArray } from '../../../core/arrays/array.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { isLetter, rangeMask } from './character-mask.js';

/** @php str_word_count(string $string, int $format = 0, ?string $characters = null): array|int */
export function str_word_count(text: string, format = 0, characters: string | null = null): PhpArray | number {
  if (format < 0 || format > 2) throw argumentError('str_word_count', 2, 'format', 'must be a valid format value');
  const extra = rangeMask('str_word_count', text === '' ? '' : (characters ?? ''));
  const isInWord = (code: number): boolean => isLetter(code) || code === 39 || code === 45 || extra[code] === 1;
  const end = text.endsWith('-') && !extra[45] ? text.length - 1 : text.length;
  const words = new PhpArray();
  let count = 0;
  for (let at = /^['-]/.test(text) && !extra[text.charCodeAt(0)] ? 1 : 0; at < end; at++) {
    const start = at;
    while (at < end && isInWord(text.charCodeAt(at))) at++;
    if (at === start) continue;
    if (format !== 0) words.add(format === 2 ? start : count, text.slice(start, at));
    count++;
  }
  return format === 0 ? count : words;
}
