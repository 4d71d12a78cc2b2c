/**
 * Writes the runtime's one-line functions out where a script calls them. Until V8 optimizes, such a call costs several
 * times its work, and afterwards all its callers share one record of types.
 */
import { brandOf } from './brands.js';
import { childrenOf, labelOf, someNode, type Edit, type Node } from './javascript-tree.js';

const LONGEST = 110;
const OPERATION = /^(?:Literal|Identifier|(?:Binary|Logical|Conditional|Unary)Expression)$/;
const READING = /^(?:MemberExpression|Template(?:Literal|Element))$/;
const BUILTIN_QUERY = /^(?:Number\.is\w+|Math\.(?!random)\w+|""\.\w+\.call|Object\.prototype\.isPrototypeOf\.call)$/;

/** Text, or the position of a parameter. */
type Part = string | number;

/** It reads all its parameters before its one effect, if it has any. So it does not matter when they are evaluated. */
interface Helper {
  parameterCount: number;
  parts: Part[];
  /** The names that it takes from the top level. */
  names: string[];
  isPure: boolean;
  isVoid: boolean;
}

/** What may be written out: the runtime's functions, and `instanceof` the classes that have a brand. */
export interface Inlinable {
  functions: ReadonlySet<string | undefined>;
  classes: ReadonlySet<string>;
}

function brandTest(className: string): Helper {
  const parts = ['(typeof ', 0, ' === "object" && ', 0, ' !== null && ', 0, `.${brandOf(className)} === true)`];
  return { parameterCount: 1, parts, names: [], isPure: true, isVoid: false };
}

/** The name that a call or an `instanceof` uses, and what it gives to that. */
function useOf({ type, callee, arguments: args = [], operator, left, right }: Node): [string | undefined, Node[]] {
  if (type === 'CallExpression') return [callee?.name, args];
  return operator === 'instanceof' && left ? [right?.name, [left]] : [undefined, []];
}

function operandsOf(node: Node): Node[] {
  return childrenOf(node).filter((child) => child !== labelOf(node));
}

function namesIn(node: Node): string[] {
  return node.type === 'Identifier' ? [node.name ?? ''] : operandsOf(node).flatMap(namesIn);
}

/** The names that a top-level statement declares anywhere inside itself. */
function innerNames(statement: Node): Set<string> {
  const names = new Set<string>();
  someNode(statement, (node) => {
    const isOuter = node === statement || statement.declarations?.includes(node);
    for (const pattern of [isOuter ? null : node.id, node.param, ...(node.params ?? [])])
      if (pattern) for (const name of namesIn(pattern)) names.add(name);
    return false;
  });
  return names;
}

/** The result of `return result;`, or both halves of `if (test) step;`. */
function expressionsOf({ body }: Node): Node[] {
  const [only, another] = body?.body ?? [];
  if (only === undefined || another !== undefined) return [];
  if (only.type === 'ReturnStatement') return only.argument ? [only.argument] : [];
  const step = only.type === 'IfStatement' && !only.alternate ? only.consequent?.expression : undefined;
  return step && only.test ? [only.test, step] : [];
}

export class Inliner {
  private readonly functions = new Map<string | undefined, Node>();
  private readonly helpers = new Map<string | undefined, Helper | undefined>();

  constructor(
    private readonly code: string,
    statements: Node[],
    private readonly inlinable: Inlinable,
    private readonly isCompiled: (node: Node) => boolean,
  ) {
    for (const node of statements)
      if (node.type === 'FunctionDeclaration' && inlinable.functions.has(node.id?.name))
        this.functions.set(node.id?.name, node);
  }

  editsIn(statement: Node): Edit[] {
    const edits: Edit[] = [];
    let hidden: Set<string> | undefined;
    const isHidden = (name: string): boolean => (hidden ??= innerNames(statement)).has(name);
    const visit = (node: Node): void => {
      const helper = this.helperFor(node);
      // In compiled code, one with an effect is mostly the rare way out of a short way.
      const isWanted = helper && (helper.isPure || helper.isVoid || !this.isCompiled(node));
      if (isWanted && !this.textOf(node).includes('\n') && !this.freeNames(node).some(isHidden))
        edits.push({ start: node.start, end: node.end, text: this.expanded(node, []).join('') });
      else childrenOf(node).forEach(visit);
    };
    visit(statement);
    return edits;
  }

  private textOf({ start, end }: Node): string {
    return this.code.slice(start, end);
  }

