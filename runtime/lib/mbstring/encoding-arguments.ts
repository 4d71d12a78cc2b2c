import { deprecate } from '../../core/errors/reporting.js';
import { argumentError } from '../../core/errors/throwing.js';
import { usesEncodings } from '../../core/program/features.js';
import { iniValues } from '../../core/program/settings.js';
import { beforeNul } from '../standard/strings/character-mask.js';
import { defaultCharset } from '../standard/strings/html/charsets.js';
import { codecOf, findEncoding, knownEncoding, type Encoding } from './encodings/catalogue.js';
import type { Codec } from './encodings/codec.js';

/** What `mb_internal_encoding` has set. */
export const chosen: { internal?: Encoding } = {};

export function internalEncoding(): Encoding {
  if (chosen.internal !== undefined) return chosen.internal;
  return findEncoding(iniValues.get('mbstring.internal_encoding') || defaultCharset()) ?? knownEncoding('UTF-8');
}

export function namedEncoding(fn: string, position: number, name: string, parameter = 'encoding'): Encoding {
  const encoding = findEncoding(name);
  if (encoding === undefined)
    throw argumentError(fn, position, parameter, `must be a valid encoding, "${beforeNul(name)}" given`);
  return encoding;
}

const DEPRECATED: Record<string, string | undefined> = {
  BASE64: 'Base64 via mbstring is deprecated; use base64_encode/base64_decode',
  UUENCODE: 'Uuencode via mbstring is deprecated; use convert_uuencode/convert_uudecode',
  'Quoted-Printable': 'QPrint via mbstring is deprecated; use quoted_printable_encode/quoted_printable_decode',
  'HTML-ENTITIES':
    'HTML entities via mbstring is deprecated; use htmlspecialchars, htmlentities, or mb_encode_numericentity/mb_decode_numericentity',
};

/** Whether it turns bytes, rather than characters, into text. */
export function isTransferEncoding({ name }: Encoding): boolean {
  return name !== 'HTML-ENTITIES' && name in DEPRECATED;
}

let lastName: string | undefined;
let lastEncoding: Encoding;

/** Like PHP, this says nothing of a deprecated encoding that was also the last one named. */
export function encodingArgument(fn: string, position: number, name: string | null, parameter?: string): Encoding {
  if (name === null) return internalEncoding();
  if (name === lastName) return lastEncoding;
  const encoding = namedEncoding(fn, position, name, parameter);
  const advice = usesEncodings ? DEPRECATED[encoding.name] : undefined;
  if (advice !== undefined && encoding !== lastEncoding) deprecate(`${fn}(): Handling ${advice} instead`);
  lastName = name;
  return (lastEncoding = encoding);
}

export function codecArgument(fn: string, position: number, name: string | null): Codec {
  return codecOf(encodingArgument(fn, position, name));
}
