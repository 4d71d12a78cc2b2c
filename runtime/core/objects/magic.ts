/** Calls of `__get`, `__set`, `__isset` and `__unset`, each of which is closed to a name while it runs for it. */
import type { ClassInfo } from '../classes/class-info.js';
import type { FunctionInfo } from '../functions/function-info.js';
import { invokeWith } from '../functions/invocation.js';
import type { Slot, Value } from '../values/value.js';
import type { PhpObject } from './object.js';

export type MagicName = '__get' | '__set' | '__isset' | '__unset';

interface MagicCall {
  object: PhpObject;
  method: FunctionInfo;
  name: string;
  outer: MagicCall | null;
}

let running: MagicCall | null = null;

/** The magic method, if the class has it and it is not running for this object and name. */
export function openMagic(
  object: PhpObject,
  info: ClassInfo,
  magic: MagicName,
  name: string,
): FunctionInfo | undefined {
  const method = magic === '__get' ? info.getter : magic === '__set' ? info.setter : info.methods.get(magic);
  return unlessRunning(object, method, name);
}

export function unlessRunning(object: Value, method: FunctionInfo | undefined, name: string): FunctionInfo | undefined {
  for (let call = running; call !== null; call = call.outer) {
    if (call.object === object && call.method === method && call.name === name) return undefined;
  }
  return method;
}

export function callMagic(object: PhpObject, method: FunctionInfo, name: string, value?: Value): Slot {
  const outer = running;
  running = { object, method, name, outer };
  try {
    return invokeWith(method, object, name, value);
  } finally {
    running = outer;
  }
}
