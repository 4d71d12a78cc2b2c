import { PhpArray } from '../arrays/array.js';
import type { ClassInfo } from '../classes/class-info.js';
import {
  ARRAY,
  CALLABLE,
  declaredType,
  FALSE,
  FLOAT,
  INT,
  MIXED,
  NULL,
  OBJECT,
  SCALARS,
  STRING,
  TRUE,
  type DeclaredType,
} from '../classes/declared-type.js';
import { findAttribute, visibilityIn, type Body, type Details, type Visibility } from '../classes/meta.js';
import { PhpObject } from '../objects/object.js';
import type { SourceUnit } from '../program/units.js';
import { Ref } from '../values/reference.js';
import { Float } from '../values/value.js';
import { favorsSpeed, usesAttributes, usesFastPaths, usesReferences } from '../program/features.js';
import { collector } from '../counting/collector.js';

export interface ParameterInfo {
  readonly name: string;
  readonly type: DeclaredType | null;
  readonly byRef: boolean;
  /** Written `&?$name`: a builtin takes it by reference if it can, and by value if not. It always arrives as a `Ref`. */
  readonly prefersRef: boolean;
  readonly variadic: boolean;
  readonly promoted: boolean;
  /** The source text of the default. A builtin's is `UNKNOWN` when it cannot be written. */
  readonly defaultText: string | undefined;
  /** Whether the body takes it as a plain number. */
  readonly unboxed: boolean;
}

/** Splits at the commas that are outside brackets and quotes. */
function splitParameters(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: token, index } of text.matchAll(/'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[,()[\]{}]/gs)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else if (token === ',' && depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 2;
    }
  }
  return text === '' ? parts : [...parts, text.slice(start)];
}

function parseParameter(text: string): ParameterInfo {
  const [, promoted, type, ref, dots, name, defaultText] =
    /^(promoted )?(?:([^$ ]+) )?(&\??)?(\.\.\.)?\$(\S+)(?: = (.*))?$/s.exec(text) ?? [];
  return {
    name,
    type: type === undefined ? null : declaredType(type),
    byRef: ref !== undefined,
    prefersRef: ref === '&?',
    variadic: dots !== undefined,
    promoted: promoted !== undefined,
    defaultText,
    unboxed: type === 'float' && ref === undefined,
  };
}

// The kinds of argument are the bits of the types, and these two.
const BOXED_FLOAT = 1 << 13;
const REFERENCE = 1 << 14;

/** 0 for what always takes the long way: a big int, a resource, named arguments. */
function kindOf(argument: unknown): number {
  if (typeof argument === 'number') return Number.isSafeInteger(argument) ? INT : FLOAT;
  if (typeof argument === 'string') return STRING;
  if (typeof argument === 'boolean') return argument ? TRUE : FALSE;
  if (argument === null) return NULL;
  if (argument instanceof PhpArray) return ARRAY;
  if (argument instanceof PhpObject) return OBJECT;
  return argument instanceof Ref ? REFERENCE : argument instanceof Float ? BOXED_FLOAT : 0;
}

function kindsTaken({ type, byRef, unboxed }: ParameterInfo): number {
  if (byRef) return type === null ? REFERENCE : 0;
  if (unboxed) return INT | FLOAT;
  const mask = (type?.mask ?? MIXED) & MIXED;
  return mask & FLOAT ? mask | BOXED_FLOAT : mask;
}

/**
 * A function, method, hook or closure, and how its body is called: arguments by position, a skipped one `undefined`,
 * a by-reference one a `Ref`, and those of the bare type `float` (the result too, except a closure's) as plain numbers.
 * A compiled function gets its variadic arguments as one array, a builtin as JavaScript's rest parameter.
 */
export class FunctionInfo {
  name: string;
  readonly modifiers: readonly string[];
  visibility: Visibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly parameters: readonly ParameterInfo[];
  /** The last parameter, if it is variadic. */
  readonly variadic: ParameterInfo | undefined;
  /** How many parameters there are before the variadic one. */
  readonly fixedCount: number;
  readonly requiredCount: number;
  readonly returnType: DeclaredType | null;
  readonly returnsRef: boolean;
  readonly returnsUnboxed: boolean;
  readonly builtin: boolean;
  readonly takesRefs: boolean;
  /** Whether a call has to report a deprecation, or an unused result. */
  readonly annotated: boolean;
  /** For each parameter, the kinds of argument that it takes as they are. */
  private readonly kinds: number[];
  /** The first two of those, and as bits the numbers of arguments that they decide for. A surplus scalar does no harm. */
  declare private readonly quickCounts: number;
  declare private readonly firstKinds: number;
  declare private readonly secondKinds: number;
  /** The most arguments that `takesAsIs` allows. */
  private readonly plainCount: number;
  /** The most that `takesFew` allows. */
  private readonly fewCount: number;
  /** Bit `n` is set if any values will do for `n` arguments. */
  readonly plainCounts: number;
  body: Body | undefined;
  /** The method that this one overrides or implements, at the root of its line. */
  prototype: FunctionInfo | undefined;
  /** Whether an ancestor has a private method of the same name. */
  hidesPrivate = false;
  /** What `self` means while arguments are bound: the owner, or the scope of the closure that is being called. */
  typeScope: ClassInfo | null;

