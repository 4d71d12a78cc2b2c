/** Rollup keeps a class whole. This finds the members that nothing reads, and what only they needed. */
import {
  childrenOf,
  constructorOf,
  declaredName,
  hasEffects,
  labelOf,
  linesOf,
  membersOf,
  parseStatements,
  someNode,
  type Node,
  type Span,
} from './javascript-tree.js';

/**
 * Code that is needed once all of `names` are mentioned.
 * `.name` is any read of a property, and `.name()` one that could call it on its object.
 */
interface Piece extends Span {
  names: string[];
  mentions: Set<string>;
}

/** JavaScript calls these by itself. */
const PROTOCOL = /^(?:constructor|toString|valueOf|toJSON|next|return|throw|then)$/;

const EMPTY_BODY = /^constructor\(\) \{\s*\}$/;
const NEVER = '(never)';

/** Not PHP's classes, whose members are reached by computed names, nor the heirs of JavaScript's. */
function findPlainClasses(statements: Node[]): Set<Node> {
  const plain = new Map<string | undefined, Node>();
  for (const node of statements) {
    const name = node.type === 'ClassDeclaration' ? node.id?.name : undefined;
    if (name && (node.superClass ? plain.has(node.superClass.name) : !name.startsWith('PhpObject')))
      plain.set(name, node);
  }
  return new Set(plain.values());
}

function fieldsOf(type: Node): string[] {
  const members = type.type === 'ClassDeclaration' ? membersOf(type) : [];
  return members.flatMap((member) => (member.type === 'PropertyDefinition' && labelOf(member)?.name) || []);
}

/** The declarations without a value of the fields that the constructor assigns in any case. */
function repeatedFields(type: Node): Node[] {
  const members = membersOf(type);
  const constructor = constructorOf(type);
  const steps = constructor ? membersOf(constructor) : [];
  const exit = steps.findIndex((step) => someNode(step, (node) => node.type === 'ReturnStatement'));
  const assigned = (exit < 0 ? steps : steps.slice(0, exit)).flatMap(({ expression }) => {
    const target = expression?.operator === '=' ? expression.left : undefined;
    return target?.object?.type === 'ThisExpression' ? (labelOf(target)?.name ?? []) : [];
  });
  const isBare = ({ type, value, key }: Node): boolean =>
    type === 'PropertyDefinition' && value === null && key?.type === 'Identifier';
  return members.filter((member) => isBare(member) && !member.static && assigned.includes(labelOf(member)?.name ?? ''));
}

/** Rollup leaves the test of a branch that it has emptied, since reading a property might throw. */
function isIdle(node: Node): boolean {
  const isRead = node.type === 'ExpressionStatement' && node.expression?.type === 'MemberExpression';
  const isEmptied = node.type === 'IfStatement' && childrenOf(node).at(-1)?.type === 'EmptyStatement';
  return (isRead || (isEmptied && childrenOf(node).length === 2)) && !hasEffects(node);
}

class Divider {
  readonly pieces: Piece[] = [];
  /** The fields that only plain classes declare. */
  readonly #fields: Set<string>;
  readonly #repeated: Set<Node>;
  #isPlain = false;

  constructor(private readonly code: string) {
    const statements = parseStatements(code);
    const plain = findPlainClasses(statements);
    this.#fields = new Set([...plain].flatMap(fieldsOf));
    this.#repeated = new Set([...plain].flatMap(repeatedFields));
    for (const node of statements) if (!plain.has(node)) for (const name of fieldsOf(node)) this.#fields.delete(name);
    for (const node of statements) {
      this.#isPlain = plain.has(node);
      // A module of the runtime does nothing when it is imported, so any declaration can be left out.
      this.#divide(node, declaredName(node), this.#begin([], node));
    }
  }

  #begin(names: string[], { start, end }: Span): Piece {
    const piece = { start, end, names, mentions: new Set<string>() };
    this.pieces.push(piece);
    return piece;
  }

  /** The mention that a member or statement is for, if it has no other purpose. */
  #purposeOf(node: Node): string | undefined {
    if (this.#repeated.has(node) || isIdle(node)) return NEVER;
    const name = labelOf(node)?.name ?? '';
    if (node.type === 'MethodDefinition') {
      // V8 skips a base class's constructor only if none is written.
      if (node.kind === 'constructor' && EMPTY_BODY.test(this.code.slice(node.start, node.end))) return NEVER;
      // One that starts with `$` is the runtime's own, in any class.
      if (node.key?.type !== 'Identifier' || name === '' || PROTOCOL.test(name)) return undefined;
      if (node.kind === 'method' && !node.static) return this.#isPlain || name[0] === '$' ? `.${name}()` : undefined;
      return this.#isPlain ? `.${name}` : undefined;
    }
    if (node.type === 'StaticBlock' && childrenOf(node).length === 0) return NEVER;
    if (node.type === 'PropertyDefinition') return this.#isPlain && name && !hasEffects(node) ? `.${name}` : undefined;
    if (node.type === 'VariableDeclaration') return hasEffects(node) ? undefined : declaredName(node);
    const { operator, left, right } = node.expression ?? {};
    const field = operator === '=' && left && labelOf(left)?.name;
    return field && right && this.#fields.has(field) && !hasEffects(left) && !hasEffects(right)
      ? `.${field}`
      : undefined;
  }

  #divide(node: Node, purpose: string | undefined, outer: Piece): void {
    const lines = purpose === undefined ? undefined : linesOf(node, this.code);
    this.#read(node, lines && purpose ? this.#begin([...outer.names, purpose], lines) : outer);
  }

  #read(node: Node, piece: Piece, isPattern = false): void {
    const { type } = node;
    const { mentions } = piece;
    if (type === 'Identifier') mentions.add(node.name ?? '');
    else if (type === 'Literal') mentions.add(`.${node.value}`).add(`.${node.value}()`);
    const label = labelOf(node);
    if (label && (isPattern || label === node.property)) mentions.add(`.${label.name ?? label.value}`);
    if (label && label === node.property) mentions.add(`.${label.name}()`);
    for (const child of childrenOf(node)) {
      if (type === 'BlockStatement' || type === 'ClassBody') this.#divide(child, this.#purposeOf(child), piece);
      else if (child !== label) this.#read(child, piece, type === 'ObjectPattern');
    }
  }
}

/** `runtime` holds whole statements, and `rest` is all the other code. The spans are in order, and may be nested. */
export function findUnused(runtime: string, rest: string): Span[] {
  const mentioned = new Set<string>();
  for (const word of new Set(rest.match(/[\w$]+/g))) mentioned.add(word).add(`.${word}`).add(`.${word}()`);
  let pending = new Divider(runtime).pieces;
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
