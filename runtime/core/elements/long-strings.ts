/**
 * JavaScript flattens a concatenated string when a char of it is read, which would make loops that mix writes and
 * reads quadratic. So the long string that was last changed is remembered in pieces, and reads consult those.
 */
import { lengthOf } from '../values/text.js';

/** Shorter strings are flattened cheaply. */
const LONG = 512;
const LEAF = 64;
/** A sweep over one part in so many of its string has paid for flattening it again. */
const SWEPT_SHARE = 16;

/** A string as a tree that is split on demand. */
interface Piece {
  text: string;
  left: Piece | null;
  right: Piece | null;
}

/** A string that is being overwritten from left to right: `text` is `head`, and then `source` from that length on. */
interface Sweep {
  text: string;
  head: string;
  source: string;
  start: number;
}

// One of these is null: to compare a string with another of its length may flatten it.
let edited: Piece | null = null;
let swept: Sweep | null = null;
let appended = '';
/** The end of `appended`. */
let tail = '';
let flatBelow = 2 ** 30;

/** Whether a char can be read from the string itself. */
export function isFlat(text: string): boolean {
  return lengthOf(text) < flatBelow;
}

export function append(text: string, suffix: string): string {
  const result = text + suffix;
  if (result.length >= LONG) {
    tail = tail.length < LONG && text === appended ? tail + suffix : suffix;
    appended = result;
    flatBelow = LONG;
  }
  return result;
}

function leaf(text: string): Piece {
  return { text, left: null, right: null };
}

function rewrite(piece: Piece, index: number, char: string): void {
  const { text } = piece;
  if (text.length <= LEAF) {
    piece.text = text.slice(0, index) + char + text.slice(index + 1);
    return;
  }
  const middle = text.length >> 1;
  piece.left ??= leaf(text.slice(0, middle));
  piece.right ??= leaf(text.slice(middle));
  if (index < middle) rewrite(piece.left, index, char);
  else rewrite(piece.right, index - middle, char);
  piece.text = piece.left.text + piece.right.text;
}

function advance(sweep: Sweep, char: string): string {
  sweep.head += char;
  return (sweep.text = sweep.head + sweep.source.slice(sweep.head.length));
}

/** Each sweep begins by flattening its string, so one that is left early goes on as a tree. */
function endSweep({ text, head, start }: Sweep): void {
  edited = (head.length - start) * SWEPT_SHARE < text.length ? leaf(text) : null;
  swept = null;
}

/** `index` must be inside the string. */
export function withChar(text: string, index: number, char: string): string {
  if (text.length < LONG) return text.slice(0, index) + char + text.slice(index + 1);
  flatBelow = LONG;
  if (swept !== null && swept.text === text) {
    if (index === swept.head.length) return advance(swept, char);
    endSweep(swept);
  }
  if (edited !== null && edited.text === text) {
    rewrite(edited, index, char);
    return edited.text;
  }
  edited = null;
  return advance((swept = { text, head: text.slice(0, index), source: text, start: index }), char);
}

/** `index` must be inside the string. */
export function charOfLong(text: string, index: number): string {
  const fromEnd = text.length - index;
  if (fromEnd <= tail.length && text === appended) return tail[tail.length - fromEnd];
  if (swept !== null && swept.text === text) {
    if (index >= swept.head.length) return swept.source[index];
    endSweep(swept);
  }
  if (edited === null || edited.text !== text) return text[index];
  let piece = edited;
  while (piece.left !== null && piece.right !== null) {
    const middle = piece.left.text.length;
    piece = index < middle ? piece.left : piece.right;
    if (index >= middle) index -= middle;
  }
  return piece.text[index];
}
