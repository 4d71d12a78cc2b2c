/** A whole pattern as PHP takes it: delimiters, modifiers, and the checks that need all of it. */
import { decodeUtf8, utf8 } from '../../../core/values/text.js';
import { hasPairedNewline, NEWLINES } from './anchors.js';
import { readBranches } from './parser.js';
import { NO_SUCH_GROUP, Reader } from './reader.js';
import { either, PatternError, type Node, type Tree } from './tree.js';

/** PCRE refuses a pattern that compiles to more bytes than this. */
const SIZE_LIMIT = 65535;
const DIRECTIVE =
  /\(\*(UTF8?|UCP|NOTEMPTY(?:_ATSTART)?|NO_(?:AUTO_POSSESS|DOTSTAR_ANCHOR|JIT|START_OPT)|CR|LF|NUL|ANY|(?:ANY)?CRLF|BSR_(?:ANYCRLF|UNICODE)|LIMIT_(?:HEAP|MATCH|DEPTH|RECURSION)(?==))(?:=(\d+))?\)/y;

function splitDelimited(text: string): [body: string, modifiers: string] {
  const start = text.search(/[^\t-\r ]/);
  if (start < 0) throw new PatternError('Empty regular expression');
  const opener = text[start];
  if (/[a-z\d\\\0]/i.test(opener)) throw new PatternError('Delimiter must not be alphanumeric, backslash, or NUL byte');
  const closer = ')]}>'['([{<'.indexOf(opener)] ?? opener;
  for (let at = start + 1, depth = 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === closer && --depth === 0) return [text.slice(start + 1, at), text.slice(at + 1)];
    else if (text[at] === opener) depth++;
  }
  throw new PatternError(`No ending ${closer === opener ? '' : 'matching '}delimiter '${closer}' found`);
}

function readDirectives(reader: Reader): Map<string, number> {
  const directives = new Map<string, number>();
  for (let match; (match = reader.take(DIRECTIVE));) {
    const name = match[1];
    directives.set(name, Number(match[2]));
    if (name === 'UCP') reader.unicode = true;
    else if (name.startsWith('UTF')) reader.utf = true;
    else if (name.startsWith('BSR')) reader.lineBreaks = name.slice(4);
    else if (name in NEWLINES) reader.newline = name;
  }
  return directives;
}

function checkEncoding(reader: Reader): void {
  const text = decodeUtf8(reader.source);
  const stray = text.search(/\p{Cs}/u);
  if (stray < 0) return;
  const offset = utf8(text.slice(0, stray)).length;
  const lead = reader.source.charCodeAt(offset);
  const length = Math.clz32(~lead << 24);
  const missing = offset + length - reader.source.length;
  const broken = reader.source.slice(offset + 1, offset + length).search(/[^\x80-\xbf]/);
  let fault = 'illegal byte sequence';
  if (lead < 0xc0) fault = 'isolated byte with 0x80 bit set';
  else if (lead >= 0xfe) fault = 'illegal byte (0xfe or 0xff)';
  else if (missing > 0) fault = `${missing} byte${missing > 1 ? 's' : ''} missing at end`;
  else if (broken >= 0) fault = `byte ${broken + 2} top bits not 0x80`;
  reader.fail(`UTF-8 error: ${fault}`, offset);
}

function resolveReferences(reader: Reader): void {
  for (const { node, target, offset } of reader.references) {
    if (typeof target === 'number') node.groups = [target];
    else {
      node.groups = reader.names.flatMap((name, index) => (name === target ? [index] : []));
      if (node.groups.length === 0 && node.type === 'captured' && /^R\d*$/.test(target)) {
        node.type = 'recursing';
        if (target === 'R' || target === 'R0') continue;
        node.groups = [Number(target.slice(1))];
      }
    }
    if (!(node.groups[0] < reader.groups.length)) reader.fail(NO_SUCH_GROUP, offset);
  }
}

/** How many characters a node always matches, or NaN. `known` holds the groups that were entered. */
function widthOf(node: Node, groups: Node[], known: Map<number, number>): number {
  if (node.type === 'set') return 1;
  if (node.type === 'look' || (node.type === 'repeat' && node.max === 0)) return 0;
  if (node.type === 'call' || node.type === 'backreference') {
    const [index] = node.groups;
    if (!known.has(index)) known.set(index, NaN).set(index, widthOf(groups[index], groups, known));
    return known.get(index)!;
  }
  const widths = node.items.slice(node.type === 'conditional' ? 1 : 0).map((item) => widthOf(item, groups, known));
  if (node.type === 'repeat')
    return node.min === node.max || node.items[0].type === 'look' ? node.min * widths[0] : NaN;
  if (node.type !== 'choice' && node.type !== 'conditional') return widths.reduce((sum, width) => sum + width, 0);
  return widths.every((width) => width === widths[0]) ? widths[0] : NaN;
}

function measureLookbehinds(reader: Reader): number {
  let reach = 0;
  for (const { node, offset } of reader.lookbehinds) {
    node.widths = node.items.map((branch) => widthOf(branch, reader.groups, new Map()));
    const widest = Math.max(...node.widths);
    if (Number.isNaN(widest)) reader.fail('lookbehind assertion is not fixed length', offset);
    if (widest > 65535) reader.fail('lookbehind assertion is too long', offset);
    reach += widest;
  }
  return reach;
}

/** At least the size that PCRE compiles a node to. It copies a group for each counted repeat. */
function sizeOf(node: Node): number {
  const inner = node.items.reduce((sum, item) => sum + sizeOf(item), 0);
  if (node.type === 'repeat' && node.items[0].type !== 'set') {
    return (inner + 2) * Math.max(1, node.max === Infinity ? node.min : node.max);
  }
  if (node.type === 'sequence') return inner;
  return inner + (node.type === 'choice' ? 3 * node.items.length : node.type === 'group' ? 8 : 2);
}

/** Throws a `PatternError` if the pattern is malformed. */
export function parsePattern(text: string): Tree {
  const [body, modifiers] = splitDelimited(text);
  const unknown = /[^imnsxADSUXuJ \n\r]/.exec(modifiers)?.[0];
  if (unknown !== undefined) {
    throw new PatternError(unknown === '\0' ? 'NUL byte is not a valid modifier' : `Unknown modifier '${unknown}'`);
  }
  const reader: Reader = new Reader(body, modifiers);
  const directives = readDirectives(reader);
  if (reader.utf) checkEncoding(reader);
  const root = (reader.groups[0] = either(readBranches(reader)));
  if (!reader.done) reader.fail('unmatched closing parenthesis');
  resolveReferences(reader);
  const reach = measureLookbehinds(reader);
  if (sizeOf(root) > SIZE_LIMIT) reader.fail('regular expression is too large');
  const { groups, names, utf } = reader;
  const anchored = modifiers.includes('A');
  return { root, groups, names, utf, anchored, reach, pairedNewline: hasPairedNewline(reader), directives };
}
