import { lowerCase } from '../parse/spelling.js';
import type { Argument, Call, SourceFile } from '../parse/syntax.js';
import { listArguments } from './listing/expressions.js';

/** The arguments of a call of `assert` itself, which PHP compiles in its own way. */
export function assertionArguments({ callee, args }: Call): Argument[] | null {
  return callee.kind === 'name' && lowerCase(callee.fallback ?? callee.name) === 'assert' ? args : null;
}

/** Gives an `assert` that has no description its own text as one. */
export function describeAssertion(node: Call, file: SourceFile): void {
  const args = assertionArguments(node);
  if (args?.length !== 1 || args[0].spread) return;
  const [first] = args;
  const { line, column, start, end } = first;
  const value = `assert${listArguments({ source: file.text, indent: '' }, args)}`;
  args.push({
    ...first,
    name: first.name === null ? null : 'description',
    value: { kind: 'string', value, line, column, start, end },
  });
}
