/** Reading a command line, and quoting for one. */
import { list, PhpArray } from '../../../core/arrays/array.js';
import { stringKey } from '../../../core/arrays/keys.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { scriptArguments } from '../../../core/program/script.js';
import { toStr } from '../../../core/values/conversions.js';
import type { Ref } from '../../../core/values/reference.js';
import { decodeUtf8, utf8 } from '../../../core/values/text.js';

/** The colons after an option's name: none, one if it needs a value, two if it may have one. */
type Demand = '' | ':' | '::';

function addOption(found: PhpArray, name: string, value: string | false): void {
  const key = stringKey(name);
  const earlier = found.get(key);
  if (earlier instanceof PhpArray) earlier.push(value);
  else found.set(key, earlier === undefined ? value : list([earlier, value]));
}

/** @php getopt(string $short_options, array $long_options = [], &$rest_index = null): array|false */
export function getopt(shortOptions: string, longOptions = PhpArray.empty, restIndex?: Ref): PhpArray | false {
  const words = scriptArguments;
  const short = new Map(
    [...shortOptions.matchAll(/([a-z\d])(:{0,2})/giy)].map(([, name, colons]) => [name, colons as Demand]),
  );
  const long = new Map<string, Demand>();
  for (const option of longOptions.toList()) {
    const [, name, colons] = /^(.*?)(:{0,2})$/s.exec(toStr(option)) ?? [];
    long.set(name, colons as Demand);
  }
  const found = new PhpArray();
  let next = 1;
  const take = (name: string, demand: Demand, attached: string | undefined): void => {
    if (demand === ':' && attached === undefined && next >= words.length) return;
    addOption(found, name, demand === '' ? false : (attached ?? (demand === ':' && words[next++])));
  };
  while (next < words.length && /^-./s.test(words[next])) {
    const word = words[next++];
    if (word === '--') break;
    if (word.startsWith('--')) {
      const [, name, attached] = /^--(.*?)(?:=(.+))?$/s.exec(word) ?? [];
      const demand = long.get(name);
      if (demand !== undefined) take(name, demand, attached);
      continue;
    }
    for (let position = 1; position < word.length; position++) {
      const demand = short.get(word[position]);
      if (demand === undefined) continue;
      take(word[position], demand, position + 1 < word.length ? word.slice(position + 1).replace(/^=/, '') : undefined);
      if (demand !== '') break;
    }
  }
  restIndex?.set(next);
  return found;
}

/** A shell's reading of invalid UTF-8 is unknown, so PHP drops it. */
function shellText(fn: string, parameter: string, text: string): string {
  if (text.includes('\0')) throw argumentError(fn, 1, parameter, 'must not contain any null bytes');
  return utf8(decodeUtf8(text).replace(/[\udc80-\udcff]/gu, ''));
}

/** @php escapeshellarg(string $arg): string */
export function escapeshellarg(text: string): string {
  return `'${shellText('escapeshellarg', 'arg', text).replaceAll("'", "'\\''")}'`;
}

/** @php escapeshellcmd(string $command): string */
export function escapeshellcmd(command: string): string {
  let openQuote = '';
  return shellText('escapeshellcmd', 'command', command).replace(
    /["'#&;`|*?~<>^()[\]{}$\\\n]/g,
    (char, position: number, text: string) => {
      if (char === openQuote) openQuote = '';
      else if (openQuote === '' && `"'`.includes(char) && text.includes(char, position + 1)) openQuote = char;
      else return `\\${char}`;
      return char;
    },
  );
}
