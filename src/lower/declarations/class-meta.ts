/** What native and late classes both say about themselves. */
import { asciiLower } from '../../../runtime/core/values/text.js';
import { hasAttribute } from '../../analyze/checks/attributes.js';
import { modifierWords, typeText } from '../../analyze/declarations.js';
import { expressionText } from '../../analyze/expression-text.js';
import { foldConstant } from '../../analyze/folding.js';
import { defaultOf, hasEagerDefault, isUnboxedField } from '../../analyze/properties.js';
import type { CodeScope } from '../../analyze/scopes.js';
import type { ClassSymbol, ConstantSymbol, PropertySymbol } from '../../analyze/symbols.js';
import type { ClassDeclaration, Member } from '../../parse/syntax.js';
import { array, arrow, text, TRUE_JS } from '../build.js';
import type { ModuleContext } from '../module-context.js';
import type { Expr } from '../tree.js';
import { commonDetails, declaredExpression, declaredFunction, initializer, type Entries } from './details.js';

export function hookScopes(module: ModuleContext, { node }: PropertySymbol): CodeScope[] {
  return node?.hooks.map((hook) => module.program.scopeOf.get(hook) as CodeScope) ?? [];
}

function propertyMeta(module: ModuleContext, property: PropertySymbol): Expr {
  const { program } = module;
  const { node, owner, key, name } = property;
  const scope = owner.initializers as CodeScope;
  const entries: Entries = key === name ? [] : [['key', text(key)]];
  if (node !== null) entries.push(...commonDetails(module, scope, node));
  const initial = defaultOf(property);
  if (
    initial !== null &&
    (program.facts.needsDetails || !owner.isNative || (property.isStatic && !hasEagerDefault(program, property)))
  ) {
    entries.push(['value', initializer(module, scope, initial, property.type)]);
    if (program.facts.needsDetails) entries.push(['text', text(expressionText(initial))]);
  }
  const hooks = hookScopes(module, property).map((hook) => declaredFunction(module, hook));
  return declaredExpression(
    property.type === null && isUnboxedField(property) ? `unboxed ${property.declaration}` : property.declaration,
    hooks.length === 0 ? entries : [...entries, ['hooks', array(hooks)]],
  );
}

export function isEagerConstant({ program }: ModuleContext, constant: ConstantSymbol): boolean {
  return constant.owner.isNative && foldConstant(program, constant) !== undefined;
}

function constantMeta(module: ModuleContext, constant: ConstantSymbol): Expr {
  const { node, owner, key, name } = constant;
  const scope = owner.initializers as CodeScope;
  const entries: Entries = key === name ? [] : [['key', text(key)]];
  if (node !== null) entries.push(...commonDetails(module, scope, node));
  if (node?.value && !isEagerConstant(module, constant))
    entries.push(['value', initializer(module, scope, node.value)]);
  return declaredExpression(constant.declaration, entries);
}

function memberMeta(module: ModuleContext, type: ClassSymbol, member: Member): Expr[] {
  if (member.kind === 'traitUse') return [];
  if (member.kind === 'propertyDeclaration')
    return [propertyMeta(module, type.properties.get(member.name) as PropertySymbol)];
  if (member.kind !== 'method') return [constantMeta(module, type.constants.get(member.name) as ConstantSymbol)];
  const promoted = member.parameters
    .filter(({ promotion }) => promotion)
    .map(({ name }) => propertyMeta(module, type.properties.get(name) as PropertySymbol));
  return [...promoted, declaredFunction(module, type.methods.get(asciiLower(member.name))?.scope as CodeScope)];
}

/** `ancestors` are the entries that say what the class extends and implements. */
export function classMeta(module: ModuleContext, type: ClassSymbol, ancestors: Entries): Entries {
  const node = type.node as ClassDeclaration;
  const backing = node.backingType ? `: ${typeText(node.backingType, null)}` : '';
  const members = [
    ...[...type.properties.values()]
      .filter((property) => property.node === null)
      .map(({ declaration }) => text(declaration)),
    ...[...node.members, ...type.copies].flatMap((member) => memberMeta(module, type, member)),
    ...[...type.methods.values()].filter((method) => method.node === null).map(({ info }) => text(info.declaration)),
  ];
  const entries: Entries = [
    ['declaration', text([...modifierWords(node.modifiers), node.form, type.name + backing].join(' '))],
    ['unit', arrow([], module.unit)],
    ...commonDetails(
      module,
      type.initializers as CodeScope,
      node,
      !type.isNative || module.program.options.compilesLate,
    ),
    ...ancestors,
  ];
  if (hasAttribute(node, 'allowdynamicproperties') || module.program.isLegacy)
    entries.push(['dynamicProperties', TRUE_JS]);
  const isLeaf = type.isNative && type.form === 'class' && !type.isFinal && type.family.length === 1;
  if (isLeaf && module.program.options.optimizes) entries.push(['leaf', TRUE_JS]);
  if (type.isInert) entries.push(['inert', TRUE_JS]);
  return members.length === 0 ? entries : [...entries, ['members', { kind: 'array', items: members, multiline: true }]];
}
