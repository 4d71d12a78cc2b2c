/** PHP 8 raised many notices to warnings. Old code that hides notices must not see them. */
import { E_DEPRECATED, E_NOTICE, E_WARNING } from '../../core/errors/levels.js';
import { settings } from '../../core/program/settings.js';

/** A warning of PHP 8, and the text of the notice that it was. */
const FORMER_NOTICES: [RegExp, string][] = [
  [/^Undefined (?:global )?variable \$/, 'Undefined variable: '],
  [/^Undefined array key "(.*)"$/s, 'Undefined index: $1'],
  [/^Undefined array key /, 'Undefined offset: '],
  [/^Uninitialized string offset /, 'Uninitialized string offset: '],
  [/^Attempt to read property "(.*)" on .*/s, "Trying to get property '$1' of non-object"],
  [/^Trying to access array offset on (?:true|false)$/, 'Trying to access array offset on value of type bool'],
  [/^Trying to access array offset on /, '$&value of type '],
  [/^(Constant .* already defined),.*/s, '$1'],
  [/^compact\(\): Undefined variable \$/, 'compact(): Undefined variable: '],
  [/^unserialize\(\): Error at offset/, '$&'],
  [/^(?:Undefined property|Array to string conversion|String offset cast|Resource ID#|Object of class)/, '$&'],
];

const SINCE_PHP_7 = /^(?:Trying to access array offset|compact\(\): Undefined variable)/;

/** The level and text that a report had, or nothing if there was none. */
export function formerReport(level: number, message: string): [number, string] | undefined {
  // What PHP 8 deprecated was plain code to the older versions.
  if (level === E_DEPRECATED) return undefined;
  if (level !== E_WARNING) return [level, message];
  if (settings.version < 700) {
    if (SINCE_PHP_7.test(message)) return undefined;
    if (message.startsWith('Use of undefined constant')) return [E_NOTICE, message.replace(/ \(this will.*/, '')];
  }
  const notice = FORMER_NOTICES.find(([pattern]) => pattern.test(message));
  return notice === undefined ? [level, message] : [E_NOTICE, message.replace(...notice)];
}
