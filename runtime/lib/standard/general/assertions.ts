import type { ClassMeta } from '../../../core/classes/meta.js';
import { discard, disown, retain } from '../../../core/counting/counts.js';
import { Exit, warn } from '../../../core/errors/reporting.js';
import { currentPosition } from '../../../core/errors/stack.js';
import { PhpError } from '../../../core/errors/throwables.js';
import { argumentError, error, exception, raise } from '../../../core/errors/throwing.js';
import { resolveCallable } from '../../../core/functions/callables.js';
import { PhpObject } from '../../../core/objects/object.js';
import { iniValues, isIniTrue, setIni, skipsAssertions } from '../../../core/program/settings.js';
import { toBool, toStr } from '../../../core/values/conversions.js';
import type { Value } from '../../../core/values/value.js';

export class AssertionError extends PhpError {
  static override readonly $meta: ClassMeta = { declaration: 'class AssertionError' };
}

let failureCallback: Value = null;

function isOn(name: string, initial = '1'): boolean {
  return isIniTrue(iniValues.get(name) ?? initial);
}

/** @php assert(mixed $assertion, Throwable|string|null $description = null): bool */
export function assert(assertion: Value, description: PhpObject | string | null = null): boolean {
  if (toBool(assertion) || !isOn('assert.active') || skipsAssertions()) return true;
  if (description instanceof PhpObject) throw raise(description);
  const callback = failureCallback ?? iniValues.get('assert.callback');
  if (callback) {
    const { file, line } = currentPosition();
    const target = resolveCallable(callback);
    if (typeof target === 'string') throw error(`Invalid callback ${toStr(callback)}, ${target}`);
    discard(target.apply(description === null ? [file, line, null] : [file, line, null, description]));
  }
  const bails = isOn('assert.bail', '0');
  if (isOn('assert.exception') && !bails) throw exception(AssertionError, description ?? '');
  if (isOn('assert.warning')) warn(`assert(): ${description ?? 'Assertion'} failed`);
  if (bails) throw new Exit(0);
  return false;
}

/** @php assert_options(int $option, mixed $value = UNKNOWN): mixed @deprecated since 8.3 */
export function assert_options(option: number, value?: Value): Value {
  const name = ['active', 'callback', 'bail', 'warning', 'exception'][option - 1];
  if (name === undefined) throw argumentError('assert_options', 1, 'option', 'must be an ASSERT_* constant');
  if (name === 'callback') {
    const previous = failureCallback ?? iniValues.get('assert.callback') ?? null;
    if (value !== undefined) failureCallback = retain(value);
    return value === undefined ? previous : disown(previous);
  }
  const previous = isOn(`assert.${name}`, name === 'bail' ? '0' : '1');
  if (value !== undefined) setIni(`assert.${name}`, toStr(value));
  return Number(previous);
}
