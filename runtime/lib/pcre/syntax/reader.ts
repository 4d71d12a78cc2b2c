import { decodeUtf8 } from '../../../core/values/text.js';
import { SetBuilder } from './character-sets.js';
import { PatternError, type Lookaround, type Node, type Reference } from './tree.js';

/** The position in a pattern's source, and what is known so far. */
export class Reader {
  at = 0;
  utf: boolean;
  /** Whether `\w` and its kind use Unicode properties. */
  unicode: boolean;
  /** The name of the newline convention, and of the one for `\R`. */
  newline = 'LF';
  lineBreaks = 'UNICODE';
  /** Inside `\Q…\E`. */
  quoting = false;
  depth = 0;
  lookDepth = 0;
  lastGroup = 0;
  readonly groups: Node[] = [];
  readonly names: (string | undefined)[] = [];
  /** These are resolved and measured once all groups are known. */
  readonly references: { node: Reference; target: number | string; offset: number }[] = [];
  readonly lookbehinds: { node: Lookaround; offset: number }[] = [];

  constructor(
    readonly source: string,
    /** The letters of the options in force. `E` stands for `xx`. */
    public options: string,
  ) {
    this.utf = this.unicode = this.has('u');
  }

  get done(): boolean {
    return this.at >= this.source.length;
  }

  has(option: string): boolean {
    return this.options.includes(option);
  }

  peek(): string {
    return this.source.charAt(this.at);
  }

  eat(text: string): boolean {
    if (!this.source.startsWith(text, this.at)) return false;
    this.at += text.length;
    return true;
  }

  /** Consumes a match of a sticky expression. */
  take(regex: RegExp): RegExpExecArray | null {
    regex.lastIndex = this.at;
    const match = regex.exec(this.source);
    if (match !== null) this.at = regex.lastIndex;
    return match;
  }

  character(): number {
    const lead = this.source.charCodeAt(this.at++);
    if (!this.utf || lead < 128) return lead;
    return decodeUtf8(String.fromCharCode(lead) + this.take(/[\x80-\xbf]*/y)?.[0]).codePointAt(0)!;
  }

  /** Passes over a `\Q` or `\E`. */
  skipQuoteMark(): boolean {
    if (this.eat('\\E')) this.quoting = false;
    else if (!this.quoting && this.eat('\\Q')) this.quoting = true;
    else return false;
    return true;
  }

  newSet(): SetBuilder {
    return new SetBuilder(this.utf, this.has('i'));
  }

  refer(type: Reference['type'], target: number | string, offset: number): Reference {
    const node: Reference = { type, items: [], groups: [], caseless: this.has('i') };
    this.references.push({ node, target, offset });
    return node;
  }

  /** A group's number, absolute or relative, if one is here. */
  groupNumber(): number | undefined {
    const [, sign, digits] = this.take(/([+-]?)(\d+)/y) ?? [];
    if (digits === undefined) return undefined;
    const number = Number(digits);
    if (number > 65535) this.fail('subpattern number is too big');
    if (sign === '') return number;
    if (number === 0) this.fail('a relative value of zero is not allowed');
    if (sign === '-' && number > this.lastGroup) this.fail(NO_SUCH_GROUP);
    return sign === '+' ? this.lastGroup + number : this.lastGroup + 1 - number;
  }

  /** A group's name, and the delimiter after it. */
  groupName(terminator: string): string {
    if (/\d/.test(this.peek())) this.fail('subpattern name must start with a non-digit');
    const name = this.take(this.utf ? /[\w\x80-\xff]*/y : /\w*/y)?.[0];
    if (!name) this.fail('subpattern name expected');
    if (name.length > 32) this.fail('subpattern name is too long (maximum 32 code units)');
    if (!this.eat(terminator)) this.fail('syntax error in subpattern name (missing terminator?)');
    return name;
  }

  /** A reference by the name that is here. */
  referByName(type: Reference['type'], terminator: string): Reference {
    const { at } = this;
    return this.refer(type, this.groupName(terminator), at);
  }

  fail(message: string, offset = this.at): never {
    throw new PatternError(`Compilation failed: ${message} at offset ${offset}`);
  }
}

export const NO_SUCH_GROUP = 'reference to non-existent subpattern';
