/** Calls of `__get`, `__set`, `__isset` and `__unset`, each of which is closed to a name while it runs for it. */
import type { ClassInfo } from '../classes/class-info.js';
import type { FunctionInfo } from '../functions/function-info.js';
import { invokeForSlot } from '../functions/invocation.js';
import type { Slot, Value } from '../values/value.js';
import type { PhpObject } from './object.js';

export type MagicName = '__get' | '__set' | '__isset' | '__unset';

const runningObjects: PhpObject[] = [];
const runningMethods: FunctionInfo[] = [];
const runningNames: string[] = [];

/** The magic method, if the class has it and it is not running for this object and name. */
export function openMagic(
  object: PhpObject,
  info: ClassInfo,
  magic: MagicName,
  name: string,
): FunctionInfo | undefined {
  const method = info.methods.get(magic);
  if (method === undefined) return undefined;
  for (let depth = runningObjects.length - 1; depth >= 0; depth--) {
    if (runningObjects[depth] === object && runningMethods[depth] === method && runningNames[depth] === name) {
      return undefined;
    }
  }
  return method;
}

export function callMagic(object: PhpObject, method: FunctionInfo, name: string, value?: Value): Slot {
  runningObjects.push(object);
  runningMethods.push(method);
  runningNames.push(name);
  try {
    return invokeForSlot(method, object, value === undefined ? [name] : [name, value]);
  } finally {
    runningObjects.pop();
    runningMethods.pop();
    runningNames.pop();
  }
}
