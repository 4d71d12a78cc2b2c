import type { PhpVersion } from './syntax.js';

const PHP_7_TYPES = ['int', 'float', 'string', 'bool', 'void', 'iterable', 'object'];

const BUILTIN_TYPES: Record<PhpVersion, Set<string>> = {
  '5.6': new Set(),
  '7.4': new Set(PHP_7_TYPES),
  '8.5': new Set([...PHP_7_TYPES, 'null', 'true', 'false', 'mixed', 'never', 'array', 'callable']),
};

/** PHP folds the case of ASCII letters only. */
export function lowerCase(name: string): string {
  return /[\x80-\xff]/.test(name) ? name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : name.toLowerCase();
}

export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function isRelativeClassName(lower: string): boolean {
  return lower === 'self' || lower === 'parent' || lower === 'static';
}

/** Whether a name that is not a keyword stands for a builtin type. */
export function isBuiltinTypeName(lower: string, phpVersion: PhpVersion): boolean {
  return BUILTIN_TYPES[phpVersion].has(lower);
}

export function isReservedClassName(name: string, phpVersion: PhpVersion): boolean {
  const lower = lowerCase(shortName(name));
  return isRelativeClassName(lower) || isBuiltinTypeName(lower, phpVersion);
}
