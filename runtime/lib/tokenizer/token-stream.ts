import * as T from './constants.js';
import { Lexer } from './lexer.js';

export type TokenVisitor = (id: number, text: string, line: number, offset: number) => void;

export function isIgnorable(id: number): boolean {
  return id === T.T_WHITESPACE || id === T.T_COMMENT || id === T.T_DOC_COMMENT || id === T.T_OPEN_TAG;
}

function scan(source: string, visit: TokenVisitor): void {
  const lexer = new Lexer(source);
  const lineBreak = /\r\n?|\n/g;
  const nextLineStart = (): number => (lineBreak.test(source) ? lineBreak.lastIndex : source.length + 1);
  let lineEnd = nextLineStart();
  let line = 1;
  // After `__halt_compiler` and three more tokens, the rest is data.
  let tokensLeft = -1;
  for (let start = 0; start < source.length; start = lexer.at) {
    if (tokensLeft === 0) return visit(T.T_INLINE_HTML, source.slice(start), line, start);
    for (; lineEnd <= start; line++) lineEnd = nextLineStart();
    const id = lexer.next();
    visit(id, source.slice(start, lexer.at), line, start);
    if (tokensLeft > 0 && !isIgnorable(id)) tokensLeft--;
    else if (tokensLeft < 0 && id === T.T_HALT_COMPILER) tokensLeft = 3;
  }
}

/** Whether the grammar takes a keyword between two tokens as a name. `opener` began the enclosing block. */
function isName(before: string, after: string, opener: string, isInConstants: boolean): boolean {
  if (before === '::' || (isInConstants && after === '=')) return true;
  if (before === 'function' || before === 'function&') return after === '(' && opener !== '';
  if (before === 'case') return opener === 'enum';
  if (opener === 'use') return after === 'as' || (after === ';' && before !== 'as');
  return after === ':' && (before === '(' || before === ',');
}

/** `TOKEN_PARSE`: a keyword that names a member or an argument is a `T_STRING`. */
function renameKeywords(tokens: Parameters<TokenVisitor>[]): void {
  const significant = tokens.filter(([id]) => !isIgnorable(id));
  const openers: string[] = [];
  let before = '';
  let pending = '';
  let isInConstants = false;
  significant.forEach((token, index) => {
    const word = token[1].toLowerCase();
    const after = significant[index + 1]?.[1].toLowerCase() ?? '';
    const isKeyword = token[0] >= T.T_INCLUDE && token[0] <= T.T_NS_C && /^\w+$/.test(word);
    if (isKeyword && isName(before, after, openers.at(-1) ?? '', isInConstants)) token[0] = T.T_STRING;
    else if (isKeyword && /^(?:class|interface|trait|enum|use)$/.test(word) && after !== '(') pending = word;
    else if (token[0] === T.T_CONST) isInConstants = true;
    else if (word === '{' || word === '${') openers.push(pending);
    else if (word === '}') openers.pop();
    if (word === '{' || word === ';') [pending, isInConstants] = ['', false];
    before = before === 'function' && word === '&' ? 'function&' : token[0] === T.T_STRING ? 'name' : word;
  });
}

export function forEachToken(source: string, flags: number, visit: TokenVisitor): void {
  if (!(flags & T.TOKEN_PARSE)) return scan(source, visit);
  const tokens: Parameters<TokenVisitor>[] = [];
  scan(source, (...token) => tokens.push(token));
  renameKeywords(tokens);
  for (const token of tokens) visit(...token);
}
