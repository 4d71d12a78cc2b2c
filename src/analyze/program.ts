/** Everything that is compiled together, and what is known of it as a whole. */
import { asciiLower } from '../../runtime/core/values/text.js';
import type { Value } from '../../runtime/core/values/value.js';
import { builtinData } from '../builtins/table.js';
import type { ClassDeclaration, Expression, FunctionLike, Name, PhpVersion, SourceFile } from '../parse/syntax.js';
import { Facts } from './facts.js';
import { addBuiltinMembers, builtinFunction } from './members.js';
import type { CodeScope } from './scopes.js';
import { ClassSymbol, type FunctionSymbol, type PropertySymbol } from './symbols.js';
import type { Type } from './types.js';

export interface ProgramOptions {
  phpVersion: PhpVersion;
  refcount: 'auto' | 'always';
  /** The paths of the files that are run as programs. */
  scripts: string[];
  /** Whether JavaScript may call in and subclass. */
  library: boolean;
  /** The paths of the files whose classes load on demand even in a program that is not a library. */
  autoloaded?: string[];
  /** The paths of the files that the program's own autoloaders may include. */
  autoloadable?: string[];
  /** Builtins that the program reaches by a computed name. */
  keep: string[];
  /** What extension modules supply. */
  extensionNames: { functions: string[]; classes: string[] };
  /** Whether the compiler is at hand at run time, so that `include` and `eval` can bring in unknown code. */
  compilesLate?: boolean;
  /** Whether these files join a running program that knows nothing of them. */
  joinsProgram?: boolean;
  /** Whether calls keep frames, with their arguments, and lines are announced. */
  traced?: boolean;
  /** Whether the result is JavaScript that nobody reads, so that it may be made faster at the cost of its looks. */
  optimizes?: boolean;
}

export interface GlobalConstant {
  name: string;
  value: Expression;
  scope: CodeScope;
  /** Where in its file it is defined. */
  start: number;
}

export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values === undefined) map.set(key, [value]);
  else values.push(value);
}

export class Program {
  readonly facts = new Facts();
  readonly scopes: CodeScope[] = [];
  readonly mains = new Map<SourceFile, CodeScope>();
  /** The scope of the constant expressions that are outside any class. */
  readonly fileInitializers = new Map<SourceFile, CodeScope>();
  readonly scopeOf = new Map<FunctionLike, CodeScope>();
  readonly classOf = new Map<ClassDeclaration, ClassSymbol>();
  /** Every declaration of a name, in lower case. */
  readonly classes = new Map<string, ClassSymbol[]>();
  readonly functions = new Map<string, FunctionSymbol[]>();
  /** Constants by `constantKey`. A definition that may not be reached is `null`. */
  readonly constants = new Map<string, (GlobalConstant | null)[]>();
  /** The members of the program's own classes, by name; methods in lower case. */
  readonly methodsNamed = new Map<string, FunctionSymbol[]>();
  readonly propertiesNamed = new Map<string, PropertySymbol[]>();
  /** The builtin classes that the program may have instances of. */
  readonly reachableBuiltins = new Set<ClassSymbol>();
  /** Files that do nothing but declare, so that loading them has no effect of its own. */
  readonly pureFiles = new Set<SourceFile>();
  /** For each file, the other files that hold parents of its native classes. */
  readonly parentFiles = new Map<SourceFile, Set<SourceFile>>();
  readonly types = new Map<Expression, Type>();
  readonly folded = new Map<Expression, Value | undefined>();
  private readonly builtinClasses = new Map<string, ClassSymbol>();
  private readonly builtinFunctions = new Map<string, FunctionSymbol>();

  constructor(
    readonly files: SourceFile[],
    readonly options: ProgramOptions,
  ) {}

  get isLegacy(): boolean {
    return this.options.phpVersion !== '8.5';
  }

  builtinClass(name: string): ClassSymbol | undefined {
    const lowerName = asciiLower(name);
    const data = builtinData(this.options.phpVersion).classes[lowerName];
    let symbol = this.builtinClasses.get(lowerName);
    if (symbol !== undefined || data === undefined) return symbol;
    const words = data.meta.declaration.split(' ');
    const form = words.includes('interface') ? 'interface' : words.includes('enum') ? 'enum' : 'class';
    symbol = new ClassSymbol(
      data.name,
      form,
      words.includes('abstract'),
      words.includes('final') || form === 'enum',
      null,
      null,
    );
    symbol.builtin = data;
    symbol.isNative = true;
    this.builtinClasses.set(lowerName, symbol);
    addBuiltinMembers(symbol, data);
    for (const method of symbol.methods.values()) method.builtin = data;
    const parent = data.parent === null ? null : (this.builtinClass(data.parent) ?? null);
    this.adopt(
      symbol,
      parent,
      data.interfaces.flatMap((contract) => this.builtinClass(contract) ?? []),
    );
    return symbol;
  }

