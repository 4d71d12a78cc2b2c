/** PHP text inside JavaScript source. Whatever it holds, it stays text, and stays on one line. */
import { decodeUtf8, isAscii } from '../../runtime/core/values/text.js';

const ESCAPES: Record<string, string | undefined> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\\': '\\\\',
  "'": "\\'",
  '`': '\\`',
  '${': '\\${',
  '</': '<\\/',
};

function escape(found: string): string {
  return ESCAPES[found] ?? `\\x${found.charCodeAt(0).toString(16).padStart(2, '0')}`;
}

export function quote(bytes: string): string {
  if (bytes.includes("'") && !bytes.includes('"')) return `"${bytes.replace(/[^ -~]|\\|<\/(?=script)/gi, escape)}"`;
  return `'${bytes.replace(/[^ -~]|['\\]|<\/(?=script)/gi, escape)}'`;
}

export function templateText(bytes: string): string {
  return bytes.replace(/[^ -~]|[`\\]|\$\{|<\/(?=script)/gi, escape);
}

/** Text that is safe inside a block comment. */
function commentText(bytes: string): string {
  return decodeUtf8(bytes)
    .replaceAll('*/', '*\\/')
    .replace(/[\p{Cs}\u2028\u2029\0-\b\v-\x1f]/gu, '\ufffd');
}

/** A comment that shows short non-ASCII text as a person reads it. */
export function legibleNote(bytes: string): string {
  if (isAscii(bytes) || bytes.length > 120) return '';
  const shown = commentText(bytes.replace(/\s*\n\s*/g, ' '));
  return shown.includes('\ufffd') ? '' : ` /* ${shown} */`;
}

/** Keeps a comment from giving orders to TypeScript or a bundler. */
function disarmed(comment: string): string {
  return comment.replace(/[@#](?=ts-|__PURE__|__NO_SIDE_EFFECTS__|jsx)/gi, '$& ').replace(/(source\w*URL)=/g, '$1 =');
}

export function lineComment(bytes: string): string {
  return `// ${disarmed(commentText(bytes.replace(/^ |\s+$/g, '')))}`.trimEnd();
}

/** The lines of a PHP doc comment, without their indentation. */
export function docLines(doc: string): string[] {
  const inner = disarmed(commentText(doc.slice(3, -2).replace(/\r\n?/g, '\n')));
  return `/**${inner}*/`
    .split('\n')
    .map((line, number) => (number === 0 ? line.trimEnd() : ` ${line.trim()}`.trimEnd()));
}

export function isIdentifierName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** A member's key in a class or object literal. */
export function propertyKey(name: string): string {
  return name === '__proto__' ? `[${quote(name)}]` : isIdentifierName(name) ? name : quote(name);
}
