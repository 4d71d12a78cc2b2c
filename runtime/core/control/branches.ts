import { describeBriefly } from '../errors/backtrace.js';
import { UnhandledMatchError } from '../errors/throwables.js';
import { error, exception } from '../errors/throwing.js';
import { isEnumCase } from '../objects/enum.js';
import { looseEquals } from '../operators/comparison.js';
import { settings } from '../program/settings.js';
import { typeName } from '../values/type-names.js';
import { isNumber, type Value } from '../values/value.js';

/** The subject of a `switch` whose labels are all ints, as the label that it equals. */
export function intLabel(subject: Value, labels: readonly number[]): number | undefined {
  return typeof subject === 'number' ? subject : labels.find((label) => looseEquals(subject, label));
}

/** The same where the labels are all strings that are not numeric. */
export function stringLabel(subject: Value, labels: readonly string[]): string | undefined {
  return typeof subject === 'string' ? subject : labels.find((label) => looseEquals(subject, label));
}

export function unhandledMatch(subject: Value): never {
  const isShown = typeof subject !== 'object' || subject === null || isNumber(subject) || isEnumCase(subject);
  const isHidden = settings.traceOmitsArguments || (typeof subject === 'string' && settings.traceStringLength === 0);
  const shown = isShown && !isHidden ? describeBriefly(subject) : `of type ${typeName(subject)}`;
  throw exception(UnhandledMatchError, `Unhandled match case ${shown}`);
}

/** Throws an Error where an expression is expected. */
export function fail(message: string): never {
  throw error(message);
}
