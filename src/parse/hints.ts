import { catalogue } from '../diagnostics/index.js';
import type { Token } from './scanner/tokens.js';
import type { PhpVersion } from './syntax.js';

/** In UTF-8, or as the single bytes of windows-1252 at the edge of a name. */
const CURLY_QUOTE = /\xe2\x80[\x98\x99\x9c\x9d]|^[\x91-\x94]|[\x20-\x7e][\x91-\x94]$/;
const NEWER_KEYWORDS: Record<string, PhpVersion> = { match: '7.4', readonly: '7.4', enum: '7.4', fn: '5.6' };
const LOOK_BACK = 200;

export function hasCurlyQuote(token: Token): boolean {
  return (token.type === 'identifier' || token.type === 'variable') && CURLY_QUOTE.test(token.text);
}

function oldCode(reason: string, version: PhpVersion): string {
  return `${reason}. If this is old code, pass --php-version ${version}.`;
}

/** A likely cause of a syntax error at `tokens[index]`, judged from the statement that it is in. */
export function syntaxHint(tokens: Token[], index: number, phpVersion: PhpVersion): string | undefined {
  const recent = tokens.slice(Math.max(0, index - LOOK_BACK), index + 1);
  const statement = recent.slice(recent.slice(0, -1).findLastIndex(({ type }) => /^[;{}]$/.test(type)) + 1);
  const types = statement.map(({ type }) => type);
  const current = types[types.length - 1];
  if (statement.some(hasCurlyQuote)) return `${catalogue['curly-quotes'].message}. ${catalogue['curly-quotes'].hint}`;
  if (current === '<<' && tokens[index + 1]?.type === '<')
    return 'A heredoc starts with <<< and a label, and nothing may follow on that line, not even a space.';
  if (phpVersion === '5.6') return undefined;
  if (types.join(' ').includes('= & new')) return oldCode('PHP 7 removed "=& new"', '5.6');
  if (phpVersion === '7.4') return undefined;
  if (
    current === '{' &&
    tokens[index].start === tokens[index - 1]?.end &&
    /^(variable|identifier|\])$/.test(tokens[index - 1].type)
  ) {
    return oldCode('PHP 8 removed offsets in braces, as in $text{0}', '7.4');
  }
  if (current in NEWER_KEYWORDS) return oldCode(`"${current}" has become a keyword`, NEWER_KEYWORDS[current]);
  if (types.includes('#[')) return oldCode('Since PHP 8, "#[" starts an attribute and not a comment', '7.4');
  return undefined;
}
