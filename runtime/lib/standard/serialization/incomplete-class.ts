import type { ClassMeta } from '../../../core/classes/meta.js';
import { warn } from '../../../core/errors/reporting.js';
import { activeFrames } from '../../../core/errors/stack.js';
import { error } from '../../../core/errors/throwing.js';
import { PhpObject, type PropertyOverride } from '../../../core/objects/object.js';
import { printedName } from '../../../core/values/type-names.js';

/** The property in which an incomplete object keeps the name of its class. */
export const CLASS_NAME_PROPERTY = '__PHP_Incomplete_Class_Name';

/** The name of the class that an incomplete object stands for, if it has one. */
export function missingClassName(object: IncompleteObject): string | undefined {
  const name = object.$dynamic?.get(CLASS_NAME_PROPERTY);
  return typeof name === 'string' ? name : undefined;
}

function complaint(object: IncompleteObject, attempt: string): string {
  return (
    `The script tried to ${attempt} on an incomplete object. Please ensure that the class definition ` +
    `"${printedName(missingClassName(object) ?? 'unknown')}" of the object you are trying to operate on was loaded ` +
    '_before_ unserialize() gets called or provide an autoloader to load the class definition'
  );
}

function warnOfAccess<T>(object: IncompleteObject, answer: T): T {
  const fn = activeFrames().at(-1)?.fn ?? 'main';
  warn(`${typeof fn === 'string' ? fn : fn.label}(): ${complaint(object, 'access a property')}`);
  return answer;
}

/** Stands for an object whose class was missing or not allowed. It can only be dumped, iterated and serialized. */
export class IncompleteObject extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'final class __PHP_Incomplete_Class',
    dynamicProperties: true,
  };

  override $override(): PropertyOverride {
    const refuse = (attempt: string) => (): never => {
      throw error(complaint(this, attempt));
    };
    return {
      get: () => warnOfAccess(this, null),
      has: () => warnOfAccess(this, false),
      set: refuse('modify a property'),
      ref: refuse('modify a property'),
      unset: refuse('modify a property'),
      beforeUpdate: refuse('modify a property'),
      missingMethod: refuse('call a method'),
    };
  }
}
