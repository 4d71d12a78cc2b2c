import type { FunctionLike, Modifiers, Parameter, Property } from '../../parse/syntax.js';
import { checkAttributes } from './attributes.js';
import { isRepeated, type Checker, type ClassScope } from './checker.js';
import { checkConstantExpression } from './constant-expressions.js';
import { describeValue } from './folding.js';
import { checkHooks, isVirtual } from './hooks.js';
import { acceptsDefault, checkType, describeType, isUnstorable, withNull, type DeclaredType } from './types.js';

const RESTRICTION = { public: 0, protected: 1, private: 2 };

export function checkProperty(checker: Checker, scope: ClassScope, node: Property): void {
  const { name, modifiers } = node;
  checkPlacement(checker, scope, node);
  const type = node.type && checkType(checker, node.type, node);
  if (type && isUnstorable(type)) checker.report('property-type', node, scope.name, name, describeType(type));
  if (isRepeated(scope.members, `$${name}`)) checker.report('repeated-property', node, scope.name, name);
  const value = node.default && checkConstantExpression(checker, node.default, false, node);
  if (type && value && !acceptsDefault(type, value)) {
    if (value.type === 'null' && node.type?.kind !== 'intersectionType') {
      checker.report('property-null-default', node, describeType(type), describeType(withNull(type)));
    }
    checker.report('property-default-type', node, describeValue(value), scope.name, name, describeType(type));
  }
  if (modifiers.readonly || scope.node.modifiers.readonly) {
    if (!type) checker.report('untyped-readonly-property', node, scope.name, name);
    if (node.default) checker.report('readonly-property-default', node, scope.name, name);
    if (modifiers.static) checker.report('static-readonly-property', node, scope.name, name);
  }
  checkSetVisibility(checker, scope, node, modifiers);
  checkHooks(checker, scope, node, modifiers, type);
  checkAttributes(checker, node, 'property');
}

function checkPlacement(checker: Checker, scope: ClassScope, node: Property): void {
  const { visibility, final, abstract } = node.modifiers;
  const { form } = scope.node;
  if (form === 'enum') checker.report('property-in-enum', node, scope.name);
  if (final && visibility === 'private') checker.report('private-final-property', node);
  if (form === 'interface') {
    if (final) checker.report('interface-property-modifier', node, 'final');
    if ((visibility ?? 'public') !== 'public')
      checker.report('interface-property-modifier', node, 'protected or private');
    if (abstract)
      checker.report(
        'interface-property-modifier',
        node,
        'explicitly abstract. All interface members are implicitly abstract',
      );
    if (node.hooks.length === 0) checker.report('interface-plain-property', node);
  }
  if (abstract && node.hooks.length === 0) checker.report('abstract-plain-property', node);
}

function checkSetVisibility(
  checker: Checker,
  scope: ClassScope,
  node: Property | Parameter,
  modifiers: Modifiers,
): void {
  const { setVisibility } = modifiers;
  if (!setVisibility) return;
  const visibility = modifiers.visibility ?? 'public';
  if (!node.type) checker.report('untyped-asymmetric-property', node, scope.name, node.name);
  if (RESTRICTION[visibility] > RESTRICTION[setVisibility])
    checker.report('weak-set-visibility', node, scope.name, node.name);
  if (visibility !== setVisibility && !scope.node.parent && node.hooks.length === 1 && isVirtual(node)) {
    checker.report(
      'one-way-asymmetric-property',
      { line: node.hooks[0].endLine, column: 0 },
      node.hooks[0].name === 'get' ? 'Read-only' : 'Write-only',
      scope.name,
      node.name,
    );
  }
}

export function checkPromotedProperty(
  checker: Checker,
  owner: FunctionLike,
  node: Parameter,
  modifiers: Modifiers,
  type: DeclaredType | null,
): void {
  const scope = checker.class;
  if (!scope || owner.kind !== 'method' || owner.name.toLowerCase() !== '__construct') {
    return checker.report('misplaced-promotion', node, 'outside a');
  }
  if (!owner.body) checker.report('misplaced-promotion', node, 'in an abstract');
  if (node.variadic) checker.report('variadic-promotion', node);
  if (isRepeated(scope.members, `$${node.name}`)) checker.report('repeated-property', node, scope.name, node.name);
  if (type && isUnstorable(type)) checker.report('property-type', node, scope.name, node.name, describeType(type));
  if (!type && (modifiers.readonly || scope.node.modifiers.readonly))
    checker.report('untyped-readonly-property', node, scope.name, node.name);
  checkSetVisibility(checker, scope, node, modifiers);
  checkHooks(checker, scope, node, modifiers, type);
}
