import type { Call, Expression, ListPattern } from '../../parse/syntax.js';
import type { Checker } from './checker.js';
import { checkClassReference, checkExpression, checkExpressions, checkMemberName } from './expressions.js';

/** An `argument` may turn out to be passed by value or by reference. A `probe` is `isset`, `empty` or `??`. */
export type Access = 'read' | 'probe' | 'write' | 'unset' | 'argument';

/** Functions that PHP compiles to one instruction, by their number of arguments. The result cannot be written to. */
const INLINED_FUNCTIONS = [
  /^(func_get_args|func_num_args|get_called_class|get_class)$/i,
  /^(strlen|count|sizeof|gettype|get_class|(bool|int|float|double|str)val|is_(null|bool|long|int|integer|float|double|string|array|object|resource|scalar))$/i,
  /^array_key_exists$/i,
];

export function isNamed(node: Expression, name: string): boolean {
  return node.kind === 'variable' && node.name === name;
}

export function isVariable({ kind }: Expression): boolean {
  return (
    kind === 'variable' ||
    kind === 'variableVariable' ||
    kind === 'index' ||
    kind === 'property' ||
    kind === 'staticProperty'
  );
}

function isCall(node: Expression): boolean {
  return node.kind === 'call' || node.kind === 'methodCall' || node.kind === 'staticCall';
}

export function isNullsafeChain(node: Expression): boolean {
  switch (node.kind) {
    case 'index':
      return isNullsafeChain(node.base);
    case 'property':
    case 'methodCall':
      return node.nullsafe || isNullsafeChain(node.object);
    case 'staticProperty':
    case 'staticCall':
      return node.class.kind !== 'name' && isNullsafeChain(node.class);
    default:
      return false;
  }
}

function isAssignable(node: Expression): boolean {
  let root = node;
  while (root.kind === 'index' || root.kind === 'property') root = root.kind === 'index' ? root.base : root.object;
  return (isVariable(root) || isCall(root)) && !isNullsafeChain(node);
}

export function isWritable(node: Expression): boolean {
  return isVariable(node) && isAssignable(node);
}

export function hasReference(node: Expression): boolean {
  return node.kind === 'list' && node.items.some((item) => item && (item.byRef || hasReference(item.value)));
}

function isInlined({ callee, args }: Call): boolean {
  if (callee.kind !== 'name' || !args || args.some(({ name, spread }) => name !== null || spread)) return false;
  if (callee.name.toLowerCase() === 'defined') return args[0]?.value.kind === 'string';
  return INLINED_FUNCTIONS[args.length]?.test(callee.name) ?? false;
}

function checkResultIsWritable(checker: Checker, node: Expression): void {
  if (node.kind === 'clone' || (node.kind === 'call' && isInlined(node)) || ('args' in node && !node.args))
    checker.report('write-to-builtin-result', node);
}

function checkContainer(checker: Checker, node: Expression, access: Access): void {
  checkAccess(checker, node, access);
  if (access !== 'write' && access !== 'unset') return;
  checkResultIsWritable(checker, node);
  if (!isVariable(node) && !isCall(node) && node.kind !== 'shell') checker.report('write-to-temporary', node);
}

/** Checks an expression that is used as `access` says. */
export function checkAccess(checker: Checker, node: Expression, access: Access): void {
  switch (node.kind) {
    case 'variable':
      if (node.name !== 'http_response_header' || checker.code.setsResponseHeader) return;
      if (access === 'read' || access === 'argument') checker.report('response-header-variable', node);
      checker.code.setsResponseHeader = access === 'write';
      return;
    case 'variableVariable':
      return checkExpression(checker, node.name);
    case 'index':
      checkContainer(checker, node.base, access);
      if (node.index) checkExpression(checker, node.index);
      else if (isNamed(node.base, 'GLOBALS')) checker.report('globals-appended', node);
      else if (access === 'unset') checker.report('misplaced-append', node, 'unsetting');
      else if (access === 'read' || access === 'probe') checker.report('misplaced-append', node, 'reading');
      return;
    case 'property':
      checkContainer(checker, node.object, access);
      return checkMemberName(checker, node.name);
    case 'staticProperty':
      checkClassReference(checker, node.class);
      return checkMemberName(checker, node.name);
    default:
      return checkExpression(checker, node);
  }
}

export function checkWrite(checker: Checker, node: Expression, access: Access = 'write'): void {
  if (isCall(node))
    checker.report(
      'write-to-call',
      node,
      node.kind === 'methodCall' || node.kind === 'staticCall' ? 'method' : 'function',
    );
  if (isNullsafeChain(node)) checker.report('write-to-nullsafe', node);
  if (isNamed(node, 'GLOBALS')) checker.report('globals-assigned', node);
  checkAccess(checker, node, access);
}

/** Checks what an assignment or a `foreach` stores into. */
export function checkTarget(checker: Checker, node: Expression): void {
  if (isNamed(node, 'this')) checker.report('this-assigned', node);
  if (node.kind === 'list') checkPattern(checker, node);
  else checkWrite(checker, node);
}

export function checkUnset(checker: Checker, node: Expression): void {
  if (isNamed(node, 'this')) checker.report('this-unset', node);
  if (node.kind === 'index' && !node.index && isNamed(node.base, 'GLOBALS'))
    checker.report('misplaced-append', node, 'unsetting');
  checkWrite(checker, node, 'unset');
}

function checkPattern(checker: Checker, node: ListPattern): void {
  const first = node.items.find((item) => item !== null);
  if (!first) checker.report('empty-list', node);
  const keyed = Boolean(first?.key);
  for (const item of node.items) {
    if (!item) {
      if (keyed) checker.report('list-keyed-gap', node);
      continue;
    }
    if (item.spread) checker.report('list-spread', node);
    if (keyed !== Boolean(item.key)) checker.report('list-mixed-keys', node);
    checkExpressions(checker, [item.key]);
    if (item.value.kind !== 'list' && !isAssignable(item.value)) checker.report('list-target', node);
    checkTarget(checker, item.value);
  }
}

function checkReferenceSource(checker: Checker, node: Expression): void {
  if (isNullsafeChain(node)) checker.report('nullsafe-reference', node);
  checkAccess(checker, node, 'write');
}

export function checkAssignment(checker: Checker, target: Expression, value: Expression): void {
  if (target.kind !== 'list') {
    checkTarget(checker, target);
    return checkExpression(checker, value);
  }
  if (!hasReference(target)) checkExpression(checker, value);
  else if (isVariable(value) || isCall(value)) checkReferenceSource(checker, value);
  else checker.report('list-reference-source', target);
  checkTarget(checker, target);
}

export function checkReferenceAssignment(checker: Checker, target: Expression, source: Expression): void {
  checkTarget(checker, target);
  if (isNamed(source, 'GLOBALS')) checker.report('globals-reference', source);
  checkReferenceSource(checker, source);
  checkResultIsWritable(checker, source);
}

/** Checks what a by-reference function returns or yields. */
export function checkReturnedReference(checker: Checker, value: Expression): void {
  if (isVariable(value)) checkReferenceSource(checker, value);
  else checkExpression(checker, value);
}
