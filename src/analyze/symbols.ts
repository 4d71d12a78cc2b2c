/** Classes, functions and their members, the program's own and the builtin ones alike. */
import type { DeclaredType } from '../../runtime/core/classes/declared-type.js';
import type { Visibility } from '../../runtime/core/classes/meta.js';
import type { FunctionInfo } from '../../runtime/core/functions/function-info.js';
import type { Value } from '../../runtime/core/values/value.js';
import type { BuiltinSource } from '../builtins/data.js';
import type {
  ClassConstant,
  ClassDeclaration,
  EnumCase,
  FunctionLike,
  Member,
  Parameter,
  Property,
  SourceFile,
} from '../parse/syntax.js';
import { Summary } from './inference/summary.js';
import type { CodeScope } from './scopes.js';

export class FunctionSymbol {
  /** The JavaScript name of a method. */
  key: string;
  scope: CodeScope | null = null;
  builtin: BuiltinSource | null = null;
  /** Whether calls of a function can be bound to it at compile time. */
  isNative = false;
  /** Whether something unknown may call it, so that its arguments are not known. */
  escaped = false;
  /** The positions at which some call passes what no variable of its own holds. */
  readonly looseArguments = new Set<number>();
  readonly argumentTypes: Summary[];
  readonly resultType = new Summary();
  /** Whether its body gives `undefined` in place of null. */
  returnsNothing: boolean;

  constructor(
    readonly info: FunctionInfo,
    readonly owner: ClassSymbol | null,
    readonly node: FunctionLike | null,
  ) {
    this.key = info.details.key ?? info.name;
    this.argumentTypes = node?.parameters.map(() => new Summary()) ?? [];
    this.returnsNothing = info.returnType?.text === 'void' || (node === null && info.returnType === null);
  }

  has(modifier: string): boolean {
    return this.info.modifiers.includes(modifier);
  }
}

export interface PropertySymbol {
  readonly name: string;
  readonly owner: ClassSymbol;
  readonly node: Property | Parameter | null;
  readonly declaration: string;
  readonly visibility: Visibility;
  readonly type: DeclaredType | null;
  readonly isStatic: boolean;
  readonly isReadonly: boolean;
  /** Whether fewer may write it than read it, readonly aside. */
  readonly isAsymmetric: boolean;
  key: string;
  /** What is stored in it. Redeclarations share one. */
  content: Summary;
}

export interface ConstantSymbol {
  readonly name: string;
  readonly owner: ClassSymbol;
  readonly node: ClassConstant | EnumCase | null;
  readonly declaration: string;
  readonly visibility: Visibility;
  readonly isCase: boolean;
  readonly deprecated: boolean;
  key: string;
  /** A builtin's value. */
  readonly value?: Value;
}

export class ClassSymbol {
  parent: ClassSymbol | null = null;
  /** Those it names itself. */
  interfaces: ClassSymbol[] = [];
  /** Itself, its ancestors and all its interfaces. */
  readonly lineage = new Set<ClassSymbol>([this]);
  /** The native classes that are instances of it, itself included. */
  readonly family: ClassSymbol[] = [this];
  /** Its own members; methods by lower-case name. */
  readonly methods = new Map<string, FunctionSymbol>();
  readonly properties = new Map<string, PropertySymbol>();
  readonly constants = new Map<string, ConstantSymbol>();
  /** Whether it is a JavaScript class that code can name. Any other is put together at run time. */
  isNative = false;
  /** What it has copied from traits. */
  readonly copies: Member[] = [];
  /** Of a trait: whether its instance methods exist only as copies. */
  isCopiedOnly = false;
  /** Whether a class that is not native may be an instance of it. */
  hasLateHeirs = false;
  /** Whether no instance can lead to a destructor. */
  isInert = false;
  builtin: BuiltinSource | null = null;
  /** The scope of its constant expressions. */
  initializers: CodeScope | null = null;

  constructor(
    readonly name: string,
    readonly form: ClassDeclaration['form'],
    readonly isAbstract: boolean,
    readonly isFinal: boolean,
    readonly node: ClassDeclaration | null,
    readonly file: SourceFile | null,
  ) {}

  isA(other: ClassSymbol): boolean {
    return this.lineage.has(other);
  }

  private inherited<T>(pick: (type: ClassSymbol) => T | undefined): T | undefined {
    let found = pick(this) ?? this.parent?.inherited(pick);
    for (const contract of this.interfaces) found ??= contract.inherited(pick);
    return found;
  }

  method(lowerName: string): FunctionSymbol | undefined {
    // An implementation, however far up, comes before an interface's declaration.
    for (const type of this.ancestry()) if (type.methods.has(lowerName)) return type.methods.get(lowerName);
    return this.inherited((type) => type.methods.get(lowerName));
  }

  property(name: string): PropertySymbol | undefined {
    return this.properties.get(name) ?? this.parent?.property(name);
  }

  constant(name: string): ConstantSymbol | undefined {
    return this.inherited((type) => type.constants.get(name));
  }

  /** Itself and its parents, nearest first. */
  ancestry(): ClassSymbol[] {
    return this.parent === null ? [this] : [this, ...this.parent.ancestry()];
  }
}

export function isAccessible(visibility: Visibility, owner: ClassSymbol, scope: ClassSymbol | null): boolean {
  if (visibility === 'public' || scope === owner) return true;
  return visibility === 'protected' && scope !== null && (scope.isA(owner) || owner.isA(scope));
}
