/**
 * Gives a class one constructor that does the work of all its ancestors'. V8 does not inline `super()` inside a `try`,
 * and learns nothing at a store that many classes share.
 */
import {
  constructorOf,
  declaredClass,
  declaredName,
  labelOf,
  membersOf,
  someNode,
  type Edit,
  type Node,
  type Span,
} from './javascript-tree.js';

/** A comment, a template, or a line end that may stand for a semicolon. */
const NEEDS_LINES = /\/\/|`|[^\s;{}[(,]\s*\n|\}\s*\n\s*[^\s}]/;

function fieldsOf(type: Node): Node[] {
  return membersOf(type).filter((member) => member.type === 'PropertyDefinition' && !member.static);
}

function isBareSuper({ expression }: Node): boolean {
  return expression?.callee?.type === 'Super' && expression.arguments?.length === 0;
}

function isCall({ type }: Node): boolean {
  return type === 'CallExpression' || type === 'NewExpression';
}

/** Whether only the class's own constructor can make its objects: they have private members, or it names itself or `super`. */
function isBoundToClass(type: Node): boolean {
  const isBound = (node: Node): boolean =>
    node.type === 'PrivateIdentifier' ||
    node.object?.type === 'Super' ||
    (Boolean(type.id) && node.name === type.id?.name);
  return membersOf(type).some((member) => {
    if (member.static) return false;
    const makesObject = member.kind === 'constructor' || member.type === 'PropertyDefinition';
    return makesObject ? someNode(member, isBound) : member.key?.type === 'PrivateIdentifier';
  });
}

/** The loop makes V8 give the ancestors their fast form. Until then, `instanceof` is slow for them and their heirs. */
function linkTo(parent: string): string {
  const prototypes = `Object.setPrototypeOf(this, ${parent}); Object.setPrototypeOf(this.prototype, ${parent}.prototype);`;
  return `static { ${prototypes} for (const key in this) break; }`;
}

export class ConstructorJoiner {
  private readonly classes = new Map<string | undefined, Node>();
  /** Assigning a field of one of these names is not the same as defining it. */
  private readonly accessors = new Set<string | undefined>();

  /** A call in compiled code may throw, and must stay on the line that `isCompiled` has for it. */
  constructor(
    private readonly code: string,
    statements: Node[],
    private readonly isCompiled: (node: Node) => boolean,
  ) {
    for (const node of statements) {
      const type = declaredClass(node);
      if (type !== undefined) this.classes.set(declaredName(node), type);
    }
    for (const member of [...this.classes.values()].flatMap(membersOf))
      if (member.kind === 'get' || member.kind === 'set') this.accessors.add(labelOf(member)?.name);
  }

  /** As one line, unless that would change it or its place matters. */
  private copyOf(node: Node): string | undefined {
    const text = this.code.slice(node.start, node.end);
    const isFixed = NEEDS_LINES.test(text) || (this.isCompiled(node) && someNode(node, isCall));
    return isFixed ? undefined : `${text.replace(/\s*\n\s*/g, ' ').replace(/;$/, '')};`;
  }

  private assignmentOf(field: Node): string | undefined {
    const label = labelOf(field);
    const value = field.value ? this.copyOf(field.value as Node) : 'void 0;';
    const isPlain = label?.type === 'Identifier' && !this.accessors.has(label.name);
    return isPlain && value !== undefined ? `this.${label.name} = ${value}` : undefined;
  }

  /** What has run by the time that the class's own constructor has called `super()`. */
  private opening(type: Node): (string | undefined)[] {
    const parent = type.superClass && this.classes.get(type.superClass.name);
    const inherited = parent ? this.whole(parent) : type.superClass ? [undefined] : [];
    return [...inherited, ...fieldsOf(type).map((field) => this.assignmentOf(field))];
  }

  /** An `undefined` stands for what cannot be copied. */
  private whole(type: Node): (string | undefined)[] {
    const own = constructorOf(type);
    if (isBoundToClass(type)) return [undefined];
    if (own === undefined) return this.opening(type);
    const steps = own.body?.body ?? [];
    const leavesEarly = someNode(own, (node) => node.type === 'ReturnStatement' || node.name === 'arguments');
    if (own.params?.length || leavesEarly || (type.superClass && !isBareSuper(steps[0]))) return [undefined];
    return [...this.opening(type), '{', ...steps.slice(type.superClass ? 1 : 0).map((step) => this.copyOf(step)), '}'];
  }

  /** The edits that drop a class's `extends` and make up for it. There are none if that cannot be done. */
  join(type: Node): Edit[] {
    const [own, parent, body] = [constructorOf(type), type.superClass?.name, type.body as Span];
    const [first] = own?.body?.body ?? [];
    const steps = this.opening(type);
    if (parent === undefined || steps.includes(undefined) || (own && !isBareSuper(first))) return [];
    const text = steps.join(' ');
    const words = new Set(text.match(/(?<![\w$.])[\w$]+/g));
    const hidesWord = (binding: Node): boolean => someNode(binding, ({ name }) => words.has(name as string));
    const declaresWord = ({ id }: Node): boolean => Boolean(id && hidesWord(id));
    if (own && (own.params?.some(hidesWord) || someNode(own, declaresWord))) return [];
    const link = linkTo(parent);
    return [
      {
        start: this.code.lastIndexOf('extends ', type.superClass?.start),
        end: body.start + 1,
        text: own ? `{ ${link}` : `{ ${link} constructor() { ${text} }`,
      },
      ...fieldsOf(type).map(({ start, end }) => ({ start, end, text: '' })),
      ...(own ? [{ start: first.start, end: first.end, text }] : []),
    ];
  }
}
