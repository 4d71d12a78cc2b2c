import { list, type PhpArray } from '../../core/arrays/array.js';
import { valueError } from '../../core/errors/throwing.js';
import type { Value } from '../../core/values/value.js';
import { compile } from '../pcre/pattern.js';
import { addslashes } from '../standard/strings/slashes.js';
import { isDomain, isEmailAddress, isMacAddress, isUrl } from './addresses.js';
import * as ids from './constants.js';
import { isIpAddress } from './ip-addresses.js';
import * as sanitizers from './sanitizers.js';
import { textOption, validateBool, validateFloat, validateInt } from './scalars.js';

/** Gives `undefined` for text that does not pass. `fn` is the PHP function that was called. */
type Apply<T = Value | undefined> = (text: string, flags: number, options: PhpArray, fn: string) => T;

/** `apply` is missing from the callback filter, whose option is not an array. */
export type Filter = readonly [name: string, id: number, apply?: Apply];

function passing(test: Apply<boolean>): Apply {
  return (text, ...rest) => (test(text, ...rest) ? text : undefined);
}

function matchesPattern(text: string, _flags: number, options: PhpArray, fn: string): boolean {
  const source = textOption(options, 'regexp');
  if (source === undefined) throw valueError(`${fn}(): "regexp" option is missing`);
  return compile(source, fn)?.test(text, 0) === true;
}

let table: Filter[] | undefined;

export function filters(): Filter[] {
  return (table ??= [
    ['int', ids.FILTER_VALIDATE_INT, validateInt],
    ['boolean', ids.FILTER_VALIDATE_BOOL, validateBool],
    ['float', ids.FILTER_VALIDATE_FLOAT, validateFloat],
    ['validate_regexp', ids.FILTER_VALIDATE_REGEXP, passing(matchesPattern)],
    ['validate_domain', ids.FILTER_VALIDATE_DOMAIN, passing(isDomain)],
    ['validate_url', ids.FILTER_VALIDATE_URL, passing(isUrl)],
    ['validate_email', ids.FILTER_VALIDATE_EMAIL, passing(isEmailAddress)],
    ['validate_ip', ids.FILTER_VALIDATE_IP, passing(isIpAddress)],
    ['validate_mac', ids.FILTER_VALIDATE_MAC, passing(isMacAddress)],
    ['string', ids.FILTER_SANITIZE_STRING, sanitizers.sanitizeString],
    ['stripped', ids.FILTER_SANITIZE_STRIPPED, sanitizers.sanitizeString],
    ['encoded', ids.FILTER_SANITIZE_ENCODED, sanitizers.sanitizeEncoded],
    ['special_chars', ids.FILTER_SANITIZE_SPECIAL_CHARS, sanitizers.sanitizeSpecialCharacters],
    ['full_special_chars', ids.FILTER_SANITIZE_FULL_SPECIAL_CHARS, sanitizers.sanitizeEntities],
    ['unsafe_raw', ids.FILTER_UNSAFE_RAW, sanitizers.sanitizeRaw],
    ['email', ids.FILTER_SANITIZE_EMAIL, sanitizers.sanitizeEmailAddress],
    ['url', ids.FILTER_SANITIZE_URL, sanitizers.sanitizeUrl],
    ['number_int', ids.FILTER_SANITIZE_NUMBER_INT, sanitizers.sanitizeInt],
    ['number_float', ids.FILTER_SANITIZE_NUMBER_FLOAT, sanitizers.sanitizeFloat],
    ['add_slashes', ids.FILTER_SANITIZE_ADD_SLASHES, addslashes],
    ['callback', ids.FILTER_CALLBACK],
  ]);
}

/** @php filter_list(): array */
export function filter_list(): PhpArray {
  return list(filters().map(([name]) => name));
}

/** @php filter_id(string $name): int|false */
export function filter_id(name: string): number | false {
  return filters().find((filter) => filter[0] === name)?.[1] ?? false;
}
