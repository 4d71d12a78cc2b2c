import { byteMask } from '../standard/strings/character-mask.js';

const SPECIAL = '.\\+*?[^]$(){}=!<>|:#\0-';

/** @php preg_quote(string $str, ?string $delimiter = null): string */
export function preg_quote(text: string, delimiter: string | null = null): string {
  const special = byteMask(SPECIAL);
  const extra = delimiter ? delimiter.charCodeAt(0) : -1;
  let result = '';
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (special[code] === 0 && code !== extra) continue;
    result += `${text.slice(copied, at)}\\${code === 0 ? '000' : text[at]}`;
    copied = at + 1;
  }
  return result + text.slice(copied);
}
