import { PhpArray } from '../../../core/arrays/array.js';
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { toStr } from '../../../core/values/conversions.js';
import type { Ref } from '../../../core/values/reference.js';
import { asciiLower } from '../../../core/values/text.js';
import type { Value } from '../../../core/values/value.js';

/** How many replacements the running call has made. */
let replacements = 0;

function replaceEach(subject: string, search: string, replacement: string, ignoresCase: boolean): string {
  if (search === '') return subject;
  const haystack = ignoresCase ? asciiLower(subject) : subject;
  const needle = ignoresCase ? asciiLower(search) : search;
  let at = haystack.indexOf(needle);
  if (at < 0) return subject;
  let result = '';
  let copied = 0;
  do {
    result += subject.slice(copied, at) + replacement;
    copied = at + needle.length;
    replacements++;
    at = haystack.indexOf(needle, copied);
  } while (at >= 0);
  return result + subject.slice(copied);
}

/** `__toString` and error handlers may replace strings themselves. */
function operand(value: Value): string {
  if (typeof value === 'string') return value;
  const counted = replacements;
  const text = toStr(value);
  replacements = counted;
  return text;
}

function replaceIn(
  subject: string,
  search: PhpArray | string,
  replace: PhpArray | string,
  ignoresCase: boolean,
): string {
  if (typeof search === 'string') return replaceEach(subject, search, replace as string, ignoresCase);
  const needles = search.toList();
  const texts = typeof replace === 'string' ? replace : replace.toList();
  for (let index = 0; index < needles.length && subject !== ''; index++) {
    const needle = operand(needles[index]);
    subject = replaceEach(
      subject,
      needle,
      typeof texts === 'string' ? texts : operand(texts[index] ?? ''),
      ignoresCase,
    );
  }
  return subject;
}

function replaceAll(
  ignoresCase: boolean,
  search: PhpArray | string,
  replace: PhpArray | string,
  subject: PhpArray | string,
  count: Ref | undefined,
): PhpArray | string {
  if (typeof search === 'string' && typeof replace !== 'string') {
    const complaint = 'must be of type string when argument #1 ($search) is a string';
    throw argumentError(ignoresCase ? 'str_ireplace' : 'str_replace', 2, 'replace', complaint, PhpTypeError);
  }
  replacements = 0;
  let result: PhpArray | string;
  if (typeof subject === 'string') result = replaceIn(subject, search, replace, ignoresCase);
  else {
    result = new PhpArray();
    for (let at = subject.seek(0); at >= 0; at = subject.seek(at + 1)) {
      result.add(subject.keyAt(at), replaceIn(operand(subject.valueAt(at)), search, replace, ignoresCase));
    }
  }
  count?.set(replacements);
  return result;
}

/** @php str_replace(array|string $search, array|string $replace, array|string $subject, &$count = null): array|string */
export function str_replace(
  search: PhpArray | string,
  replace: PhpArray | string,
  subject: PhpArray | string,
  count?: Ref,
): PhpArray | string {
  return replaceAll(false, search, replace, subject, count);
}

/** @php str_ireplace(array|string $search, array|string $replace, array|string $subject, &$count = null): array|string */
export function str_ireplace(
  search: PhpArray | string,
  replace: PhpArray | string,
  subject: PhpArray | string,
  count?: Ref,
): PhpArray | string {
  return replaceAll(true, search, replace, subject, count);
}
