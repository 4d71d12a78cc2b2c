/** What a constant expression does otherwise than ordinary code. */
import { PhpArray } from '../arrays/array.js';
import { CONSTANT_EXPRESSION, currentPosition, moveTo, popFrame, pushFrame } from '../errors/stack.js';
import { error } from '../errors/throwing.js';
import type { Target } from '../functions/target.js';
import { PhpObject } from '../objects/object.js';
import { getProperty } from '../objects/property-reads.js';
import type { SourceUnit } from '../program/units.js';
import type { Value } from '../values/value.js';
import { classOf } from './linking.js';

/** Traced code evaluates a class member's initializer at its own place. */
export function atInitializer<T>(unit: SourceUnit, line: number, evaluate: () => T): T {
  const outer = currentPosition();
  if (outer.file === unit.path && outer.line === line) return evaluate();
  const frame = pushFrame(CONSTANT_EXPRESSION, undefined, []);
  moveTo({ file: unit.path, line });
  try {
    return evaluate();
  } finally {
    popFrame(frame);
  }
}

export function constantProperty(object: Value, name: string): Value {
  if (object instanceof PhpObject && classOf(object).form !== 'enum')
    throw error('Fetching properties on non-enums in constant expressions is not allowed');
  return getProperty(object, name);
}

export function constantContainer(container: Value): Value {
  if (container instanceof PhpObject) throw error('Cannot use [] on objects in constant expression');
  return container;
}

export function constantSpread(source: Value): PhpArray {
  if (source instanceof PhpArray) return source;
  throw error('Only arrays can be unpacked in constant expression');
}

export function constantCallable(target: Target): Target {
  if (target.magicName === null) return target;
  throw error('Creating a callable for the magic __callStatic() method is not supported in constant expressions');
}
