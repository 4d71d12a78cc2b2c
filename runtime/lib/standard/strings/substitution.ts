/**
 * As `text.replace` with a function, for a global pattern that matches no empty text.
 * V8 does that outside compiled code, and takes several times as long on a short text.
 */
export function substitute(text: string, pattern: RegExp, replacement: (match: RegExpExecArray) => string): string {
  let result = '';
  let copied = 0;
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text)) !== null; copied = pattern.lastIndex)
    result += text.slice(copied, match.index) + replacement(match);
  return result + text.slice(copied);
}
