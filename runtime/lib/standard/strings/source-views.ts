/** PHP source, shown without comments or in colour. */
import { warn } from '../../../core/errors/reporting.js';
import { echo } from '../../../core/program/output.js';
import { iniValues } from '../../../core/program/settings.js';
import { T_COMMENT, T_DOC_COMMENT, T_END_HEREDOC, T_WHITESPACE } from '../../tokenizer/constants.js';
import { tokenName } from '../../tokenizer/functions.js';
import { forEachToken } from '../../tokenizer/token-stream.js';
import { openForReading } from '../files/contents.js';
import { usingStream } from '../streams/opening.js';

function readSource(fn: string, path: string): string | false {
  return usingStream(openForReading(fn, path, true, null), (stream) => stream.readAll(Infinity));
}

/** @php php_strip_whitespace(string $filename): string */
export function php_strip_whitespace(path: string): string {
  let result = '';
  let followsSpace = false;
  let followsHeredoc = false;
  forEachToken(readSource('php_strip_whitespace', path) || '', 0, (id, text) => {
    if (followsHeredoc) result += id === T_WHITESPACE ? '\n' : `${text}\n`;
    else if (id === T_COMMENT || id === T_DOC_COMMENT) return;
    else result += id !== T_WHITESPACE ? text : followsSpace ? '' : ' ';
    followsSpace = followsHeredoc || id === T_WHITESPACE;
    followsHeredoc = id === T_END_HEREDOC;
  });
  return result;
}

const COLOURS = { html: '#000000', comment: '#FF8000', default: '#0000BB', string: '#DD0000', keyword: '#007700' };
type Role = keyof typeof COLOURS;

function roleOf(id: number, text: string): Role {
  const name = tokenName(id) ?? text;
  if (name === 'T_INLINE_HTML') return 'html';
  if (name.endsWith('COMMENT')) return 'comment';
  if (/^"|ENCAPSED/.test(name)) return 'string';
  return /_TAG|_C$|NUMBER|^T_(?:LINE|FILE|DIR|VARIABLE|NAME_.*|NUM_STRING|STRING|STRING_VARNAME)$/.test(name)
    ? 'default'
    : 'keyword';
}

function styleOf(role: Role): string {
  return `style="color: ${iniValues.get(`highlight.${role}`) ?? COLOURS[role]}"`;
}

function highlighted(source: string): string {
  let result = `<pre><code ${styleOf('html')}>`;
  let current: Role = 'html';
  function turnTo(role: Role): void {
    if (role !== current)
      result += (current === 'html' ? '' : '</span>') + (role === 'html' ? '' : `<span ${styleOf(role)}>`);
    current = role;
  }
  forEachToken(source, 0, (id, text) => {
    if (id !== T_WHITESPACE) turnTo(roleOf(id, text));
    result += text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('\t', '    ');
  });
  turnTo('html');
  return `${result}</code></pre>`;
}

/** @php highlight_string(string $string, bool $return = false): string|true */
export function highlight_string(source: string, returns = false): string | true {
  if (returns) return highlighted(source);
  echo(highlighted(source));
  return true;
}

function highlightFile(fn: string, path: string, returns: boolean): string | boolean {
  const source = readSource(fn, path);
  if (source === false) warn(`${fn}(): Failed opening '${path}' for highlighting`);
  return source !== false && highlight_string(source, returns);
}

/** @php highlight_file(string $filename, bool $return = false): string|bool */
export function highlight_file(path: string, returns = false): string | boolean {
  return highlightFile('highlight_file', path, returns);
}

/** @php show_source(string $filename, bool $return = false): string|bool */
export function show_source(path: string, returns = false): string | boolean {
  return highlightFile('show_source', path, returns);
}
