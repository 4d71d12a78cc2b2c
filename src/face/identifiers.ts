const RESERVED =
  `any arguments asserts await bigint boolean break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in infer instanceof interface keyof let
  never new null number object package private protected public readonly return static string super switch symbol this
  throw true try typeof undefined unique unknown var void while with yield`.split(/\s+/);

function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}

/** A string literal on one line. */
export function quoted(text: string): string {
  const body = JSON.stringify(text).slice(1, -1);
  const escaped = body.replace(/\\.|['\u2028\u2029]/g, (part) =>
    part === '\\"' ? '"' : part === "'" ? "\\'" : part.length === 1 ? `\\u${part.charCodeAt(0).toString(16)}` : part,
  );
  return `'${escaped}'`;
}

export function propertyName(name: string): string {
  return isIdentifier(name) ? name : quoted(name);
}

/** Hands out identifiers that differ from one another and from those it was told to avoid. */
export class Identifiers {
  readonly #taken: Set<string>;

  constructor(avoided: readonly string[] = []) {
    this.#taken = new Set([...RESERVED, ...avoided]);
  }

  allocate(wanted: string): string {
    const base = isIdentifier(wanted) ? wanted : `_${wanted.replace(/[^\w]/g, '_')}`;
    let name = base;
    for (let count = 1; this.#taken.has(name); count++) name = `${base}_${count > 1 ? count : ''}`;
    this.#taken.add(name);
    return name;
  }
}
