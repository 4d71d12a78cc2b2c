import { dictionary, list, type PhpArray } from '../../core/arrays/array.js';
import { warn } from '../../core/errors/reporting.js';
import { argumentError } from '../../core/errors/throwing.js';
import { iniValues, isIniTrue } from '../../core/program/settings.js';
import { asciiLower } from '../../core/values/text.js';
import type { Value } from '../../core/values/value.js';
import { convertText } from './conversion.js';
import { currentOrder, encodingList, isStrictDetection, namesOf } from './detection.js';
import { chosen, encodingArgument, internalEncoding, namedEncoding } from './encoding-arguments.js';
import { allEncodings, findEncoding } from './encodings/catalogue.js';
import { currentLanguage } from './languages.js';
import { currentSubstitute, substitution } from './substitution.js';

/** @php mb_internal_encoding(?string $encoding = null): string|bool */
export function mb_internal_encoding(name: string | null = null): string | boolean {
  if (name === null) return internalEncoding().name;
  chosen.internal = namedEncoding('mb_internal_encoding', 1, name);
  return true;
}

/** @php mb_list_encodings(): array */
export function mb_list_encodings(): PhpArray {
  return namesOf(allEncodings());
}

/** @php mb_encoding_aliases(string $encoding): array */
export function mb_encoding_aliases(name: string): PhpArray {
  return list([...encodingArgument('mb_encoding_aliases', 1, name).aliases]);
}

/** @php mb_preferred_mime_name(string $encoding): string|false */
export function mb_preferred_mime_name(name: string): string | false {
  const { mimeName } = namedEncoding('mb_preferred_mime_name', 1, name);
  if (mimeName === undefined) warn(`mb_preferred_mime_name(): No MIME preferred name corresponding to "${name}"`);
  return mimeName ?? false;
}

let outputName: string | undefined;

function currentOutput(): string {
  const name =
    outputName ??
    (iniValues.get('mbstring.http_output') ||
      iniValues.get('output_encoding') ||
      iniValues.get('default_charset') ||
      'UTF-8');
  return findEncoding(name)?.name ?? 'pass';
}

/** @php mb_http_output(?string $encoding = null): string|bool */
export function mb_http_output(name: string | null = null): string | boolean {
  if (name === null) return currentOutput();
  if (name.includes('\0')) throw argumentError('mb_http_output', 1, 'encoding', 'must not contain any null bytes');
  outputName = name === 'pass' ? name : namedEncoding('mb_http_output', 1, name).name;
  return true;
}

/** @php mb_output_handler(string $string, int $status): string */
export function mb_output_handler(text: string): string {
  const to = findEncoding(currentOutput());
  return to === undefined ? text : convertText(text, internalEncoding(), to);
}

/** @php mb_http_input(?string $type = null): array|string|false */
export function mb_http_input(type: string | null = null): PhpArray | string | false {
  // There is no request whose encoding could have been identified.
  if (type === null || /^[gpcs]$/i.test(type)) return false;
  if (!/^[il]$/i.test(type))
    throw argumentError('mb_http_input', 1, 'type', 'must be one of "G", "P", "C", "S", "I", or "L"');
  const setting =
    iniValues.get('mbstring.http_input') ||
    iniValues.get('input_encoding') ||
    iniValues.get('default_charset') ||
    'UTF-8';
  const names =
    setting === 'pass' ? [setting] : encodingList('mb_http_input', 1, 'type', setting).map(({ name }) => name);
  return /l/i.test(type) ? names.join(',') : list(names);
}

/** @php mb_get_info(string $type = "all"): array|string|int|false|null */
export function mb_get_info(type = 'all'): Value {
  const { names, mail } = currentLanguage();
  const facts: Record<string, Value> = {
    internal_encoding: internalEncoding().name,
    http_output: currentOutput(),
    http_output_conv_mimetypes:
      iniValues.get('mbstring.http_output_conv_mimetypes') ?? '^(text/|application/xhtml\\+xml)',
    mail_charset: mail[0],
    mail_header_encoding: mail[1],
    mail_body_encoding: mail[2],
    illegal_chars: substitution.count,
    encoding_translation: isIniTrue(iniValues.get('mbstring.encoding_translation') ?? '') ? 'On' : 'Off',
    language: names[0],
    detect_order: namesOf(currentOrder()),
    substitute_character: currentSubstitute(),
    strict_detection: isStrictDetection() ? 'On' : 'Off',
  };
  const wanted = asciiLower(type);
  if (wanted === 'all') return dictionary(facts);
  if (wanted === 'http_input') return null;
  if (Object.hasOwn(facts, wanted)) return facts[wanted];
  warn('mb_get_info(): argument #1 ($type) must be a valid type');
  return false;
}
