import { argumentError } from '../../../core/errors/throwing.js';
import { substitute } from './substitution.js';

/** With a break of one byte and no cutting, PHP only replaces spaces. */
function wrapAtSpaces(text: string, width: number, lineBreak: string): string {
  const breakCode = lineBreak.charCodeAt(0);
  let result = '';
  let copied = 0;
  let lineStart = 0;
  let lastSpace = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === breakCode) lineStart = lastSpace = at + 1;
    else {
      if (code === 32) lastSpace = at;
      if (at - lineStart >= width && (code === 32 || lineStart !== lastSpace)) {
        if (lastSpace >= copied) result += text.slice(copied, lastSpace) + lineBreak;
        copied = lineStart = lastSpace + 1;
      }
    }
  }
  return result + text.slice(copied);
}

/** @php wordwrap(string $string, int $width = 75, string $break = "\n", bool $cut_long_words = false): string */
export function wordwrap(text: string, width = 75, lineBreak = '\n', cuts = false): string {
  if (text === '') return text;
  if (lineBreak === '') throw argumentError('wordwrap', 3, 'break', 'must not be empty');
  if (width === 0 && cuts)
    throw argumentError('wordwrap', 4, 'cut_long_words', 'cannot be true when argument #2 ($width) is 0');
  if (lineBreak.length === 1 && !cuts) return wrapAtSpaces(text, width, lineBreak);
  let result = '';
  let lineStart = 0;
  let lastSpace = 0;
  for (let at = 0; at < text.length; at++) {
    const isFull = at - lineStart >= width;
    if (text[at] === lineBreak[0] && at + lineBreak.length < text.length && text.startsWith(lineBreak, at)) {
      result += text.slice(lineStart, at) + lineBreak;
      at += lineBreak.length - 1;
      lineStart = lastSpace = at + 1;
    } else if (text[at] === ' ') {
      if (isFull) {
        result += text.slice(lineStart, at) + lineBreak;
        lineStart = at + 1;
      }
      lastSpace = at;
    } else if (isFull && lineStart < lastSpace) {
      result += text.slice(lineStart, lastSpace) + lineBreak;
      lineStart = ++lastSpace;
    } else if (isFull && cuts) {
      result += text.slice(lineStart, at) + lineBreak;
      lineStart = lastSpace = at;
    }
  }
  return result + text.slice(lineStart);
}

/** @php nl2br(string $string, bool $use_xhtml = true): string */
export function nl2br(text: string, isXhtml = true): string {
  const tag = isXhtml ? '<br />' : '<br>';
  return substitute(text, /\r\n?|\n\r?/g, (match) => tag + match[0]);
}
