const HEBREW = /[\xe0-\xfa]/;
const NEUTRAL = /[ \t!-/:-@[-`{-~]/;
const MIRRORED = '()[]<>\\/{}';

function mirrored(char: string): string {
  const at = MIRRORED.indexOf(char);
  return at < 0 ? char : MIRRORED[at ^ 1];
}

/** Reverses the text, though each run of Latin keeps its own order. */
function visualOrder(text: string): string {
  let result = '';
  let start = 0;
  let last = 0;
  let isHebrew = HEBREW.test(text[0]);
  do {
    if (isHebrew) {
      while (last < text.length - 1 && (/[\xe0-\xfa\n]/.test(text[last + 1]) || NEUTRAL.test(text[last + 1]))) last++;
      result = [...text.slice(start, last + 1)].map(mirrored).reverse().join('') + result;
    } else {
      while (last < text.length - 1 && !/[\xe0-\xfa\n]/.test(text[last + 1])) last++;
      while (last > start && NEUTRAL.test(text[last]) && text[last] !== '/' && text[last] !== '-') last--;
      result = text.slice(start, last + 1) + result;
    }
    isHebrew = !isHebrew;
    start = last + 1;
  } while (last < text.length - 1);
  return result;
}

function isLineEnd(char: string | undefined): boolean {
  return char === '\n' || char === '\r';
}

/** @php hebrev(string $string, int $max_chars_per_line = 0): string */
export function hebrev(text: string, width = 0): string {
  if (text === '') return text;
  const chars = visualOrder(text).split('');
  let result = '';
  // The first line is at the end of the reversed text.
  for (let end = chars.length; end > 0;) {
    let start = end - 1;
    while (start > 0 && (width <= 0 || end - 1 - start < width)) {
      if (!isLineEnd(chars[--start])) continue;
      while (isLineEnd(chars[start - 1])) start--;
      break;
    }
    if (width > 0 && end - 1 - start >= width) {
      const blank = chars.slice(start, end - 1).findIndex((char) => /[ \t\r\n]/.test(char));
      if (blank >= 0) start += blank;
    }
    if (chars[start] === ' ' || chars[start] === '\t') chars[start] = '\n';

    result += chars
      .slice(start, end)
      .join('')
      .replace(/^([\r\n]*)(.*)$/s, '$2$1');
    end = start;
  }
  return result;
}
