import type { FunctionLike, Parameter } from '../../parse/syntax.js';
import { checkAttributes } from './attributes.js';
import { isRepeated, type Checker } from './checker.js';
import { checkConstantExpression } from './constant-expressions.js';
import type { Folded } from './folding.js';
import { checkPromotedProperty } from './properties.js';
import { acceptsDefault, allowsNull, checkType, describeType, withNull, type DeclaredType } from './types.js';

export function isSuperglobal(name: string): boolean {
  return /^(GLOBALS|_(GET|POST|COOKIE|FILES|SERVER|ENV|REQUEST|SESSION))$/.test(name);
}

/** Checks the parameters of a function, and gives their types. */
export function checkParameters(checker: Checker, owner: FunctionLike): (DeclaredType | null)[] {
  const { parameters } = owner;
  const names = new Set<string>();
  const lastRequired = parameters.findLastIndex((parameter) => !parameter.default && !parameter.variadic);
  return parameters.map((node, index) => {
    const { name } = node;
    if (isSuperglobal(name)) checker.report('superglobal-parameter', node, name);
    if (isRepeated(names, name)) checker.report('repeated-parameter', node, name);
    if (name === 'this') checker.report('this-declared', node, 'parameter');
    if (parameters[index - 1]?.variadic) checker.report('variadic-not-last', node);
    if (node.variadic && node.default) checker.report('variadic-default', node);
    const value = node.default && checkConstantExpression(checker, node.default, true, node);
    const type = checkParameterType(checker, node, value);
    // `Type $a = null` used to be the only way to write a nullable type, so it is not taken for an optional parameter.
    const onlyNullable = node.type && value?.type === 'null' && !node.promotion && !isExplicitlyNullable(node);
    if (node.default && index < lastRequired && !onlyNullable) {
      checker.report('optional-before-required', node, checker.code.name, name, parameters[lastRequired].name);
    }
    checkAttributes(checker, node, 'parameter');
    if (node.promotion) checkPromotedProperty(checker, owner, node, node.promotion, type);
    return type;
  });
}

function isExplicitlyNullable({ type }: Parameter): boolean {
  const members = type?.kind === 'unionType' ? type.types : [type];
  return members.some((member) => member?.kind === 'namedType' && member.builtin && /^(null|mixed)$/.test(member.name));
}

function checkParameterType(checker: Checker, node: Parameter, value: Folded | null): DeclaredType | null {
  if (!node.type) return null;
  let type = checkType(checker, node.type, node);
  if (value?.type === 'null' && !node.promotion && !allowsNull(type)) {
    if (type.builtins.has('void') || type.builtins.has('never')) {
      checker.report('standalone-type', node, type.builtins.has('void') ? 'Void' : 'never');
    }
    checker.report('implicitly-nullable', node, checker.code.name, node.name);
    type = withNull(type);
  }
  for (const name of ['void', 'never']) if (type.builtins.has(name)) checker.report('parameter-type', node, name);
  if (value && !acceptsDefault(type, value))
    checker.report('parameter-default-type', node, value.type, node.name, describeType(type));
  return type;
}
