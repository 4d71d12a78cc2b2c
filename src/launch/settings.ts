/** `-d name=value`, read as PHP's CLI reads it. */
import * as levels from '../../runtime/core/errors/levels.js';

const DEFAULTS: [string, string][] = [
  ['display_errors', '1'],
  ['log_errors', '0'],
  ['html_errors', '0'],
  ['error_reporting', '-1'],
  ['fatal_error_backtraces', '0'],
  ['memory_limit', '2G'],
  ['date.timezone', 'UTC'],
  ['include_path', '.:/usr/share/php'],
];

/** The binary operators of an ini expression all bind alike, from the left. */
function evaluate(tokens: string[]): number {
  const operand = (): number => {
    const token = tokens.shift() ?? '0';
    if (token === '~') return ~operand();
    if (token === '!') return Number(!operand());
    if (token === '(') return evaluate(tokens);
    return Object.hasOwn(levels, token) ? levels[token as keyof typeof levels] : parseInt(token, 10) || 0;
  };
  let value = operand();
  for (let operator; (operator = tokens.shift()) !== undefined && operator !== ')';) {
    value = operator === '|' ? value | operand() : operator === '&' ? value & operand() : value ^ operand();
  }
  return value;
}

function settingValue(text: string): string {
  if (/^(["'])[^]*\1$/.test(text)) return text.slice(1, -1);
  if (!/^[a-z\d]/i.test(text)) return text;
  const bare = text.replace(/;.*/, '').trim();
  if (/^(?:on|yes|true)$/i.test(bare)) return '1';
  if (/^(?:off|no|false|none|null)$/i.test(bare)) return '';
  const isExpression = Object.hasOwn(levels, bare) || (/^[\w\s|&^~!()-]+$/.test(bare) && /[|&^]/.test(bare));
  return isExpression ? String(evaluate(bare.match(/-?\w+|\S/g) ?? [])) : bare;
}

/** The defaults, then each definition. */
export function readSettings(definitions: readonly string[]): [string, string][] {
  const given = definitions.map((definition): [string, string] => {
    const [name, ...rest] = definition.split('=');
    return [name.trim(), rest.length === 0 ? '1' : settingValue(rest.join('='))];
  });
  return [...new Map([...DEFAULTS, ...given])];
}
