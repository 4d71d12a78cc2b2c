/**
 * Tells the kinds of value apart by a property of their prototypes. `instanceof` takes three calls before V8 optimizes,
 * and a walk up the prototypes afterwards.
 */
import { declaredClass, declaredName, type Edit, type Node } from './javascript-tree.js';

/** By the module of the runtime that declares each. */
const BRANDED = Object.entries({
  'arrays/array': 'PhpArray',
  'objects/object': 'PhpObject',
  'values/reference': 'Ref',
  'values/value': 'Float',
});

/** Their names in a bundle. Rollup puts `$` and a number after one that is taken. */
export function brandedClasses(codeOf: (module: string) => string): Set<string> {
  const declared = (name: string): RegExp => new RegExp(`(?<=^(?:class|let) )${name}(?:\\$\\w+)?(?= )`, 'm');
  return new Set(BRANDED.flatMap(([module, name]) => codeOf(`runtime/core/${module}.js`).match(declared(name)) ?? []));
}

export function brandOf(className: string): string {
  return `$is${className}`;
}

/** The brand comes first, since the class's own static fields may test for it. */
export function branding(statement: Node, classes: ReadonlySet<string>): Edit[] {
  const [name = '', body] = [declaredName(statement), declaredClass(statement)?.body];
  if (body === undefined || !classes.has(name)) return [];
  const text = ` static { Object.defineProperty(this.prototype, "${brandOf(name)}", { value: true }); }`;
  return [{ start: body.start + 1, end: body.start + 1, text }];
}
