import { hasReference } from '../../analyze/checks/writes.js';
import { isUsedEarly } from '../../analyze/early-use.js';
import { writesVariable } from '../../analyze/effects.js';
import { holdsCount } from '../../analyze/lifetimes.js';
import { canHoldItems, loopTargets } from '../../analyze/spared-variables.js';
import { ARRAY, INT, STRING, typeOfBits, NULL, only } from '../../analyze/types.js';
import type { Foreach } from '../../parse/syntax.js';
import { assign, binary, id, invoke, isSimple, number, perform, sequence, trimmed, onArray } from '../build.js';
import { anyValue, boxed, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { assignValue, destructureReference } from '../expressions/assignment.js';
import { lower } from '../expressions/index.js';
import { bindPlace, referenceTo } from '../expressions/places.js';
import { plainLocalOf } from '../expressions/variable.js';
import { Steps } from '../operands.js';
import { scopeOf } from '../surroundings.js';
import type { Expr, Stmt } from '../tree.js';
import { lowerStatements } from './index.js';
import { asJumpTarget, dropPins } from './loop.js';

type Head = Pick<Extract<Stmt, { kind: 'for' }>, 'init' | 'test' | 'step'>;

function loopOver(cx: Context, node: Foreach, head: Head, pins: number, item: Expr, key: Code): Stmt[] {
  const start = [...perform(item), ...(node.key === null ? [] : perform(assignValue(cx, node.key, key)))];
  const { body, label } = asJumpTarget(cx, { kind: 'loop', pins }, () => lowerStatements(cx, node.body));
  return [{ kind: 'for', ...head, body: [...start, ...body], label }, ...dropPins(cx, pins)];
}

function arrayKey(js: Expr): Code {
  return { js, type: typeOfBits(INT | STRING), hold: 'needless' };
}

/** A loop that `for-of.ts` completes, and that holds its subject and its item by itself. */
function overHeldItems(cx: Context, node: Foreach, subject: Code): Stmt[] {
  const binding = cx.fresh('items');
  const cursor = id(binding);
  const isArray = subject.type.bits === ARRAY;
  const operands = isArray ? [typed(cx, subject)] : trimmed([boxed(cx, subject), scopeOf(cx)], 1);
  const head: Head = {
    init: { kind: 'const', binding, value: cx.rt('cursorOf', ...operands) },
    test: invoke(cursor, 'next'),
  };
  const item = assignValue(cx, node.value, { ...anyValue(invoke(cursor, 'value')), hold: 'heap' });
  const key = invoke(cursor, 'key');
  return loopOver(cx, node, head, 0, item, isArray ? arrayKey(key) : { ...anyValue(key), hold: 'heap' });
}

/** Whether an array could change during a loop that neither pins it nor holds its items. */
function isExposed(cx: Context, node: Foreach, subject: Code): boolean {
  const { program, scope } = cx;
  const source = plainLocalOf(cx, node.subject);
  if (source && scope.mutatesArrays && isUsedEarly(program, scope, source)) return true;
  // An array does not protect what is behind a reference in it.
  return (
    subject.type.content === undefined && loopTargets(scope, node).some((local) => holdsCount(program, scope, local))
  );
}

/** An array is walked by position. It is pinned unless nothing in the loop can change or free it. */
function overArray(cx: Context, node: Foreach, subject: Code): Stmt[] {
  const { program, scope } = cx;
  const isSteadyVariable =
    subject.hold === 'variable' && node.subject.kind === 'variable' && !writesVariable(scope, node, node.subject.name);
  const isPinned = !isSteadyVariable && subject.hold !== 'needless' && (cx.exact || scope.mutatesArrays);
  if (canHoldItems(program, scope, node) && (isPinned || isExposed(cx, node, subject)))
    return overHeldItems(cx, node, subject);
  const js = typed(cx, subject);
  const copy = isSteadyVariable && isSimple(js) && js.kind !== 'cast' ? undefined : cx.fresh('items');
  const items = copy === undefined ? js : id(copy);
  const binding = cx.fresh('at');
  const at = id(binding);
  const head: Head = {
    init: { kind: 'let', binding, value: onArray(items, 'seek', number(0)) },
    test: binary(at, '>=', number(0)),
    step: assign(at, onArray(items, 'seek', binary(at, '+', number(1)))),
  };
  const item = assignValue(cx, node.value, { ...anyValue(onArray(items, 'valueAt', at)), hold: 'heap' });
  const loop = loopOver(cx, node, head, isPinned ? 1 : 0, item, arrayKey(onArray(items, 'keyAt', at)));
  return copy === undefined
    ? loop
    : [{ kind: 'const', binding: copy, value: isPinned ? cx.rt('pin', js) : js }, ...loop];
}

export function lowerForeach(cx: Context, node: Foreach): Stmt[] {
  const byRef = node.byRef || hasReference(node.value);
  const subject = byRef ? anyValue(referenceTo(cx, node.subject)) : lower(cx, node.subject);
  if (subject.type.bits === ARRAY) return overArray(cx, node, subject);
  if (!byRef && subject.type.bits === (ARRAY | NULL))
    return overArray(cx, node, {
      js: cx.rt('arrayToIterate', subject.js),
      type: only(subject.type, ARRAY),
      hold: subject.hold,
    });
  if (canHoldItems(cx.program, cx.scope, node)) return overHeldItems(cx, node, subject);
  const binding = cx.fresh('items');
  const cursor = id(binding);
  const advance = invoke(cursor, 'next');
  const head: Head = {
    init: {
      kind: 'const',
      binding,
      value: cx.rt(byRef ? 'iterateRefs' : 'iterate', ...trimmed([boxed(cx, subject), scopeOf(cx)], 1)),
    },
    test: cx.traced ? sequence(cx.rt('at', number(node.line)), advance) : advance,
  };
  const steps = new Steps(cx);
  let item: Expr;
  if (!byRef) item = assignValue(cx, node.value, { ...anyValue(invoke(cursor, 'value')), hold: 'heap' });
  else if (node.value.kind === 'list') item = destructureReference(cx, steps, node.value, invoke(cursor, 'ref'));
  else item = bindPlace(cx, node.value, invoke(cursor, 'ref'));
  return loopOver(cx, node, head, 1, steps.finishUnused(item), { ...anyValue(invoke(cursor, 'key')), hold: 'fresh' });
}
