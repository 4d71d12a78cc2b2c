import { PhpArray } from '../arrays/array.js';
import { PhpObject } from '../objects/object.js';
import { asciiLower } from '../values/text.js';
import { Float, type Value } from '../values/value.js';
import type { ClassInfo } from './class-info.js';
import { classOf } from './linking.js';

export const NULL = 1;
export const FALSE = 2;
export const TRUE = 4;
export const BOOL = 6;
export const INT = 8;
export const FLOAT = 16;
export const STRING = 32;
export const ARRAY = 64;
export const OBJECT = 128;
export const RESOURCE = 256;
export const MIXED = 511;
export const CALLABLE = 512;
export const VOID = 1024;
export const NEVER = 2048;
export const STATIC = 4096;

const KEYWORDS: Record<string, number | undefined> = {
  null: NULL,
  false: FALSE,
  true: TRUE,
  bool: BOOL,
  int: INT,
  int64: INT,
  float: FLOAT,
  string: STRING,
  array: ARRAY,
  iterable: ARRAY,
  object: OBJECT,
  mixed: MIXED,
  callable: CALLABLE,
  void: VOID,
  never: NEVER,
  static: STATIC,
};

/** The bit of a value's type. */
export function typeBit(value: Value): number {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? INT : FLOAT;
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  if (value === null) return NULL;
  if (value instanceof PhpArray) return ARRAY;
  if (value instanceof PhpObject) return OBJECT;
  return typeof value === 'bigint' ? INT : value instanceof Float ? FLOAT : RESOURCE;
}

/** A type declaration. In a builtin, `int64` is an int that may arrive as a `bigint`; it reads as `int`. */
export class DeclaredType {
  readonly text: string;
  /** The builtin types in it. */
  readonly mask: number = 0;
  /** Its classes: a union of intersections, most of them of one name. */
  readonly classes: string[][] = [];
  /** Whether an int is given whole to a builtin. */
  readonly wide: boolean;
  private readonly lowerClasses: string[][];
  /** The class that last passed, to spare the next check. */
  private lastAccepted: unknown = null;

  constructor(source: string) {
    this.text = source.replace(/(?<![\w\\])int64(?![\w\\])/, 'int');
    if (source.startsWith('?')) this.mask = NULL;
    for (const part of source.replace(/[?()]/g, '').split('|')) {
      if (Object.hasOwn(KEYWORDS, part)) this.mask |= KEYWORDS[part] ?? 0;
      else this.classes.push(part.split('&'));
      if (part === 'iterable') this.classes.push(['Traversable']);
    }
    this.wide = this.text !== source || (this.mask & FLOAT) !== 0;
    this.lowerClasses = this.classes.map((names) => names.map(asciiLower));
  }

  get isScalar(): boolean {
    return this.classes.length === 0 && this.mask < ARRAY;
  }

  /** Whether the value has this type as it is. `callable` and `static` need more context, and are not tested. */
  accepts(value: Value, scope: ClassInfo | null): boolean {
    const bit = typeBit(value);
    return (this.mask & bit) !== 0 || (bit === OBJECT && this.acceptsObject(value as PhpObject, scope));
  }

  private acceptsObject(object: PhpObject, scope: ClassInfo | null): boolean {
    if (object.constructor === this.lastAccepted) return true;
    const info = classOf(object);
    for (const names of this.lowerClasses) {
      const [first] = names;
      if (first === 'self' || first === 'parent') {
        const named = first === 'self' ? scope : scope?.parent;
        if (named && info.isA(named)) return true;
      } else if (names.every((name) => info.isNamed(name))) {
        this.lastAccepted = object.constructor;
        return true;
      }
    }
    return false;
  }

  /** The type as errors print it. */
  describe(scope: ClassInfo | null, called?: ClassInfo): string {
    const text = this.text === '?iterable' ? 'iterable|null' : this.text;
    return text.replace(/(?<![\w\\])(self|parent|static|iterable)(?![\w\\])/g, (word) => {
      if (word === 'iterable') return 'Traversable|array';
      return (word === 'self' ? scope : word === 'parent' ? scope?.parent : called)?.label ?? word;
    });
  }
}

const parsed = /* @__PURE__ */ new Map<string, DeclaredType>();

export function declaredType(source: string): DeclaredType {
  let type = parsed.get(source);
  if (type === undefined) parsed.set(source, (type = new DeclaredType(source)));
  return type;
}
