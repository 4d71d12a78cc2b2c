/** The classes that have names, as the insides of JavaScript classes. */

const ALPHANUMERIC = '\\p{L}\\p{N}';
const WORD = '\\p{L}\\p{N}_';
const SPACE = '\\p{Z}\\t-\\r\\x85\\u180e';
const BLANK = '\\t \\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000';
export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';
const UNPRINTABLE = '^\\p{Cc}\\p{Cn}\\p{Co}\\p{Zl}\\p{Zp}\\u061c\\u2066-\\u2069';

/** Without and with Unicode properties. */
const POSIX_CLASSES: Record<string, readonly string[]> = {
  alpha: ['A-Za-z', '\\p{L}'],
  lower: ['a-z', '\\p{Ll}'],
  upper: ['A-Z', '\\p{Lu}'],
  alnum: ['A-Za-z\\d', ALPHANUMERIC],
  ascii: ['\\x00-\\x7f'],
  blank: ['\\t ', BLANK],
  cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
  digit: ['\\d', '\\p{Nd}'],
  graph: ['!-~', UNPRINTABLE + '\\p{Zs}\\u180e'],
  print: [' -~', UNPRINTABLE],
  punct: ['!-/:-@[-`{-~', '\\p{P}$+<=>^`\\x7c~'],
  space: ['\\t-\\r ', SPACE],
  word: ['\\w', WORD],
  xdigit: ['\\dA-Fa-f'],
};

export function posixClass(name: string, unicode: boolean): string | undefined {
  return Object.hasOwn(POSIX_CLASSES, name) ? POSIX_CLASSES[name].at(unicode ? -1 : 0) : undefined;
}

/** `\d`, `\s`, `\w`, `\h` or `\v`, by its small letter. */
export function escapeClass(letter: string, unicode: boolean): string | undefined {
  if (letter === 'h' || letter === 'v') return letter === 'h' ? BLANK : VERTICAL_SPACE;
  return posixClass(letter === 'd' ? 'digit' : letter === 's' ? 'space' : letter === 'w' ? 'word' : '', unicode);
}

const SPECIAL_PROPERTIES: Record<string, string> = {
  'l&': '\\p{LC}',
  lc: '\\p{LC}',
  xan: ALPHANUMERIC,
  xsp: SPACE,
  xps: SPACE,
  xwd: WORD,
  xuc: '$@`\\xa0-\\u{10ffff}',
};

function isKnown(members: string): boolean {
  try {
    new RegExp(members, 'u');
    return true;
  } catch {
    return false;
  }
}

/** `\p{name}`. PCRE ignores case and separators in the name; JavaScript does not, so the likely spellings are tried. */
export function propertyClass(text: string): string | undefined {
  const loose = text.toLowerCase().replace(/[ _-]/g, '');
  if (Object.hasOwn(SPECIAL_PROPERTIES, loose)) return SPECIAL_PROPERTIES[loose];
  const parts = /^(?:(sc|script|scx|script_?extensions) *[:=])?([\w -]+)$/i.exec(text.trim());
  if (parts === null) return undefined;
  const name = parts[2].trim().replace(/[ -]/g, '_');
  const titled = (words: string): string => words.toLowerCase().replace(/(?<![^_])./g, (first) => first.toUpperCase());
  const spellings = [name, titled(name), titled(name.replace(/(?<=[a-z])(?=[A-Z])/g, '_')), name.toUpperCase()];
  const kinds = parts[1] === undefined ? ['', 'scx='] : [/x/i.test(parts[1]) ? 'scx=' : 'sc='];
  return kinds.flatMap((kind) => spellings.map((spelling) => `\\p{${kind}${spelling}}`)).find(isKnown);
}
