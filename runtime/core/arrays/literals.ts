import { OBJECT, typeBit } from '../classes/declared-type.js';
import { instanceOf } from '../classes/linking.js';
import { retain } from '../counting/counts.js';
import { error, typeError } from '../errors/throwing.js';
import { forEachItem } from '../iteration/foreach.js';
import { favorsSpeed } from '../program/features.js';
import { valueName } from '../values/type-names.js';
import { isInt, type Key, type Value } from '../values/value.js';
import { PhpArray } from './array.js';
import { isPlainRecord } from './density.js';
import { stringKey } from './keys.js';

/** An array from distinct, normalised keys, each followed by its value. */
export function keyed(entries: Value[]): PhpArray {
  const array = new PhpArray();
  for (let index = 0; index < entries.length; index += 2) array.add(entries[index] as Key, entries[index + 1]);
  return array;
}

/** `[...$source]` */
export function spread(array: PhpArray, source: Value): PhpArray {
  if (source instanceof PhpArray && source.layout === null && !source.hasRefs) {
    for (const value of source.values) if (value !== undefined) array.push(value);
  } else if (favorsSpeed && source instanceof PhpArray && array.size === 0 && isPlainRecord(source)) {
    for (const value of source.values) array.values.push(retain(value));
    array.size = source.size;
    array.layout = source.layout;
    array.reshaped();
  } else if (source instanceof PhpArray) {
    source.forEach((_, key, at) =>
      typeof key === 'string' ? array.setSlot(key, source.slotAt(at)) : array.push(source.slotAt(at)),
    );
  } else if (instanceOf(source, 'traversable')) {
    forEachItem(source, (cursor) => {
      const value = cursor.value();
      const raw = cursor.key();
      if (typeof raw !== 'string' && !isInt(raw)) throw error('Keys must be of type int|string during array unpacking');
      const key = typeof raw === 'string' ? stringKey(raw) : 0;
      if (typeof key === 'string') array.set(key, value);
      else array.push(value);
    });
  } else {
    throw (typeBit(source) === OBJECT ? typeError : error)(
      `Only arrays and Traversables can be unpacked, ${valueName(source)} given`,
    );
  }
  return array;
}
