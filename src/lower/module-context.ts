import type { Program } from '../analyze/program.js';
import type { ClassSymbol, FunctionSymbol } from '../analyze/symbols.js';
import type { BuiltinSource } from '../builtins/data.js';
import { builtinData } from '../builtins/table.js';
import type { SourceFile } from '../parse/syntax.js';
import { id } from './build.js';
import { UNIT_EXPORT, type Linker } from './linker.js';
import { claim } from './names.js';
import {
  Binding,
  type Expr,
  type Import,
  type ImportSource,
  type Module,
  type Stmt,
  type TypeAnnotation,
} from './tree.js';

/** One module in the making: its imports, its hoisted constants, and every name in it. */
export class ModuleContext {
  readonly program: Program;
  /** Constants that depend on no class, in order. */
  readonly hoisted: Stmt[] = [];
  private readonly imports = new Map<string, Import>();
  private readonly imported = new Map<string, Import['names'][number]>();
  private readonly exports = new Map<string, Binding>();
  private readonly constants = new Map<unknown, Binding>();
  private readonly helperNames = new Map<Binding, string>();
  private readonly builtinNames = new Map<Binding, string>();
  private readonly numbers = new Map<Binding | null, number>();
  private readonly values = new Map<Binding, Expr>();
  private readonly privates: Binding[] = [];
  private readonly locals: Binding[] = [];
  readonly aliasParameters = new Map<ClassSymbol, Binding>();

  constructor(
    readonly linker: Linker,
    readonly file: SourceFile | null,
  ) {
    this.program = linker.program;
  }

  /** Using a name records its import. */
  import(from: ImportSource, exported: string, typeOnly = false, wanted = exported): Binding {
    const source = 'runtime' in from ? `runtime:${from.runtime}` : `module:${from.module}`;
    let entry = this.imported.get(`${source} ${exported}`);
    if (entry === undefined) {
      this.imported.set(`${source} ${exported}`, (entry = { exported, binding: new Binding(wanted), typeOnly }));
      if (!this.imports.has(source)) this.imports.set(source, { from, names: [] });
      this.imports.get(source)?.names.push(entry);
    }
    entry.typeOnly &&= typeOnly;
    return entry.binding;
  }

  /** Something that `runtime/core/` exports. */
  helper(name: string, typeOnly = false): Binding {
    const runtime = builtinData().helpers[name];
    if (!runtime) throw new Error(`The runtime has no single export named ${name}`);
    const binding = this.import({ runtime }, name, typeOnly);
    this.helperNames.set(binding, name);
    return binding;
  }

  helperName(binding: Binding): string | undefined {
    return this.helperNames.get(binding);
  }

  /** The name of the helper that `node` calls, or an empty string. */
  helperOf(node: Expr): string {
    return (node.kind === 'call' && node.callee.kind === 'id' && this.helperName(node.callee.binding)) || '';
  }

  /** The arguments, if `node` is a call of that helper. */
  argumentsOf(node: Expr | undefined, helper: string): Expr[] | undefined {
    return node?.kind === 'call' && this.helperOf(node) === helper ? node.args : undefined;
  }

  builtin({ module, export: name }: BuiltinSource, typeOnly = false): Binding {
    const binding = this.import({ runtime: module }, name, typeOnly);
    this.builtinNames.set(binding, name);
    return binding;
  }

  builtinName(node: Expr): string | undefined {
    return node.kind === 'id' ? this.builtinNames.get(node.binding) : undefined;
  }

  /** An export of the module of `file`, which may be this one. */
  exportOf(file: SourceFile, name: string, typeOnly = false): Binding {
    if (file !== this.file) return this.import({ module: this.linker.modulePath(file) }, name, typeOnly);
    if (!this.exports.has(name)) this.exports.set(name, new Binding(name));
    return this.exports.get(name) as Binding;
  }

  classBinding(type: ClassSymbol, typeOnly = false): Binding {
    return type.builtin
      ? this.builtin(type.builtin, typeOnly)
      : this.exportOf(type.file as SourceFile, this.linker.exportName(type), typeOnly);
  }

  functionBinding(fn: FunctionSymbol, suffix = ''): Binding {
    return fn.builtin
      ? this.builtin(fn.builtin)
      : this.exportOf(fn.scope?.file as SourceFile, this.linker.exportName(fn) + suffix);
  }

  get unit(): Expr {
    return this.unitOf(this.file as SourceFile);
  }

  unitOf(file: SourceFile): Expr {
    return id(this.exportOf(file, UNIT_EXPORT));
  }

  /** A top-level name that is not exported. */
  private(wanted: string): Binding {
    const binding = new Binding(wanted);
    this.privates.push(binding);
    return binding;
  }

  /** The second parameter of a trait's `methods`, if one of them has static variables. */
  aliasParameter(trait: ClassSymbol): Binding {
    if (!this.aliasParameters.has(trait)) this.aliasParameters.set(trait, this.local('$alias'));
    return this.aliasParameters.get(trait) as Binding;
  }

  /** A name inside a function. It must differ from the others there; it is kept clear of the top-level ones. */
  local(wanted: string): Binding {
    const binding = new Binding(wanted);
    binding.isLocal = true;
    this.locals.push(binding);
    return binding;
  }

  /** A top-level constant, made once for each `key`. */
  hoist(key: unknown, wanted: string, make: () => Expr, type?: TypeAnnotation): Expr {
    let binding = this.constants.get(key);
    if (binding === undefined) {
      this.constants.set(key, (binding = this.private(wanted)));
      const value = make();
      this.values.set(binding, value);
      this.hoisted.push({ kind: 'const', binding, type, value, pure: true });
    }
    return id(binding);
  }

  /** A key for `hoist` that stands for a binding and a word together. */
  keyOf(binding: Binding | null, word: string): string {
    if (!this.numbers.has(binding)) this.numbers.set(binding, this.numbers.size);
    return `${this.numbers.get(binding)} ${word}`;
  }

  hoistedValue(binding: Binding): Expr | undefined {
    return this.values.get(binding);
  }

  finish(path: string, body: Stmt[]): Module {
    const taken = new Set(this.exports.keys());
    for (const { binding } of this.imported.values()) binding.name = claim(taken, binding.name);
    for (const binding of this.privates) binding.name = claim(taken, binding.name);
    const localNames = new Set(this.locals.map(({ name }) => name));
    for (const binding of this.locals) {
      if (taken.has(binding.name) && !localNames.has(`${binding.name}_`)) binding.name += '_';
      while (taken.has(binding.name)) binding.name += '$_';
    }
    const rank = ({ from }: Import): string => ('runtime' in from ? `0${from.runtime}` : '1');
    const imports = [...this.imports.values()].sort((a, b) => (rank(a) < rank(b) ? -1 : rank(a) > rank(b) ? 1 : 0));
    return { path, source: this.file, imports, reexports: [], body };
  }
}
