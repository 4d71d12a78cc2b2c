import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { bytes, damaged, plain, SEEDED, values } from './php-values.js';
import { errorState } from '../../runtime/core/errors/reporting.js';
import { stdClass } from '../../runtime/core/objects/standard-classes.js';
import { provideBuiltins } from '../../runtime/core/program/builtins.js';
import { serialize } from '../../runtime/lib/standard/serialization/serialize.js';
import { unserialize } from '../../runtime/lib/standard/serialization/unserialize.js';

const serializable = values(bytes, fc.double(), true);
const warnings: string[] = [];
provideBuiltins({ classes: { stdClass } });
errorState.display = ({ message }) => warnings.push(message);
beforeEach(() => void warnings.splice(0));

test('a value survives a round trip', () => {
  fc.assert(
    fc.property(serializable, (value) => {
      expect(plain(unserialize(serialize(value)))).toEqual(plain(value));
    }),
    SEEDED,
  );
  expect(warnings).toEqual([]);
});

test('damaged text gives false with a warning, or a value that can be written and read again', () => {
  const fragments = [...'{};:"-09aOCE', 'R:1;', 'R:2;', 'r:1;', 'r:2;', '99999999999999999999'];
  fc.assert(
    fc.property(damaged(serializable.map(serialize), fragments), (text) => {
      warnings.length = 0;
      const value = unserialize(text);
      if (value === false && text !== '' && !text.startsWith('b:0;'))
        expect(warnings.at(-1)).toMatch(/Error at offset/);
      warnings.length = 0;
      unserialize(serialize(value));
      expect(warnings).toEqual([]);
    }),
    SEEDED,
  );
});

test.each([
  'a:2000000000:{}',
  's:2000000000:"a";',
  'S:2000000000:"a";',
  'O:8:"stdClass":2000000000:{}',
  'C:1:"A":2000000000:{}',
])('the length in %s is not believed', (text) => expect(unserialize(text)).toBe(false));

test('nesting stops at the depth limit', () => {
  expect(unserialize('a:1:{i:0;'.repeat(100_000))).toBe(false);
  expect(warnings[0]).toMatch(/Maximum depth of 4096 exceeded/);
});

test('property names never reach the fields or the prototype of an object', () => {
  const object = unserialize('O:8:"stdClass":2:{s:9:"__proto__";a:0:{}s:8:"$dynamic";i:1;}');
  expect(Object.getPrototypeOf(object)).toBe(stdClass.prototype);
  expect(plain(object)).toEqual({
    properties: [
      ['__proto__', []],
      ['$dynamic', 1],
    ],
  });
});
