/** Reads what stands for one character: escapes and bracketed classes. */
import type { SetBuilder } from './character-sets.js';
import { escapeClass, posixClass, propertyClass } from './named-classes.js';
import type { Reader } from './reader.js';
import type { CharacterSet } from './tree.js';

function readBracedCode(reader: Reader, radix: 8 | 16): number {
  if (reader.done || reader.peek() === '}') reader.fail('digits missing in \\x{} or \\o{} or \\N{U+}');
  const code = parseInt(reader.take(radix === 8 ? /[0-7]*/y : /[\da-f]*/iy)![0], radix);
  if (code > (reader.utf ? 0x10ffff : 255)) reader.fail('character code point value in \\x{} or \\o{} is too large');
  if (!reader.eat('}')) {
    const fault = radix === 8 ? 'non-octal character in \\o{}' : 'non-hex character in \\x{}';
    reader.fail(`${fault} (closing brace missing?)`, reader.done ? reader.at - 1 : reader.at);
  }
  if (code >= 0xd800 && code <= 0xdfff) {
    reader.fail('disallowed Unicode code point (>= 0xd800 && <= 0xdfff)', reader.at - 1);
  }
  return code;
}

/** After a backslash: the character that the escape stands for. */
export function readEscapedCharacter(reader: Reader): number {
  if (reader.done) reader.fail('\\ at end of pattern');
  const octal = reader.take(/[0-7]{1,3}/y);
  if (octal !== null) {
    const code = parseInt(octal[0], 8);
    if (code > 255 && !reader.utf) reader.fail('octal value is greater than \\377 in 8-bit non-UTF-8 mode');
    return code;
  }
  if (reader.eat('x{')) return readBracedCode(reader, 16);
  if (reader.eat('o{')) return readBracedCode(reader, 8);
  if (reader.eat('N{U+')) {
    if (!reader.utf) reader.fail('\\N{U+dddd} is supported only in Unicode (UTF) mode', reader.at - 3);
    return readBracedCode(reader, 16);
  }
  const letter = reader.take(/[a-z]/iy)?.[0];
  if (letter === undefined) return reader.character();
  const control = 'abtn fr'.indexOf(letter);
  if (control >= 0) return 7 + control;
  if (letter === 'e') return 27;
  if (letter === 'x') return parseInt(`0${reader.take(/[\da-f]{0,2}/iy)![0]}`, 16);
  if (letter === 'o') reader.fail('missing opening brace after \\o', reader.done ? reader.at - 1 : reader.at);
  if (letter === 'c') {
    if (reader.done) reader.fail('\\c at end of pattern');
    const char = reader.take(/[ -~]/y) ?? reader.fail('\\c must be followed by a printable ASCII character');
    return char[0].toUpperCase().charCodeAt(0) ^ 64;
  }
  if ('FLlNUu'.includes(letter)) reader.fail('PCRE2 does not support \\F, \\L, \\l, \\N{name}, \\U, or \\u');
  return reader.fail('unrecognized character follows \\', reader.at - 1);
}

/** After a backslash: adds the class that the escape names, if it names one. */
export function readEscapedClass(reader: Reader, set: SetBuilder): boolean {
  const letter = reader.take(/[dswhvp]/iy)?.[0];
  if (letter === undefined) return false;
  let negated = letter < 'a';
  let members = escapeClass(letter.toLowerCase(), reader.unicode);
  if (members === undefined) {
    const property = reader.take(/\{(\^?)([^}]*)\}|[a-z]/iy);
    if (property === null) {
      reader.take(/\{.*|./sy);
      reader.fail('malformed \\P or \\p sequence');
    }
    if (property[1]) negated = !negated;
    members = propertyClass(property[2] ?? property[0]) ?? reader.fail('unknown property after \\P or \\p');
  }
  set.addClass(members, negated);
  return true;
}

const POSIX_SYNTAX = /\[([:.=])((?:\\[\]\\]|(?!\[\1)[^\]])*?)\1\]/y;
const NO_COLLATION = 'POSIX collating elements are not supported';

function readPosixClass(reader: Reader, set: SetBuilder): boolean {
  const start = reader.at;
  const [, mark, text] = reader.take(POSIX_SYNTAX) ?? [];
  if (mark === undefined) return false;
  if (mark !== ':') reader.fail(NO_COLLATION, start);
  const negated = text[0] === '^';
  let name = text.slice(negated ? 1 : 0);
  if (reader.has('i') && !reader.unicode && (name === 'upper' || name === 'lower')) name = 'alpha';
  const members = posixClass(name, reader.unicode);
  set.addClass(members ?? reader.fail('unknown POSIX class name', start + (negated ? 3 : 2)), negated);
  return true;
}

/** One member of a class: a character's code, or -1 for a named class, which is added at once. */
function readMember(reader: Reader, set: SetBuilder): number {
  if (reader.done) reader.fail('missing terminating ] for character class');
  if (reader.quoting) return reader.character();
  if (reader.peek() === '[' && readPosixClass(reader, set)) return -1;
  if (!reader.eat('\\')) return reader.character();
  if (readEscapedClass(reader, set)) return -1;
  if (reader.take(/[ABCGKRXZkz]/y)) reader.fail('escape sequence is invalid in character class', reader.at - 1);
  if (reader.take(/N(?!\{U\+)/y)) reader.fail('\\N is not supported in a class');
  return reader.eat('g') ? 103 : readEscapedCharacter(reader);
}

function skipIgnored(reader: Reader): void {
  while (reader.skipQuoteMark() || (!reader.quoting && reader.has('E') && reader.take(/[ \t]/y)));
}

/** At a `[`. */
export function readBracketedClass(reader: Reader): CharacterSet {
  const start = reader.at;
  const stray = reader.take(POSIX_SYNTAX);
  if (stray)
    reader.fail(stray[1] === ':' ? 'POSIX named classes are supported only within a class' : NO_COLLATION, start);
  reader.at++;
  skipIgnored(reader);
  const negated = !reader.quoting && reader.eat('^');
  const set = reader.newSet();
  skipIgnored(reader);
  do {
    const low = readMember(reader, set);
    if (low < 0 && reader.take(/(?=-[^\]])/y)) reader.fail('invalid range in character class');
    skipIgnored(reader);
    let high = low;
    if (low >= 0 && !reader.quoting && reader.eat('-')) {
      skipIgnored(reader);
      if (!reader.quoting && reader.peek() === ']') set.addRange(45);
      else {
        const posixEnd = reader.peek() === '[' ? reader.at + 1 : undefined;
        high = readMember(reader, set);
        if (high < 0) reader.fail('invalid range in character class', posixEnd);
        if (high < low) reader.fail('range out of order in character class', reader.at - 1);
        skipIgnored(reader);
      }
    }
    if (low >= 0) set.addRange(low, high);
  } while (reader.quoting || !reader.eat(']'));
  return set.build(negated);
}
