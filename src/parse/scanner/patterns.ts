/** Sticky patterns for the tokens that php-parser's lexer misreads. */

const label = String.raw`[A-Za-z_\x80-\xff][\w\x80-\xff]*`;
const labelEnd = String.raw`(?![\w\x80-\xff])`;
const digits = String.raw`\d+(?:_\d+)*`;
const exponent = `e[+-]?${digits}`;

const sticky = (source: string): RegExp => new RegExp(source, 'iy');

export const WHITESPACE = /[ \t\r\n]+/y;
export const LINE_COMMENT = /(?:#|\/\/).*?(?=\?>|[\r\n]|$)/y;
export const LABEL = sticky(label);
export const VARIABLE = sticky(`\\$${label}`);
export const NAME = sticky(String.raw`\\?${label}(?:\\${label})*`);
/** Before PHP 8 a backslash was a token of its own, so spaces could surround it. */
export const SPACED_NAME = sticky(String.raw`(?:\\[ \t]*)?${label}(?:[ \t]*\\[ \t]*${label})*`);
export const INTEGER = sticky(String.raw`0x[\da-f]+(?:_[\da-f]+)*|0b[01]+(?:_[01]+)*|0o[0-7]+(?:_[0-7]+)*|${digits}`);
export const FLOAT = sticky(`(?:${digits}\\.(?:${digits})?|\\.${digits})(?:${exponent})?|${digits}${exponent}`);
export const CAST = /\([ \t]*([a-z]+)[ \t]*\)/iy;
export const HEREDOC_START = sticky(String.raw`b?<<<[ \t]*(["']?)(${label})\1(?:\r\n?|\n)`);
export const AFTER_YIELD = sticky(`from${labelEnd}`);
export const AFTER_ENUM = sticky(String.raw`(?!extends|implements)[a-z_\x80-\xff]`);
export const AFTER_VISIBILITY = /\(set\)/iy;
export const INTERPOLATED_ARROW = /\??->(?=[A-Za-z_\x80-\xff])/y;
export const INTERPOLATED_NAME = sticky(`${label}(?=[[}])`);
export const OPEN_TAG = /<\?(?:=|php(?=[ \t\r\n]|$))?/gi;
export const LONG_OPEN_TAG = /<\?(?:=|php(?=[ \t\r\n]|$))/gi;

/** Matches from the start of a line to the end of the label that closes a heredoc. */
export function heredocEnd(name: string, flexible: boolean): RegExp {
  return new RegExp(flexible ? `[ \\t]*${name}${labelEnd}` : `${name}(?=;?[\\r\\n])`, 'y');
}
