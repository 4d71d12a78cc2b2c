import { decodeUtf8 } from '../../runtime/core/values/text.js';
import type { Expr } from './tree.js';

const RESERVED = new Set(
  `abstract any arguments as asserts await bigint boolean break case catch class const continue debugger declare default delete do else
  enum eval export extends false finally for function if implements import in instanceof interface let never new null number object
  package private protected public return static string super switch symbol this throw true try typeof undefined unknown var void
  while with yield Infinity NaN Math Number Object Boolean Map require exports`.split(/\s+/),
);
const FREE_AS_VARIABLES = new Set([
  'abstract',
  'any',
  'as',
  'asserts',
  'bigint',
  'boolean',
  'declare',
  'never',
  'number',
  'object',
  'string',
  'symbol',
  'unknown',
  'require',
  'exports',
]);

/** A PHP name as a JavaScript identifier. No PHP name has a `$`, so what is added with one cannot clash. */
export function identifier(phpName: string, isVariable = false): string {
  const name = decodeUtf8(phpName).replace(
    /^[^\p{ID_Start}_$]|[^\p{ID_Continue}$]/gu,
    (char) => `$${char.codePointAt(0)?.toString(16)}`,
  );
  return name === '' || (RESERVED.has(name) && !(isVariable && FREE_AS_VARIABLES.has(name))) ? `${name}$` : name;
}

/** A name without its namespace. */
export function shortName(name: string): string {
  return name.slice(name.lastIndexOf('\\') + 1);
}

export function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}$${number}`;
  taken.add(name);
  return name;
}

/** Helpers whose result is best named after their first argument. */
const TRANSPARENT =
  /^(?:(?:as|to)[A-Z]\w*|pin|unpin|retain|checked|float|unbox|field|fieldValue|peekField|present|receiver|construct|located|loaded|nullIfVoid|deref)$/;
/** Helpers whose result is best named by their second argument, if that is written out. */
const SELECTING = /^(?:named|peekNamed|getProperty|peekProperty|method|staticMethod|getStatic)$/;

/** What the helpers that are named for an action give. */
const RESULTS = new Map(
  Object.entries({
    add: 'sum',
    subtract: 'difference',
    multiply: 'product',
    multiplyInts: 'product',
    divide: 'quotient',
    modulo: 'remainder',
    moduloInts: 'remainder',
    negate: 'negation',
    increment: 'next',
    decrement: 'previous',
    stepInt: 'stepped',
    concat: 'text',
    append: 'text',
    compare: 'order',
    lend: 'loan',
    callable: 'callee',
    entryOf: 'result',
    asFunction: 'result',
  }),
);

function wordFor(js: Expr | undefined): string {
  switch (js?.kind) {
    case 'id':
      return js.binding.name;
    case 'member':
      return js.name === 'get' || js.name.startsWith('$') ? wordFor(js.object) : js.name.replace(/^get(?=[A-Z])/, '');
    case 'cast':
    case 'nonNull':
      return wordFor(js.operand);
    case 'sequence':
      return wordFor(js.steps.at(-1));
    case 'template':
      return 'text';
    case 'call':
    case 'new': {
      const callee = wordFor(js.callee);
      const [first, second] = js.args;
      if (js.callee.kind !== 'id') return callee;
      if (SELECTING.test(callee) && second?.kind === 'string') return second.value;
      if (TRANSPARENT.test(callee)) return wordFor(first);
      if (callee === 'call' && first?.kind === 'call') return wordFor(first);
      return /^call[A-Z]/.test(callee) ? 'result' : (RESULTS.get(callee) ?? callee);
    }
    default:
      return '';
  }
}

/** A word for what an expression gives. It has only letters and underscores, so that a number can tell two apart. */
export function nameFor(js: Expr | undefined): string {
  const word = wordFor(js).replace(/[^A-Za-z_]|_+$/g, '');
  return /^[A-Z_]*$/.test(word) ? word.toLowerCase() || 'value' : word[0].toLowerCase() + word.slice(1);
}

/** The name of a module's constant, from some words and what kind of thing it is. */
export function constantName(words: readonly string[], kind: string): string {
  const parts = [...words.flatMap((word) => word.match(/[A-Za-z]+/g) ?? []).slice(0, 4), kind];
  const name = parts
    .map((part) => part[0].toUpperCase() + (/[a-z]/.test(part) ? part : part.toLowerCase()).slice(1))
    .join('');
  return `$${name[0].toLowerCase()}${name.slice(1)}`;
}
