/**
 * `ArrayObject` and `ArrayIterator` can wrap an object, and reach even its private properties by mangled keys. Then no field
 * keeps its type. Where a wrapper is very unlikely to be meant for that, the runtime refuses such a key instead.
 */
import { asciiLower } from '../../../runtime/core/values/text.js';
import type { AnyCall } from '../callees.js';
import type { CodeScope } from '../scopes.js';
import type { ClassSymbol, FunctionSymbol } from '../symbols.js';
import { mayBe, mayHoldObject, OBJECT, type Type } from '../types.js';
import type { Flow } from './state.js';

export function isWrapper({ name }: ClassSymbol): boolean {
  return name === 'ArrayObject' || name === 'ArrayIterator';
}

function isOwnIterator({ symbol, body }: CodeScope, node: AnyCall): boolean {
  const isReturned = body.some((statement) => statement.kind === 'return' && statement.value === node);
  return isReturned && asciiLower(symbol?.info.name ?? '') === 'getiterator';
}

/** `fn` is a builtin that the call may reach. Unless it `isCertain`, the call may reach any method of its name. */
export function noteWrappedObject(
  { program, scope, solver }: Flow,
  node: AnyCall,
  { owner, key }: FunctionSymbol,
  backing: Type | undefined,
  isCertain: boolean,
): void {
  if (!owner || !isWrapper(owner) || !backing) return;
  if (key !== '__construct' && key !== 'exchangeArray') return;
  const { facts, reachableBuiltins } = program;
  const isWrapped = mayBe(backing, OBJECT) || node.args?.some(({ name, spread }) => name !== null || spread);
  // The children of a recursive iterator wrap the objects among its elements.
  const recursive = program.builtinClass('RecursiveArrayIterator');
  if (!isWrapped && !(recursive && reachableBuiltins.has(recursive) && mayHoldObject(backing))) return;
  const isMeant = isCertain ? !isOwnIterator(scope, node) : key === 'exchangeArray' || facts.names.has(owner.name);
  const viewer = isWrapped && isMeant ? undefined : null;
  facts.exposeProperties(viewer);
  solver.spoilPropertiesSeenBy(viewer);
}
