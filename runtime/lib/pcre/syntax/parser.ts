/** Reads the structure of a pattern: branches, repeats, groups and references. */
import { anyCharacter, lastLineEnd, lineEnd, lineStart, newlineSource, wordBoundary } from './anchors.js';
import { readBracketedClass, readEscapedCharacter, readEscapedClass } from './characters.js';
import { NO_SUCH_GROUP, Reader } from './reader.js';
import { anchor, compound, either, verb, type Lookaround, type Node } from './tree.js';

const NESTING_LIMIT = 250;
const QUANTIFIER = /[*+?]|\{(\d+)(,(\d*))?\}/y;
const UNCLOSED = 'missing closing parenthesis';
const CLOSERS: Record<string, string | undefined> = { '<': '>', "'": "'", '{': '}' };

const EXTENDER = '[\\p{Gr_Ext}\\p{EMod}\\x{200d}]';
const HANGUL = '[\\x{1100}-\\x{115f}]*[\\x{1100}-\\x{11a7}\\x{ac00}-\\x{d7a3}][\\x{1160}-\\x{11ff}]*';
const GRAPHEME =
  `(?>\\r\\n|[\\p{Cc}\\p{Zl}\\p{Zp}]|(?:\\p{RI}{2}|${HANGUL}|` +
  `\\p{ExtPict}(?:${EXTENDER}*\\x{200d}\\p{ExtPict})*|.)(?:${EXTENDER}|[\\p{Mc}\\x{e33}\\x{eb3}])*)`;

/** What an escape is short for. */
function expansion(reader: Reader, source: string): Node {
  return compound('sequence', readBranches(new Reader(source, reader.utf ? 'su' : 's')));
}

function skipIgnored(reader: Reader): void {
  for (;;) {
    if (reader.skipQuoteMark()) continue;
    if (reader.quoting) return;
    if (reader.eat('(?#')) {
      if (!reader.take(/[^)]*\)/y)) reader.fail('missing ) after (?# comment', reader.source.length);
    } else if (!reader.has('x')) return;
    else if (reader.eat('#')) reader.take(new RegExp(`[^]*?(?:${newlineSource(reader)}|$)`, 'y'));
    else if (!reader.take(reader.utf ? /[\t-\r ]+|\xc2\x85|\xe2\x80[\x8e\x8f\xa8\xa9]/y : /[\t-\r \x85]+/y)) return;
  }
}

