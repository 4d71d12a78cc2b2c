import type { PhpClass } from '../objects/object.js';
import { declaredName, declareClass } from './declaration.js';
import { classNamed } from './registry.js';

const present = /* @__PURE__ */ new Set<PhpClass>();

/** A compiled class that PHP would have to load first. */
export function loaded<T extends PhpClass>(type: T): T {
  if (!present.has(type)) present.add(classNamed(declaredName(type.$meta.declaration)));
  return type;
}

/** An anonymous class, which is declared when its `new` is first reached. */
export function declaredOnce<T extends PhpClass>(type: T): T {
  if (!present.has(type)) {
    present.add(type);
    declareClass(type);
  }
  return type;
}
