/** What a rebuild needs to know of a file's syntax. */
import { asciiLower } from '../../runtime/core/values/text.js';
import type { SourceFile, SyntaxNode } from '../parse/syntax.js';
import { walk } from '../parse/walk.js';

export interface Outline {
  /** All but the methods and functions. */
  declarations: string;
  nodes: SyntaxNode[];
  /** The words in its names and strings, in lower case. */
  words: Set<string>;
  /** Linking changes these in place, so they are not known by the file's identity. */
  includes: SyntaxNode[];
}

/** No module depends on these in another file. */
const PRIVATE_FIELDS = new Set(['line', 'endLine', 'column', 'start', 'end', 'doc', 'copy']);

const headers = new WeakMap<SyntaxNode, string>();
const outlines = new WeakMap<SourceFile, Outline>();

export function isSyntaxNode(value: unknown): value is SyntaxNode {
  return typeof value === 'object' && value !== null && 'kind' in value && 'start' in value;
}

/** Syntax as text that does not change when the code moves. It leaves out the methods and functions inside it. */
export function syntaxText(syntax: object): string {
  return JSON.stringify(syntax, (field, value: unknown) => {
    if (PRIVATE_FIELDS.has(field)) return undefined;
    if (typeof value === 'bigint' || typeof value === 'number') return String(value);
    if (!Array.isArray(value)) return value;
    return value.filter((item) => !isSyntaxNode(item) || (item.kind !== 'method' && item.kind !== 'function'));
  });
}

/** A declaration without its body. */
export function headerOf(node: SyntaxNode & { body: unknown }): string {
  let header = headers.get(node);
  if (header === undefined) headers.set(node, (header = syntaxText({ ...node, body: node.body !== null })));
  return header;
}

export function wordsOf(text: string): string[] {
  return asciiLower(text).match(/[\w\x80-\xff]+/g) ?? [];
}

export function outlineOf(file: SourceFile): Outline {
  const known = outlines.get(file);
  if (known?.includes.length === 0) return known;
  const nodes: SyntaxNode[] = [];
  const texts = new Set<string>();
  walk(file.body, (node) => {
    nodes.push(node);
    if (node.kind === 'string') texts.add(node.value);
    else if (node.kind !== 'variable' && 'name' in node && typeof node.name === 'string') texts.add(node.name);
  });
  const outline = {
    declarations: syntaxText({ ...file, text: undefined }),
    nodes,
    words: new Set([...texts].flatMap(wordsOf)),
    includes: nodes.filter(({ kind }) => kind === 'include'),
  };
  outlines.set(file, outline);
  return outline;
}
