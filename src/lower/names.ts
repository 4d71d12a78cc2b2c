import { decodeUtf8 } from '../../runtime/core/values/text.js';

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
