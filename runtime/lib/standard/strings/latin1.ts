import { decodeUtf8, utf8 } from '../../../core/values/text.js';
import { sequencePattern } from './html/charsets.js';

/** @php utf8_encode(string $string): string @deprecated since 8.2, visit the php.net documentation for various alternatives */
export function utf8_encode(text: string): string {
  return utf8(text);
}

/** @php utf8_decode(string $string): string @deprecated since 8.2, visit the php.net documentation for various alternatives */
export function utf8_decode(text: string): string {
  return text.replace(new RegExp(sequencePattern('utf-8'), 'g'), (bytes, valid?: string) =>
    valid !== undefined && bytes < '\xc4' ? decodeUtf8(bytes) : '?',
  );
}
