import {
  Binding,
  type Expr,
  type FunctionShape,
  type Parameter,
  type Stmt,
  type TypeAnnotation,
  type Origin,
} from '../lower/tree.js';
import { Layout } from './layout.js';
import { isIdentifierName, legibleNote, propertyKey, quote, templateText } from './literals.js';

const ASSIGNMENT = 1;
const CONDITIONAL = 2;
const RELATIONAL = 9;
const UNARY = 14;
const PRIMARY = 16;
const BINARY: Record<string, number> = {
  '??': 3,
  '||': 3,
  '&&': 4,
  '|': 5,
  '^': 6,
  '&': 7,
  '===': 8,
  '!==': 8,
  '!=': 8,
  '<': RELATIONAL,
  '<=': RELATIONAL,
  '>': RELATIONAL,
  '>=': RELATIONAL,
  instanceof: RELATIONAL,
  '<<': 10,
  '>>': 10,
  '>>>': 10,
  '+': 11,
  '-': 11,
  '*': 12,
  '/': 12,
  '%': 12,
};

type Operation = Extract<Expr, { kind: 'binary' }>;

function isAtom({ kind }: Expr): boolean {
  return kind === 'id' || kind === 'token' || kind === 'string';
}

function isChain({ operator, left }: Operation): boolean {
  return BINARY[operator] <= 4 || (operator === '+' && left.kind === 'binary' && left.operator === '+');
}

/** Whether a last argument can be broken within its own brackets, leaving the others on the line of the call. */
function isHuggable(node: Expr, isAlone: boolean): boolean {
  if (node.kind === 'array' || node.kind === 'object' || node.kind === 'function') return true;
  return isAlone && (node.kind === 'call' || isAtom(node));
}

/** A test without the `Boolean(...)` around its calls, since only its truth is wanted. */
function forTruth(test: Expr): Expr {
  if (test.kind === 'unary' && test.operator === '!') return { ...test, operand: forTruth(test.operand) };
  if (test.kind === 'binary' && (test.operator === '&&' || test.operator === '||'))
    return { ...test, left: forTruth(test.left), right: forTruth(test.right) };
  const isConversion = test.kind === 'call' && test.callee.kind === 'token' && test.callee.text === 'Boolean';
  return isConversion && test.args[0].kind === 'call' ? test.args[0] : test;
}

/** Prints expressions, with their types or without. */
export abstract class ExpressionPrinter extends Layout {
  /** A statement that has no place of its own takes that of the one around it. */
  protected enclosing: Origin | undefined;
  /** The names that have been printed. */
  readonly used = new Set<Binding>();

  abstract block(statements: Stmt[]): void;

  private name(binding: Binding): string {
    if (this.withTypes) this.used.add(binding);
    return binding.name;
  }

  private typeText(type: TypeAnnotation): string {
    return type.map((member) => (typeof member === 'string' ? member : this.name(member))).join(' | ');
  }

  private precedence(node: Expr): number {
    switch (node.kind) {
      case 'sequence':
        return 0;
      case 'assign':
      case 'arrow':
      case 'yield':
      case 'spread':
        return ASSIGNMENT;
      case 'conditional':
        return CONDITIONAL;
      case 'binary':
        return BINARY[node.operator];
      case 'cast':
        return CONDITIONAL;
      case 'unary':
      case 'postfix':
        return UNARY;
      default:
        return PRIMARY;
    }
  }

  protected annotation(type: TypeAnnotation | undefined): void {
    if (this.withTypes && type !== undefined) this.out.write(`: ${this.typeText(type)}`);
  }

  /** Parameters, result type and body. A signature without a body shows a default as `?`. */
  signature({ thisType, parameters, returnType, body }: FunctionShape): void {
    const { out } = this;
    const all =
      this.withTypes && thisType ? [{ binding: new Binding('this'), type: thisType }, ...parameters] : parameters;
    const parameter = ({ binding, type, default: fallback, rest }: Parameter): void => {
      out.write(`${rest ? '...' : ''}${binding.name}${fallback && body === null ? '?' : ''}`);
      this.annotation(type);
      if (fallback === undefined || body === null) return;
      out.write(' = ');
      this.expression(fallback, ASSIGNMENT);
    };
    const head = (list: () => void) => (): void => {
      out.write('(');
      list();
      out.write(')');
      this.annotation(returnType);
    };
    this.group(
      head(() => this.inline(all, parameter)),
      head(() => this.stacked(all, parameter, !parameters.at(-1)?.rest)),
    );
    if (body === null) return;
    out.write(' ');
    this.block(body);
  }

