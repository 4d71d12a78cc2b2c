import { PhpArray } from '../arrays/array.js';
import { PhpObject } from '../objects/object.js';
import { asciiLower } from '../values/text.js';
import { Float, type Value } from '../values/value.js';
import { type ClassInfo, classAliases } from './class-info.js';
import { classOf } from './linking.js';
import { usesFastPaths } from '../program/features.js';

export const NULL = 1;
export const FALSE = 2;
export const TRUE = 4;
export const BOOL = 6;
export const INT = 8;
export const FLOAT = 16;
export const STRING = 32;
export const SCALARS = NULL | BOOL | INT | FLOAT | STRING;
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

let typeCount = 0;

/** A type declaration. In a builtin, `int64` is an int that may arrive as a `bigint`; it reads as `int`. */
export class DeclaredType {
  readonly text: string;
  /** The builtin types in it. */
  readonly mask: number = 0;
  /** Its classes: a union of intersections, most of them of one name. */
  readonly classes: string[][] = [];
  /** Whether an int is given whole to a builtin. */
  readonly wide: boolean;
  /** Whether it may name `self` or `parent`. */
  readonly isRelative: boolean;
  private readonly lowerClasses: string[][];
  private readonly number = typeCount++;

  constructor(source: string) {
    this.text = source.replace(/(?<![\w\\])int64(?![\w\\])/, 'int');
    if (source.startsWith('?')) this.mask = NULL;
    for (const part of source.replace(/[?()]/g, '').split('|')) {
      if (Object.hasOwn(KEYWORDS, part)) this.mask |= KEYWORDS[part] ?? 0;
      else this.classes.push(part.split('&'));
      if (part === 'iterable') this.classes.push(['Traversable']);
    }
    this.isRelative = !usesFastPaths || /\b(?:self|parent)\b/i.test(source);
    this.wide = this.text !== source || (this.mask & FLOAT) !== 0;
    this.lowerClasses = this.classes.map((names) => names.map(asciiLower));
  }

  get isScalar(): boolean {
    return this.classes.length === 0 && this.mask < ARRAY;
  }

  /** Whether the value has this type as it is. `callable` and `static` need more context, and are not tested. */
  accepts(value: Value, scope: ClassInfo | null): boolean {
    if (usesFastPaths && this.lowerClasses.length > 0 && this.verdictOn(value) === true) return true;
    const bit = typeBit(value);
    return (this.mask & bit) !== 0 || (bit === OBJECT && this.acceptsObject(value as PhpObject, scope));
  }

  /** `instanceof`, for a type that is one name. */
  hasInstance(value: Value): boolean {
    return this.verdictOn(value) ?? (value instanceof PhpObject && this.acceptsObject(value, null));
  }

  private verdictOn(value: Value): boolean | undefined {
    const info = typeof value === 'object' && value !== null ? (value as PhpObject).$class : undefined;
    const verdict = info?.verdicts[this.number];
    // An alias may come to give a class the name.
    return verdict === false && classAliases.size > 0 ? undefined : verdict;
  }

  private acceptsObject(object: PhpObject, scope: ClassInfo | null): boolean {
    const info = classOf(object);
    if (!usesFastPaths || this.isRelative) return this.acceptsClass(info, scope);
    const { verdicts } = info;
    while (verdicts.length <= this.number) verdicts.push(undefined);
    return (verdicts[this.number] ||= this.acceptsClass(info, scope));
  }

  private acceptsClass(info: ClassInfo, scope: ClassInfo | null): boolean {
    return this.lowerClasses.some((names) => {
      const [first] = names;
      if (first !== 'self' && first !== 'parent') return names.every((name) => info.isNamed(name));
      const named = first === 'self' ? scope : scope?.parent;
      return Boolean(named && info.isA(named));
    });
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
