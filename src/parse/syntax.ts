/**
 * The syntax tree that every later pass reads. Every string in it is a byte string: one char per byte.
 * Names are already resolved against `namespace` and `use`, and parentheses are gone.
 */

export interface Located {
  /** 1-based line that PHP reports for the node. */
  line: number;
  /** 0-based column of `start`. */
  column: number;
  /** Byte offsets into `SourceFile.text`. */
  start: number;
  end: number;
  copy?: TraitCopy;
}

/** Marks the nodes that a class has copied from a trait. */
export interface TraitCopy {
  /** The trait's. */
  file: SourceFile;
  /** The name of the class. */
  owner: string;
}

type Node<Kind extends string, Fields = unknown> = Located & { kind: Kind } & Fields;

export type PhpVersion = '5.6' | '7.4' | '8.5';

export interface SourceFile {
  path: string;
  text: string;
  strictTypes: boolean;
  /** Namespace blocks are flattened into this list; `use` and `declare` leave no statement. */
  body: Statement[];
  /** The value of `__COMPILER_HALT_OFFSET__`. */
  haltOffset: number | null;
}

/** A fully qualified name without the leading backslash. `self`, `parent` and `static` are lower case. */
export type Name = Node<
  'name',
  {
    name: string;
    /** For an unqualified function or constant inside a namespace: the global name to try second. */
    fallback: string | null;
  }
>;

/** Builtin types are lower case. `?T` is a union with `null`, marked `short`. */
export type TypeNode =
  | Node<'namedType', { name: string; builtin: boolean }>
  | Node<'unionType', { types: TypeNode[]; short: boolean }>
  | Node<'intersectionType', { types: TypeNode[] }>;

export type BinaryOperator =
  | '+'
  | '-'
  | '*'
  | '/'
  | '%'
  | '**'
  | '.'
  | '&'
  | '|'
  | '^'
  | '<<'
  | '>>'
  | '=='
  | '!='
  | '==='
  | '!=='
  | '<'
  | '<='
  | '>'
  | '>='
  | '<=>'
  | '&&'
  | '||'
  | 'xor'
  | '??'
  | '|>';

export type CastType = 'int' | 'float' | 'string' | 'bool' | 'array' | 'object' | 'void' | 'unset';

export type Argument = Node<'argument', { value: Expression; name: string | null; spread: boolean }>;
/** `null` stands for the first-class callable form, `f(...)`. */
export type Arguments = Argument[] | null;

export type ArrayItem = Node<'item', { key: Expression | null; value: Expression; byRef: boolean; spread: boolean }>;

/** A member name: a string when it is written out, else the expression that computes it. */
export type MemberName = string | Expression;
export type ClassReference = Name | Expression;

export type Variable = Node<'variable', { name: string }>;
export type Index = Node<'index', { base: Expression; index: Expression | null }>;
export type PropertyFetch = Node<'property', { object: Expression; name: MemberName; nullsafe: boolean }>;
export type StaticPropertyFetch = Node<'staticProperty', { class: ClassReference; name: MemberName }>;
export type ClassConstantFetch = Node<'classConstant', { class: ClassReference; name: MemberName }>;
export type Call = Node<
  'call',
  {
    callee: Name | Expression;
    args: Arguments;
    /** Set on the call of the tick functions that follows each statement under `declare(ticks=N)`: N. */
    ticks?: number;
  }
>;
export type MethodCall = Node<
  'methodCall',
  { object: Expression; name: MemberName; args: Arguments; nullsafe: boolean }
>;
export type StaticCall = Node<'staticCall', { class: ClassReference; name: MemberName; args: Arguments }>;
export type New = Node<'new', { class: ClassReference | ClassDeclaration; args: Argument[] }>;
export type ArrayLiteral = Node<'array', { items: ArrayItem[] }>;
/** `list(...)` or `[...]` as a target. A skipped position is `null`. */
export type ListPattern = Node<'list', { items: (ArrayItem | null)[] }>;
export type Binary = Node<'binary', { operator: BinaryOperator; left: Expression; right: Expression }>;
export type MatchArm = Node<'arm', { conditions: Expression[] | null; body: Expression }>;