  /** An item of a list. An assignment gets parentheses, to show that it is meant. */
  private readonly item = (node: Expr): void =>
    this.expression(node, node.kind === 'assign' ? CONDITIONAL : ASSIGNMENT);

  /** The parenthesized test of a statement. */
  protected condition(given: Expr): void {
    const test = this.withTypes ? forTruth(given) : given;
    const print = (): void => (test.kind === 'sequence' ? this.expression(test) : this.item(test));
    this.out.write('(');
    if (test.kind !== 'binary' || this.fits(print)) print();
    else
      this.lines(() => {
        this.group(print, () => this.binary(test, true));
        this.out.endLine();
      });
    this.out.write(')');
  }

  private arguments(args: Expr[], isBroken: boolean): void {
    const { out } = this;
    const [leading, last] = [args.slice(0, -1), args.at(-1)];
    out.write('(');
    if (!isBroken || last === undefined) this.inline(args, this.item);
    else if (isHuggable(last, args.length === 1) && this.fits(() => this.inline(leading, this.item)))
      this.inline(args, this.item);
    else this.stacked(args, this.item);
    out.write(')');
  }

  private array(items: Expr[], isBroken: boolean, isStacked = false): void {
    this.out.write('[');
    if (!isStacked && !isBroken) this.inline(items, this.item);
    else if (!isStacked && items.length > 0 && items.every(isAtom)) this.filled(items, this.item);
    else this.stacked(items, this.item);
    this.out.write(']');
  }

  private object(properties: [string, Expr][], isStacked: boolean): void {
    const print = (entry: [string, Expr]): void => this.property(entry);
    if (properties.length === 0) return this.out.write('{}');
    this.out.write(isStacked ? '{' : '{ ');
    if (isStacked) this.stacked(properties, print);
    else this.inline(properties, print);
    this.out.write(isStacked ? '}' : ' }');
  }

  private conditional(node: Extract<Expr, { kind: 'conditional' }>, isBroken: boolean): void {
    const { out } = this;
    const branch = (mark: string, value: Expr): void => {
      if (isBroken) out.endLine();
      out.write(isBroken ? `${mark} ` : ` ${mark} `);
      this.expression(value, CONDITIONAL);
    };
    this.expression(node.test, CONDITIONAL + 1);
    const branches = (): void => (branch('?', node.then), branch(':', node.otherwise));
    if (isBroken) out.hanging(branches);
    else branches();
  }

  private property([key, value]: [string, Expr]): void {
    this.out.write(propertyKey(key));
    if (value.kind === 'function') return this.signature(value.shape);
    this.out.write(': ');
    this.expression(value, ASSIGNMENT);
  }

  private template(parts: (string | Expr)[]): void {
    const { out } = this;
    let pending = '';
    const flush = (): void => (out.write(templateText(pending)), void (pending = ''));
    out.write('`');
    for (const part of parts) {
      if (typeof part === 'string' || part.kind === 'string') pending += typeof part === 'string' ? part : part.value;
      else {
        flush();
        out.write('${');
        this.flat(() => this.expression(part));
        out.write('}');
      }
    }
    flush();
    out.write(`\`${this.withTypes ? legibleNote(parts.filter((part) => typeof part === 'string').join(' ')) : ''}`);
  }

  /** Broken, a chain of `&&`, `||`, `??` or `+` has an operand on each line. */
  private binary({ operator, left, right }: Operation, isBroken: boolean): void {
    const level = BINARY[operator];
    // `??` does not mix with `||` and `&&`.
    const mixes = (operand: Expr): boolean => {
      const inner = this.bare(operand);
      return (
        inner.kind === 'binary' &&
        level <= 4 &&
        BINARY[inner.operator] <= 4 &&
        (inner.operator === '??') !== (operator === '??')
      );
    };
    if (isBroken && left.kind === 'binary' && left.operator === operator) this.binary(left, true);
    else this.expression(left, mixes(left) ? PRIMARY : level);
    if (isBroken && (level <= 4 || operator === '+')) {
      this.out.write(` ${operator}`);
      this.out.endLine();
    } else this.out.write(` ${operator} `);
    this.expression(right, mixes(right) ? PRIMARY : level + 1);
  }

  /** The node without what only TypeScript would show. */
  private bare(node: Expr): Expr {
    while (!this.withTypes && (node.kind === 'cast' || node.kind === 'nonNull')) node = node.operand;
    return node;
  }

