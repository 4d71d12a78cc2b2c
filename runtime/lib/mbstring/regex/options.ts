import { argumentError, valueError } from '../../../core/errors/throwing.js';
import { iniValues } from '../../../core/program/settings.js';
import { defaultCharset } from '../../standard/strings/html/charsets.js';
import { findEncoding, knownEncoding, type Encoding } from '../encodings/catalogue.js';

export interface RegexOptions {
  /** Of `i`, `x`, `m`, `s`, `l` and `n`. */
  flags: string;
  syntax: string;
}

/** What `mb_regex_set_options` and `mb_regex_encoding` have set. */
export const regexDefaults: { options: RegexOptions; encoding?: Encoding } = { options: { flags: 'ms', syntax: 'r' } };

export function parseOptions(letters: string | null): RegexOptions {
  if (letters === null) return regexDefaults.options;
  const unknown = /[^ixmsplnjugcrzbd]/.exec(letters)?.[0];
  if (unknown !== undefined) throw valueError(`Unsupported regex option "${unknown}"`);
  const flags = [...'ixmsln'].filter((flag) => letters.replaceAll('p', 'ms').includes(flag)).join('');
  return { flags, syntax: letters.match(/[jugcrzbd]/g)?.pop() ?? 'r' };
}

/** @php mb_regex_set_options(?string $options = null): string */
export function mb_regex_set_options(letters: string | null = null): string {
  const { flags, syntax } = regexDefaults.options;
  regexDefaults.options = parseOptions(letters);
  return flags.replace('ms', 'p') + syntax;
}

export function regexEncoding(): Encoding {
  return (
    regexDefaults.encoding ??
    findEncoding(iniValues.get('mbstring.internal_encoding') || defaultCharset()) ??
    knownEncoding('UTF-8')
  );
}

/** @php mb_regex_encoding(?string $encoding = null): string|bool */
export function mb_regex_encoding(name: string | null = null): string | boolean {
  if (name === null) return regexEncoding().name;
  const encoding = findEncoding(name);
  if (!encoding || !/^(?:UTF-[138]|UCS-4|EUC|euc|SJIS|CP932|BIG|ISO-8859|KOI8-R|ASCII)/.test(encoding.name)) {
    throw argumentError('mb_regex_encoding', 1, 'encoding', `must be a valid encoding, "${name}" given`);
  }
  regexDefaults.encoding = encoding;
  return true;
}
