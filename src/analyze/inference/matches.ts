/** What `$matches` holds once `preg_match` has succeeded. */
import { certainEntries } from '../../../runtime/lib/pcre/analysis.js';
import type { Call, Expression } from '../../parse/syntax.js';
import { certainBuiltin } from '../callees.js';
import { fold } from '../folding.js';
import { memoized } from '../memo.js';
import type { Program } from '../program.js';
import { arrayOf, keyType, stringType, type Type } from '../types.js';
import type { Flow } from './state.js';

interface Match {
  variable: Expression;
  type: Type;
  /** Whether the condition is false for a match. */
  isNegated: boolean;
}

const matchType = memoized((_: Program, pattern: string | undefined): Type =>
  arrayOf(keyType, stringType, false, pattern === undefined ? 1 : certainEntries(pattern)),
);

/** Flags would change what the groups are. */
function isPlainMatch(program: Program, node: Expression): node is Call {
  if (node.kind !== 'call' || certainBuiltin(program, node)?.info.name !== 'preg_match') return false;
  return node.args?.length === 3 && node.args.every(({ name, spread }) => name === null && !spread);
}

function isOne(node: Expression): boolean {
  return node.kind === 'int' && node.value === 1;
}

/** For a condition that is the call itself, or compares it with 1. */
export function successfulMatch({ program, scope }: Flow, condition: Expression): Match | undefined {
  const isIdentity = condition.kind === 'binary' && (condition.operator === '===' || condition.operator === '!==');
  const call = !isIdentity
    ? condition
    : isOne(condition.left)
      ? condition.right
      : isOne(condition.right) && condition.left;
  if (!call || !isPlainMatch(program, call)) return undefined;
  const [source, , variable] = (call.args ?? []).map(({ value }) => value);
  if (variable.kind !== 'variable') return undefined;
  const pattern = fold(program, scope, source);
  const type = matchType(program, typeof pattern === 'string' ? pattern : undefined);
  return { variable, type, isNegated: isIdentity && condition.operator === '!==' };
}
