/** Rollup keeps a class whole. This finds the members that nothing names, and what only they needed. */
import { parseAst } from 'rollup/parseAst';

/** The part of ESTree that is read here. */
interface Node {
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
  left?: Node;
  right?: Node;
  superClass?: Node | null;
  declarations?: Node[];
  body?: { body: Node[] };
}

interface Span {
  start: number;
  end: number;
}

/**
 * Code that is needed once all of `names` are mentioned.
 * `.name` is any use of a property, and `.name()` one that could call it on its object.
 */
interface Piece extends Span {
  names: string[];
  mentions: Set<string>;
}

/** JavaScript calls these by itself. */
const PROTOCOL = /^(?:toString|valueOf|toJSON|next|return|throw|then)$/;
const ACTIVE = /^(?:Call|Assignment|Update|TaggedTemplate)Expression$/;

function addMentions(node: Node, mentions: Set<string>, skipped?: ReadonlySet<Node>): void {
  const add = (value: unknown, isPattern = false): void => {
    if (typeof value !== 'object' || value === null) return;
    if (Array.isArray(value)) return value.forEach((item) => add(item, isPattern));
    const each = value as Node;
    if (skipped?.has(each)) return;
    if (each.type === 'Identifier') return void mentions.add(each.name ?? '');
    if (each.type === 'Literal') return void mentions.add(`.${each.value}`).add(`.${each.value}()`);
    const label = each.computed ? undefined : (each.property ?? each.key);
    const name = label?.name ?? label?.value;
    if (label && (isPattern || label === each.property)) mentions.add(`.${name}`);
    if (label && label === each.property) mentions.add(`.${name}()`);
    for (const child of Object.values(each)) if (child !== label) add(child, each.type === 'ObjectPattern');
  };
  add(node);
}

/** A module of the runtime does nothing when it is imported, so any declaration can be left out. */
function declaredName({ id, declarations }: Node): string | undefined {
  return (declarations?.length === 1 ? declarations[0].id : id)?.name;
}

/** The lines of a node, with the comment above it, unless it shares them with other code. */
function linesOf({ start, end }: Node, code: string): Span | undefined {
  const from = code.lastIndexOf('\n', start - 1) + 1;
  if (code.slice(from, start).trim() !== '' || (code[end] ?? '\n') !== '\n') return undefined;
  if (!code.endsWith('*/\n', from)) return { start: from, end };
  const comment = code.lastIndexOf('/*', from - 3);
  const above = code.lastIndexOf('\n', comment) + 1;
  return { start: code.slice(above, comment).trim() === '' ? above : from, end };
}

function hasEffects(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const { type, callee, arguments: args } = value as Node;
  if (type === 'NewExpression') return !/^(?:Map|Set)$/.test(callee?.name ?? '') || args?.length !== 0;
  if (type === 'CallExpression' && callee?.property?.name === 'includes') return hasEffects([callee, args]);
  return ACTIVE.test(type ?? '') || Object.values(value).some(hasEffects);
}

/** The parts of a class that matter only if the name that goes with each is used. */
function optionalParts({ body }: Node): [Node, string][] {
  return (body?.body ?? []).flatMap((member): [Node, string][] => {
    const name = member.computed || member.key?.type !== 'Identifier' ? undefined : member.key.name;
    if (name === undefined || PROTOCOL.test(name)) return [];
    if (member.type === 'MethodDefinition' && name !== 'constructor') {
      const needsThis = member.kind === 'method' && !member.static;
      return [[member, needsThis ? `${name}()` : name]];
    }
    if (member.type === 'PropertyDefinition') return hasEffects(member.value) ? [] : [[member, name]];
    return ((member.value as Node).body?.body ?? []).flatMap((statement): [Node, string][] => {
      const { left, right, operator } = statement.expression ?? {};
      const field = operator === '=' && left?.object?.type === 'ThisExpression' && !left.computed && left.property;
      return field && field.type === 'Identifier' && !hasEffects(right) ? [[statement, field.name ?? '']] : [];
    });
  });
}

/** `runtime` holds whole statements, and `rest` is all the other code. The spans are in order, and may be nested. */
export function findUnused(runtime: string, rest: string): Span[] {
  const mentioned = new Set<string>();
  for (const word of new Set(rest.match(/[\w$]+/g))) mentioned.add(word).add(`.${word}`).add(`.${word}()`);
  /** Not PHP's classes, whose members are reached by computed names, nor the heirs of JavaScript's. */
  const plainClasses = new Set<string | undefined>();
  let pending: Piece[] = [];
  const addPiece = (node: Node, names: string[], skipped?: ReadonlySet<Node>): void => {
    const lines = linesOf(node, runtime);
    const mentions = new Set<string>();
    addMentions(node, mentions, skipped);
    pending.push({ start: lines?.start ?? 0, end: lines?.end ?? 0, names: lines ? names : [], mentions });
  };
  for (const statement of parseAst(runtime).body as unknown as Node[]) {
    const name = declaredName(statement);
    const { type, superClass } = statement;
    const isRoot = !superClass && !name?.startsWith('PhpObject');
    const isPlain = type === 'ClassDeclaration' && name && (isRoot || plainClasses.has(superClass?.name));
    if (isPlain) plainClasses.add(name);
    const all = type === 'ClassDeclaration' && name ? optionalParts(statement) : [];
    // A method that starts with `$` is the runtime's own, in any class.
    const parts = isPlain ? all : all.filter(([, member]) => /^\$.*\)$/.test(member));
    addPiece(statement, name === undefined ? [] : [name], new Set(parts.map(([part]) => part)));
    for (const [part, member] of parts) addPiece(part, [name ?? '', `.${member}`]);
  }
  for (let before = -1; before !== pending.length;) {
    before = pending.length;
    pending = pending.filter(({ names, mentions }) => {
      if (!names.every((name) => mentioned.has(name))) return true;
      for (const name of mentions) mentioned.add(name);
      return false;
    });
  }
  return pending;
}
