import type { Diagnostic } from '../../diagnostics/index.js';
import type { Located } from '../syntax.js';

export interface Token extends Located {
  /** The lower-case text of a keyword or operator, else a class of tokens such as `variable` or `cast`. */
  type: string;
  text: string;
  /** The doc comment just before the token. */
  doc: string | null;
  /** Set on an `error` token. It is raised only if the parser gets that far. */
  error: Diagnostic | null;
}

const TOKEN_CLASSES: Record<string, string> = {
  identifier: 'identifier',
  varname: 'variable name',
  variable: 'variable',
  integer: 'integer',
  float: 'floating-point number',
  digits: 'number',
  qualified: 'namespaced name',
  absolute: 'fully qualified name',
  relative: 'namespace-relative name',
  content: 'string content',
  'heredoc-start': 'heredoc start',
  'heredoc-end': 'heredoc end',
  html: 'T_INLINE_HTML',
  // PHP has a second token for an `&` that no variable follows.
  ampersand: 'token "&"',
};

const CAST_ALIASES: Record<string, string> = {
  integer: 'int',
  boolean: 'bool',
  double: 'float',
  real: 'float',
  binary: 'string',
};
const QUOTED_LENGTH = 30;

/** The word in a cast as it is written, and the type that it stands for. */
export function castOf(token: Token): { written: string; type: string } {
  const written = token.text.slice(1, -1).trim().toLowerCase();
  return { written, type: CAST_ALIASES[written] ?? written };
}

function quoted(text: string): string {
  const line = text.split('\n', 1)[0].replace(/^["']|["']$/g, '');
  return line.length > QUOTED_LENGTH + 3 ? `"${line.slice(0, QUOTED_LENGTH)}..."` : `"${line}"`;
}

/** What PHP calls a token after "unexpected". */
export function describeToken(token: Token): string {
  const { type, text } = token;
  if (type === 'eof') return 'end of file';
  if (type === '"') return 'double-quote mark';
  if (type === 'character') return `character 0x${text.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  if (type === 'string') return `${text.endsWith('"') ? 'double' : 'single'}-quoted string ${quoted(text)}`;
  if (type === 'cast') return `token "(${castOf(token).type})"`;
  if (type in TOKEN_CLASSES) return `${TOKEN_CLASSES[type]} ${quoted(text)}`;
  return `token "${/^__.*__$/.test(type) ? type.toUpperCase() : type}"`;
}

/** What PHP calls a type of token after "expecting". */
export function describeExpected(type: string): string {
  return type === 'eof' ? 'end of file' : (TOKEN_CLASSES[type] ?? `"${type}"`);
}
