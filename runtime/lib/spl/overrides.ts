/** SPL's classes call their own methods, and each other's, as a PHP subclass may have overridden them. */
import { classOf } from '../../core/classes/linking.js';
import { discard, discarding } from '../../core/counting/counts.js';
import { callMethod } from '../../core/objects/methods.js';
import type { PhpObject } from '../../core/objects/object.js';
import { toBool } from '../../core/values/conversions.js';
import type { Value } from '../../core/values/value.js';

export function isOverridden(object: PhpObject, name: string): boolean {
  return classOf(object).method(name)?.builtin === false;
}

const ITERATOR_METHODS = ['rewind', 'valid', 'current', 'key', 'next'];

export function overridesIteration(object: PhpObject): boolean {
  return !classOf(object).builtin && ITERATOR_METHODS.some((name) => isOverridden(object, name));
}

/** Calls a method without arguments. A builtin one has nothing to check, so it is called directly. */
export function ask(object: PhpObject, name: string): Value {
  const method = classOf(object).method(name);
  if (method === undefined || !method.builtin || method.body === undefined) return callMethod(object, name);
  return (method.body.call(object) ?? null) as Value;
}

export function tell(object: PhpObject, name: string): void {
  discard(ask(object, name));
}

export function askWhether(object: PhpObject, name: string): boolean {
  const answer = ask(object, name);
  return typeof answer === 'boolean' ? answer : discarding(answer, toBool(answer));
}