export type Expression = (
  | Node<'null'>
  | Node<'bool', { value: boolean }>
  /** A `bigint` only beyond 2^53. */
  | Node<'int', { value: number | bigint }>
  | Node<'float', { value: number }>
  | Node<'string', { value: string }>
  | Node<'template', { parts: Expression[] }>
  | Node<'shell', { parts: Expression[] }>
  /** `__LINE__` and `__NAMESPACE__` are already literals. */
  | Node<
      'magic',
      { name: '__FILE__' | '__DIR__' | '__CLASS__' | '__TRAIT__' | '__FUNCTION__' | '__METHOD__' | '__PROPERTY__' }
    >
  | Node<'constant', { name: Name }>
  | Variable
  | Node<'variableVariable', { name: Expression }>
  | Index
  | PropertyFetch
  | StaticPropertyFetch
  | ClassConstantFetch
  /** `X::class` */
  | Node<'className', { class: ClassReference }>
  | Call
  | MethodCall
  | StaticCall
  | New
  | ArrayLiteral
  | ListPattern
  | Binary
  | Node<'unary', { operator: '-' | '+' | '!' | '~'; operand: Expression }>
  | Node<'silence', { operand: Expression }>
  | Node<'cast', { type: CastType; operand: Expression }>
  | Node<'assign', { target: Expression; value: Expression }>
  | Node<'assignRef', { target: Expression; source: Expression }>
  | Node<'compoundAssign', { operator: BinaryOperator; target: Expression; value: Expression }>
  | Node<'update', { operator: '++' | '--'; prefix: boolean; target: Expression }>
  /** `then` is null in `a ?: b`. */
  | Node<'ternary', { condition: Expression; then: Expression | null; otherwise: Expression }>
  | Node<'match', { subject: Expression; arms: MatchArm[] }>
  | Node<'instanceof', { operand: Expression; class: ClassReference }>
  | Node<'isset', { operands: Expression[] }>
  | Node<'empty', { operand: Expression }>
  /** `clone $x` and `clone($x)`. Every other form is a call of the function `clone`; `exit` and `die` are calls of `exit`. */
  | Node<'clone', { operand: Expression }>
  | Node<'print', { operand: Expression }>
  | Node<'throw', { operand: Expression }>
  | Node<'include', { form: 'include' | 'include_once' | 'require' | 'require_once'; path: Expression }>
  | Node<'eval', { code: Expression }>
  | Node<'yield', { key: Expression | null; value: Expression | null }>
  | Node<'yieldFrom', { source: Expression }>
  | Closure
) & { parenthesized?: boolean };

export type Visibility = 'public' | 'protected' | 'private';

export interface Modifiers {
  /** `null` when none is written. */
  visibility: Visibility | null;
  setVisibility: Visibility | null;
  static: boolean;
  abstract: boolean;
  final: boolean;
  readonly: boolean;
}

export type Attribute = Node<'attribute', { name: string; args: Argument[] }>;

export interface Annotated {
  attributes: Attribute[];
  /** The doc comment, with its delimiters. */
  doc: string | null;
}

export type Parameter = Node<
  'parameter',
  Annotated & {
    name: string;
    type: TypeNode | null;
    default: Expression | null;
    byRef: boolean;
    variadic: boolean;
    /** Set when the parameter is promoted to a property. */
    promotion: Modifiers | null;
    hooks: Hook[];
  }
>;

interface FunctionFields extends Annotated {
  parameters: Parameter[];
  returnType: TypeNode | null;
  returnsRef: boolean;
  isGenerator: boolean;
  /** `null` when abstract. An arrow body is one `return`; a `set => x` hook is one assignment to the property. */
  body: Statement[] | null;
  endLine: number;
}

