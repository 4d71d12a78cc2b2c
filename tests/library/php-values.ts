/** Generators of PHP values and of damaged text, for property tests. */
import fc from 'fast-check';
import { list, PhpArray } from '../../runtime/core/arrays/array.js';
import { stringKey } from '../../runtime/core/arrays/keys.js';
import { stdClass } from '../../runtime/core/objects/standard-classes.js';
import { dynamicProperties } from '../../runtime/core/objects/storage.js';
import { Float, float, int, type Value } from '../../runtime/core/values/value.js';

export const SEEDED = { seed: 20_311, numRuns: 1500 };

export const bytes = fc.uint8Array({ maxLength: 12 }).map((codes) => String.fromCharCode(...codes));

function arrayOf(entries: [string, Value][]): PhpArray {
  return entries.reduce((array, [key, value]) => array.set(stringKey(key), value), new PhpArray());
}

function objectOf(entries: [string, Value][]): stdClass {
  const object = new stdClass();
  for (const [key, value] of entries) dynamicProperties(object).set(key, value);
  return object;
}

export function values(
  text: fc.Arbitrary<string>,
  floats: fc.Arbitrary<number>,
  hasObjects: boolean,
): fc.Arbitrary<Value> {
  const key = fc.oneof(text, fc.constantFrom('__proto__', 'constructor', 'length', '$count', '0', '7', '-1'));
  return fc.letrec<{ value: Value }>((tie) => {
    const entries = fc.array(fc.tuple(key, tie('value')), { maxLength: 4 });
    return {
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(
          fc.constant(null),
          fc.boolean(),
          text,
          floats.map(float),
          fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(int),
        ),
        fc.array(tie('value'), { maxLength: 4 }).map(list),
        entries.map(arrayOf),
        entries.map<Value>(hasObjects ? objectOf : arrayOf),
      ),
    };
  }).value;
}

/** A value as plain data that `toEqual` can compare, with its types and its order. */
export function plain(value: Value): unknown {
  if (value instanceof PhpArray) return [...value].map(([key, element]) => [key, plain(element)]);
  if (value instanceof stdClass) return { properties: plain(value.$dynamic ?? PhpArray.empty) };
  return value instanceof Float ? { float: value.value } : value;
}

/** The text with a few stretches replaced by fragments. */
export function damaged(text: fc.Arbitrary<string>, fragments: string[]): fc.Arbitrary<string> {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...fragments));
  return fc.tuple(text, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([whole, edits]) =>
    edits.reduce((result, [place, length, fragment]) => {
      const at = place % (result.length + 1);
      return result.slice(0, at) + fragment + result.slice(at + length);
    }, whole),
  );
}
