import { dictionary, PhpArray } from '../../../core/arrays/array.js';
import { E_ALL } from '../../../core/errors/levels.js';
import { warn } from '../../../core/errors/reporting.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { iniValues, isIniTrue, setIni, settings } from '../../../core/program/settings.js';
import { toStr } from '../../../core/values/conversions.js';
import { isNumber, type Value } from '../../../core/values/value.js';
import { findExtension } from '../../core/extensions.js';
import { INI_ALL } from './constants.js';
import { directives } from './ini-directives.js';

/** What each directive was before the program first changed it. */
const startingValues = /* @__PURE__ */ new Map<string, string | null>();

function currentValue(name: string): string | null {
  if (name === 'include_path') return settings.includePath;
  return iniValues.get(name) ?? directives().get(name)?.initial ?? null;
}

function startingValue(name: string): string | null {
  return startingValues.has(name) ? (startingValues.get(name) ?? null) : currentValue(name);
}

/** Asks `Intl`, so that `ini_set` does not bring the tables of the date extension into a bundle. */
function isTimeZone(timeZone: string): boolean {
  try {
    if (timeZone !== '' && timeZone !== 'UTC') new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    warn(
      `ini_set(): Invalid date.timezone value '${timeZone}', using '${currentValue('date.timezone') || 'UTC'}' instead`,
    );
    return false;
  }
}

function isAcceptable(name: string, text: string): boolean {
  const number = parseInt(text, 10) || 0;
  if (name === 'precision' || name === 'serialize_precision') return number >= -1;
  if (name === 'zend.exception_string_param_max_len') return number >= 0 && number <= 1_000_000;
  if (name === 'include_path' || name === 'arg_separator.output') return text !== '';
  if (name === 'default_charset' || name === 'default_mimetype') return !/[\0\r\n]/.test(text);
  if (name === 'date.timezone') return isTimeZone(text);
  if (name === 'bcmath.scale') return number >= 0 && number < 2 ** 31;
  if (name !== 'zend.assertions' || number < 0 === Number(currentValue(name)) < 0) return true;
  warn('zend.assertions may be completely enabled or disabled only in php.ini');
  return false;
}

/** @php ini_get(string $option): string|false */
export function ini_get(name: string): string | false {
  return directives().has(name) && (currentValue(name) ?? '');
}

/**
 * @php ini_set(string $option, mixed $value): string|false
 * @php ini_alter(string $option, mixed $value): string|false
 */
export function ini_set(name: string, value: Value): string | false {
  if (typeof value === 'object' && value !== null && !isNumber(value)) {
    throw argumentError('ini_set', 2, 'value', 'must be of type string|int|float|bool|null', PhpTypeError);
  }
  const text = toStr(value);
  if (directives().get(name)?.access !== INI_ALL || !isAcceptable(name, text)) return false;
  const previous = currentValue(name);
  startingValues.set(name, startingValue(name));
  setIni(name, text);
  return previous ?? '';
}

/** @php ini_restore(string $option): void */
export function ini_restore(name: string): void {
  const text = startingValues.get(name);
  if (text === undefined) return;
  setIni(name, text ?? (name === 'error_reporting' ? String(E_ALL) : ''));
  if (text === null) iniValues.delete(name);
}

function extensionOfDirective(name: string): string {
  if (/^(?:assert\.|auto_detect|default_socket|from$|unserialize_max|user_agent)/.test(name)) return 'standard';
  return findExtension(name.split('.')[0]) ?? 'Core';
}

/** @php ini_get_all(?string $extension = null, bool $details = true): array|false */
export function ini_get_all(extension: string | null = null, details = true): PhpArray | false {
  const wanted = extension === null ? null : findExtension(extension);
  if (wanted === undefined) {
    warn(`ini_get_all(): Extension "${extension}" cannot be found`);
    return false;
  }
  const result = new PhpArray();
  for (const [name, { access }] of [...directives()].sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))) {
    if (wanted !== null && wanted !== 'Core' && extensionOfDirective(name) !== wanted) continue;
    const value = currentValue(name);
    result.add(name, details ? dictionary({ global_value: startingValue(name), local_value: value, access }) : value);
  }
  return result;
}

/** @php get_cfg_var(string $option): array|string|false */
export function get_cfg_var(name: string): string | false {
  return iniValues.has(name) && (startingValue(name) ?? false);
}

/** @php get_include_path(): string|false */
export function get_include_path(): string | false {
  return settings.includePath;
}

/** @php set_include_path(string $include_path): string|false */
export function set_include_path(path: string): string | false {
  if (path.includes('\0'))
    throw argumentError('set_include_path', 1, 'include_path', 'must not contain any null bytes');
  return ini_set('include_path', path);
}

/**
 * The limit is recorded, and not enforced.
 * @php set_time_limit(int $seconds): bool
 */
export function set_time_limit(seconds: number): boolean {
  return ini_set('max_execution_time', seconds) !== false;
}

/** @php ignore_user_abort(?bool $enable = null): int */
export function ignore_user_abort(enable: boolean | null = null): number {
  const previous = isIniTrue(currentValue('ignore_user_abort') ?? '');
  if (enable !== null) ini_set('ignore_user_abort', Number(enable));
  return Number(previous);
}

/** @php php_ini_loaded_file(): string|false */
export function php_ini_loaded_file(): false {
  return false;
}

/** @php php_ini_scanned_files(): string|false */
export function php_ini_scanned_files(): false {
  return false;
}
