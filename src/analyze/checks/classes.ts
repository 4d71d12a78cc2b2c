import { isRelativeClassName, shortName } from '../../parse/spelling.js';
import type { ClassConstant, ClassDeclaration, EnumCase, Located, Member, TraitUse } from '../../parse/syntax.js';
import { checkAttributes } from './attributes.js';
import { isRepeated, type Checker, type ClassScope } from './checker.js';
import { checkConstantExpression } from './constant-expressions.js';
import { warnOfOldConstructor } from './legacy.js';
import { checkEnumMethods } from './magic-methods.js';
import { checkMethod } from './methods.js';
import { checkProperty } from './properties.js';
import { acceptsDefault, checkClassName, checkType, describeType, isUnstorable } from './types.js';

export function checkClass(checker: Checker, node: ClassDeclaration): void {
  const { form, parent, interfaces } = node;
  const outer = checker.class;
  if (node.name !== null) {
    if (outer) checker.report('nested-class', node);
    checkClassName(
      checker,
      shortName(node.name),
      `${form === 'enum' || form === 'interface' ? 'an' : 'a'} ${form} name`,
      node,
    );
  }
  if (parent) checkAncestor(checker, parent.name, 'class', node);
  const scope: ClassScope = {
    node,
    name: node.name ?? `${(parent ?? interfaces[0])?.name ?? 'class'}@anonymous`,
    members: new Set(),
  };
  checker.class = scope;
  checkAttributes(checker, node, 'class');
  for (const { name } of interfaces) checkAncestor(checker, name, 'interface', node);
  if (node.backingType) {
    const type = describeType(checkType(checker, node.backingType, node));
    if (type !== 'int' && type !== 'string') checker.report('enum-backing-type', node, type);
  }
  for (const member of node.members) checkMember(checker, scope, member);
  if (form === 'enum') checkEnumMethods(checker, scope);
  warnOfOldConstructor(checker, scope);
  checker.class = outer;
}

function checkAncestor(checker: Checker, name: string, role: string, at: Located): void {
  if (isRelativeClassName(name)) checker.report('reserved-ancestor', at, name, role);
}

function checkMember(checker: Checker, scope: ClassScope, member: Member): void {
  switch (member.kind) {
    case 'method':
      return checkMethod(checker, scope, member);
    case 'propertyDeclaration':
      return checkProperty(checker, scope, member);
    case 'constantDeclaration':
      return checkConstant(checker, scope, member);
    case 'case':
      return checkEnumCase(checker, scope, member);
    case 'traitUse':
      return checkTraitUse(checker, scope, member);
  }
}

function checkConstant(checker: Checker, scope: ClassScope, node: ClassConstant): void {
  const { name, modifiers } = node;
  const type = node.type && checkType(checker, node.type, node);
  if (type && isUnstorable(type)) checker.report('constant-type', node, scope.name, name, describeType(type));
  if (modifiers.final && modifiers.visibility === 'private')
    checker.report('private-final-constant', node, scope.name, name);
  const value = checkConstantExpression(checker, node.value, false, node);
  if (type && value && !acceptsDefault(type, value))
    checker.report('constant-value-type', node, value.type, scope.name, name, describeType(type));
  if (scope.node.form === 'interface' && (modifiers.visibility ?? 'public') !== 'public') {
    checker.report('interface-constant-visibility', node, scope.name, name);
  }
  declareConstant(checker, scope, node);
}

function checkEnumCase(checker: Checker, scope: ClassScope, node: EnumCase): void {
  const { form, backingType } = scope.node;
  if (form !== 'enum') checker.report('case-outside-enum', node);
  if (backingType && !node.value) checker.report('case-without-value', node, node.name, scope.name);
  if (!backingType && node.value) checker.report('case-with-value', node, node.name, scope.name);
  if (node.value) checkConstantExpression(checker, node.value, false, node);
  declareConstant(checker, scope, node);
}

function declareConstant(checker: Checker, scope: ClassScope, node: ClassConstant | EnumCase): void {
  if (node.name.toLowerCase() === 'class') checker.report('constant-named-class', node);
  if (isRepeated(scope.members, node.name)) checker.report('repeated-constant', node, scope.name, node.name);
  checkAttributes(checker, node, 'class constant');
}

function checkTraitUse(checker: Checker, scope: ClassScope, node: TraitUse): void {
  if (scope.node.form === 'interface')
    checker.report('trait-in-interface', node, shortName(node.traits[0].name), scope.name);
  const mentioned = node.rules.flatMap((rule) => [
    rule.trait ?? '',
    ...(rule.kind === 'insteadof' ? rule.excluded : []),
  ]);
  for (const name of [...node.traits.map((trait) => trait.name), ...mentioned])
    checkAncestor(checker, name, 'trait', node);
}
