/** Functions and classes as PHP prints its own syntax tree. */
import { shortName } from '../../parse/spelling.js';
import type {
  Annotated,
  Argument,
  ClassDeclaration,
  Closure,
  FunctionDeclaration,
  FunctionLike,
  Hook,
  Member,
  Method,
  Modifiers,
  Name,
  Parameter,
  Property,
  TypeNode,
} from '../../parse/syntax.js';
import { listArguments, listExpression, written, type Listing } from './expressions.js';
import { indented, listBlock } from './statements.js';

function listAttributes(listing: Listing, { attributes }: Annotated, isInline = false): string {
  const separator = isInline ? ' ' : `\n${listing.indent}`;
  const listed = attributes.map((attribute, position) => {
    const name = /^[^\s(]+/.exec(written(listing, attribute))?.[0] ?? attribute.name;
    const previous = attributes[position - 1];
    const opensGroup = previous === undefined || listing.source.slice(previous.end, attribute.start).includes('#[');
    const opener = opensGroup ? `${previous ? `]${separator}` : ''}#[` : ', ';
    return opener + name + (attribute.args.length > 0 ? listArguments(listing, attribute.args) : '');
  });
  return listed.length === 0 ? '' : `${listed.join('')}]${separator}`;
}

function listType(listing: Listing, type: TypeNode): string {
  if (type.kind === 'namedType') return written(listing, type);
  if (type.kind === 'unionType' && type.short) return `?${listType(listing, type.types[0])}`;
  return type.types.map((member) => listType(listing, member)).join(type.kind === 'unionType' ? '|' : '&');
}

function listModifiers(modifiers: Modifiers): string {
  const words = (['static', 'abstract', 'final', 'readonly'] as const).filter((word) => modifiers[word]);
  return `${[modifiers.visibility ?? 'public', ...(modifiers.setVisibility ? [`${modifiers.setVisibility}(set)`] : []), ...words].join(' ')} `;
}

function listHook(listing: Listing, hook: Hook): string {
  const head = `${listing.indent}${hook.final ? 'final ' : ''}${hook.name}`;
  if (hook.body === null) return `${head};\n`;
  const [first] = hook.body;
  if (written(listing, hook).endsWith('}')) return `${head} ${listBlock(listing, hook.body)}\n`;
  // A short `set` has been expanded to an assignment.
  const value =
    first.kind === 'return'
      ? first.value
      : first.kind === 'expression' && first.expression.kind === 'assign'
        ? first.expression.value
        : null;
  return `${head} => ${value ? listExpression(listing, value) : ''};\n`;
}

/** A parameter or a property, from its type on. */
function listVariable(listing: Listing, node: Parameter | Property): string {
  const marks = node.kind === 'parameter' ? (node.byRef ? '&' : '') + (node.variadic ? '...' : '') : '';
  const hooks = node.hooks.map((hook) => listHook(indented(listing), hook)).join('');
  const initial = node.default ? ` = ${listExpression(listing, node.default)}` : '';
  return `${node.type ? `${listType(listing, node.type)} ` : ''}${marks}$${node.name}${initial}${hooks && ` {\n${hooks}${listing.indent}}`}`;
}

function listSignature(listing: Listing, node: FunctionLike): string {
  const parameters = node.parameters.map(
    (parameter) =>
      listAttributes(listing, parameter, true) +
      (parameter.promotion ? listModifiers(parameter.promotion) : '') +
      listVariable(listing, parameter),
  );
  const uses =
    node.kind === 'closure' ? node.uses.map(({ name, byRef }) => `${byRef ? '&' : ''}$${name}`).join(', ') : '';
  return `(${parameters.join(', ')})${uses && ` use(${uses})`}${node.returnType ? `: ${listType(listing, node.returnType)}` : ''}`;
}

export function listClosure(listing: Listing, node: Closure): string {
  const keyword = `${node.static ? 'static ' : ''}${node.arrow ? 'fn' : 'function '}${node.returnsRef ? '&' : ''}`;
  const head = listAttributes(listing, node, true) + keyword + listSignature(listing, node);
  const [first] = node.body ?? [];
  return node.arrow && first.kind === 'return' && first.value
    ? `${head} => ${listExpression(listing, first.value)}`
    : `${head} ${listBlock(listing, node.body ?? [])}`;
}

export function listFunction(listing: Listing, node: FunctionDeclaration | Method): string {
  const modifiers = node.kind === 'method' ? listModifiers(node.modifiers) : '';
  const head = `${modifiers}function ${node.returnsRef ? '&' : ''}${shortName(node.name)}${listSignature(listing, node)}`;
  return `${listAttributes(listing, node)}${head}${node.body ? ` ${listBlock(listing, node.body)}` : ';'}\n`;
}

function listNames(listing: Listing, names: Name[]): string {
  return names.map((name) => written(listing, name)).join(', ');
}

function listMember(listing: Listing, member: Member): string {
  if (member.kind === 'method') return listFunction(listing, member);
  if (member.kind === 'traitUse') {
    const rules = member.rules
      .map((rule) => `${indented(listing).indent}${written(listing, rule).replace(/;?$/, ';')}\n`)
      .join('');
    return `use ${listNames(listing, member.traits)}${rules ? ` {\n${rules}${listing.indent}}` : ';'}`;
  }
  const attributes = listAttributes(listing, member);
  if (member.kind === 'propertyDeclaration')
    return (
      attributes +
      listModifiers(member.modifiers) +
      listVariable(listing, member) +
      (member.hooks.length > 0 ? '' : ';')
    );
  const head =
    member.kind === 'case'
      ? 'case '
      : `${member.modifiers.visibility ?? 'public'} const ${member.type ? `${listType(listing, member.type)} ` : ''}`;
  return `${attributes}${head}${member.name}${member.value ? ` = ${listExpression(listing, member.value)}` : ''};`;
}

/** `args` are those of an anonymous class. */
export function listClass(listing: Listing, node: ClassDeclaration, args: Argument[] = []): string {
  const words: string[] = (['abstract', 'final', 'readonly'] as const).filter((word) => node.modifiers[word]);
  words.push(
    node.name === null
      ? `class${args.length > 0 ? listArguments(listing, args) : ''}`
      : `${node.form} ${shortName(node.name)}${node.backingType ? `: ${listType(listing, node.backingType)}` : ''}`,
  );
  if (node.parent) words.push('extends', written(listing, node.parent));
  if (node.interfaces.length > 0) words.push('implements', listNames(listing, node.interfaces));
  const inner = indented(listing);
  const members = node.members.map((member) => `${inner.indent}${listMember(inner, member)}\n`).join('');
  return `${listAttributes(listing, node, node.name === null)}${words.join(' ')} {\n${members}${listing.indent}}`;
}
