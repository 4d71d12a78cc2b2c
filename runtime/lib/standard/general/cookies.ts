/** The CLI sends no cookie, which leaves the checks. */
import { dictionary, PhpArray } from '../../../core/arrays/array.js';
import { argumentCountError, argumentError, valueError } from '../../../core/errors/throwing.js';
import { toBool, toInt, toStr } from '../../../core/values/conversions.js';
import type { Value } from '../../../core/values/value.js';
import { addHeader } from './headers.js';

const FORBIDDEN = '",", ";", " ", "\\t", "\\r", "\\n", "\\013", or "\\014"';
const SEPARATOR = /[,; \t-\r]/;
const LAST_SECOND_OF_9999 = 253_402_300_799;

function readOptions(fn: string, options: PhpArray): Map<string, Value> {
  const read = new Map<string, Value>();
  options.forEach((value, key) => {
    if (typeof key !== 'string') throw valueError(`${fn}(): option array cannot have numeric keys`);
    if (!/^(?:expires|path|domain|secure|httponly|samesite|partitioned)$/i.test(key)) {
      throw valueError(`${fn}(): option "${key}" is invalid`);
    }
    read.set(key.toLowerCase(), value);
  });
  return read;
}

function sendCookie(fn: string, name: string, value: string, expiry: PhpArray | number, rest: Value[]): boolean {
  if (expiry instanceof PhpArray && rest.length > 0) {
    throw argumentCountError(`${fn}(): Expects exactly 3 arguments when argument #3 ($expires_or_options) is an array`);
  }
  const options = readOptions(
    fn,
    expiry instanceof PhpArray ? expiry : dictionary({ expires: expiry, path: rest[0] ?? '', domain: rest[1] ?? '' }),
  );
  if (name === '') throw argumentError(fn, 1, 'name', 'must not be empty');
  if (SEPARATOR.test(name) || name.includes('='))
    throw argumentError(fn, 1, 'name', `cannot contain "=", ${FORBIDDEN}`);
  if (fn === 'setrawcookie' && SEPARATOR.test(value))
    throw argumentError(fn, 2, 'value', `cannot contain ${FORBIDDEN}`);
  for (const option of ['path', 'domain']) {
    if (SEPARATOR.test(toStr(options.get(option) ?? '')))
      throw valueError(`${fn}(): "${option}" option cannot contain ${FORBIDDEN}`);
  }
  if (toInt(options.get('expires') ?? 0) > LAST_SECOND_OF_9999) {
    throw valueError(`${fn}(): "expires" option cannot have a year greater than 9999`);
  }
  if (toBool(options.get('partitioned') ?? false) && !toBool(options.get('secure') ?? false)) {
    throw valueError(`${fn}(): "partitioned" option cannot be used without "secure" option`);
  }
  return addHeader(`Set-Cookie: ${name}`);
}

/** @php setcookie(string $name, string $value = "", array|int $expires_or_options = 0, string $path = "", string $domain = "", bool $secure = false, bool $httponly = false): bool */
export function setcookie(name: string, value = '', expiry: PhpArray | number = 0, ...rest: Value[]): boolean {
  return sendCookie('setcookie', name, value, expiry, rest);
}

/** @php setrawcookie(string $name, string $value = "", array|int $expires_or_options = 0, string $path = "", string $domain = "", bool $secure = false, bool $httponly = false): bool */
export function setrawcookie(name: string, value = '', expiry: PhpArray | number = 0, ...rest: Value[]): boolean {
  return sendCookie('setrawcookie', name, value, expiry, rest);
}
