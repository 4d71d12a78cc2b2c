import { list, type PhpArray } from '../../core/arrays/array.js';
import { autoloaders, nameOf, runAutoloaders } from '../../core/classes/registry.js';
import { release, retain } from '../../core/counting/counts.js';
import { deprecate, notice } from '../../core/errors/reporting.js';
import { argumentError } from '../../core/errors/throwing.js';
import { callbackArgument, toCallback, type Callback } from '../../core/functions/callables.js';
import { PhpObject } from '../../core/objects/object.js';
import { provideBuiltins } from '../../core/program/builtins.js';
import { asciiLower } from '../../core/values/text.js';
import type { Value } from '../../core/values/value.js';
import { spl_autoload } from './default-autoloader.js';

/** A callback in the form that `spl_autoload_functions` shows. */
function canonicalForm({ value, target: { fn, self, magicName } }: Callback): Value {
  if (value instanceof PhpObject) return value;
  if (self === undefined) return fn.name;
  return list([self instanceof PhpObject ? self : nameOf(self), magicName ?? fn.name]);
}

function positionOf({ value, target }: Callback): number {
  return autoloaders.findIndex((loader) =>
    value instanceof PhpObject || loader.value instanceof PhpObject
      ? value === loader.value
      : loader.target.fn === target.fn &&
        loader.target.self === target.self &&
        loader.target.magicName === target.magicName,
  );
}

function defaultLoader(): Callback {
  // A build can reach only the builtins that the program names.
  provideBuiltins({
    functions: { spl_autoload: [spl_autoload, 'spl_autoload(string $class, ?string $file_extensions = null): void'] },
  });
  return callbackArgument('spl_autoload', 'spl_autoload_register(): Argument #1 ($callback)');
}

function isDispatcher({ target: { fn } }: Callback): boolean {
  return fn.builtin && fn.name === 'spl_autoload_call';
}

/** @php spl_autoload_register(?callable $callback = null, bool $throw = true, bool $prepend = false): bool */
export function spl_autoload_register(callback: Callback | null = null, throws = true, prepend = false): boolean {
  if (!throws)
    notice(
      'spl_autoload_register(): Argument #2 ($do_throw) has been ignored, spl_autoload_register() will always throw',
    );
  callback ??= defaultLoader();
  if (isDispatcher(callback)) {
    throw argumentError('spl_autoload_register', 1, 'callback', 'must not be the spl_autoload_call() function');
  }
  if (positionOf(callback) >= 0) return true;
  autoloaders[prepend ? 'unshift' : 'push'](toCallback(retain(canonicalForm(callback)), callback.target));
  return true;
}

/** @php spl_autoload_unregister(callable $callback): bool */
export function spl_autoload_unregister(callback: Callback): boolean {
  if (isDispatcher(callback)) {
    deprecate(
      'spl_autoload_unregister(): Using spl_autoload_call() as a callback for spl_autoload_unregister() is deprecated, ' +
        'to remove all registered autoloaders, call spl_autoload_unregister() for all values returned from spl_autoload_functions()',
    );
    for (const loader of autoloaders.splice(0)) release(loader.value);
    return true;
  }
  const position = positionOf(callback);
  if (position >= 0) release(autoloaders.splice(position, 1)[0].value);
  return position >= 0;
}

/** @php spl_autoload_functions(): array */
export function spl_autoload_functions(): PhpArray {
  return list(autoloaders.map((loader) => loader.value));
}

/** @php spl_autoload_call(string $class): void */
export function spl_autoload_call(name: string): void {
  runAutoloaders(name, asciiLower(name));
}
