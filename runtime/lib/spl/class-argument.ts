import { infoOf } from '../../core/classes/linking.js';
import { findClass, nameOf } from '../../core/classes/registry.js';
import { PhpTypeError } from '../../core/errors/throwables.js';
import { argumentError } from '../../core/errors/throwing.js';
import { PhpObject, type PhpClass } from '../../core/objects/object.js';

/** Resolves an argument that names `base` or a subclass. */
export function derivedClass<T extends PhpObject>(
  fn: string,
  position: number,
  parameter: string,
  name: string,
  base: PhpClass<T>,
  nullable = false,
): PhpClass<T> {
  const type = findClass(name);
  if (type !== undefined && infoOf(type).isA(infoOf(base))) return type as PhpClass<T>;
  const complaint = `must be a class name derived from ${nameOf(base)}${nullable ? ' or null' : ''}, ${name} given`;
  throw argumentError(fn, position, parameter, complaint, PhpTypeError);
}
