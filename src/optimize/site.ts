/** What a rule has to work with: one statement's temporaries, and what is plain to see of an operand. */
import {
  FLOAT,
  INT,
  isSafeInt,
  join,
  unsetType,
  mayBe,
  mixedType,
  type Type,
  ARRAY,
  boolType,
  stringType,
  typeOfValue,
  OBJECT,
  RESOURCE,
  STRING,
} from '../analyze/types.js';
import {
  binary,
  boolean,
  call,
  id,
  member,
  not,
  sequence,
  TRUE_JS,
  FALSE_JS,
  NULL_JS,
  UNDEFINED,
  holding,
  hasTypeof,
} from '../lower/build.js';
import type { ModuleContext } from '../lower/module-context.js';
import type { Binding, Expr, Stmt } from '../lower/tree.js';
import { changedBy, someExpression } from '../lower/walk.js';

export const COUNTED = ARRAY | OBJECT | RESOURCE;

const FIELD_CONTENT = join(mixedType, unsetType);

export type Call = Extract<Expr, { kind: 'call' }>;

/** Gives the short way for a call, or nothing to leave it. `slow` is the call itself, and `args` may be used twice. */
export type Rule = (args: Expr[], slow: Expr, site: Site) => Expr | undefined;

/** The rest of the optimizer. `call` takes arguments that have been through `rewrite`. */
export interface Rewriter {
  rewrite(node: Expr): Expr;
  call(node: Call): Expr;
}

export function store(target: Expr, value: Expr): Expr {
  return { kind: 'assign', operator: '=', target, value };
}

export function isDefined(value: Expr): Expr {
  return binary(value, '!==', UNDEFINED);
}

export function isNotNull(value: Expr): Expr {
  return binary(value, '!==', NULL_JS);
}

/** V8 compares with a boolean in one step, and takes many to find whether a field is truthy. */
export function hasFlag(site: Site, object: Expr, name: string, isSet = true): Expr {
  const flag = member(object, name);
  return site.favorsSpeed ? binary(flag, '===', boolean(isSet)) : isSet ? flag : not(flag);
}

export function isCell(value: Expr): boolean {
  return value.kind === 'id' && value.binding.isCell;
}

function assigns(node: Expr, binding: Binding): boolean {
  return someExpression(node, (child) => {
    const target = changedBy(child);
    return target?.kind === 'id' && target.binding === binding;
  });
}

export class Site {
  /** All that the function needs. No temporary outlives its statement, so each statement starts over. */
  readonly temporaries: Binding[] = [];
  readonly variables: Binding[] = [];
  private used = 0;
  /** What each operand's temporary was given. */
  private readonly contents = new Map<Binding, Expr>();
  /** The constants of the function that hold a string literal. */
  private readonly texts = new Map<Binding, string>();

  constructor(readonly module: ModuleContext) {}

  get exact(): boolean {
    return this.module.program.facts.countsExactly;
  }

  /** A library does without the longer forms, to stay small. */
  get favorsSpeed(): boolean {
    return !this.module.program.options.library;
  }

  nextStatement(): void {
    this.used = 0;
    this.contents.clear();
  }

  noteDeclaration(node: Expr | Stmt): void {
    if (node.kind === 'const' && node.value?.kind === 'string') this.texts.set(node.binding, node.value.value);
  }

  /** The string that a node is certain to give. */
  textOf(node: Expr): string | undefined {
    return node.kind === 'string' ? node.value : node.kind === 'id' ? this.texts.get(node.binding) : undefined;
  }

  temporary(): Expr {
    this.temporaries[this.used] ??= this.module.local(`$${this.used}`);
    return id(this.temporaries[this.used++]);
  }

  rt(name: string, ...args: Expr[]): Expr {
    return call(id(this.module.helper(name)), ...args);
  }

  /** Evaluates `args` in order, and gives `build` stand-ins for them. */
  withOperands(args: Expr[], build: (operands: Expr[]) => Expr | undefined): Expr | undefined {
    const steps: Expr[] = [];
    const operands = args.map((argument, position) => {
      if (argument.kind === 'token' || argument.kind === 'string' || numberIn(argument) !== undefined) return argument;
      if (argument.kind === 'id' && !args.slice(position + 1).some((later) => assigns(later, argument.binding)))
        return argument;
      const temporary = this.temporary();
      if (temporary.kind === 'id') this.contents.set(temporary.binding, argument);
      steps.push(store(temporary, argument));
      return temporary;
    });
    const built = build(operands);
    return built && holding(sequence(...steps, built), built.holds);
  }

