import { infoOf } from '../classes/linking.js';
import { error } from '../errors/throwing.js';
import { FunctionInfo } from '../functions/function-info.js';
import { Target } from '../functions/target.js';
import type { Value } from '../values/value.js';
import type { PhpClass, PhpObject } from './object.js';
import { getProperty } from './property-reads.js';
import { setProperty } from './property-writes.js';

/** The hook of a parent's property, or plain access to the property if it has none. */
export function hookTarget(parent: PhpClass, name: string, kind: 'get' | 'set', self: PhpObject): Target {
  const info = infoOf(parent);
  const property = info.properties.get(name);
  if (property === undefined) throw error(`Undefined property ${info.label}::$${name}`);
  if (property.visibility === 'private') throw error(`Cannot access private property ${info.label}::$${name}`);
  const hook = kind === 'get' ? property.getHook : property.setHook;
  if (hook?.isAbstract) throw error(`Cannot call abstract method ${hook.label}()`);
  if (hook !== undefined) return new Target(hook, self);
  const plain = new FunctionInfo(`builtin function $${name}::${kind}(${kind === 'get' ? '' : '$value'})`, {}, info);
  plain.body = (value: Value): Value =>
    kind === 'get' ? getProperty(self, name, parent, true) : setProperty(self, name, value, parent, false, true);
  return new Target(plain, self);
}
