import { textDetail } from '../../diagnostics/index.js';
import { lowerCase, shortName } from '../../parse/spelling.js';
import type { Closure, FunctionDeclaration, FunctionLike } from '../../parse/syntax.js';
import { checkAttributes, hasAttribute } from './attributes.js';
import { codeScope, isRepeated, type Checker, type CodeScope } from './checker.js';
import { checkJumps } from './jumps.js';
import { checkParameters, isSuperglobal } from './parameters.js';
import { checkStatements } from './statements.js';
import { checkType, describeType, type DeclaredType } from './types.js';

export interface Signature {
  parameterTypes: (DeclaredType | null)[];
  returnType: DeclaredType | null;
}

export function checkFunctionDeclaration(checker: Checker, node: FunctionDeclaration, topLevel: boolean): void {
  const lower = lowerCase(node.name);
  if (lower === '__autoload') checker.report('autoload-function', node);
  if (shortName(lower) === 'assert') checker.report('assert-function', node);
  const outer = checker.class;
  checker.class = null;
  checkFunction(checker, node, codeScope(node, node.name));
  checker.class = outer;
  if (!topLevel) return;
  const earlier = checker.functions.get(lower);
  if (earlier) checker.report('repeated-function', node, node.name, textDetail(checker.file.path), earlier.line);
  checker.functions.set(lower, node);
}

export function checkClosure(checker: Checker, node: Closure): void {
  const captured = new Set<string>();
  for (const use of node.uses) {
    if (use.name === 'this') checker.report('this-declared', node, 'lexical variable');
    if (isSuperglobal(use.name)) checker.report('superglobal-capture', node);
    if (isRepeated(captured, use.name)) checker.report('repeated-capture', node.uses[0], use.name);
  }
  const outer = checker.code;
  const place = !outer.node
    ? textDetail(checker.file.path)
    : outer.node.kind === 'closure'
      ? outer.name
      : `${outer.name}()`;
  checkFunction(checker, node, { ...codeScope(node, `{closure:${place}:${node.line}}`), staticVariables: captured });
}

/** Checks what all kinds of function share. `scope.returnType` is the implicit return type, if there is one. */
export function checkFunction(checker: Checker, node: FunctionLike, scope: CodeScope): Signature {
  const outer = checker.code;
  checker.code = scope;
  checkAttributes(checker, node, node.kind === 'method' || node.kind === 'hook' ? 'method' : 'function');
  if (node.returnType) scope.returnType = checkType(checker, node.returnType, node);
  const { returnType } = scope;
  if (node.returnsRef && returnType?.builtins.has('void')) checker.report('void-reference', node, scope.name);
  const parameterTypes = checkParameters(checker, node);
  if (returnType) checkReturnType(checker, node, returnType);
  for (const use of node.kind === 'closure' ? node.uses : []) {
    if (node.parameters.some(({ name }) => name === use.name))
      checker.report('captured-parameter', node.parameters.at(-1) ?? node, use.name);
  }
  checkStatements(checker, node.body ?? []);
  checkJumps(checker);
  checker.code = outer;
  return { parameterTypes, returnType };
}

function checkReturnType(checker: Checker, node: FunctionLike, type: DeclaredType): void {
  const { builtins, classes } = type;
  const iterates = classes.flat().some((name) => /^(Generator|Iterator|Traversable)$/i.test(name));
  if (node.isGenerator && !iterates && !builtins.has('mixed') && !builtins.has('object')) {
    checker.report('generator-return-type', node, describeType(type));
  }
  if (node.kind !== 'hook' && hasAttribute(node, 'nodiscard') && (builtins.has('void') || builtins.has('never'))) {
    checker.report(
      'no-discard-without-value',
      node,
      builtins.has('void') ? 'void' : 'never returning',
      checker.functionNoun,
    );
  }
}