  /** A variable of the function that outlives its statement. */
  variable(name: string): Expr {
    const binding = this.module.local(`$${name}$${this.variables.length}`);
    this.variables.push(binding);
    return id(binding);
  }

  /** What an operand stands for. */
  content(operand: Expr): Expr {
    return (operand.kind === 'id' && this.contents.get(operand.binding)) || operand;
  }

  /** The type of a PHP value, as far as it shows. A variable that is not being read may also be `undefined`. */
  typeOf(operand: Expr): Type | undefined {
    return apparentType(this.content(operand));
  }

  /** Whether the operand may have one of these types. */
  mayBe(operand: Expr, bits: number): boolean {
    return mayBe(this.typeOf(operand) ?? mixedType, bits);
  }

  isArray(operand: Expr): boolean {
    const node = this.content(operand);
    return (
      (node.holds ?? (node.kind === 'assign' && node.operator === '=' ? node.value.holds : undefined))?.bits === ARRAY
    );
  }

  /** Whether the operand is certainly a JavaScript number. */
  private isNumber(given: Expr): boolean {
    const operand = this.content(given);
    const type = apparentType(operand);
    if (type !== undefined && isSafeInt(type)) return true;
    if (operand.kind === 'binary')
      return operand.operator === '+'
        ? this.isNumber(operand.left) && this.isNumber(operand.right)
        : /^(?:[-*/%&|^]|<<|>>>?)$/.test(operand.operator);
    return operand.kind === 'postfix' || numberIn(operand) !== undefined;
  }

  numberTest(operand: Expr): Expr {
    return this.isNumber(operand) ? TRUE_JS : hasTypeof(operand, 'number');
  }

  /** For a number: whether it is an int of 32 bits. */
  int32Test(operand: Expr): Expr {
    const value = numberIn(operand);
    if (value !== undefined && (value | 0) === value) return TRUE_JS;
    const type = this.typeOf(operand);
    if (type !== undefined && !(type.bits & FLOAT) && type.bits & INT && type.width <= 31) return TRUE_JS;
    return binary(binary(operand, '|', { kind: 'token', text: '0' }), '===', operand);
  }
}

function apparentType(node: Expr): Type | undefined {
  if (node.holds !== undefined) return node.holds;
  if (node.kind === 'id') return node.binding.holds;
  if (node.kind === 'string' || node.kind === 'template') return stringType;
  if (node.kind === 'member' && node.isReference === 'never') return FIELD_CONTENT;
  if (node.kind === 'sequence') return apparentType(node.steps[node.steps.length - 1]);
  if (node.kind === 'binary' && node.operator === '+')
    return [node.right, node.left].some((side) => apparentType(side)?.bits === STRING) ? stringType : undefined;
  if (node === TRUE_JS || node === FALSE_JS) return boolType;
  const value = node === NULL_JS ? null : numberIn(node);
  return value === undefined ? undefined : typeOfValue(value);
}

/** The value of a number that is written out. */
export function numberIn(operand: Expr): number | undefined {
  if (operand.kind === 'token')
    return /^\d/.test(operand.text) && !operand.text.endsWith('n') ? +operand.text : undefined;
  const magnitude = operand.kind === 'unary' && operand.operator === '-' ? numberIn(operand.operand) : undefined;
  return magnitude === undefined ? undefined : -magnitude;
}

export function at(object: Expr, index: Expr): Expr {
  return { kind: 'element', object, index };
}

export function all(...tests: Expr[]): Expr {
  const needed = tests.filter((test) => test !== TRUE_JS);
  return needed.length === 0 ? TRUE_JS : needed.reduce((left, right) => binary(left, '&&', right));
}

export function either(...tests: Expr[]): Expr {
  return tests.includes(TRUE_JS) ? TRUE_JS : tests.reduce((left, right) => binary(left, '||', right));
}
