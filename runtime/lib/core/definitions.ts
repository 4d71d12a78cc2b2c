/** Which constants, functions and files the program has. */
import { dictionary, list, PhpArray } from '../../core/arrays/array.js';
import { canAccess } from '../../core/classes/access.js';
import { infoOf } from '../../core/classes/linking.js';
import { classFrom, findClass } from '../../core/classes/registry.js';
import { classConstant } from '../../core/classes/static-members.js';
import { discarding, IMMORTAL } from '../../core/counting/counts.js';
import { deprecate, warn } from '../../core/errors/reporting.js';
import { argumentError } from '../../core/errors/throwing.js';
import { caller } from '../../core/functions/callables.js';
import { declaredFunctions, findFunction } from '../../core/functions/registry.js';
import { builtins } from '../../core/program/builtins.js';
import { constant, defineConstant, definedConstants, findConstant } from '../../core/program/constants.js';
import { includedPaths } from '../../core/program/units.js';
import type { Value } from '../../core/values/value.js';
import { extensionOf } from './extensions.js';

/** A copy without references, as a constant holds an array. */
function withoutReferences(array: PhpArray, open: PhpArray[]): PhpArray {
  if (open.includes(array)) throw argumentError('define', 2, 'value', 'cannot be a recursive array');
  if (array.$count >= IMMORTAL) return array;
  const copy = new PhpArray();
  array.forEach((value, key) => {
    copy.add(key, value instanceof PhpArray ? withoutReferences(value, [...open, array]) : value);
  });
  return copy;
}

/** @php define(string $constant_name, mixed $value, bool $case_insensitive = false): bool */
export function define(name: string, value: Value, ignoresCase = false): boolean {
  if (name.includes('::')) throw argumentError('define', 1, 'constant_name', 'cannot be a class constant');
  if (ignoresCase) {
    warn(
      'define(): Argument #3 ($case_insensitive) is ignored since declaration of case-insensitive constants is no longer supported',
    );
  }
  const stored = value instanceof PhpArray ? withoutReferences(value, []) : value;
  return discarding(stored, defineConstant(name, stored)) as boolean;
}

/** @php scoped defined(string $constant_name): bool */
export function defined(name: string): boolean {
  const { scope, called } = caller;
  if (!name.includes('::')) return findConstant(name.startsWith('\\') ? name.slice(1) : name) !== undefined;
  const separator = name.lastIndexOf('::');
  const className = name.slice(0, separator);
  const type = /^(?:self|static|parent)$/i.test(className) ? classFrom(className, scope, called) : findClass(className);
  const info = type && infoOf(type);
  const member = info?.form === 'trait' ? undefined : info?.constants.get(name.slice(separator + 2));
  return (
    member !== undefined &&
    canAccess(member.visibility, member.owner, member.owner, scope) &&
    member.value !== undefined
  );
}

/** @php scoped constant(string $name): mixed */
export function constantByName(name: string): Value {
  const { scope, called } = caller;
  const separator = name.lastIndexOf('::');
  if (separator < 0) return constant(name.replace(/^\\/, ''));
  return classConstant(classFrom(name.slice(0, separator), scope, called), name.slice(separator + 2), scope);
}

/** @php get_defined_constants(bool $categorize = false): array */
export function get_defined_constants(categorize = false): PhpArray {
  const result = new PhpArray();
  const groups = new Map<string, PhpArray>();
  const add = (group: string, name: string, value: Value): void => {
    if (!groups.has(group)) groups.set(group, categorize ? new PhpArray() : result);
    groups.get(group)?.set(name, value);
  };
  for (const name of ['TRUE', 'FALSE', 'NULL', ...builtins.constants.keys()]) {
    add(extensionOf('constant', name), name, findConstant(name) ?? null);
  }
  for (const { name, value } of definedConstants.values()) add('user', name, value);
  if (categorize) groups.forEach((constants, group) => result.add(group, constants));
  return result;
}

/** @php function_exists(string $function): bool */
export function function_exists(name: string): boolean {
  return findFunction(name) !== undefined;
}

/** @php get_defined_functions(bool $exclude_disabled = true): array */
export function get_defined_functions(excludeDisabled?: boolean): PhpArray {
  if (excludeDisabled !== undefined) {
    deprecate('get_defined_functions(): The $exclude_disabled parameter has no effect since PHP 8.0');
  }
  const internal = [...builtins.functions.keys()].filter((name) => findFunction(name)?.builtin);
  return dictionary({ internal: list(internal), user: list([...declaredFunctions.keys()]) });
}

/**
 * @php get_included_files(): array
 * @php get_required_files(): array
 */
export function get_included_files(): PhpArray {
  return list([...includedPaths]);
}
