import { ENT_COMPAT, ENT_HTML401, ENT_HTML5, ENT_XHTML, ENT_XML1 } from '../constants.js';

export function doctypeOf(flags: number): number {
  return flags & ENT_HTML5;
}

/** Whether the flags ask for a quote to be left as it is. */
export function isSparedQuote(text: string, flags: number): boolean {
  return (text === "'" && !(flags & 1)) || (text === '"' && !(flags & ENT_COMPAT));
}

function isNoncharacter(code: number): boolean {
  return (code & 0xffff) >= 0xfffe || (code >= 0xfdd0 && code <= 0xfdef);
}

/** Whether a document of the type may hold the code point. */
export function isAllowedCode(code: number, doctype: number): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13 || (code === 12 && doctype === ENT_HTML5);
  if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) return false;
  if (doctype === ENT_XML1 || doctype === ENT_XHTML) return code !== 0xfffe && code !== 0xffff;
  return (code < 0x7f || code >= 0xa0) && (doctype === ENT_HTML401 || !isNoncharacter(code));
}

/** Whether a document of the type may refer to the code point by number. */
export function isAllowedReference(code: number, doctype: number): boolean {
  if (doctype === ENT_HTML401) return true;
  if (doctype === ENT_HTML5 && code >= 0xd800 && code < 0xe000) return true;
  return isAllowedCode(code, doctype) && (doctype !== ENT_HTML5 || code !== 13);
}

/** The code point of `#38` or `#x26`. */
export function referencedCode(reference: string): number {
  return /^#x/i.test(reference) ? parseInt(reference.slice(2), 16) : Number(reference.slice(1));
}
