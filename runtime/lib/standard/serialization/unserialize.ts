import { PhpArray } from '../../../core/arrays/array.js';
import { disown, release, retain } from '../../../core/counting/counts.js';
import { warn } from '../../../core/errors/reporting.js';
import { typeError, valueError } from '../../../core/errors/throwing.js';
import { PhpObject } from '../../../core/objects/object.js';
import { toStr } from '../../../core/values/conversions.js';
import { asciiLower } from '../../../core/values/text.js';
import { printedName, valueName } from '../../../core/values/type-names.js';
import { isInt, type Value } from '../../../core/values/value.js';
import { lending, lent, Restoration } from './restoration.js';
import { isClassName } from './restored-classes.js';
import { Unserializer } from './unserializer.js';

function allowedName(entry: Value): string {
  const complaint = 'unserialize(): Option "allowed_classes" must be an array of class names';
  if (typeof entry !== 'string' && !(entry instanceof PhpObject))
    throw typeError(`${complaint}, ${valueName(entry)} given`);
  const name = toStr(entry);
  if (!isClassName(name)) throw valueError(`${complaint}, "${printedName(name)}" given`);
  return asciiLower(name);
}

function applyOptions(restoration: Restoration, options: PhpArray): void {
  const classes = options.get('allowed_classes');
  if (classes instanceof PhpArray) restoration.allowedClasses = new Set(classes.toList().map(allowedName));
  else if (classes === undefined || classes === true) restoration.allowedClasses = null;
  else if (classes === false) restoration.allowedClasses = new Set();
  else
    throw typeError(`unserialize(): Option "allowed_classes" must be of type array|bool, ${valueName(classes)} given`);
  const maxDepth = options.get('max_depth');
  if (maxDepth === undefined) return;
  if (!isInt(maxDepth))
    throw typeError(`unserialize(): Option "max_depth" must be of type int, ${valueName(maxDepth)} given`);
  if (Number(maxDepth) < 0) throw valueError('unserialize(): Option "max_depth" must be greater than or equal to 0');
  restoration.maxDepth = Number(maxDepth);
  restoration.depth = 0;
}

/**
 * Gives a reader of `text` to `unserialize` or to a builtin's method of that name, which warns as `fn`.
 * It continues the outer call if there is one. Otherwise objects are woken after `use`, and what it did not store is freed.
 */
export function withUnserializer(
  text: string,
  fn: string,
  use: (reader: Unserializer) => void,
  options?: PhpArray,
): void {
  const outer = lent;
  const restoration = outer ?? new Restoration();
  const { allowedClasses, maxDepth, depth } = restoration;
  let isComplete = false;
  lending(null, () => {
    try {
      if (options !== undefined) applyOptions(restoration, options);
      use(new Unserializer(text, fn, restoration));
      isComplete = true;
    } finally {
      Object.assign(restoration, { allowedClasses, maxDepth, depth });
      if (outer === null) restoration.finish(isComplete);
    }
  });
}

/** @php reflective unserialize(string $data, array $options = []): mixed */
export function unserialize(data: string, options?: PhpArray): Value {
  let result: Value = false;
  const read = (reader: Unserializer): void => {
    const value = reader.read();
    const place = `offset ${reader.at} of ${data.length} bytes`;
    if (value === undefined) return data === '' ? undefined : warn(`unserialize(): Error at ${place}`);
    result = retain(value);
    if (reader.at < data.length) warn(`unserialize(): Extra data starting at ${place}`);
  };
  try {
    withUnserializer(data, 'unserialize', read, options);
  } catch (thrown) {
    release(result);
    throw thrown;
  }
  return disown(result);
}
