import type { Body, Declared } from '../classes/meta.js';
import type { PhpClass } from '../objects/object.js';
import { asciiLower } from '../values/text.js';
import type { Value } from '../values/value.js';
import { usesFunctionNames } from './features.js';

export interface BuiltinTable {
  functions?: Record<string, readonly [Body, Declared]>;
  classes?: Record<string, PhpClass>;
  /** A function stands for a constant that is made on first use. */
  constants?: Record<string, Value | (() => Value)>;
  /** For each deprecated constant, the rest of the message after "is deprecated". */
  deprecations?: Record<string, string>;
  /** The builtin classes that a build has left out, in lower case and with spaces between them. */
  absent?: string;
  /** The folder under `runtime/lib/` that declares a builtin, by the name that it has in these tables. */
  extensionOf?: (kind: 'function' | 'class' | 'constant', name: string) => string | undefined;
}

/**
 * The builtins that can be reached by a name at run time: all of them under `run`, and in a build those that
 * the program names in a string. Functions and classes are keyed in lower case.
 */
export const builtins = {
  functions: /* @__PURE__ */ new Map<string, readonly [Body, Declared]>(),
  classes: /* @__PURE__ */ new Map<string, PhpClass>(),
  constants: /* @__PURE__ */ new Map<string, Value | (() => Value)>(),
  deprecations: /* @__PURE__ */ new Map<string, string>(),
  absent: '',
  extensionOf: undefined as BuiltinTable['extensionOf'],
};

export function provideBuiltins({
  functions = {},
  classes = {},
  constants = {},
  deprecations = {},
  absent = '',
  extensionOf,
}: BuiltinTable): void {
  builtins.absent ||= absent;
  builtins.extensionOf ??= extensionOf;
  if (usesFunctionNames) for (const name in functions) builtins.functions.set(name, functions[name]);
  for (const name in classes) builtins.classes.set(asciiLower(name), classes[name]);
  for (const name in constants) builtins.constants.set(name, constants[name]);
  for (const name in deprecations) builtins.deprecations.set(name, deprecations[name]);
}
