/** What depends on the newline convention or on what a word is. */
import { maskSource } from './character-sets.js';
import { escapeClass, VERTICAL_SPACE } from './named-classes.js';
import type { Reader } from './reader.js';
import { anchor, compound, type Anchor, type Node } from './tree.js';

/** The characters that are a newline by themselves, by convention. */
export const NEWLINES: Record<string, string> = {
  LF: '\\n',
  CR: '\\r',
  NUL: '\\x00',
  CRLF: '',
  ANYCRLF: '\\r\\n',
  ANY: VERTICAL_SPACE,
};

export function hasPairedNewline({ newline }: Reader): boolean {
  return newline.length > 3 || newline === 'ANY';
}

export function newlineSource(reader: Reader): string {
  return `(?:${hasPairedNewline(reader) ? '\\r\\n|' : ''}[${NEWLINES[reader.newline]}])`;
}

export function lineStart(reader: Reader): Anchor {
  return anchor(reader.has('m') ? `(?:^|(?<=${newlineSource(reader)})(?!$))` : '^');
}

/** `\Z` */
export function lastLineEnd(reader: Reader): Anchor {
  return anchor(`(?=${newlineSource(reader)}?$)`);
}

export function lineEnd(reader: Reader): Anchor {
  if (reader.has('m')) return anchor(`(?=${newlineSource(reader)}|$)`);
  return reader.has('D') ? anchor('$') : lastLineEnd(reader);
}

export function anyCharacter(reader: Reader, evenNewline: boolean): Node {
  const set = reader.newSet();
  if (evenNewline) return set.build(true);
  if (reader.newline === 'CRLF') return compound('sequence', [anchor('(?!\\r\\n)'), set.build(true)]);
  return set.addClass(NEWLINES[reader.newline], false).build(true);
}

export function wordBoundary(reader: Reader, negated: boolean): Anchor {
  const plain = negated ? '\\B' : '\\b';
  if (!reader.unicode) return anchor(plain);
  const set = reader.newSet().addClass(escapeClass('w', true)!, false).build();
  const word = reader.utf ? set.wide : maskSource(set.mask);
  const source = `(?:(?<=${word})(?${negated ? '=' : '!'}${word})|(?<!${word})(?${negated ? '!' : '='}${word}))`;
  return anchor(reader.utf ? plain : source, source);
}
