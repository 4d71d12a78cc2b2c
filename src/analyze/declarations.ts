/** Writes members in the form that the runtime's metadata has: see `Declared`. */
import { asciiLower } from '../../runtime/core/values/text.js';
import type { ClassDeclaration, FunctionLike, Modifiers, Parameter, TypeNode } from '../parse/syntax.js';
import { builtinType, describeType, type DeclaredType } from './checks/types.js';
import { expressionText } from './expression-text.js';

function collect(node: TypeNode, owner: ClassDeclaration | null, into: DeclaredType): DeclaredType {
  if (node.kind === 'unionType') node.types.forEach((member) => collect(member, owner, into));
  else if (node.kind === 'intersectionType') {
    into.classes.push(node.types.flatMap((member) => collect(member, owner, builtinType()).classes[0]));
  } else if (node.name === 'iterable' && node.builtin) {
    into.builtins.add('array');
    into.classes.push(['Traversable']);
  } else if (node.builtin || node.name === 'static')
    builtinType(node.name).builtins.forEach((name) => into.builtins.add(name));
  else {
    const known =
      owner?.form === 'trait'
        ? undefined
        : node.name === 'self'
          ? owner?.name
          : node.name === 'parent'
            ? owner?.parent?.name
            : undefined;
    into.classes.push([known ?? node.name]);
  }
  return into;
}

/** `owner` resolves `self` and `parent`; it is null where they are not known until run time. */
export function typeText(node: TypeNode, owner: ClassDeclaration | null, nullable = false): string {
  const type = collect(node, owner, builtinType());
  if (nullable && !type.builtins.has('mixed')) type.builtins.add('null');
  const text = describeType(type);
  const isIterable =
    node.kind === 'namedType'
      ? node.name === 'iterable'
      : node.kind === 'unionType' && node.short && text === 'Traversable|array|null';
  return isIterable ? `${type.builtins.has('null') ? '?' : ''}iterable` : text;
}

export function modifierWords(modifiers: Modifiers): string[] {
  const words: string[] = (['abstract', 'final', 'static', 'readonly'] as const).filter((word) => modifiers[word]);
  if (modifiers.setVisibility) words.unshift(`${modifiers.setVisibility}(set)`);
  return modifiers.visibility && modifiers.visibility !== 'public' ? [modifiers.visibility, ...words] : words;
}

/** A default before a required parameter is not one. */
export function hasDefault(node: FunctionLike, position: number): boolean {
  return (
    node.parameters.slice(position).every((parameter) => parameter.default !== null || parameter.variadic) &&
    !node.parameters[position].variadic
  );
}

function parameterText(
  node: FunctionLike,
  parameter: Parameter,
  position: number,
  owner: ClassDeclaration | null,
): string {
  const type = parameter.type ? `${typeText(parameter.type, owner, parameter.default?.kind === 'null')} ` : '';
  const fallback = parameter.default && hasDefault(node, position) ? ` = ${expressionText(parameter.default)}` : '';
  const marks = `${parameter.byRef ? '&' : ''}${parameter.variadic ? '...' : ''}`;
  return `${parameter.promotion ? 'promoted ' : ''}${type}${marks}$${parameter.name}${fallback}`;
}

export function functionText(
  node: FunctionLike,
  name: string,
  words: string[],
  owner: ClassDeclaration | null,
): string {
  const parameters = node.parameters.map((parameter, position) => parameterText(node, parameter, position, owner));
  const implied = node.kind === 'method' && asciiLower(name) === '__tostring' ? ': string' : '';
  const result = node.returnType ? `: ${typeText(node.returnType, owner)}` : implied;
  const head = [...words, ...(node.isGenerator ? ['generator'] : []), 'function'].join(' ');
  return `${head} ${node.returnsRef ? '&' : ''}${name}(${parameters.join(', ')})${result}`;
}
