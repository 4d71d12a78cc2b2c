/** Questions about the JavaScript that Rollup has parsed. */
import { parseAst } from 'rollup/parseAst';

/** The fields of ESTree's nodes that are read by name. */
export interface Node {
  type: string;
  start: number;
  end: number;
  name?: string;
  value?: unknown;
  kind?: string;
  static?: boolean;
  operator?: string;
  computed?: boolean;
  id?: Node;
  key?: Node;
  property?: Node;
  object?: Node;
  callee?: Node;
  arguments?: Node[];
  expression?: Node;
  argument?: Node | null;
  test?: Node;
  consequent?: Node;
  alternate?: Node | null;
  param?: Node | null;
  generator?: boolean;
  left?: Node;
  right?: Node;
  init?: Node | null;
  superClass?: Node | null;
  declarations?: Node[];
  params?: Node[];
  body?: Span & { body: Node[] };
}

export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

const ACTIVE = /^(?:Assignment|Update|TaggedTemplate|Yield|Await)Expression$|^(?:ThrowStatement|SpreadElement)$/;
const QUERY = /^(?:includes|has(?:Own)?|some|filter|find(?:Last)?(?:Index)?|min|max)$/;

export function parseStatements(code: string): Node[] {
  // ESTree's union has every one of the fields above on some member.
  return parseAst(code).body as unknown as Node[];
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) children.push(...value.filter(Boolean));
    else if (typeof value?.type === 'string') children.push(value);
  }
  return children;
}

export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}

/** The name after a dot, or before a member's value. */
export function labelOf({ computed, property, key }: Node): Node | undefined {
  return computed ? undefined : (property ?? key);
}

export function declaredName({ id, declarations }: Node): string | undefined {
  return (declarations?.length === 1 ? declarations[0].id : id)?.name;
}

/** Rollup writes a class that it renames as a variable. */
export function declaredClass(node: Node): Node | undefined {
  const value = node.declarations?.length === 1 ? node.declarations[0].init : node;
  return value?.type === 'ClassDeclaration' || value?.type === 'ClassExpression' ? value : undefined;
}

export function membersOf(type: Node): Node[] {
  return type.body?.body ?? [];
}

export function constructorOf(type: Node): Node | undefined {
  return membersOf(type).find(({ kind }) => kind === 'constructor')?.value as Node | undefined;
}

/** The runtime's getters only read. */
export function hasEffects(node: Node): boolean {
  const { type, callee, operator } = node;
  if (type === 'NewExpression') return !/^(?:Map|Set)$/.test(callee?.name ?? '') || node.arguments?.length !== 0;
  if (callee && !QUERY.test(labelOf(callee)?.name ?? '')) return true;
  return ACTIVE.test(type) || operator === 'delete' || childrenOf(node).some(hasEffects);
}

/** The lines of a node, with the comment above it, unless it shares them with other code. */
export function linesOf({ start, end }: Node, code: string): Span | undefined {
  const from = code.lastIndexOf('\n', start - 1) + 1;
  if (code.slice(from, start).trim() !== '' || (code[end] ?? '\n') !== '\n') return undefined;
  if (!code.endsWith('*/\n', from)) return { start: from, end };
  const comment = code.lastIndexOf('/*', from - 3);
  const above = code.lastIndexOf('\n', comment) + 1;
  return { start: code.slice(above, comment).trim() === '' ? above : from, end };
}
