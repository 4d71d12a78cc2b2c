import { PhpArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { warn } from '../../../core/errors/reporting.js';
import { iniValues } from '../../../core/program/settings.js';
import type { Ref } from '../../../core/values/reference.js';
import { beforeNul } from '../strings/character-mask.js';
import { strtr } from '../strings/translation.js';
import { urldecode } from './encoding.js';

function iniNumber(name: string, initial: number): number {
  return Number(iniValues.get(name) ?? initial);
}

/** The keys that a name such as `a[b][]` leads through; `null` appends. */
function pathOf(name: string): (string | null)[] {
  if (/^[^\0 .[]+$/.test(name)) return [name];
  name = beforeNul(name).replace(/^ +/, '');
  if (name === '' || name[0] === '[') return [];
  let at = name.indexOf('[');
  if (at < 0 || !name.includes(']', at)) return [name.replace(/[ .[]/g, '_')];
  const path: (string | null)[] = [name.slice(0, at).replace(/[ .]/g, '_')];
  for (let close; name[at] === '[' && (close = name.indexOf(']', at)) >= 0; at = close + 1) {
    const key = name.slice(at + 1, close);
    path.push(/^[ \t-\r]?$/.test(key) ? null : key);
  }
  return path;
}

function store(array: PhpArray, path: (string | null)[], value: string): void {
  for (let depth = 0; depth < path.length; depth++) {
    const name = path[depth];
    const key = name === null ? (array.nextKey ?? 0) : stringKey(name);
    const present = array.get(key);
    if (name === null && present !== undefined) return;
    if (depth === path.length - 1) array.set(key, value);
    else if (present instanceof PhpArray) array = present;
    else array.set(key, (array = new PhpArray()));
  }
}

/** The decoded names and values of a query string. */
export function queryPairs(fn: string, query: string): [string, string][] {
  const separators = iniValues.get('arg_separator.input') || '&';
  let text = beforeNul(query);
  if (separators.length > 1) text = strtr(text, separators, separators[0].repeat(separators.length));
  const fields = text.split(separators[0]).filter((field) => field !== '');
  const limit = iniNumber('max_input_vars', 1000);
  if (fields.length > limit)
    warn(`${fn}(): Input variables exceeded ${limit}. To increase the limit change max_input_vars in php.ini.`);
  return fields.slice(0, limit).map((field) => {
    const equals = field.indexOf('=');
    return equals < 0
      ? [urldecode(field), '']
      : [urldecode(field.slice(0, equals)), urldecode(field.slice(equals + 1))];
  });
}

export function queryVariables(pairs: [string, string][]): PhpArray {
  const variables = new PhpArray();
  const depthLimit = iniNumber('max_input_nesting_level', 64);
  for (const [name, value] of pairs) {
    const path = pathOf(name);
    if (path.length > depthLimit + 1) variables.remove(stringKey(path[0] ?? ''));
    else store(variables, path, value);
  }
  return variables;
}

/** @php parse_str(string $string, &$result): void */
export function parse_str(query: string, result: Ref): void {
  result.set(queryVariables(queryPairs('parse_str', query)));
}
