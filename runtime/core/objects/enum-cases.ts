import type { ClassInfo } from '../classes/class-info.js';
import { typeError } from '../errors/throwing.js';
import { typeName } from '../values/type-names.js';
import type { Value } from '../values/value.js';
import type { PhpObject } from './object.js';
import { writeSlot } from './storage.js';

export function newCase(info: ClassInfo, name: string, value: Value | undefined): PhpObject {
  if (value !== undefined && typeName(value) !== info.backingType) {
    throw typeError(`Enum case value is incompatible with backing type ${info.backingType}`);
  }
  const object = new (info.type as typeof PhpObject)();
  writeSlot(object, info.slots[0], name);
  if (value !== undefined) writeSlot(object, info.slots[1], value);
  return object;
}