  constructor(
    readonly declaration: string,
    readonly details: Details,
    readonly owner: ClassInfo | null,
    public unit: SourceUnit | undefined = (details.unit ?? owner?.meta.unit)?.(),
  ) {
    const [, modifiers, ref, name, parameters, returnType] =
      /^((?:[a-z]+ )*?)(?:function )?(&?)(\{closure.*\}|[^ (]+)\((.*?)\)(?:: (\S+))?$/s.exec(declaration) ?? [];
    this.name = name;
    this.typeScope = owner;
    this.modifiers = modifiers.split(' ');
    this.visibility = visibilityIn(this.modifiers);
    this.isStatic = this.modifiers.includes('static');
    this.isAbstract = this.modifiers.includes('abstract') || owner?.form === 'interface';
    this.parameters = splitParameters(parameters).map(parseParameter);
    this.variadic = this.parameters.find((parameter) => parameter.variadic);
    this.fixedCount = this.parameters.length - (this.variadic ? 1 : 0);
    this.requiredCount = this.parameters.findLastIndex((each) => each.defaultText === undefined && !each.variadic) + 1;
    this.returnType = returnType === undefined ? null : declaredType(returnType);
    this.returnsRef = ref !== '';
    this.returnsUnboxed = returnType === 'float' && !this.returnsRef && !name.startsWith('{');
    this.builtin = unit === undefined || this.modifiers.includes('builtin');
    this.takesRefs = this.parameters.some((parameter) => parameter.byRef);
    this.annotated =
      details.deprecated !== undefined ||
      (usesAttributes && (findAttribute(details, 'deprecated') ?? findAttribute(details, 'nodiscard')) !== undefined);
    const typed = this.parameters.findIndex(
      ({ type, byRef, variadic }) => byRef || variadic || (type !== null && type.mask !== MIXED),
    );
    const untypedCount = this.annotated || this.returnsRef ? -1 : Math.min(29, typed < 0 ? this.fixedCount : typed);
    this.plainCounts = Math.max(0, 2 ** (untypedCount + 1) - 2 ** this.requiredCount);
    this.kinds = usesFastPaths ? this.parameters.map(kindsTaken) : [];
    const isUnusual = this.annotated || this.builtin || this.returnsRef || this.returnsUnboxed;
    this.fewCount = isUnusual ? -1 : Math.min(2, this.fixedCount);
    if (favorsSpeed) {
      [this.firstKinds = SCALARS, this.secondKinds = SCALARS] = this.kinds;
      const most = this.variadic === undefined && !isUnusual ? 2 : this.fewCount;
      this.quickCounts = Math.max(0, 2 ** (most + 1) - 2 ** this.requiredCount);
    }
    this.plainCount = this.annotated ? -1 : this.builtin === (this.variadic !== undefined) ? Infinity : this.fixedCount;
  }

  /** `strlen` or `Cart::add` */
  get label(): string {
    return this.owner === null ? this.name : `${this.owner.label}::${this.name}`;
  }

  /** Whether compiled code takes the first `count` of these as they are, and returns a value or `undefined`. */
  takesFew(count: number, first?: unknown, second?: unknown): boolean {
    if (favorsSpeed && count < 3 && (this.quickCounts >> count) & 1 && this.hasQuickKinds(count, first, second))
      return true;
    if (count < this.requiredCount || count > this.fewCount) return false;
    return count === 0 || (this.takes(0, first) && (count === 1 || this.takes(1, second)));
  }

  /** Whether a builtin takes this as its only argument, unconverted. */
  takesScalar(argument: unknown): boolean {
    return typeof argument !== 'object' && this.requiredCount <= 1 && this.plainCount >= 1 && this.takes(0, argument);
  }

  private hasQuickKinds(count: number, first: unknown, second: unknown): boolean {
    if (count === 0) return true;
    return (kindOf(first) & this.firstKinds) !== 0 && (count === 1 || (kindOf(second) & this.secondKinds) !== 0);
  }

  private takes(position: number, argument: unknown): boolean {
    const kind = kindOf(argument);
    return (this.kinds[position] & kind) !== 0 || this.accepts(this.parameters[position], argument, kind);
  }

  /** Whether the body can be called with just these arguments, none of them converted. */
  takesAsIs(args: readonly unknown[], holdsSurplus = collector === null): boolean {
    if (!usesFastPaths) return false;
    if (args.length < this.requiredCount || args.length > this.plainCount) return false;
    const { fixedCount, variadic } = this;
    for (let position = 0; position < args.length; position++) {
      if (position >= fixedCount && variadic === undefined) {
        const kind = kindOf(args[position]);
        if (kind === 0 || kind === REFERENCE || (!holdsSurplus && kind & (ARRAY | OBJECT))) return false;
      } else if (!this.takes(position < fixedCount ? position : fixedCount, args[position])) return false;
    }
    return true;
  }

  private accepts({ type, byRef }: ParameterInfo, argument: unknown, kind: number): boolean {
    if (!usesFastPaths || type === null) return false;
    if (usesReferences && byRef)
      return (
        kind === REFERENCE && (argument as Ref).value !== undefined && type.accepts((argument as Ref).get(), this.owner)
      );
    if (kind !== OBJECT) return false;
    return (
      type.accepts(argument as PhpObject, this.owner) ||
      (!this.builtin && (type.mask & CALLABLE) !== 0 && '$target' in (argument as PhpObject))
    );
  }

  parameterAt(position: number): ParameterInfo | undefined {
    return position < this.fixedCount ? this.parameters[position] : this.variadic;
  }
}
