import { isRelativeClassName } from '../../parse/spelling.js';
import type { ArrayLiteral, ClassReference, Expression, MemberName } from '../../parse/syntax.js';
import { checkArguments, checkCall, checkMethodCall, checkStaticCall } from './calls.js';
import type { Checker } from './checker.js';
import { checkClass } from './classes.js';
import { describeValue, fold } from './folding.js';
import { checkClosure } from './functions.js';
import {
  checkAccess,
  checkAssignment,
  checkReferenceAssignment,
  checkReturnedReference,
  checkTarget,
  checkWrite,
  isVariable,
} from './writes.js';

export function checkExpressions(checker: Checker, nodes: (Expression | null)[]): void {
  for (const node of nodes) if (node) checkExpression(checker, node);
}

export function checkMemberName(checker: Checker, name: MemberName): void {
  if (typeof name !== 'string') checkExpression(checker, name);
}

export function checkClassReference(checker: Checker, reference: ClassReference): void {
  if (reference.kind === 'name') return checker.checkClassScope(reference.name, reference);
  checkExpression(checker, reference);
  if (reference.kind === 'string' && isRelativeClassName(reference.value.toLowerCase())) {
    checker.report('invalid-class-name', reference, `\\${reference.value}`);
  }
  if ((fold(reference)?.type ?? 'string') !== 'string') checker.report('illegal-name', reference, 'class');
}

export function checkExpression(checker: Checker, node: Expression): void {
  switch (node.kind) {
    case 'variable':
    case 'variableVariable':
    case 'index':
    case 'property':
    case 'staticProperty':
      return checkAccess(checker, node, 'read');
    case 'shell':
      checker.report('backtick-operator', node);
      return checkExpressions(checker, node.parts);
    case 'template':
      return checkExpressions(checker, node.parts);
    case 'classConstant':
      checkClassReference(checker, node.class);
      return checkMemberName(checker, node.name);
    case 'className': {
      const value = node.class.kind === 'name' ? null : fold(node.class);
      if (value && node.class.kind !== 'string') {
        if (node.class.kind === 'int' || node.class.kind === 'float') checker.report('illegal-name', node, 'class');
        checker.report('class-name-of-value', node, describeValue(value));
      }
      return checkClassReference(checker, node.class);
    }
    case 'call':
      return checkCall(checker, node);
    case 'methodCall':
      return checkMethodCall(checker, node);
    case 'staticCall':
      return checkStaticCall(checker, node);
    case 'new':
      if (node.class.kind === 'class') checkClass(checker, node.class);
      else checkClassReference(checker, node.class);
      return checkArguments(checker, node.args);
    case 'array':
      return checkArray(checker, node);
    case 'binary': {
      const { operator, left, right } = node;
      if (operator === '|>' && right.kind === 'closure' && right.arrow && !right.parenthesized)
        checker.report('piped-arrow-function', left);
      checkAccess(checker, left, operator === '??' ? 'probe' : 'read');
      // PHP does not compile an operand that a constant rules out.
      if (
        (operator === '&&' || operator === '||') &&
        left.kind !== 'binary' &&
        fold(left)?.truthy === (operator === '||')
      )
        return;
      return checkExpression(checker, right);
    }
    case 'cast':
      checkExpression(checker, node.operand);
      if (node.type === 'unset') checker.report('unset-cast', node);
      return;
    case 'unary':
    case 'silence':
    case 'clone':
    case 'print':
    case 'throw':
      return checkExpression(checker, node.operand);
    case 'empty':
      return checkAccess(checker, node.operand, 'probe');
    case 'assign':
      return checkAssignment(checker, node.target, node.value);
    case 'assignRef':
      return checkReferenceAssignment(checker, node.target, node.source);
    case 'compoundAssign':
      if (node.operator !== '??') checkWrite(checker, node.target);
      else {
        checkTarget(checker, node.target);
        checkIndexesAreGiven(checker, node.target);
      }
      return checkExpression(checker, node.value);
    case 'update':
      return checkWrite(checker, node.target);
    case 'ternary':
      return checkExpressions(checker, [node.condition, node.then, node.otherwise]);
    case 'match': {
      checkExpression(checker, node.subject);
      const secondDefault = node.arms.filter(({ conditions }) => !conditions)[1];
      if (secondDefault) checker.report('repeated-match-default', secondDefault);
      return checkExpressions(checker, [
        ...node.arms.flatMap(({ conditions }) => conditions ?? []),
        ...node.arms.map(({ body }) => body),
      ]);
    }
    case 'instanceof':
      checkExpression(checker, node.operand);
      if (!fold(node.operand)) checkClassReference(checker, node.class);
      return;
    case 'isset':
      for (const operand of node.operands) {
        if (!isVariable(operand)) checker.report('isset-expression', operand);
        if (operand.kind === 'index' && !operand.index) checker.report('misplaced-append', operand, 'reading');
        checkAccess(checker, operand, 'probe');
      }
      return;
    case 'include':
      return checkExpression(checker, node.path);
    case 'eval':
      return checkExpression(checker, node.code);
    case 'yield':
      if (!checker.code.node) checker.report('yield-outside-function', node);
      checkExpressions(checker, [node.key]);
      if (node.value) (checker.code.node?.returnsRef ? checkReturnedReference : checkExpression)(checker, node.value);
      return;
    case 'yieldFrom':
      if (!checker.code.node) checker.report('yield-outside-function', node);
      if (checker.code.node?.returnsRef) checker.report('yield-from-by-reference', node);
      return checkExpression(checker, node.source);
    case 'closure':
      return checkClosure(checker, node);
  }
}

/** `??=` reads its target too, so no step of it can append. */
function checkIndexesAreGiven(checker: Checker, node: Expression): void {
  if (node.kind === 'property') checkIndexesAreGiven(checker, node.object);
  if (node.kind !== 'index') return;
  if (!node.index) checker.report('misplaced-append', node, 'reading');
  checkIndexesAreGiven(checker, node.base);
}

function checkArray(checker: Checker, node: ArrayLiteral): void {
  checkConstantArray(checker, node);
  for (const { key, value, byRef } of node.items) {
    if (key) checkExpression(checker, key);
    if (byRef) checkWrite(checker, value);
    else checkExpression(checker, value);
  }
}

/** PHP builds an array of constants while it compiles, so its mistakes are compile errors. */
export function checkConstantArray(checker: Checker, node: ArrayLiteral): void {
  for (const { key, value, spread } of node.items) {
    const unpacked = spread ? fold(value) : null;
    if (unpacked && unpacked.type !== 'array' && fold(node))
      checker.report('unpacking-scalar', node, describeValue(unpacked));
    if (key?.kind === 'array' && fold(node)) checker.report('array-as-key', node);
  }
}
