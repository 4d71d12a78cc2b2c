/** The only locales are C and C.UTF-8, which differ in nothing but their names. */
import { PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import { warn } from '../../../core/errors/reporting.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { PhpObject } from '../../../core/objects/object.js';
import { toStr } from '../../../core/values/conversions.js';
import { Resource } from '../../../core/values/resource.js';
import { typeName } from '../../../core/values/type-names.js';
import type { Value } from '../../../core/values/value.js';
import { CHAR_MAX, CODESET, LC_ALL, LC_CTYPE, LC_MESSAGES, LC_MONETARY, LC_NUMERIC, LC_TIME } from './constants.js';

const CATEGORIES =
  'CTYPE NUMERIC TIME COLLATE MONETARY MESSAGES ALL PAPER NAME ADDRESS TELEPHONE MEASUREMENT IDENTIFICATION';

let current: string[] | undefined;

function locales(): string[] {
  return (current ??= CATEGORIES.split(' ').map((_, category) => (category === LC_CTYPE ? 'C.UTF-8' : 'C')));
}

function currentLocale(category: number): string {
  if (category !== LC_ALL) return locales()[category];
  const parts = CATEGORIES.split(' ')
    .map((name, index) => [`LC_${name}`, locales()[index]])
    .filter((_, index) => index !== LC_ALL);
  return parts.every(([, locale]) => locale === parts[0][1])
    ? parts[0][1]
    : parts.map((part) => part.join('=')).join(';');
}

function trySetting(category: number, name: string): string | false {
  if (name.length >= 255) {
    warn('setlocale(): Specified locale name is too long');
    return false;
  }
  if (locales()[category] === undefined) return false;
  if (name === '0') return currentLocale(category);
  if (category !== LC_ALL && name === locales()[category]) return name;
  const wanted = CATEGORIES.split(' ').map((word) =>
    name.includes('=') ? (new RegExp(`LC_${word}=([^;]*)`).exec(name)?.[1] ?? name) : name,
  );
  if (!wanted.every((locale) => /^(?:|C|POSIX|C\.(?:UTF|utf)-?8)$/.test(locale))) return false;
  wanted.forEach((locale, index) => {
    if (category === LC_ALL || category === index) locales()[index] = locale.startsWith('C') ? locale : 'C';
  });
  return currentLocale(category);
}

/** @php setlocale(int $category, $locales, ...$rest): string|false */
export function setlocale(category: number, ...choices: Value[]): string | false {
  choices.forEach((choice, index) => {
    if (choice instanceof Resource || (choice instanceof PhpObject && !classOf(choice).methods.has('__tostring'))) {
      throw argumentError(
        'setlocale',
        index + 2,
        index === 0 ? 'locales' : null,
        `must be of type array|string|null, ${typeName(choice)} given`,
        PhpTypeError,
      );
    }
  });
  for (const choice of choices) {
    for (const name of choice instanceof PhpArray ? choice.toList() : [choice]) {
      const result = trySetting(category, toStr(name));
      if (result !== false) return result;
    }
  }
  return false;
}

/** @php localeconv(): array */
export function localeconv(): PhpArray {
  const result = new PhpArray().add('decimal_point', '.');
  const texts =
    'thousands_sep int_curr_symbol currency_symbol mon_decimal_point mon_thousands_sep positive_sign negative_sign';
  const numbers =
    'int_frac_digits frac_digits p_cs_precedes p_sep_by_space n_cs_precedes n_sep_by_space p_sign_posn n_sign_posn';
  for (const name of texts.split(' ')) result.add(name, '');
  for (const name of numbers.split(' ')) result.add(name, CHAR_MAX);
  return result.add('grouping', new PhpArray()).add('mon_grouping', new PhpArray());
}

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
const MONTHS = 'January February March April May June July August September October November December';

/** The items of a category, in the order of their constants. */
function itemsOf(category: number): string[] {
  if (category === LC_NUMERIC) return ['.', '', ''];
  if (category === LC_MESSAGES) return ['^[yY]', '^[nN]', '', ''];
  if (category === LC_MONETARY) return [...Array<string>(7).fill(''), ...Array<string>(8).fill('\xff'), '-'];
  if (category !== LC_TIME) return [];
  const names = [DAYS, MONTHS].flatMap((words) => `${words.replace(/(\w{3})\w*/g, '$1')} ${words}`.split(' '));
  return [
    ...names,
    'AM',
    'PM',
    '%a %b %e %H:%M:%S %Y',
    '%m/%d/%y',
    '%H:%M:%S',
    '%I:%M:%S %p',
    ...Array<string>(6).fill(''),
  ];
}

/** @php nl_langinfo(int $item): string|false */
export function nl_langinfo(item: number): string | false {
  if (item === CODESET) return locales()[LC_CTYPE] === 'C' ? 'ANSI_X3.4-1968' : 'UTF-8';
  const text = itemsOf(Math.floor(item / 65536)).at(item & 0xffff);
  if (text === undefined) warn(`nl_langinfo(): Item '${item}' is not valid`);
  return text ?? false;
}
