/** `foreach` over an array as a counted loop, with no call in it. */
import { ARRAY } from '../analyze/types.js';
import {
  binary,
  conditional,
  holding,
  id,
  invoke,
  member,
  NULL_JS,
  number,
  onArray,
  sequence,
  UNDEFINED,
} from '../lower/build.js';
import type { Expr, Stmt } from '../lower/tree.js';
import { mapChildren } from '../lower/walk.js';
import { all, at, isNotNull, store, type Site } from './site.js';

type For = Extract<Stmt, { kind: 'for' }>;

export const LOOPS = new Set(['for', 'while', 'doWhile']);

const lengthOf = (array: Expr): Expr => member(member(array, 'values'), 'length');
const isHole = (array: Expr, position: Expr): Expr => binary(at(member(array, 'values'), position), '===', UNDEFINED);
const skipIf = (test: Expr): Stmt => ({ kind: 'if', test, then: [{ kind: 'continue' }], otherwise: [] });

function byPosition(loop: For, start: Extract<Stmt, { kind: 'let' | 'const' }>, array: Expr): For {
  const position = id(start.binding);
  return {
    ...loop,
    init: { ...start, value: number(0) },
    test: binary(position, '<', lengthOf(array)),
    step: { kind: 'postfix', operator: '++', operand: position },
    body: [skipIf(isHole(array, position)), ...loop.body],
  };
}

/** What may be an array or an object. An array needs no cursor. */
function byPositionOrCursor(site: Site, loop: For, start: Extract<Stmt, { kind: 'let' | 'const' }>, args: Expr[]): For {
  const [cursor, array, position] = [id(start.binding), site.variable('array'), site.variable('at')];
  const isArray = isNotNull(array);
  const withItems = <T>(node: T): T => {
    if (typeof node !== 'object' || node === null) return node;
    const given = node as unknown as Expr;
    if (given.kind === 'token' || given.kind === 'id' || given.kind === 'function') return node;
    const callee = given.kind === 'call' ? given.callee : undefined;
    if (callee?.kind !== 'member' || callee.object.kind !== 'id' || callee.object.binding !== start.binding)
      return mapChildren(node, withItems);
    return holding(conditional(isArray, onArray(array, `${callee.name}At`, position), given), given.holds) as T;
  };
  const source = site.variable('source');
  const begin = sequence(
    store(source, site.rt('pinIterable', ...args)),
    store(position, number(-1)),
    store(array, conditional(binary(source, 'instanceof', id(site.module.helper('PhpArray'))), source, NULL_JS)),
    source,
  );
  const advance = binary({ kind: 'unary', operator: '++', operand: position }, '<', lengthOf(array));
  return {
    ...loop,
    init: { ...start, value: begin },
    test: conditional(isArray, advance, invoke(cursor, 'next')),
    body: [skipIf(all(isArray, isHole(array, position))), ...withItems(loop.body)],
  };
}

export function openedLoop(site: Site, loop: Stmt): Stmt | undefined {
  if (loop.kind !== 'for' || (loop.init?.kind !== 'let' && loop.init?.kind !== 'const')) return undefined;
  const { value } = loop.init;
  const callee = value?.kind === 'call' ? value.callee : undefined;
  if (callee?.kind === 'member' && callee.isOfArray && callee.name === 'seek')
    return byPosition(loop, loop.init, callee.object);
  const args = site.module.argumentsOf(value, 'iterate');
  const mayBeArray = args !== undefined && !site.module.program.options.traced && site.mayBe(args[0], ARRAY);
  return mayBeArray ? byPositionOrCursor(site, loop, loop.init, args) : undefined;
}
