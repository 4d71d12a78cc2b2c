import { PhpArray } from '../arrays/array.js';
import { constant } from '../program/constants.js';
import { parseNumeric } from '../values/numeric-strings.js';
import type { Value } from '../values/value.js';
import type { ClassInfo } from './class-info.js';
import type { PropertyInfo } from './property-info.js';
import { classFrom } from './registry.js';
import { classConstant, defaultOf } from './static-members.js';

/** The value of a builtin's default, from its text: a literal, a constant, or several joined by `|` or `*`. */
export function evaluateDefaultText(text: string, owner: ClassInfo | null): Value {
  if (text === '[]') return PhpArray.empty;
  if (/^["']/.test(text)) {
    const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', v: '\v', f: '\f' };
    return text.slice(1, -1).replace(/\\(x[\da-f]{2}|\d{1,3}|.)/gis, (whole, code: string) => {
      if (code === '\\' || code === text[0]) return code;
      if (text[0] === "'") return whole;
      if (/^(?:x.|\d)/.test(code)) return String.fromCharCode(code[0] === 'x' ? +`0${code}` : parseInt(code, 8));
      return escapes[code] ?? whole;
    });
  }
  if (/^0\d+$/.test(text)) return parseInt(text, 8);
  if (text.includes('|')) {
    return text.split('|').reduce((mask, part) => mask | Number(evaluateDefaultText(part.trim(), owner)), 0);
  }
  if (text.includes(' * ')) return text.split(' * ').reduce((product, factor) => product * Number(factor), 1);
  const [first, member] = text.split('::');
  if (member === undefined) return parseNumeric(text) ?? constant(text);
  return member === 'class' ? first : classConstant(classFrom(first, owner?.type), member);
}

/** The default that a property was declared with; `undefined` if it starts uninitialised. */
export function declaredDefault(property: PropertyInfo): Value | undefined {
  const { owner, defaultText } = property;
  return owner.builtin && defaultText !== undefined ? evaluateDefaultText(defaultText, owner) : defaultOf(property);
}

/** Whether the text of an expression has only literals, so that PHP knows its value at compile time. */
export function isLiteralText(text: string): boolean {
  const literal = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[\w\\]+::class\b|\b(?:null|true|false|__[a-z]+__|\d[\w.]*)\b/gis;
  return !/[a-z_\x80-\xff]/i.test(text.replace(literal, ''));
}

/** The constant that the text of an expression names, if that is all it does. */
export function constantNameIn(text: string): string | undefined {
  const name = /^\\?([a-z_\x80-\xff][\w\\\x80-\xff]*(?:::[\w\x80-\xff]+)?)$/i.exec(text)?.[1];
  return isLiteralText(text) ? undefined : name;
}
