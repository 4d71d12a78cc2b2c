import { cell } from '../values/cells.js';
import type { Ref } from '../values/reference.js';
import type { Value } from '../values/value.js';

export type Statics = Map<string, Ref>;

const byOwner = /* @__PURE__ */ new WeakMap<object, Map<string, Statics>>();

/** The static variables of a method, by its class, or of a function, by its unit. `name` is in lower case. */
export function staticsOf(owner: object, name: string): Statics {
  let functions = byOwner.get(owner);
  if (functions === undefined) byOwner.set(owner, (functions = new Map<string, Statics>()));
  let statics = functions.get(name);
  if (statics === undefined) functions.set(name, (statics = new Map<string, Ref>()));
  return statics;
}

/** The first initial value to be ready wins, since an initializer may call its own function. */
export function staticVariable(statics: Statics, name: string, initial: Value = null): Ref {
  if (!statics.has(name)) statics.set(name, cell(initial));
  return statics.get(name) as Ref;
}