  /** `level` is the lowest precedence that may stand here without parentheses. */
  expression(given: Expr, level = 0): void {
    if (this.out.isSettled) return;
    const node = this.bare(given);
    const needsParentheses =
      this.precedence(node) < level || (level === PRIMARY && node.kind === 'token' && /^\d/.test(node.text));
    if (needsParentheses) this.out.write('(');
    // A line of JavaScript is traced to one line of PHP.
    if (!this.withTypes && node.origin && this.out.shouldBreakBefore(node.origin)) this.out.endLine();
    this.out.mark(node.origin);
    if (!this.withTypes || isAtom(node)) this.unparenthesized(node, false);
    else
      this.group(
        () => this.unparenthesized(node, false),
        () => this.unparenthesized(node, true),
      );
    if (needsParentheses) this.out.write(')');
  }

  /** A stack names the place of a method's name, so that is where the origin of its `call` is wanted. */
  private access({ object, name, optional, isHidden }: Extract<Expr, { kind: 'member' }>, call?: Origin): void {
    const { out } = this;
    this.expression(object, PRIMARY);
    if (call && out.shouldBreakBefore(call, true)) {
      out.endLine();
      out.mark(call);
    }
    const isPlain = isIdentifierName(name) && !(isHidden && this.withTypes);
    out.write(isPlain ? `${optional ? '?.' : '.'}${name}` : `${optional ? '?.' : ''}[${quote(name)}]`);
  }

  private unparenthesized(node: Expr, isBroken: boolean): void {
    const { out } = this;
    switch (node.kind) {
      case 'id':
        return out.write(this.name(node.binding));
      case 'token':
        return out.write(node.text);
      case 'string':
        return out.write(quote(node.value) + (this.withTypes ? legibleNote(node.value) : ''));
      case 'template':
        return this.template(node.parts);
      case 'member':
        return this.access(node);
      case 'element':
        this.expression(node.object, PRIMARY);
        out.write(node.optional ? '?.[' : '[');
        this.expression(node.index);
        return out.write(']');
      case 'call':
        if (node.callee.kind === 'member' && !this.withTypes) this.access(node.callee, node.origin);
        else this.expression(node.callee, PRIMARY);
        if (out.isResuming) out.mark(node.origin);
        if (this.withTypes && node.typeArgument) out.write(`<${this.typeText(node.typeArgument)}>`);
        return this.arguments(node.args, isBroken);
      case 'new':
        out.write('new ');
        this.expression(node.callee, this.bare(node.callee).kind === 'call' ? PRIMARY + 1 : PRIMARY);
        return this.arguments(node.args, isBroken);
      case 'unary':
        out.write(/^\w/.test(node.operator) ? `${node.operator} ` : node.operator);
        return this.expression(node.operand, node.operator === '-' ? UNARY + 1 : UNARY);
      case 'postfix':
        this.expression(node.operand, PRIMARY);
        return out.write(node.operator);
      case 'binary':
        return isBroken && isChain(node) ? out.hanging(() => this.binary(node, true)) : this.binary(node, false);
      case 'assign':
        this.expression(node.target, PRIMARY);
        out.write(` ${node.operator} `);
        return this.expression(node.value, ASSIGNMENT);
      case 'conditional':
        return this.conditional(node, isBroken);
      case 'sequence':
        return isBroken ? this.stacked(node.steps, this.item, false) : this.inline(node.steps, this.item);
      case 'array':
        return this.array(node.items, isBroken, node.multiline);
      case 'object':
        return this.object(node.properties, isBroken || node.multiline === true);
      case 'spread':
        out.write('...');
        return this.expression(node.operand, ASSIGNMENT);
      case 'function':
        out.write(node.shape.isGenerator ? 'function* ' : 'function ');
        this.signature(node.shape);
        return out.resume(this.enclosing);
      case 'arrow':
        out.write(`(${node.parameters.map(({ name }) => name).join(', ')}) => `);
        return this.expression(node.body, node.body.kind === 'object' ? PRIMARY + 1 : ASSIGNMENT);
      case 'yield':
        out.write('yield ');
        return this.expression(node.operand, ASSIGNMENT);
      case 'cast':
        this.expression(node.operand, node.operand.kind === 'cast' ? CONDITIONAL : RELATIONAL + 1);
        return out.write(` as ${this.typeText(node.type)}`);
      case 'nonNull':
        this.expression(node.operand, PRIMARY);
        return out.write('!');
    }
  }
}