/** After `\g`. */
function readGeneralReference(reader: Reader): Node {
  const start = reader.at;
  const closer = CLOSERS[reader.take(/[<'{]/y)?.[0] ?? ''];
  const type = closer === undefined || closer === '}' ? 'backreference' : 'call';
  const number = reader.groupNumber();
  if (number === undefined && closer !== undefined) return reader.referByName(type, closer);
  if (number === undefined || !reader.eat(closer ?? '')) {
    const expected = 'a braced, angle-bracketed, or quoted name/number or by a plain number';
    reader.fail(`\\g is not followed by ${expected}`, start);
  }
  if (number === 0 && type !== 'call') reader.fail(NO_SUCH_GROUP);
  return reader.refer(type, number, type === 'call' ? reader.at : reader.at - 1);
}

/** After a backslash. */
function readEscape(reader: Reader): Node {
  const set = reader.newSet();
  if (readEscapedClass(reader, set)) return set.build();
  const start = reader.at;
  const digits = reader.take(/[1-9]\d*/y)?.[0];
  if (digits !== undefined) {
    const number = Number(digits);
    if (number < 10 || digits >= '8' || number <= reader.lastGroup) {
      return reader.refer('backreference', number, reader.at - 1);
    }
    reader.at = start;
  }
  const letter = reader.take(/[AbBCgGkKRXzZ]|N(?!\{(?!\d+,?\d*\}))/y)?.[0];
  switch (letter) {
    case undefined:
      return set.addRange(readEscapedCharacter(reader)).build();
    case 'A':
    case 'z':
      return anchor(letter === 'A' ? '^' : '$');
    case 'Z':
      return lastLineEnd(reader);
    case 'b':
    case 'B':
      return wordBoundary(reader, letter === 'B');
    case 'C':
    case 'N':
      if (letter === 'C' && reader.has('u')) reader.fail("using \\C is incompatible with the 'u' modifier");
      return anyCharacter(reader, letter === 'C');
    case 'R':
      return expansion(reader, reader.lineBreaks === 'UNICODE' ? '(?>\\r\\n|\\v)' : '(?>\\r\\n|[\\r\\n])');
    case 'X':
      return expansion(reader, reader.utf ? GRAPHEME : '(?>\\r\\n|.)');
    case 'g':
      return readGeneralReference(reader);
    case 'k': {
      const closer = CLOSERS[reader.take(/[<'{]/y)?.[0] ?? ''];
      if (closer === undefined) reader.fail('\\k is not followed by a braced, angle-bracketed, or quoted name');
      return reader.referByName('backreference', closer);
    }
    default:
      if (letter === 'K' && reader.lookDepth > 0) {
        reader.fail(
          '\\K is not allowed in lookarounds (but see PCRE2_EXTRA_ALLOW_LOOKAROUND_BSK)',
          reader.source.length,
        );
      }
      return verb(letter);
  }
}

/** The branches of a group and its `)`. Options that are set inside end with it. */
function readBody(reader: Reader, resetsNumbers = false): Node[] {
  const { options } = reader;
  if (++reader.depth > NESTING_LIMIT) reader.fail('parentheses are too deeply nested');
  const branches = readBranches(reader, resetsNumbers);
  if (!reader.eat(')')) reader.fail(UNCLOSED);
  reader.depth--;
  reader.options = options;
  return branches;
}

function readCapture(reader: Reader, name?: string): Node {
  const index = ++reader.lastGroup;
  if (name !== undefined && reader.names[index] !== name) {
    if (reader.names[index] !== undefined) {
      reader.fail('different names for subpatterns of the same number are not allowed');
    }
    if (reader.names.includes(name) && !reader.has('J')) {
      reader.fail('two named subpatterns have the same name (PCRE2_DUPNAMES not set)');
    }
    reader.names[index] = name;
  }
  const node: Node = { type: 'group', items: [either(readBody(reader))], index };
  reader.groups[index] ??= node;
  return node;
}

/** After a `(`: a lookaround, in either spelling, if one is here. */
function readLookaround(reader: Reader): Lookaround | undefined {
  const offset = reader.at - 1;
  const opener = reader.take(/\?<?[=!]|\*(?:[pn]l[ab]|(?:posi|nega)tive_look(?:ahead|behind)):/y)?.[0];
  if (opener === undefined) return undefined;
  reader.lookDepth++;
  const widths = /<|b/.test(opener) ? [] : null;
  const node: Lookaround = { type: 'look', items: readBody(reader), negative: /!|\*n/.test(opener), widths };
  reader.lookDepth--;
  if (widths !== null) reader.lookbehinds.push({ node, offset });
  return node;
}

/** After `(?(`. */
function readCondition(reader: Reader): Node {
  const start = reader.at;
  if (reader.done) reader.fail(UNCLOSED);
  if (/[?*]/.test(reader.peek())) {
    return readLookaround(reader) ?? reader.fail('assertion expected after (?( or (?(?C)', start - 1);
  }
  const version = reader.take(/VERSION(>?)=(\d+(?:\.\d\d?)?)/y);
  const number = version ? undefined : reader.groupNumber();
  const closer = CLOSERS[reader.take(/[<']/y)?.[0] ?? ''];
  let test: Node;
  if (version) test = anchor((version[1] ? 10.42 >= +version[2] : 10.42 === +version[2]) ? '' : '(?!)');
  else if (number === 0) reader.fail(NO_SUCH_GROUP);
  else if (number !== undefined) test = reader.refer('captured', number, reader.at - 2);
  else test = reader.referByName(closer === undefined && reader.eat('R&') ? 'recursing' : 'captured', closer ?? '');
  if (!reader.eat(')')) reader.fail('missing closing parenthesis for condition');
  return test;
}

function readConditional(reader: Reader): Node {
  const start = reader.at;
  const defines = reader.eat('DEFINE)');
  const test = defines ? anchor('(?!)') : readCondition(reader);
  const [yes, no, third] = readBody(reader);
  if (defines && no) reader.fail('DEFINE subpattern contains more than one branch', start);
  if (third) reader.fail('conditional subpattern contains more than two branches', start - 3);
  if (defines) return compound('sequence', [{ type: 'repeat', items: [yes], min: 0, max: 0, lazy: false }]);
  return compound('conditional', [test, yes, no ?? compound('sequence', [])]);
}

/** After `(*`. */
function readVerb(reader: Reader): Node {
  if (reader.eat('atomic:')) return compound('atomic', [either(readBody(reader))]);
  const word = reader.take(/\w*/y)![0];
  const name = word === '' ? 'MARK' : word === 'F' ? 'FAIL' : word;
  if (/^[a-z]/.test(name)) reader.fail('(*alpha_assertion) not recognized');
  const isKnown = /^(?:MARK|ACCEPT|FAIL|COMMIT|PRUNE|SKIP|THEN)$/.test(name);
  const label = (isKnown && reader.take(/:([^)]*)/y)?.[1]) || '';
  if (!isKnown || reader.peek() !== ')') reader.fail('(*VERB) not recognized or malformed');
  if (name === 'MARK' && label === '') reader.fail('(*MARK) must have an argument');
  reader.at++;
  return verb(name, label);
}

/** After `(?`: options for the rest of the enclosing group, or for a group of their own. */
function readOptions(reader: Reader): Node | null {
  const outer = reader.options;
  const [, reset, added, removed = ''] = reader.take(/(?:(\^)|)([imnsxJU]*)(?:(?<!\^\w*)-([imnsxJU]*))?/y)!;
  const dropped = removed + (reset ? 'imnsxE' : '') + (`${added}${removed}`.includes('x') ? 'E' : '');
  const kept = [...outer].filter((option) => !dropped.includes(option));
  const fresh = [...added.replace('xx', 'xE')].filter((option) => !removed.includes(option));
  reader.options = [...new Set([...kept, ...fresh])].join('');
  if (reader.eat(')')) return null;
  if (reader.done) reader.fail(UNCLOSED);
  if (reader.peek() === '-') reader.fail('invalid hyphen in option setting');
  if (!reader.eat(':')) reader.fail('unrecognized character after (? or (?-');
  const body = either(readBody(reader));
  reader.options = outer;
  return compound('sequence', [body]);
}

/** After a `(`. `null` is something that matches nothing and cannot be repeated. */
function readGroup(reader: Reader): Node | null {
  const look = readLookaround(reader);
  if (look !== undefined) return look;
  if (reader.take(/\*(?=[^)])/y)) return readVerb(reader);
  if (!reader.eat('?')) return reader.has('n') ? compound('sequence', [either(readBody(reader))]) : readCapture(reader);
  if (reader.eat(':')) return compound('sequence', [either(readBody(reader))]);
  if (reader.eat('>')) return compound('atomic', [either(readBody(reader))]);
  if (reader.eat('|')) return compound('sequence', [either(readBody(reader, true))]);
  if (reader.eat('(')) return readConditional(reader);
  if (reader.take(/P?</y)) return readCapture(reader, reader.groupName('>'));
  if (reader.eat("'")) return readCapture(reader, reader.groupName("'"));
  if (reader.eat('P=')) return reader.referByName('backreference', ')');
  if (reader.take(/P>|&/y)) return reader.referByName('call', ')');
  if (reader.eat('P')) reader.fail(reader.done ? UNCLOSED : 'unrecognized character after (?P');
  // PHP sets no callout function.
  if (reader.take(/C(?:\d*|\{[^}]*\}|([`'"^%#$]).*?\1)\)/sy)) return null;
  if (reader.take(/R(?!\))/y)) reader.fail('(?R (recursive pattern call) must be followed by a closing parenthesis');
  const number = reader.eat('R') ? 0 : reader.groupNumber();
  if (number === undefined) return readOptions(reader);
  if (!reader.eat(')')) reader.fail(UNCLOSED);
  return reader.refer('call', number, reader.at - 1);
}

function readAtom(reader: Reader): Node | null {
  if (!reader.quoting) {
    if (reader.eat('\\')) return readEscape(reader);
    if (reader.eat('(')) return readGroup(reader);
    if (reader.eat('.')) return anyCharacter(reader, reader.has('s'));
    if (reader.eat('^')) return lineStart(reader);
    if (reader.eat('$')) return lineEnd(reader);
    if (reader.eat('[[:<:]]')) return expansion(reader, '\\b(?=\\w)');
    if (reader.eat('[[:>:]]')) return expansion(reader, '\\b(?!\\w)');
    if (reader.peek() === '[') return readBracketedClass(reader);
  }
  return reader.newSet().addRange(reader.character()).build();
}

function repeated(reader: Reader, body: Node | null, [sign, least, comma, most]: RegExpExecArray): Node {
  const min = least === undefined ? Number(sign === '+') : Number(least);
  const max = most ? Number(most) : sign === '?' ? 1 : least === undefined || comma ? Infinity : min;
  if (min > 65535 || (most && max > 65535)) {
    reader.fail('number too big in {} quantifier', reader.at - 1 - (min > 65535 ? (comma?.length ?? 0) : 0));
  }
  if (max < min) reader.fail('numbers out of order in {} quantifier', reader.at - 1);
  if (body === null || body.type === 'anchor' || (body.type === 'verb' && body.name !== 'ACCEPT')) {
    reader.fail('quantifier does not follow a repeatable item', reader.at - 1);
  }
  skipIgnored(reader);
  const suffix = reader.quoting ? undefined : reader.take(/[+?]/y)?.[0];
  const node: Node = { type: 'repeat', items: [body], min, max, lazy: suffix !== '+' && reader.has('U') === !suffix };
  return suffix === '+' ? compound('atomic', [node]) : node;
}

/** The characters that stand for themselves under any options. */
const PLAIN_RUN = /[\w!"%&',\-/:;<=>@`~]+/y;
/** By character, and whether case is ignored and the pattern is UTF. Most of a pattern is these. */
const literals: Node[] = [];

/** Returns whether there were any. */
function readLiterals(reader: Reader, items: Node[]): boolean {
  const run = reader.take(PLAIN_RUN)?.[0] ?? '';
  const variant = (reader.has('i') ? 128 : 0) + (reader.utf ? 256 : 0);
  for (let at = 0; at < run.length; at++) {
    const code = run.charCodeAt(at);
    items.push((literals[variant + code] ??= reader.newSet().addRange(code).build()));
  }
  return run !== '';
}

function readSequence(reader: Reader): Node {
  const items: Node[] = [];
  let last: Node | null = null;
  for (skipIgnored(reader); !reader.done; skipIgnored(reader)) {
    if (!reader.quoting && '|)'.includes(reader.peek())) break;
    const quantifier = reader.quoting ? null : reader.take(QUANTIFIER);
    if (quantifier !== null) {
      items[items.length - 1] = repeated(reader, last, quantifier);
      last = null;
    } else if (readLiterals(reader, items)) last = items[items.length - 1];
    else if ((last = readAtom(reader)) !== null) items.push(last);
  }
  return items.length === 1 ? items[0] : compound('sequence', items);
}

export function readBranches(reader: Reader, resetsNumbers = false): Node[] {
  const branches: Node[] = [];
  const first = reader.lastGroup;
  let highest = first;
  do {
    if (resetsNumbers) reader.lastGroup = first;
    branches.push(readSequence(reader));
    highest = Math.max(highest, reader.lastGroup);
  } while (reader.eat('|'));
  reader.lastGroup = highest;
  return branches;
}
