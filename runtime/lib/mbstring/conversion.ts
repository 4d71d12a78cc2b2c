import { PhpArray } from '../../core/arrays/array.js';
import { toKey } from '../../core/arrays/keys.js';
import { classOf } from '../../core/classes/linking.js';
import { discarding } from '../../core/counting/counts.js';
import { warn } from '../../core/errors/reporting.js';
import { PhpObject } from '../../core/objects/object.js';
import { storedProperties } from '../../core/objects/property-lists.js';
import { dynamicProperties, writeSlot } from '../../core/objects/storage.js';
import { iniValues } from '../../core/program/settings.js';
import type { Ref } from '../../core/values/reference.js';
import { Resource } from '../../core/values/resource.js';
import type { Value } from '../../core/values/value.js';
import { defaultCharset } from '../standard/strings/html/charsets.js';
import { queryPairs, queryVariables } from '../standard/url/query-parsing.js';
import { encodingList, guessEncoding, isStrictDetection } from './detection.js';
import { encodingArgument, internalEncoding, isTransferEncoding } from './encoding-arguments.js';
import { codecOf, knownEncoding, type Encoding } from './encodings/catalogue.js';
import { UTF8, utf8Length } from './encodings/utf8.js';
import { encodeText } from './substitution.js';

export function convertText(text: string, from: Encoding, to: Encoding): string {
  if (from === to && codecOf(from) === UTF8 && utf8Length(text) >= 0) return text;
  if (to.name === 'BASE64' || to.name === 'Quoted-Printable') from = knownEncoding('8bit');
  else if (isTransferEncoding(from)) to = knownEncoding('8bit');
  return encodeText(codecOf(to), codecOf(from).decode(text));
}

function sourceOf(fn: string, texts: string[], candidates: Encoding[]): Encoding | undefined {
  const source = candidates.length === 1 ? candidates[0] : guessEncoding(texts, candidates, isStrictDetection());
  if (source === undefined)
    warn(`${fn}(): Unable to detect ${fn === 'mb_convert_encoding' ? 'character ' : ''}encoding`);
  return source;
}

function convertArray(array: PhpArray, convert: (text: string) => string | false, open: PhpArray[]): PhpArray {
  const result = new PhpArray();
  if (open.includes(array)) {
    warn('mb_convert_encoding(): Cannot convert recursively referenced values');
    return result;
  }
  array.forEach((value, key) => {
    const newKey = typeof key === 'string' ? convert(key) : key;
    if (newKey === false || result.has(toKey(newKey))) return;
    if (value instanceof PhpObject || value instanceof Resource) warn('mb_convert_encoding(): Object is not supported');
    else if (value instanceof PhpArray) result.add(toKey(newKey), convertArray(value, convert, [...open, array]));
    else {
      const converted = typeof value === 'string' ? convert(value) : value;
      if (converted !== false || value === false) result.add(toKey(newKey), converted);
    }
  });
  return result;
}

/** @php mb_convert_encoding(array|string $string, string $to_encoding, array|string|null $from_encoding = null): array|string|false */
export function mb_convert_encoding(
  subject: PhpArray | string,
  toName: string,
  fromNames: PhpArray | string | null = null,
): PhpArray | string | false {
  const fn = 'mb_convert_encoding';
  const to = encodingArgument(fn, 2, toName, 'to_encoding');
  const candidates = fromNames === null ? [internalEncoding()] : encodingList(fn, 3, 'from_encoding', fromNames);
  function convert(text: string): string | false {
    const from = sourceOf(fn, [text], candidates);
    return from !== undefined && convertText(text, from, to);
  }
  return typeof subject === 'string' ? convert(subject) : convertArray(subject, convert, []);
}

/** The value with each string in it mapped. An object changes in place, and a string leaves its reference; `undefined` for a cycle. */
function mapStrings(value: Value, map: (text: string) => string, open: Value[]): Value | undefined {
  if (typeof value === 'string') return map(value);
  if (!(value instanceof PhpArray || value instanceof PhpObject)) return value;
  if (open.includes(value)) return undefined;
  const entries = value instanceof PhpArray ? value : storedProperties(value);
  let result = value;
  for (const [key, element] of entries) {
    const mapped = mapStrings(element, map, [...open, value]);
    if (mapped === undefined) return entries === value ? undefined : discarding(entries, undefined);
    if (typeof element !== 'string' && mapped === element) continue;
    if (result instanceof PhpArray) result = (result === value ? result.copy() : result).setSlot(key, mapped);
    else setMangled(result, `${key}`, mapped);
  }
  return entries === value ? result : discarding(entries, result);
}

function setMangled(object: PhpObject, name: string, value: Value): void {
  const property = classOf(object).slots.find(({ mangledName }) => mangledName === name);
  if (property === undefined) dynamicProperties(object).setSlot(name, value);
  else writeSlot(object, property, value);
}

/** @php mb_convert_variables(string $to_encoding, array|string $from_encoding, mixed &$var, mixed &...$vars): string|false */
export function mb_convert_variables(
  toName: string,
  fromNames: PhpArray | string,
  ...variables: Ref[]
): string | false {
  const fn = 'mb_convert_variables';
  const to = encodingArgument(fn, 1, toName, 'to_encoding');
  const candidates = encodingList(fn, 2, 'from_encoding', fromNames);
  const texts: string[] = [];
  const collect = (text: string): string => texts[texts.push(text) - 1];
  if (variables.some((variable) => mapStrings(variable.get(), collect, []) === undefined)) {
    warn(`${fn}(): Cannot handle recursive references`);
    return false;
  }
  const from = sourceOf(fn, texts, candidates);
  if (from === undefined) return false;
  for (const variable of variables)
    variable.set(mapStrings(variable.get(), (text) => convertText(text, from, to), []) ?? null);
  return from.name;
}

/** @php mb_parse_str(string $string, &$result): bool */
export function mb_parse_str(query: string, result: Ref): boolean {
  const pairs = queryPairs('mb_parse_str', query);
  const setting = iniValues.get('mbstring.http_input') || iniValues.get('input_encoding') || defaultCharset();
  const from =
    setting === 'pass'
      ? undefined
      : sourceOf('mb_parse_str', pairs.flat(), encodingList('mb_parse_str', 1, 'string', setting));
  const convert = (text: string): string => (from === undefined ? text : convertText(text, from, internalEncoding()));
  result.set(queryVariables(pairs.map(([name, value]) => [convert(name), convert(value)])));
  return query !== '';
}
