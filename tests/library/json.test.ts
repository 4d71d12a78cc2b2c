import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytes, damaged, plain, SEEDED, values } from './php-values.js';
import { decodeUtf8, utf8 } from '../../runtime/core/values/text.js';
import * as flags from '../../runtime/lib/json/constants.js';
import { json_decode, json_validate } from '../../runtime/lib/json/decoding.js';
import { json_encode } from '../../runtime/lib/json/encoding.js';
import { json_last_error } from '../../runtime/lib/json/errors.js';

const text = fc.string({ unit: 'binary', maxLength: 6 }).map(utf8);
const encodable = values(text, fc.double({ noNaN: true, noDefaultInfinity: true }), false);
const documents = encodable.map((value) => json_encode(value) as string);

test('a value survives a round trip, however it is escaped and indented', () => {
  const style = fc.subarray([15, flags.JSON_PRETTY_PRINT, flags.JSON_UNESCAPED_UNICODE, flags.JSON_UNESCAPED_SLASHES]);
  fc.assert(
    fc.property(encodable, style, (value, chosen) => {
      const json = json_encode(
        value,
        chosen.reduce((all, flag) => all | flag, flags.JSON_PRESERVE_ZERO_FRACTION),
      );
      expect(plain(json_decode(json as string, true))).toEqual(plain(value));
    }),
    SEEDED,
  );
});

test('damaged text is accepted just when it is still JSON', () => {
  const isJson = (json: string): boolean => {
    try {
      return !/\\ud[89a-f]/.test(JSON.stringify(JSON.parse(json)).replaceAll('\\\\', ''));
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(damaged(documents, [...'[]{},:"\\-.e0 \0', 'null', '\\u12']), (json) => {
      json_decode(json, true);
      expect(json_last_error() === 0).toBe(isJson(json));
      expect(json_validate(json)).toBe(isJson(json));
    }),
    SEEDED,
  );
});

test('any bytes can be encoded with substitution', () => {
  fc.assert(
    fc.property(bytes, (raw) => {
      const mended = json_decode(json_encode(raw, flags.JSON_INVALID_UTF8_SUBSTITUTE) as string);
      expect(decodeUtf8(mended as string)).not.toMatch(/\p{Cs}/u);
    }),
    SEEDED,
  );
});

test('nesting is refused without running out of stack', () => {
  json_decode('['.repeat(1_000_000));
  expect(json_last_error()).toBe(flags.JSON_ERROR_DEPTH);
  json_decode('['.repeat(1_000_000) + ']'.repeat(1_000_000), true, 2 ** 31 - 1);
  expect(json_last_error()).toBe(flags.JSON_ERROR_SYNTAX);
});

test('keys never reach a prototype', () => {
  const object = json_decode('{"__proto__":{"polluted":1}}');
  expect(plain(object)).toEqual({ properties: [['__proto__', { properties: [['polluted', 1]] }]] });
  expect(object).not.toHaveProperty('polluted');
});
