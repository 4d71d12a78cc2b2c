/** Turns a pattern into the source of a JavaScript RegExp, where one means the same. */
import { favorsSpeed } from '../../core/program/features.js';
import { areTelling, type StandIn } from './stand-ins.js';
import { maskSource } from './syntax/character-sets.js';
import { isNullable, type Lookaround, type Node, type Repeat, type Tree } from './syntax/tree.js';

export class Translation {
  readonly source: string;
  /** Whether the RegExp finds the same matches as PCRE. */
  faithful = true;
  /** Whether a match must begin where the search does. */
  sticky: boolean;
  /** JavaScript's number for each group, since an atomic group takes one too. */
  readonly numbers = [0];
  /** The groups that JavaScript may clear when a loop goes round again, where PCRE keeps them. */
  readonly forgetful: number[] = [];
  /** Whether a group is in a lookaround, and so may lie outside the match. */
  capturesOutside = false;
  declare readonly standIns: StandIn[];
  private count = 0;
  /** The groups that must have matched by the current point. */
  private certain: number[] = [];
  private backwards = false;
  private readonly opening: Node;

  /** `wide` asks for the form that runs on decoded text. */
  constructor(
    tree: Tree,
    private readonly wide: boolean,
  ) {
    let opening = tree.root;
    while (/^(?:sequence|group)$/.test(opening.type) && opening.items.length > 0) opening = opening.items[0];
    this.opening = opening;
    this.sticky = tree.anchored;
    if (favorsSpeed) this.standIns = [];
    this.source = this.translate(tree.root);
    if (favorsSpeed && this.standIns.length > 0 && !areTelling(this.standIns, tree.root)) this.faithful = false;
    if (tree.pairedNewline || /NOTEMPTY|LIMIT/.test([...tree.directives.keys()].join())) this.faithful = false;
  }

  private translate(node: Node): string {
    switch (node.type) {
      case 'set':
        return this.wide ? node.wide : maskSource(node.mask);
      case 'anchor':
        return this.wide ? node.wide : node.narrow;
      case 'sequence':
        return node.items.map((item) => this.translate(item)).join('');
      case 'choice':
        return `(?:${this.branches(node.items)})`;
      case 'group': {
        if (favorsSpeed && node.index < this.numbers.length) {
          this.standIns.push({ number: ++this.count, node });
          return `(${this.translate(node.items[0])})`;
        }
        if (node.index < this.numbers.length) this.faithful = false;
        this.numbers[node.index] = ++this.count;
        const body = this.translate(node.items[0]);
        this.certain.push(node.index);
        return `(${body})`;
      }
      case 'atomic':
        return this.atomic(node.items[0]);
      case 'look':
        return this.lookaround(node);
      case 'repeat':
        return this.repeat(node);
      case 'backreference':
        // JavaScript takes a group that has not matched as empty, and could only ignore case everywhere.
        if (node.caseless || this.backwards || node.groups.length > 1 || !this.certain.includes(node.groups[0])) break;
        return `(?:\\${this.numbers[node.groups[0]]})`;
      case 'verb':
        if (favorsSpeed && node.name === 'MARK') {
          this.standIns.push({ number: ++this.count, node });
          return '()';
        }
        if (node.name !== 'G' || node !== this.opening) break;
        this.sticky = true;
        return '';
    }
    this.faithful = false;
    return '';
  }

  private optional(node: Node): string {
    const { length } = this.certain;
    const source = this.translate(node);
    this.certain.length = length;
    return source;
  }

  private branches(items: readonly Node[]): string {
    return items.length === 1 ? this.translate(items[0]) : items.map((item) => this.optional(item)).join('|');
  }

  private atomic(body: Node): string {
    // What a lookbehind holds has one length, so there is nothing to give back.
    if (this.backwards) return this.translate(body);
    if (body.type === 'repeat' && body.max === Infinity && !body.lazy && body.items[0].type === 'set') {
      return `${this.translate(body)}(?!${this.translate(body.items[0])})`;
    }
    const number = ++this.count;
    return `(?=(${this.translate(body)}))(?:\\${number})`;
  }

  private lookaround({ items, negative, widths }: Lookaround): string {
    const { backwards, count } = this;
    const { length } = this.certain;
    this.backwards = widths !== null;
    const body = this.branches(items);
    if (this.backwards && this.count > count && /[|{]/.test(body)) this.faithful = false;
    this.capturesOutside ||= this.count > count;
    this.backwards = backwards;
    if (negative) this.certain.length = length;
    return `(?${widths === null ? '' : '<'}${negative ? '!' : '='}${body})`;
  }

  private repeat({ items: [body], min, max, lazy }: Repeat): string {
    const { length } = this.certain;
    const firstGroup = this.numbers.length;
    let source = this.translate(body);
    for (let index = firstGroup; max > 1 && index < this.numbers.length; index++) {
      if (!this.certain.includes(index)) this.forgetful.push(index);
    }
    if (min === 0) this.certain.length = length;
    // JavaScript rejects a round that matches nothing; PCRE takes it and leaves the loop.
    if (min < max && isNullable(body)) {
      if (max === 1) return lazy ? `(?:|${source})` : `(?:${source}|)`;
      this.faithful = false;
    }
    if (body.type !== 'set') source = `(?:${source})`;
    return `${source}{${min},${max === Infinity ? '' : max}}${lazy ? '?' : ''}`;
  }
}
