/** A function's signature and comment, from its declaration and its docblock together. */
import { readableText } from '../diagnostics/index.js';
import type { Expression, FunctionDeclaration, Method, Name, Parameter } from '../parse/syntax.js';
import { walk } from '../parse/walk.js';
import { named, nullable, readDocType, type DocType, type Field } from './doc-types.js';
import { readDocblock, type Docblock } from './docblock.js';
import type { PhpSymbol } from './symbols.js';
import { combine } from './type-writer.js';

export interface Signature {
  parameters: Field[];
  result: DocType | undefined;
  comment: string[];
}

/** A tag of the form `TYPE $name description`. */
interface VariableTag {
  tag: string;
  name: string;
  type?: DocType;
  text: string;
}

export const isArgumentReader = ({ name }: Name): boolean => /func_(?:get_args?|num_args)$/i.test(name);

const KEPT_TAGS = ['deprecated', 'throws', 'see', 'since', 'example'];
const ANY_ARGUMENTS: Field = { key: 'args', optional: true, variadic: true, type: named('mixed') };

export function commentOf({ description, tags }: Docblock): string[] {
  const kept = tags.filter(({ name }) => KEPT_TAGS.includes(name));
  return [description, ...kept.map(({ name, text }) => `@${name} ${text}`)];
}

export function taggedType({ tags }: Docblock, name: string): DocType | undefined {
  return tags.flatMap((tag) => (tag.name === name ? (readDocType(tag.text).type ?? []) : []))[0];
}

export function variableTags({ tags }: Docblock, pattern: RegExp): VariableTag[] {
  return tags.flatMap((tag) => {
    if (!pattern.test(tag.name)) return [];
    const { type, rest } = readDocType(tag.text);
    const [, name, text] = /^&?(?:\.\.\.)?\$([\w\x80-\uffff]+)\s*([^]*)$/.exec(rest) ?? [];
    return name === undefined ? [] : [{ tag: tag.name, name, type, text }];
  });
}

export function typeOfLiteral(value: Expression | null): DocType | undefined {
  if (value?.kind === 'unary' && value.operator === '-') return typeOfLiteral(value.operand);
  if (value?.kind === 'className' || (value?.kind === 'binary' && value.operator === '.')) return named('string');
  if (value?.kind === 'binary' && ['<<', '>>', '*', '-', '/', '**'].includes(value.operator)) return named('float');
  return value && ['int', 'float', 'string', 'bool', 'array'].includes(value.kind) ? named(value.kind) : undefined;
}

export function parameterType(parameter: Parameter, doc: Docblock): DocType {
  const name = readableText(parameter.name);
  const documented = variableTags(doc, /^param$/).find((tag) => tag.name === name && tag.type)?.type;
  const type = combine(parameter.type, taggedType(readDocblock(parameter.doc), 'var') ?? documented) ?? named('mixed');
  return parameter.default?.kind === 'null' ? nullable(type) : type;
}

function readsExtraArguments({ body }: FunctionDeclaration | Method, { file }: PhpSymbol): boolean {
  if (!file?.references.calls.some(isArgumentReader)) return false;
  let reads = false;
  walk(body ?? [], (node) => {
    if (node.kind === 'call' && node.callee.kind === 'name') reads ||= isArgumentReader(node.callee);
  });
  return reads;
}

export function signatureOf(
  node: FunctionDeclaration | Method,
  holder: PhpSymbol,
  doc = readDocblock(node.doc),
): Signature {
  const parameters: Field[] = node.parameters.map((parameter) => ({
    key: readableText(parameter.name),
    optional: parameter.default !== null,
    variadic: parameter.variadic,
    type: parameterType(parameter, doc),
  }));
  if (!parameters.at(-1)?.variadic && readsExtraArguments(node, holder)) parameters.push(ANY_ARGUMENTS);
  const [description, ...others] = commentOf(doc);
  const described = variableTags(doc, /^param$/).filter(({ text }) => text !== '');
  const returned = doc.tags.flatMap(({ name, text }) => (name === 'return' && readDocType(text).rest) || []);
  return {
    parameters,
    result:
      combine(node.returnType, taggedType(doc, 'return')) ?? (node.isGenerator ? named('\\Generator') : undefined),
    comment: [
      description,
      ...described.map(({ name, text }) => `@param ${name} ${text}`),
      ...returned.map((text) => `@returns ${text}`),
      ...others,
    ],
  };
}

function documentedParameters(text: string): Field[] {
  const fields: Field[] = [];
  for (let rest = text.trim(); rest !== '';) {
    const read = readDocType(rest);
    const match = /^&?(\.\.\.)?\$(\w+)\s*(=(?:[^,[(]|\[[^\]]*\]|\([^)]*\))*)?,?\s*/.exec(read.rest);
    if (match === null) return [...fields, ANY_ARGUMENTS];
    fields.push({
      key: match[2],
      optional: Boolean(match[3]),
      variadic: Boolean(match[1]),
      type: read.type ?? named('mixed'),
    });
    rest = read.rest.slice(match[0].length);
  }
  return fields;
}

/** `@method [static] [TYPE] name(PARAMETERS) description` */
export function documentedMethods({ tags }: Docblock): (Signature & { name: string; isStatic: boolean })[] {
  return tags.flatMap((tag) => {
    if (tag.name !== 'method') return [];
    const isStatic = /^static\s+(?!\w+\s*\()/.test(tag.text);
    const text = isStatic ? tag.text.replace(/^static\s+/, '') : tag.text;
    const { type, rest } = /^(?!callable\b|closure\b)\w+\s*\(/i.test(text)
      ? { type: undefined, rest: text }
      : readDocType(text);
    const [, name, parameters, comment] = /^(\w+)\s*\(((?:[^()]|\([^()]*\))*)\)\s*([^]*)$/.exec(rest) ?? [];
    return name === undefined
      ? []
      : { name, isStatic, parameters: documentedParameters(parameters), result: type, comment: [comment] };
  });
}
