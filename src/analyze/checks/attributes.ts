import { lowerCase } from '../../parse/spelling.js';
import type { Annotated, Attribute, ClassDeclaration, Located, SyntaxNode } from '../../parse/syntax.js';
import { isRepeated, type Checker } from './checker.js';
import { checkConstantExpression } from './constant-expressions.js';

type Target = 'class' | 'function' | 'method' | 'property' | 'class constant' | 'parameter' | 'constant';

/** PHP's own attributes, which it validates while compiling. */
const TARGETS = new Map<string, Target[]>([
  ['attribute', ['class']],
  ['allowdynamicproperties', ['class']],
  ['returntypewillchange', ['method']],
  ['sensitiveparameter', ['parameter']],
  ['override', ['method', 'property']],
  ['deprecated', ['class', 'function', 'method', 'class constant', 'constant']],
  ['nodiscard', ['function', 'method']],
  ['delayedtargetvalidation', ['class', 'function', 'method', 'property', 'class constant', 'parameter', 'constant']],
]);

export function hasAttribute({ attributes }: Annotated, lower: string): boolean {
  return attributes.some(({ name }) => lowerCase(name) === lower);
}

export function checkAttributes(checker: Checker, node: SyntaxNode & Annotated, target: Target): void {
  for (const attribute of node.attributes) checkAttributeArguments(checker, attribute, node);
  const delayed = hasAttribute(node, 'delayedtargetvalidation');
  for (const { name } of node.attributes) {
    const lower = lowerCase(name);
    const allowed = TARGETS.get(lower);
    if (!allowed) continue;
    const promoted = node.kind === 'parameter' && node.promotion !== null && allowed.includes('property');
    if (!delayed && !promoted && !allowed.includes(target))
      checker.report('attribute-target', node, name, target, allowed.join(', '));
    if (node.attributes.filter((other) => lowerCase(other.name) === lower).length > 1)
      checker.report('repeated-attribute', node, name);
    if (delayed) continue;
    if (node.kind === 'class') checkClassForm(checker, node, lower);
    if (node.kind === 'hook' && lower === 'nodiscard') checker.report('no-discard-hook', node);
  }
}

function checkAttributeArguments(checker: Checker, { args }: Attribute, at: Located): void {
  const names = new Set<string>();
  for (const { name, spread, value } of args) {
    if (spread) checker.report('attribute-unpacking', at);
    if (name !== null && isRepeated(names, name)) checker.report('repeated-named-argument', at, name);
    if (name === null && names.size > 0) checker.report('positional-after', at, 'named argument');
    checkConstantExpression(checker, value, true, at);
  }
}

function checkClassForm(checker: Checker, node: ClassDeclaration, lower: string): void {
  const { form, modifiers } = node;
  const refuse = (attribute: string, noun: string): void =>
    checker.report('attribute-class-form', node, attribute, noun, checker.class?.name ?? '');
  if (lower === 'deprecated' && form !== 'trait') refuse('Deprecated', form);
  if (lower === 'attribute' && (form !== 'class' || modifiers.abstract))
    refuse('Attribute', modifiers.abstract ? 'abstract class' : form);
  if (lower === 'allowdynamicproperties' && (form !== 'class' || modifiers.readonly)) {
    refuse('AllowDynamicProperties', modifiers.readonly ? 'readonly class' : form);
  }
}