export type FunctionDeclaration = Node<'function', FunctionFields & { name: string }>;
export type ClosureUse = Node<'use', { name: string; byRef: boolean }>;
/** An arrow function has no `uses`: its captures are found by analysis. */
export type Closure = Node<'closure', FunctionFields & { arrow: boolean; static: boolean; uses: ClosureUse[] }>;
export type Method = Node<'method', FunctionFields & { name: string; modifiers: Modifiers }>;
/** A `set` hook written without parameters has `$value`, of the property's type. */
export type Hook = Node<'hook', FunctionFields & { name: 'get' | 'set'; final: boolean }>;
export type FunctionLike = FunctionDeclaration | Closure | Method | Hook;

/** One node per name: `public $a, $b;` gives two. */
export type Property = Node<
  'propertyDeclaration',
  Annotated & {
    name: string;
    modifiers: Modifiers;
    type: TypeNode | null;
    default: Expression | null;
    hooks: Hook[];
  }
>;
export type ClassConstant = Node<
  'constantDeclaration',
  Annotated & {
    name: string;
    modifiers: Modifiers;
    type: TypeNode | null;
    value: Expression;
  }
>;
export type EnumCase = Node<'case', Annotated & { name: string; value: Expression | null }>;
export type TraitRule =
  | Node<'insteadof', { trait: string; method: string; excluded: string[] }>
  | Node<
      'alias',
      { trait: string | null; method: string; alias: string | null; visibility: Visibility | null; final: boolean }
    >;
export type TraitUse = Node<'traitUse', { traits: Name[]; rules: TraitRule[] }>;
export type Member = Method | Property | ClassConstant | EnumCase | TraitUse;

export type ClassDeclaration = Node<
  'class',
  Annotated & {
    form: 'class' | 'interface' | 'trait' | 'enum';
    /** Fully qualified; `null` when anonymous. */
    name: string | null;
    modifiers: Modifiers;
    parent: Name | null;
    /** What a class implements, or an interface extends. */
    interfaces: Name[];
    backingType: TypeNode | null;
    members: Member[];
    endLine: number;
  }
>;

export type Catch = Node<'catch', { types: Name[]; variable: Variable | null; body: Statement[] }>;
export type SwitchCase = Node<'switchCase', { test: Expression | null; body: Statement[] }>;
export type Foreach = Node<
  'foreach',
  { subject: Expression; key: Expression | null; value: Expression; byRef: boolean; body: Statement[] }
>;
export type Switch = Node<'switch', { subject: Expression; cases: SwitchCase[] }>;
export type Try = Node<'try', { body: Statement[]; catches: Catch[]; finally: Statement[] | null }>;

/** Bare blocks are flattened, `elseif` is a nested `if`, and inline HTML is an `echo`. */
export type Statement =
  | Node<'expression', { expression: Expression }>
  | Node<'echo', { values: Expression[] }>
  | Node<'if', { condition: Expression; then: Statement[]; otherwise: Statement[] }>
  | Node<'while', { condition: Expression; body: Statement[] }>
  | Node<'doWhile', { body: Statement[]; condition: Expression }>
  | Node<'for', { init: Expression[]; conditions: Expression[]; step: Expression[]; body: Statement[] }>
  | Foreach
  | Switch
  | Node<'break', { depth: number }>
  | Node<'continue', { depth: number }>
  | Node<'return', { value: Expression | null }>
  | Try
  | Node<'goto', { label: string }>
  | Node<'label', { name: string }>
  | Node<'global', { variables: Expression[] }>
  /** One statement per variable. */
  | Node<'static', { variable: Variable; initial: Expression | null }>
  | Node<'unset', { targets: Expression[] }>
  /** One statement per constant; the name is fully qualified. */
  | Node<'const', Annotated & { name: string; value: Expression }>
  | FunctionDeclaration
  | ClassDeclaration;

export type SyntaxNode =
  | Statement
  | Expression
  | Name
  | TypeNode
  | Argument
  | ArrayItem
  | MatchArm
  | Attribute
  | Parameter
  | ClosureUse
  | Hook
  | Member
  | TraitRule
  | Catch
  | SwitchCase;
