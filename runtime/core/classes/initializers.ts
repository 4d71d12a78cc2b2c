/** The constant expressions of a class. */
import { PhpArray } from '../arrays/array.js';
import { constant } from '../program/constants.js';
import { parseNumeric } from '../values/numeric-strings.js';
import type { Value } from '../values/value.js';
import type { ClassInfo } from './class-info.js';
import type { PropertyInfo } from './property-info.js';
import { classFrom } from './registry.js';
import { classConstant, defaultOf, prepareStatic } from './static-members.js';

const evaluated = /* @__PURE__ */ new WeakSet<ClassInfo>();

/** Evaluates every constant and static default, as PHP does before a class is first used for its properties. */
export function evaluateInitializers(info: ClassInfo): void {
  if (evaluated.has(info)) return;
  if (info.parent !== null) evaluateInitializers(info.parent);
  for (const constant of info.constants.values()) void constant.value;
  for (const property of info.properties.values()) if (property.isStatic) prepareStatic(property);
  evaluated.add(info);
}

/** The value of a builtin's default, from its text: a literal, a constant, or several joined by `|`. */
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
  const [first, member] = text.split('::');
  if (member === undefined) return parseNumeric(text) ?? constant(text);
  return member === 'class' ? first : classConstant(classFrom(first, owner?.type), member);
}

/** The default that a property was declared with; `undefined` if it starts uninitialised. */
export function declaredDefault(property: PropertyInfo): Value | undefined {
  const { owner, defaultText } = property;
  return owner.builtin && defaultText !== undefined ? evaluateDefaultText(defaultText, owner) : defaultOf(property);
}
