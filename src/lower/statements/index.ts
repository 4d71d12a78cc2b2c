import { asciiLower } from '../../../runtime/core/values/text.js';
import type { ClassSymbol } from '../../analyze/symbols.js';
import type { Statement } from '../../parse/syntax.js';
import { number, object, perform, text } from '../build.js';
import { boxed } from '../code.js';
import type { Context } from '../context.js';
import { classDeclaration } from '../declarations/class-declaration.js';
import { attributeDetails } from '../declarations/details.js';
import { functionInfo } from '../expressions/call.js';
import { condition, effect, lower } from '../expressions/index.js';
import type { Stmt } from '../tree.js';
import { lowerEcho } from './echo.js';
import { lowerForeach } from './foreach.js';
import { enteredAt, lowerGoto, lowerLabel, withLabels } from './goto.js';
import { lowerJump, lowerLoop } from './loop.js';
import { lowerReturn } from './return.js';
import { lowerSwitch } from './switch.js';
import { lowerThrow } from './throw.js';
import { lowerTry } from './try.js';
import { lowerGlobal, lowerStatic, lowerUnset } from './variables.js';

function dispatch(cx: Context, node: Statement): Stmt[] {
  switch (node.kind) {
    case 'expression':
      if (node.expression.kind !== 'throw') return perform(effect(cx, node.expression));
      return lowerThrow(cx, node.expression.operand);
    case 'echo':
      return lowerEcho(cx, node.values);
    case 'if': {
      const test = enteredAt(cx, node.then, node.otherwise, condition(cx, node.condition));
      return [
        { kind: 'if', test, then: lowerStatements(cx, node.then), otherwise: lowerStatements(cx, node.otherwise) },
      ];
    }
    case 'while':
    case 'doWhile':
    case 'for':
      return lowerLoop(cx, node);
    case 'foreach':
      return lowerForeach(cx, node);
    case 'switch':
      return lowerSwitch(cx, node);
    case 'break':
    case 'continue':
      return lowerJump(cx, node.kind, node.depth);
    case 'return':
      return lowerReturn(cx, node.value);
    case 'try':
      return lowerTry(cx, node);
    case 'goto':
      return lowerGoto(cx, node.label);
    case 'label':
      return lowerLabel(cx);
    case 'global':
      return node.variables.flatMap((variable) => lowerGlobal(cx, variable));
    case 'static':
      return lowerStatic(cx, node.variable, node.initial);
    case 'unset':
      return node.targets.flatMap((target) => lowerUnset(cx, target));
    case 'const': {
      const details = attributeDetails(cx.module, cx.scope, node);
      cx.isConstant = true;
      const value = boxed(cx, lower(cx, node.value));
      cx.isConstant = false;
      return perform(cx.rt('defineConstant', text(node.name), value, ...(details.length > 0 ? [object(details)] : [])));
    }
    case 'function': {
      const fn = cx.program.functions.get(asciiLower(node.name))?.find((each) => each.node === node);
      const isHoisted = cx.scope.kind === 'main' && cx.scope.body.includes(node);
      return fn === undefined || isHoisted ? [] : perform(cx.rt('declareFunction', functionInfo(cx, fn)));
    }
    case 'class':
      return classDeclaration(cx, cx.program.classOf.get(node) as ClassSymbol);
  }
}

/** Traced code announces the line that it has reached. */
export function announce(cx: Context, line: number): Stmt[] {
  cx.line = line;
  return cx.traced ? perform(cx.rt('at', number(line))) : [];
}

export function lowerStatement(cx: Context, node: Statement): Stmt[] {
  const announced = announce(cx, node.line);
  const lowered = dispatch(cx, node);
  for (const statement of lowered) statement.origin ??= node;
  return lowered.length === 0 ? lowered : [...announced, ...lowered];
}

export function lowerStatements(cx: Context, nodes: Statement[]): Stmt[] {
  return withLabels(cx, nodes) ?? nodes.flatMap((node) => lowerStatement(cx, node));
}
