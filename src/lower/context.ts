import { hasEffects } from '../analyze/effects.js';
import { fold } from '../analyze/folding.js';
import { isCounted } from '../analyze/lifetimes.js';
import type { Program } from '../analyze/program.js';
import type { CodeScope, Local } from '../analyze/scopes.js';
import type { ClassSymbol } from '../analyze/symbols.js';
import { asValue, mixedType, type Type } from '../analyze/types.js';
import type { Value } from '../../runtime/core/values/value.js';
import type { Expression } from '../parse/syntax.js';
import { boolean, call, id } from './build.js';
import type { Code } from './code.js';
import type { ModuleContext } from './module-context.js';
import { identifier, nameFor } from './names.js';
import type { Binding, Expr, Stmt } from './tree.js';

/** How the code of a function reaches its class and object. */
export interface Surroundings {
  /** The class, when that is only known at run time; it may be null there unless `isCertain`. */
  scope?: { js: Expr; isCertain: boolean };
  /** `$this`, or null if there is none. */
  object?: { js: Expr; isCertain: boolean };
  /** The called class. */
  called?: Expr;
  /** The object, or else the called class. */
  self?: Expr;
}

/** A loop or switch that `break` can leave, the dispatch of a list of statements that has labels, or a `try`. */
export interface JumpTarget {
  kind: 'loop' | 'switch' | 'labels' | 'try';
  /** How many temporaries it holds while it runs. */
  pins: number;
  label?: string;
  gotoLabels?: Set<string>;
  /** For a `try`: the jumps that leave it first, and go on from its end if their flag is set. */
  exits?: { flag: Binding; kind: 'break' | 'continue'; target: JumpTarget }[];
}

/** Names that a function may have, or find around it, without asking for a fresh one. */
const STANDING_NAMES = new Set('alias arguments called frame goto modules scope self this unit variables'.split(' '));

/** One function in the making. */
export class Context {
  readonly program: Program;
  /** The class whose private members it sees; `undefined` if only the run time knows. */
  readonly classScope: ClassSymbol | null | undefined;
  readonly temporaries: Binding[] = [];
  /** Operands that have been evaluated already, and what stands for them. */
  readonly evaluated = new Map<Expression, Code>();
  /** The nullsafe links whose object has been found not null. */
  readonly checkedLinks = new Set<Expression>();
  /** What TypeScript takes each plain variable to be, where that is wider than its inferred type. */
  readonly annotated = new Map<Local, Type>();
  /** Variables that borrow from something which outlives the call. */
  readonly borrowed = new Set<Local>();
  /** The properties that a constructor assigns before anything else can have. */
  readonly firstStores = new Set<Expression>();
  readonly jumps: JumpTarget[] = [];
  readonly gotoLabels: string[] = [];
  /** The `return` statements whose value must outlive the function's variables. */
  readonly countedReturns: Extract<Stmt, { kind: 'return' }>[] = [];
  /** Whether it may be left with temporaries still pinned. */
  leavesPins = false;
  tryDepth = 0;
  /** Whether a constant expression is being lowered. */
  isConstant: boolean;
  /** The line that traced code last announced. */
  line = 0;
  private readonly bindings = new Map<Local | string, Binding>();
  private readonly counters = new Map<string, number>();

  constructor(
    readonly module: ModuleContext,
    readonly scope: CodeScope,
    public surroundings: Surroundings,
  ) {
    this.program = module.program;
    this.isConstant = scope.kind === 'initializers';
    this.classScope = this.program.classScope(scope);
  }

  get exact(): boolean {
    return this.program.facts.countsExactly;
  }

  get traced(): boolean {
    return this.program.options.traced === true;
  }

  get strict(): Expr {
    return boolean(this.scope.file.strictTypes);
  }

  /** The file that the code is written in, which is not the module's if it comes from a trait. */
  get unit(): Expr {
    return this.module.unitOf(this.scope.file);
  }

  /** A call of a runtime helper. */
  rt(name: string, ...args: Expr[]): Expr {
    return call(this.helper(name), ...args);
  }

  helper(name: string): Expr {
    return id(this.module.helper(name));
  }

  typeOf(node: Expression): Type {
    const type = asValue(this.program.types.get(node) ?? mixedType);
    return type.bits === 0 ? mixedType : type;
  }

  fold(node: Expression): Value | undefined {
    return fold(this.program, this.scope, node);
  }

  hasEffects(node: Expression): boolean {
    return !this.evaluated.has(node) && hasEffects(this.program, this.scope, node);
  }

  isCounted(type: Type): boolean {
    return isCounted(this.program, type);
  }

  binding(local: Local): Binding {
    const binding = this.named(local, identifier(local.name, true));
    if (local.storage === 'plain' && local.type.bits !== 0) binding.holds = local.type;
    binding.isCell = local.storage === 'cell';
    binding.isAlwaysSet = !local.readUnset && !local.isParameter && !local.capture;
    return binding;
  }

  /** The function's one variable for a purpose, such as `$frame`. */
  named(key: Local | string, name = key as string): Binding {
    let binding = this.bindings.get(key);
    if (binding === undefined) this.bindings.set(key, (binding = this.module.local(name)));
    return binding;
  }

  uses(key: string): boolean {
    return this.bindings.has(key);
  }

  /** A new name, for the caller to declare. */
  fresh(purpose: string): Binding {
    return this.module.local(this.freshLabel(purpose));
  }

  freshLabel(purpose: string): string {
    const count = (this.counters.get(purpose) ?? (STANDING_NAMES.has(purpose) ? 1 : 0)) + 1;
    this.counters.set(purpose, count);
    return `$${purpose}${count === 1 ? '' : count}`;
  }

  /** A new variable, named for the `value` that it will hold. Constant expressions have no function around them, so theirs belong to the module. */
  temporary(value?: Expr): Expr {
    if (this.scope.kind === 'initializers') {
      const binding = this.module.private('$operand');
      this.module.hoisted.push({ kind: 'let', binding, type: ['any'] });
      return id(binding);
    }
    const binding = this.fresh(nameFor(value));
    this.temporaries.push(binding);
    return id(binding);
  }
}