  /** The helper that a node may be replaced with. */
  private helperFor(node: Node): Helper | undefined {
    const [name, args] = useOf(node);
    if (name === undefined) return undefined;
    const helper = node.callee
      ? this.helperNamed(name)
      : this.inlinable.classes.has(name)
        ? brandTest(name)
        : undefined;
    const fits = (argument: Node, position: number): boolean =>
      /^(?:Identifier|Literal)$/.test(argument.type) ||
      (this.isCalculation(argument) && helper?.parts.indexOf(position) === helper?.parts.lastIndexOf(position));
    return helper?.parameterCount === args.length && args.every(fits) ? helper : undefined;
  }

  private helperNamed(name: string | undefined): Helper | undefined {
    const declaration = this.functions.get(name);
    if (declaration !== undefined && !this.helpers.has(name)) {
      // One that calls itself finds nothing here.
      this.helpers.set(name, undefined);
      this.helpers.set(name, this.read(declaration));
    }
    return this.helpers.get(name);
  }

  private read(declaration: Node): Helper | undefined {
    const expressions = expressionsOf(declaration);
    const parameters = (declaration.params ?? []).map(({ name }) => name);
    const [last, test] = expressions.toReversed();
    const text = expressions.map((each) => this.textOf(each)).join('');
    if (last === undefined || declaration.generator || text.length > LONGEST || text.includes('\n')) return undefined;
    if (parameters.some((name) => name === undefined || this.functions.has(name))) return undefined;
    if (!this.hasEffectLast(last) || (test && !this.isPure(test))) return undefined;
    // A member in brackets alone would still be called as a method.
    const opening = last.type === 'MemberExpression' ? '(0, ' : '(';
    const [first, second] = expressions.map((each) => [opening, ...this.expanded(each, parameters), ')']);
    const own = expressions.flatMap(namesIn).filter((name) => !parameters.includes(name));
    return {
      parameterCount: parameters.length,
      parts: test ? ['(void (', ...first, ' && ', ...second, '))'] : first,
      names: [...own, ...expressions.flatMap((each) => this.freeNames(each))],
      isPure: expressions.every((each) => this.isPure(each)),
      isVoid: test !== undefined,
    };
  }

  /** It reads no member, which could have a getter. */
  private isCalculation(node: Node): boolean {
    return (
      OPERATION.test(node.type) &&
      node.operator !== 'delete' &&
      operandsOf(node).every((each) => this.isCalculation(each))
    );
  }

  /** The runtime's getters only read. */
  private isPure(node: Node): boolean {
    const { type, callee, operator, name } = node;
    const isQuery =
      type === 'CallExpression' &&
      callee &&
      (BUILTIN_QUERY.test(this.textOf(callee)) || this.helperNamed(callee.name)?.isPure);
    const isPlain = (OPERATION.test(type) || READING.test(type)) && operator !== 'delete' && name !== 'arguments';
    return (isQuery || isPlain) && operandsOf(node).every((each) => this.isPure(each));
  }

  private hasEffectLast(node: Node): boolean {
    const [first, ...rest] = operandsOf(node);
    if (/^(?:Conditional|Logical)Expression$/.test(node.type))
      return this.isPure(first) && rest.every((each) => this.hasEffectLast(each));
    return node.type === 'CallExpression' ? [first, ...rest].every((each) => this.isPure(each)) : this.isPure(node);
  }

  /** The names that the helpers in a node bring with them, and their own. */
  private freeNames(node: Node): string[] {
    const helper = this.helperFor(node);
    const own = helper ? [useOf(node)[0] ?? '', ...helper.names] : [];
    return [...own, ...operandsOf(node).flatMap((each) => this.freeNames(each))];
  }

  private expanded(node: Node, parameters: (string | undefined)[]): Part[] {
    if (node.type === 'Identifier')
      return [parameters.includes(node.name) ? parameters.indexOf(node.name) : this.textOf(node)];
    const [, args] = useOf(node);
    const filled = (position: number): Part[] => {
      const parts = this.expanded(args[position], parameters);
      return args[position].type === 'Identifier' ? parts : ['(', ...parts, ')'];
    };
    const helper = this.helperFor(node);
    if (helper) return helper.parts.flatMap((part) => (typeof part === 'number' ? filled(part) : [part]));
    const parts: Part[] = [];
    let copied = node.start;
    for (const operand of operandsOf(node).sort((left, right) => left.start - right.start)) {
      if (operand.type === 'TemplateElement') continue;
      parts.push(this.code.slice(copied, operand.start), ...this.expanded(operand, parameters));
      copied = operand.end;
    }
    return [...parts, this.code.slice(copied, node.end)];
  }
}
