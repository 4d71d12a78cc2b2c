/** The extensions that the runtime has. */
import { list, type PhpArray } from '../../core/arrays/array.js';
import { findFunction } from '../../core/functions/registry.js';
import { builtins } from '../../core/program/builtins.js';
import { asciiLower } from '../../core/values/text.js';
import { PHP_VERSION } from './constants.js';

const EXTENSIONS = [
  'Core',
  'date',
  'pcre',
  'filter',
  'hash',
  'json',
  'SPL',
  'random',
  'Reflection',
  'standard',
  'bcmath',
  'ctype',
  'iconv',
  'mbstring',
  'tokenizer',
];

/** An extension's name as PHP spells it, if it is there. */
export function findExtension(name: string): string | undefined {
  const lowerName = asciiLower(name);
  return EXTENSIONS.find((extension) => extension.toLowerCase() === lowerName);
}

/** Functions and classes are named in lower case. */
export function extensionOf(kind: 'function' | 'class' | 'constant', name: string): string {
  return findExtension(builtins.extensionOf?.(kind, name) ?? '') ?? 'Core';
}

/** The builtin functions of this PHP version, in lower case. */
export function builtinFunctionNames(extension?: string): string[] {
  return [...builtins.functions.keys()].filter(
    (name) => (extension === undefined || extensionOf('function', name) === extension) && findFunction(name)?.builtin,
  );
}

/** @php extension_loaded(string $extension): bool */
export function extension_loaded(name: string): boolean {
  return findExtension(name) !== undefined;
}

/** @php get_loaded_extensions(bool $zend_extensions = false): array */
export function get_loaded_extensions(zendExtensions = false): PhpArray {
  return list(zendExtensions ? [] : [...EXTENSIONS]);
}

/** @php get_extension_funcs(string $extension): array|false */
export function get_extension_funcs(name: string): PhpArray | false {
  const extension = findExtension(asciiLower(name) === 'zend' ? 'core' : name);
  const names = extension === undefined ? [] : builtinFunctionNames(extension);
  return names.length > 0 && list(names);
}

/** @php phpversion(?string $extension = null): string|false */
export function phpversion(extension: string | null = null): string | false {
  return (extension === null || extension_loaded(extension)) && PHP_VERSION;
}

/** @php zend_version(): string */
export function zend_version(): string {
  return PHP_VERSION.replace('8', '4');
}
