import { rangeMask } from './character-mask.js';

/** @php addslashes(string $string): string */
export function addslashes(text: string): string {
  let result = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char !== "'" && char !== '"' && char !== '\\' && char !== '\0') continue;
    result += `${text.slice(copied, at)}\\${char === '\0' ? '0' : char}`;
    copied = at + 1;
  }
  return result + text.slice(copied);
}

/** @php stripslashes(string $string): string */
export function stripslashes(text: string): string {
  let result = '';
  let copied = 0;
  for (let at; (at = text.indexOf('\\', copied)) >= 0; copied = at + 2) {
    const char = text.charAt(at + 1);
    result += text.slice(copied, at) + (char === '0' ? '\0' : char);
  }
  return result + text.slice(copied);
}

/** The letters of the escapes for bytes 7 to 13. */
const CONTROL_LETTERS = 'abtnvfr';

/** @php addcslashes(string $string, string $characters): string */
export function addcslashes(text: string, characters: string): string {
  if (text === '') return text;
  const mask = rangeMask('addcslashes', characters);
  let result = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (mask[code] === 0) continue;
    const escape =
      code >= 32 && code <= 126 ? text[at] : (CONTROL_LETTERS[code - 7] ?? code.toString(8).padStart(3, '0'));
    result += `${text.slice(copied, at)}\\${escape}`;
    copied = at + 1;
  }
  return result + text.slice(copied);
}

/** @php stripcslashes(string $string): string */
export function stripcslashes(text: string): string {
  return text.replace(/\\(x[\da-fA-F]{1,2}|[0-7]{1,3}|.)/gs, (_, escape: string) => {
    if (escape[0] === 'x' && escape.length > 1) return String.fromCharCode(parseInt(escape.slice(1), 16));
    if (escape[0] >= '0' && escape[0] <= '7') return String.fromCharCode(parseInt(escape, 8) & 255);
    const control = CONTROL_LETTERS.indexOf(escape);
    return control < 0 ? escape : String.fromCharCode(7 + control);
  });
}

/** @php quotemeta(string $string): string */
export function quotemeta(text: string): string {
  return text.replace(/[.\\+*?[^$()\]]/g, '\\$&');
}
