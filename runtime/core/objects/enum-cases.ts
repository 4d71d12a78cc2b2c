import type { ClassInfo } from '../classes/class-info.js';
import { error, typeError } from '../errors/throwing.js';
import { typeName } from '../values/type-names.js';
import type { Slot, Value } from '../values/value.js';
import type { PhpObject } from './object.js';
import { readSlot, writeSlot } from './storage.js';

export function newCase(info: ClassInfo, name: string, value: Value | undefined): PhpObject {
  if (value !== undefined && typeName(value) !== info.backingType) {
    throw typeError(`Enum case type ${typeName(value)} does not match enum backing type ${info.backingType}`);
  }
  const object = new (info.type as typeof PhpObject)();
  writeSlot(object, info.slots[0], name);
  if (value !== undefined) writeSlot(object, info.slots[1], value);
  return object;
}

export function refuseRepeatedValues(info: ClassInfo): void {
  const names = new Map<Slot | undefined, string>();
  for (const constant of info.constants.values()) {
    if (!constant.isCase || constant.evaluating) continue;
    const value = readSlot(constant.value as PhpObject, info.slots[1]);
    const earlier = names.get(value);
    if (earlier !== undefined)
      throw error(`Duplicate value in enum ${info.label} for cases ${earlier} and ${constant.name}`);
    names.set(value, constant.name);
  }
}
