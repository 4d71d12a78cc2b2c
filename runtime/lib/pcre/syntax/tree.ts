/** A parsed pattern. Every node keeps its children in `items`. */

export interface CharacterSet {
  type: 'set';
  items: readonly Node[];
  /** A bit for each byte. In UTF mode, the upper half only says that there may be members beyond ASCII. */
  mask: bigint;
  /** In UTF mode, the set as JavaScript source for decoded text. */
  wide: string;
}

/** A test of the position, as JavaScript source for bytes and for decoded text. */
export interface Anchor {
  type: 'anchor';
  items: readonly Node[];
  narrow: string;
  wide: string;
}

/** A `conditional` holds its test and its two branches; a `group` and an `atomic` hold one body. */
export interface Compound {
  type: 'sequence' | 'choice' | 'atomic' | 'conditional';
  items: readonly Node[];
}

export interface Group {
  type: 'group';
  items: readonly Node[];
  index: number;
}

/** Its items are its branches. */
export interface Lookaround {
  type: 'look';
  items: readonly Node[];
  negative: boolean;
  /** For a lookbehind: the length of each branch, in characters. */
  widths: number[] | null;
}

/** A possessive repeat is an `atomic` around one of these. */
export interface Repeat {
  type: 'repeat';
  items: readonly Node[];
  min: number;
  max: number;
  lazy: boolean;
}

/** `captured` and `recursing` are the tests of conditionals. */
export interface Reference {
  type: 'backreference' | 'call' | 'captured' | 'recursing';
  items: readonly Node[];
  /** Several when they share a name. */
  groups: number[];
  caseless: boolean;
}

/** A backtracking verb; `\K` is named `K`, and `\G` is named `G`. */
export interface Verb {
  type: 'verb';
  items: readonly Node[];
  name: string;
  label: string;
}

export type Node = CharacterSet | Anchor | Compound | Group | Lookaround | Repeat | Reference | Verb;

export interface Tree {
  root: Node;
  /** By number, from the whole pattern at 0. */
  groups: Node[];
  names: (string | undefined)[];
  utf: boolean;
  /** Whether a match must begin where the search does. */
  anchored: boolean;
  /** No lookbehind sees further back than this many characters. */
  reach: number;
  /** Whether CR LF counts as one newline. */
  pairedNewline: boolean;
  /** What the pattern sets with `(*NAME)` and `(*NAME=number)` at its start. */
  directives: Map<string, number>;
}

/** A malformed pattern. The message is the text of PHP's warning. */
export class PatternError extends Error {}

export function compound(type: Compound['type'], items: readonly Node[]): Compound {
  return { type, items };
}

export function either(branches: readonly Node[]): Node {
  return branches.length === 1 ? branches[0] : compound('choice', branches);
}

export function anchor(narrow: string, wide = narrow): Anchor {
  return { type: 'anchor', items: [], narrow, wide };
}

export function verb(name: string, label = ''): Verb {
  return { type: 'verb', items: [], name, label };
}

/** Whether a node can match without consuming anything. In doubt, it can. */
export function isNullable(node: Node): boolean {
  switch (node.type) {
    case 'set':
      return false;
    case 'choice':
      return node.items.some(isNullable);
    case 'repeat':
      return node.min === 0 || isNullable(node.items[0]);
    case 'sequence':
    case 'group':
    case 'atomic':
      return node.items.every(isNullable);
    default:
      return true;
  }
}
