import { lowerCase } from '../../parse/spelling.js';
import type { Method } from '../../parse/syntax.js';
import { codeScope, isRepeated, type Checker, type ClassScope } from './checker.js';
import { checkFunction } from './functions.js';
import { checkMagicMethod } from './magic-methods.js';
import { builtinType } from './types.js';

export function checkMethod(checker: Checker, scope: ClassScope, node: Method): void {
  const lower = lowerCase(node.name);
  const { visibility, final } = node.modifiers;
  if (final && visibility === 'private' && lower !== '__construct') checker.report('private-final-method', node);
  checkAbstractness(checker, scope, node);
  if (isRepeated(scope.members, `${lower}()`)) checker.report('repeated-method', node, scope.name, node.name);
  // The name of an anonymous class holds a zero byte, where PHP's messages stop.
  const code = codeScope(node, scope.node.name === null ? scope.name : `${scope.name}::${node.name}`);
  if (lower === '__tostring' && checker.phpVersion === '8.5') code.returnType = builtinType('string');
  checkMagicMethod(checker, scope, node, checkFunction(checker, node, code));
}

function checkAbstractness(checker: Checker, { node: owner, name: className }: ClassScope, node: Method): void {
  const { name, modifiers } = node;
  const { form } = owner;
  if (modifiers.abstract && !owner.modifiers.abstract && form !== 'trait') {
    if (owner.name === null) checker.report('abstract-in-anonymous-class', node, name);
    else if (form === 'class') checker.report('abstract-in-concrete-class', node, className, name);
    else checker.report('method-modifier', node, form === 'enum' ? 'Enum' : 'Interface', className, name, 'abstract');
  }
  if (form === 'interface') {
    if ((modifiers.visibility ?? 'public') !== 'public')
      checker.report('interface-method-visibility', node, className, name);
    if (modifiers.final) checker.report('method-modifier', node, 'Interface', className, name, 'final');
  }
  if (modifiers.abstract && modifiers.visibility === 'private' && form !== 'trait')
    checker.report('private-abstract-method', node, className, name);
  const abstract = modifiers.abstract || form === 'interface';
  if (abstract && node.body)
    checker.report('abstract-method-body', node, form === 'interface' ? 'Interface' : 'Abstract', className, name);
  if (!abstract && !node.body) checker.report('missing-method-body', node, className, name);
}
