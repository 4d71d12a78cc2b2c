import { isRelativeClassName, shortName } from '../../parse/spelling.js';
import type { Expression, Foreach, Located, Statement, Switch, Try } from '../../parse/syntax.js';
import { checkAttributes } from './attributes.js';
import { isRepeated, type Checker } from './checker.js';
import { checkClass } from './classes.js';
import { checkConstantExpression } from './constant-expressions.js';
import { checkExpression, checkExpressions } from './expressions.js';
import { checkFunctionDeclaration } from './functions.js';
import { checkBreak, inRegion } from './jumps.js';
import { allowsNull } from './types.js';
import {
  checkAccess,
  checkReturnedReference,
  checkTarget,
  checkUnset,
  hasReference,
  isNamed,
  isWritable,
} from './writes.js';

export function checkStatements(checker: Checker, statements: Statement[]): void {
  for (const statement of statements) checkStatement(checker, statement);
}

function checkLoopBody(checker: Checker, body: Statement[]): void {
  inRegion(checker, 'loop', () => checkStatements(checker, body));
}

export function checkStatement(checker: Checker, node: Statement, topLevel = false): void {
  const { jumps, staticVariables } = checker.code;
  switch (node.kind) {
    case 'expression':
      return checkExpression(checker, node.expression);
    case 'echo':
      return checkExpressions(checker, node.values);
    case 'if':
      checkExpression(checker, node.condition);
      checkStatements(checker, node.then);
      return checkStatements(checker, node.otherwise);
    case 'while':
    case 'doWhile':
      checkLoopBody(checker, node.body);
      return checkExpression(checker, node.condition);
    case 'for':
      checkExpressions(checker, node.init);
      checkLoopBody(checker, node.body);
      return checkExpressions(checker, [...node.step, ...node.conditions]);
    case 'foreach':
      return checkForeach(checker, node);
    case 'switch':
      return checkSwitch(checker, node);
    case 'break':
    case 'continue':
      return checkBreak(checker, node);
    case 'return':
      return checkReturn(checker, node.value ?? node, node.value);
    case 'try':
      return checkTry(checker, node);
    case 'goto':
      jumps.pending.push({ at: node, from: jumps.enclosing, target: node.label });
      return;
    case 'label':
      if (jumps.labels.has(node.name)) checker.report('repeated-label', node, node.name);
      jumps.labels.set(node.name, jumps.enclosing);
      return;
    case 'global':
      for (const variable of node.variables) {
        if (isNamed(variable, 'this')) checker.report('this-declared', variable, 'global variable');
        checkAccess(checker, variable, 'write');
      }
      return;
    case 'static':
      if (node.variable.name === 'this') checker.report('this-declared', node, 'static variable');
      if (isRepeated(staticVariables, node.variable.name))
        checker.report('repeated-static-variable', node, node.variable.name);
      return checkExpressions(checker, [node.initial]);
    case 'unset':
      return node.targets.forEach((target) => checkUnset(checker, target));
    case 'const':
      checkConstantExpression(checker, node.value, true, node);
      if (/^(true|false|null)$/i.test(shortName(node.name)))
        checker.report('reserved-constant', node, shortName(node.name));
      return checkAttributes(checker, node, 'constant');
    case 'function':
      return checkFunctionDeclaration(checker, node, topLevel);
    case 'class':
      return checkClass(checker, node);
  }
}

function checkForeach(checker: Checker, { subject, key, value, byRef, body }: Foreach): void {
  if (key?.kind === 'list') checker.report('list-as-key', subject);
  checkAccess(checker, subject, (byRef || hasReference(value)) && isWritable(subject) ? 'write' : 'read');
  checkTarget(checker, value);
  if (key) checkTarget(checker, key);
  checkLoopBody(checker, body);
}

function checkSwitch(checker: Checker, { subject, cases }: Switch): void {
  checkExpression(checker, subject);
  let defaults = 0;
  for (const branch of cases) {
    if (branch.test) checkExpression(checker, branch.test);
    else if (++defaults > 1) checker.report('repeated-switch-default', branch);
  }
  inRegion(checker, 'switch', () => cases.forEach(({ body }) => checkStatements(checker, body)));
}

function checkTry(checker: Checker, node: Try): void {
  const { body, catches, finally: always } = node;
  if (catches.length === 0 && !always) checker.report('bare-try', node);
  checkStatements(checker, body);
  for (const { types, variable, body: handler } of catches) {
    if (types.some(({ name }) => isRelativeClassName(name))) checker.report('catch-class', types[0]);
    if (variable?.name === 'this') checker.report('this-assigned', types[0]);
    checkStatements(checker, handler);
  }
  if (always) inRegion(checker, 'finally', () => checkStatements(checker, always));
}

function checkReturn(checker: Checker, at: Located, value: Expression | null): void {
  const { node, returnType } = checker.code;
  if (value && node?.returnsRef && !node.isGenerator) checkReturnedReference(checker, value);
  else if (value) checkExpression(checker, value);
  if (!returnType || node?.isGenerator) return;
  const noun = checker.functionNoun;
  if (returnType.builtins.has('void')) {
    const advice = value?.kind === 'null' ? ' (did you mean "return;" instead of "return null;"?)' : '';
    if (value) checker.report('void-return-value', at, noun, advice);
  } else if (returnType.builtins.has('never')) {
    if (!(node?.kind === 'closure' && node.arrow)) checker.report('never-return', at, noun);
  } else if (!value) {
    checker.report(
      'missing-return-value',
      at,
      noun,
      allowsNull(returnType) ? ' (did you mean "return null;" instead of "return;"?)' : '',
    );
  }
}