  /** Links a native class to its ancestors. */
  adopt(symbol: ClassSymbol, parent: ClassSymbol | null, interfaces: ClassSymbol[]): void {
    symbol.parent = parent;
    symbol.interfaces = interfaces;
    for (const direct of parent === null ? interfaces : [parent, ...interfaces]) {
      for (const ancestor of direct.lineage) {
        if (!symbol.lineage.has(ancestor)) ancestor.family.push(symbol);
        symbol.lineage.add(ancestor);
      }
    }
  }

  /** The class that a name certainly means, if it is native. */
  nativeClass(name: string): ClassSymbol | undefined {
    const builtin = this.builtinClass(name);
    if (builtin !== undefined) return builtin;
    const own = this.classes.get(asciiLower(name));
    return own?.length === 1 && own[0].isNative ? own[0] : undefined;
  }

  builtinFunction(name: string): FunctionSymbol | undefined {
    const lowerName = asciiLower(name);
    const data = builtinData(this.options.phpVersion).functions[lowerName];
    let symbol = this.builtinFunctions.get(lowerName);
    if (symbol !== undefined || data === undefined) return symbol;
    symbol = builtinFunction(data.declared, null);
    if (symbol.info.modifiers.includes('legacy') && !this.isLegacy) return undefined;
    symbol.builtin = data;
    symbol.isNative = true;
    this.builtinFunctions.set(lowerName, symbol);
    return symbol;
  }

  /** The functions that a call may mean. `certain` if it is exactly the one. */
  functionsFor({ name, fallback }: Name): { candidates: FunctionSymbol[]; certain: boolean } {
    const builtin = this.builtinFunction(name);
    // An old builtin answers bad arguments with null or false, which only a checked call does.
    if (
      builtin &&
      this.isLegacy &&
      builtin.info.name !== 'count' &&
      builtin.info.parameters.some(({ type, variadic }) => variadic || type?.text !== 'mixed')
    )
      return { candidates: [builtin], certain: false };
    const own = builtin ? [builtin] : (this.functions.get(asciiLower(name)) ?? []);
    if (own.length === 1 && own[0].isNative) return { candidates: own, certain: true };
    if (fallback === null) return { candidates: own, certain: false };
    const outer = this.functionsFor({ name: fallback, fallback: null } as Name);
    const isShadowed = own.length > 0 || this.facts.isOpen || this.isExtension('functions', name);
    return { candidates: [...own, ...outer.candidates], certain: outer.certain && !isShadowed };
  }

  isExtension(table: 'functions' | 'classes', name: string): boolean {
    return this.options.extensionNames[table].some((supplied) => asciiLower(supplied) === asciiLower(name));
  }

  /** The class whose private members `scope` sees: `null` for none, and `undefined` if only the run time knows. */
  classScope(scope: CodeScope): ClassSymbol | null | undefined {
    const { kind, lexicalClass } = scope;
    if (kind === 'closure' && this.facts.rebindsClosures) return undefined;
    if (kind === 'main')
      return this.options.scripts.includes(scope.file.path) || !this.facts.includesFromClasses ? null : undefined;
    if (lexicalClass === null) return kind === 'closure' && scope.parent ? this.classScope(scope.parent) : null;
    return lexicalClass.isNative ? lexicalClass : undefined;
  }

  /** The class that a name in `scope` certainly means; for `static`, the class that it is at least. */
  resolveClass({ name }: Name, scope: CodeScope): ClassSymbol | undefined {
    if (name === 'self' || name === 'static') return this.classScope(scope) ?? undefined;
    return name === 'parent' ? (this.classScope(scope)?.parent ?? undefined) : this.nativeClass(name);
  }

  /** Whether JavaScript code can reach what a file declares. */
  isExported(file: SourceFile): boolean {
    return this.options.library && !this.options.scripts.includes(file.path);
  }

  /** Whether something that is not compiled here may override the methods of a class. */
  isExtensible(type: ClassSymbol): boolean {
    if (type.isFinal) return false;
    if (type.file === null) return this.facts.isOpen || this.options.library;
    return (
      this.facts.isOpen || type.family.some(({ file, isFinal }) => !isFinal && file !== null && this.isExported(file))
    );
  }
}
