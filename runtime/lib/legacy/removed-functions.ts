import { list, type PhpArray } from '../../core/arrays/array.js';
import { discarding } from '../../core/counting/counts.js';
import { currentPosition } from '../../core/errors/stack.js';
import { fatal } from '../../core/errors/reporting.js';
import { error } from '../../core/errors/throwing.js';
import { callbackArgument } from '../../core/functions/callables.js';
import type { FunctionInfo } from '../../core/functions/function-info.js';
import { declaredFunctions } from '../../core/functions/registry.js';
import { compiler } from '../../core/program/includes.js';
import { Variables } from '../../core/program/variables.js';
import { isFloat, type Value } from '../../core/values/value.js';

let lambdaCount = 0;

/** @php legacy observer reflective create_function(string $args, string $code): string */
export function create_function(parameters: string, body: string): string {
  if (compiler === null) throw error('create_function() needs the compiler, which only "php2ts run" has at hand');
  const name = `lambda_${++lambdaCount}`;
  const { file, line } = currentPosition(true);
  const source = `function __${name}(${parameters}){${body}}`;
  compiler.code(source, `${file}(${line}) : runtime-created function`).main?.(new Variables());
  declaredFunctions.set(`\0${name}`, declaredFunctions.get(`__${name}`) as FunctionInfo);
  return `\0${name}`;
}

/** @php legacy scoped reflective call_user_method(string $method_name, $object, mixed ...$args): mixed */
export function call_user_method(name: string, object: Value, ...args: Value[]): Value {
  const pair = list([object, name]);
  return discarding(pair, callbackArgument(pair, 'call_user_method(): Argument #1 ($method_name)')(...args));
}

/** @php legacy scoped reflective call_user_method_array(string $method_name, $object, array $args): mixed */
export function call_user_method_array(name: string, object: Value, args: PhpArray): Value {
  return call_user_method(name, object, ...args.toList());
}

/**
 * Magic quotes have been off for good since PHP 5.4.
 * @php legacy get_magic_quotes_gpc(): bool
 * @php legacy get_magic_quotes_runtime(): bool
 */
export function get_magic_quotes_gpc(): boolean {
  return false;
}

/** @php legacy set_magic_quotes_runtime(bool $new_setting): bool */
export function set_magic_quotes_runtime(enabled: boolean): boolean {
  return enabled ? fatal('magic_quotes_runtime is not supported anymore') : false;
}

/** @php legacy is_real(mixed $value): bool */
export function is_real(value: Value): boolean {
  return isFloat(value);
}
