import { dictionary, type PhpArray } from '../../core/arrays/array.js';
import { release, retain } from '../../core/counting/counts.js';
import { E_ALL, E_USER_DEPRECATED, E_USER_ERROR, E_USER_NOTICE, E_USER_WARNING } from '../../core/errors/levels.js';
import { deprecate, errorState, report } from '../../core/errors/reporting.js';
import { argumentError } from '../../core/errors/throwing.js';
import type { Callback } from '../../core/functions/callables.js';
import { setIni, settings } from '../../core/program/settings.js';
import type { Value } from '../../core/values/value.js';

const earlierErrorHandlers: [Callback | null, number][] = [];

/** @php error_reporting(?int $error_level = null): int */
export function error_reporting(level: number | null = null): number {
  const previous = settings.errorReporting;
  if (level !== null && level !== previous) setIni('error_reporting', String(level | 0));
  return previous;
}

/**
 * @php trigger_error(string $message, int $error_level = E_USER_NOTICE): true
 * @php user_error(string $message, int $error_level = E_USER_NOTICE): true
 */
export function trigger_error(message: string, level = E_USER_NOTICE): true {
  if (level === E_USER_ERROR) {
    deprecate(
      'Passing E_USER_ERROR to trigger_error() is deprecated since 8.4, throw an exception or call exit with a string message instead',
    );
  } else if (level !== E_USER_WARNING && level !== E_USER_NOTICE && level !== E_USER_DEPRECATED) {
    const levels = 'E_USER_ERROR, E_USER_WARNING, E_USER_NOTICE, or E_USER_DEPRECATED';
    throw argumentError('trigger_error', 2, 'error_level', `must be one of ${levels}`);
  }
  report(level, message);
  return true;
}

/** @php set_error_handler(?callable $callback, int $error_levels = E_ALL) */
export function set_error_handler(callback: Callback | null, levels = E_ALL): Value {
  const previous = errorState.handler;
  earlierErrorHandlers.push([previous, errorState.handlerMask]);
  retain(callback?.value);
  errorState.handler = callback;
  errorState.handlerMask = levels;
  return previous?.value ?? null;
}

/** @php restore_error_handler(): true */
export function restore_error_handler(): true {
  const dropped = errorState.handler;
  [errorState.handler, errorState.handlerMask] = earlierErrorHandlers.pop() ?? [null, E_ALL];
  release(dropped?.value);
  return true;
}

/** @php get_error_handler(): mixed */
export function get_error_handler(): Value {
  return errorState.handler?.value ?? null;
}

/** @php set_exception_handler(?callable $callback) */
export function set_exception_handler(callback: Callback | null): Value {
  const previous = errorState.exceptionHandler;
  errorState.earlierExceptionHandlers.push(previous);
  retain(callback?.value);
  errorState.exceptionHandler = callback;
  return previous?.value ?? null;
}

/** @php restore_exception_handler(): true */
export function restore_exception_handler(): true {
  const dropped = errorState.exceptionHandler;
  errorState.exceptionHandler = errorState.earlierExceptionHandlers.pop() ?? null;
  release(dropped?.value);
  return true;
}

/** @php get_exception_handler(): mixed */
export function get_exception_handler(): Value {
  return errorState.exceptionHandler?.value ?? null;
}

/** @php error_get_last(): ?array */
export function error_get_last(): PhpArray | null {
  const { last } = errorState;
  return last && dictionary({ type: last.level, message: last.message, file: last.file, line: last.line });
}

/** @php error_clear_last(): void */
export function error_clear_last(): void {
  errorState.last = null;
}
