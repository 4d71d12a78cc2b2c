import type { FunctionSymbol } from '../../analyze/symbols.js';
import { FLOAT, mixedType, nullType } from '../../analyze/types.js';
import type { Expression, Statement } from '../../parse/syntax.js';
import { walk } from '../../parse/walk.js';
import { NULL_JS, perform, text, trimmed, unfolded } from '../build.js';
import { checked, checkLabel, declaredTypeOf, type Check } from '../checks.js';
import { boxed, typed, type Code } from '../code.js';
import type { Context } from '../context.js';
import { resultType } from '../declarations/signature.js';
import { effect, lower } from '../expressions/index.js';
import { isCall, isPipe, isPlace, referenceTo } from '../expressions/places.js';
import { calledClassOrNull, scopeOf } from '../surroundings.js';
import type { Expr, Stmt } from '../tree.js';
import { announce } from './index.js';

const COMPLAINT = 'Only variable references should be returned by reference';
const NOTHING: Code = { js: NULL_JS, type: nullType, hold: 'needless', value: null };

function resultLabel({ scope }: Context, { info }: FunctionSymbol): string {
  return `${scope.kind === 'hook' ? `$${scope.hookedProperty}::` : ''}${info.name}()`;
}

function resultCheck(cx: Context, fn: FunctionSymbol): Check {
  const owner = cx.classScope ?? null;
  return {
    declared: fn.info.returnType,
    owner,
    label: resultLabel(cx, fn),
    site: () => scopeOf(cx),
    called: () => calledClassOrNull(cx),
  };
}

function referenceResult(cx: Context, fn: FunctionSymbol, node: Expression | null): Expr {
  if (node === null || !(isPlace(node) || isCall(node) || isPipe(node))) {
    const value = boxed(cx, checked(cx, node === null ? NOTHING : lower(cx, node), resultCheck(cx, fn)));
    return cx.rt('asRef', value, text(COMPLAINT));
  }
  const cell = referenceTo(cx, node, COMPLAINT);
  const declared = fn.info.returnType;
  if (declared === null || declared.text === 'mixed' || declared.text.includes('static')) return cell;
  return cx.rt(
    'asTypedRef',
    ...trimmed([cell, declaredTypeOf(cx, declared), checkLabel(cx, resultLabel(cx, fn)), scopeOf(cx)], 3),
  );
}

/** The result of a function, and whether it must be kept alive while the variables go. */
function resultOf(cx: Context, node: Expression | null): [Expr, boolean] {
  const fn = cx.scope.symbol;
  const isPlain = fn === null || cx.scope.node?.isGenerator;
  if (!isPlain && fn.info.returnType?.text === 'void') return [NULL_JS, false];
  if (!isPlain && fn.info.returnsRef) return [referenceResult(cx, fn, node), true];
  const given = node === null ? NOTHING : lower(cx, node);
  if (isPlain) return [boxed(cx, given), given.hold !== 'needless'];
  const isThis = node?.kind === 'variable' && node.name === 'this';
  const value = isThis && fn.info.returnType?.text.includes('static') ? given : checked(cx, given, resultCheck(cx, fn));
  const wanted = resultType(cx.program, fn);
  const js =
    value.type.bits === FLOAT && !fn.info.returnsUnboxed
      ? boxed(cx, value)
      : typed(cx, value, cx.scope.kind === 'closure' && !fn.info.returnType ? mixedType : wanted);
  return [js, value.hold !== 'needless' && !isThis];
}

export function lowerReturn(cx: Context, node: Expression | null): Stmt[] {
  const fn = cx.scope.symbol;
  if (cx.jumps.some(({ pins }) => pins > 0)) cx.leavesPins = true;
  if (
    node === null &&
    (cx.scope.node?.isGenerator || (fn?.returnsNothing && (!fn.info.returnsRef || fn.info.returnType)))
  )
    return [{ kind: 'return' }];
  if (node !== null && fn?.returnsNothing && !cx.scope.node?.isGenerator)
    return [...perform(effect(cx, node)), { kind: 'return' }];
  const [js, isCounted] = resultOf(cx, node);
  const statements = unfolded(js, (value) => ({ kind: 'return', value }));
  const last = statements[statements.length - 1];
  if (isCounted && last.kind === 'return') cx.countedReturns.push(last);
  return statements;
}

/** What a function does when control reaches the end of its body. */
export function implicitReturn(cx: Context): Stmt[] {
  const { symbol: fn, node } = cx.scope;
  if (fn === null || node === null || node.isGenerator) return [];
  const declared = fn.info.returnType;
  const isMissing = declared !== null && declared.text !== 'void';
  if (endsPlainly(node.body ?? [])) return [];
  if (!isMissing)
    return fn.returnsNothing && !(fn.info.returnsRef && declared === null)
      ? []
      : [...announce(cx, node.endLine), ...lowerReturn(cx, null)];
  return [
    ...announce(cx, node.endLine),
    {
      kind: 'throw',
      // The column must lie within the function, for a trace to name it.
      origin: { line: node.endLine, column: node.endLine === node.line ? node.column : 0, copy: node.copy },
      value: cx.rt('noResult', ...trimmed([text(declared.text), text(resultLabel(cx, fn)), scopeOf(cx)], 2)),
    },
  ];
}

function mayJump(statement: Statement): boolean {
  let found = false;
  walk([statement], ({ kind }) => void (found ||= kind === 'break' || kind === 'continue' || kind === 'goto'));
  return found;
}

/** Whether control plainly cannot pass the end. */
function endsPlainly(statements: Statement[]): boolean {
  const last = statements.at(-1);
  if (last?.kind === 'if') return endsPlainly(last.then) && endsPlainly(last.otherwise);
  if (last?.kind === 'try') return endsPlainly(last.body) && last.catches.every(({ body }) => endsPlainly(body));
  if (last?.kind === 'while') return last.condition.kind === 'bool' && last.condition.value && !mayJump(last);
  if (last?.kind === 'switch') {
    const { cases } = last;
    return cases.some(({ test }) => test === null) && endsPlainly(cases[cases.length - 1].body) && !mayJump(last);
  }
  return last?.kind === 'return' || (last?.kind === 'expression' && last.expression.kind === 'throw');
}
