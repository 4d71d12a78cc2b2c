/** The target tree: the part of TypeScript that lowering needs. */
import { type SourceFile, type TraitCopy } from '../parse/syntax.js';
import type { Type } from '../analyze/types.js';

/** A JavaScript name. It has an identity, and gets its final spelling once its module is complete. */
export class Binding {
  /** Whether it belongs to a function. */
  isLocal = false;
  /** For a PHP variable: all that it ever holds. */
  holds: Type | undefined;
  /** Whether it is the `Ref` of a PHP variable. */
  isCell = false;
  /** Whether it is a variable that gets a value in its function before anything reads it. */
  isAlwaysSet = false;

  constructor(public name: string) {}
}

/** The place in the PHP source that a node comes from: a 1-based line and a 0-based column. */
export interface Origin {
  line: number;
  column: number;
  /** Offsets into the source, by which its comments are found. */
  start?: number;
  end?: number;
  copy?: TraitCopy;
}

/** The members of a union. */
export type TypeAnnotation = readonly (string | Binding)[];

export interface Parameter {
  binding: Binding;
  type?: TypeAnnotation;
  default?: Expr;
  rest?: boolean;
}

export interface FunctionShape {
  thisType?: TypeAnnotation;
  parameters: Parameter[];
  returnType?: TypeAnnotation;
  isGenerator?: boolean;
  /** `null` when abstract. */
  body: Stmt[] | null;
}

export type Expr = (
  | { kind: 'id'; binding: Binding }
  /** A keyword or a number. */
  | { kind: 'token'; text: string }
  /** A byte string. */
  | { kind: 'string'; value: string }
  | { kind: 'template'; parts: (string | Expr)[] }
  | {
      kind: 'member';
      object: Expr;
      name: string;
      optional?: boolean;
      /** PHP lets the code see it, and TypeScript does so only if it is named in brackets. */
      isHidden?: boolean;
      /** It is a method of `PhpArray`. */
      isOfArray?: boolean;
      /** It is a field that is stored as a number and its kind. */
      isSplit?: boolean;
      /** Whether a field may hold a reference. */
      isReference?: 'never' | 'unforeseen' | 'foreseen';
      /** The type of a field. */
      declared?: () => TypeAnnotation;
    }
  | { kind: 'element'; object: Expr; index: Expr; optional?: boolean }
  /** Arithmetic `isExact` if its operands are numbers or null, and an int result is always safe. */
  | { kind: 'call'; callee: Expr; args: Expr[]; typeArgument?: TypeAnnotation; isExact?: boolean }
  | { kind: 'new'; callee: Expr; args: Expr[] }
  | { kind: 'unary'; operator: '!' | '+' | '-' | '~' | 'typeof' | 'void' | '++' | '--'; operand: Expr }
  | { kind: 'postfix'; operator: '++' | '--'; operand: Expr }
  | { kind: 'binary'; operator: string; left: Expr; right: Expr }
  /** `narrowsTo` is the one type that TypeScript sees in the value. */
  | { kind: 'assign'; operator: string; target: Expr; value: Expr; narrowsTo?: string | Binding }
  | { kind: 'conditional'; test: Expr; then: Expr; otherwise: Expr }
  | { kind: 'sequence'; steps: Expr[] }
  | { kind: 'array'; items: Expr[]; multiline?: boolean }
  /** A property whose value is a `function` prints as a method. */
  | { kind: 'object'; properties: [string, Expr][]; multiline?: boolean }
  | { kind: 'spread'; operand: Expr }
  | { kind: 'function'; shape: FunctionShape; runsOnce?: boolean }
  | { kind: 'arrow'; parameters: Binding[]; body: Expr }
  | { kind: 'yield'; operand: Expr }
  | { kind: 'cast'; operand: Expr; type: TypeAnnotation }
  | { kind: 'nonNull'; operand: Expr }
) & {
  origin?: Origin;
  /** For the optimizer: the type of its value. */
  holds?: Type;
};

export interface Declarator {
  kind: 'let' | 'const';
  binding: Binding;
  type?: TypeAnnotation;
  value?: Expr;
  exported?: boolean;
  /** Whether its value can be dropped from a bundle that does not use it. */
  pure?: boolean;
}

export type ClassMember = { key: string; modifiers: string[]; doc?: string | null; origin?: Origin } & (
  | { kind: 'field'; type: TypeAnnotation; value?: Expr; isSplit?: boolean }
  /** `overloads` are signatures that only TypeScript sees. */
  | { kind: 'method' | 'getter' | 'setter'; shape: FunctionShape; overloads?: FunctionShape[] }
);

export interface ClassShape {
  kind: 'class';
  binding: Binding;
  isAbstract: boolean;
  base: Expr;
  members: ClassMember[];
  doc: string | null;
}

export type Stmt = (
  | { kind: 'expression'; expression: Expr }
  | Declarator
  /** The optimizer's temporaries. A `var` costs V8 no instruction, where a `let` must be cleared. */
  | { kind: 'var'; bindings: Binding[] }
  | { kind: 'return'; value?: Expr }
  | { kind: 'throw'; value: Expr }
  | { kind: 'if'; test: Expr; then: Stmt[]; otherwise: Stmt[] }
  | { kind: 'while'; test: Expr; body: Stmt[]; label?: string }
  | { kind: 'doWhile'; test: Expr; body: Stmt[]; label?: string }
  | { kind: 'for'; init?: Expr | Declarator; test?: Expr; step?: Expr; body: Stmt[]; label?: string }
  | { kind: 'forOf'; bindings: Binding[]; items: Expr; body: Stmt[]; label?: string }
  | { kind: 'switch'; subject: Expr; cases: { test: Expr | null; body: Stmt[] }[]; label?: string }
  | { kind: 'break' | 'continue'; label?: string }
  | { kind: 'try'; body: Stmt[]; handler?: { binding: Binding; body: Stmt[] }; finalizer?: Stmt[]; label?: string }
  /** Functions and classes stand at the top of a module, and are exported. */
  | { kind: 'function'; binding: Binding; shape: FunctionShape; doc?: string | null }
  | ClassShape
) & { origin?: Origin };

/** `runtime` is a path inside `runtime/`, and `module` the path of another compiled module; neither has an extension. */
export type ImportSource = { runtime: string } | { module: string };

export interface Import {
  from: ImportSource;
  /** Empty when the module is imported only to be evaluated. */
  names: { exported: string; binding: Binding; typeOnly: boolean }[];
}

export interface Module {
  path: string;
  /** `null` for the `program` module. */
  source: SourceFile | null;
  imports: Import[];
  /** `export { exported as name } from` */
  reexports: { from: ImportSource; names: { exported: string; name: string }[] }[];
  body: Stmt[];
}
