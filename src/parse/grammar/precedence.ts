import type { BinaryOperator } from '../syntax.js';

/** How tightly operators bind, loosest first. */
export enum Precedence {
  Throw = 1,
  Include,
  WordOr,
  WordXor,
  WordAnd,
  Print,
  Assignment,
  Ternary,
  Coalesce,
  Or,
  And,
  BitOr,
  BitXor,
  BitAnd,
  Equality,
  Comparison,
  Pipe,
  Concatenation,
  Shift,
  Sum,
  Product,
  Not,
  Instanceof,
  Unary,
  Power,
  Clone,
}

const LEVELS: [Precedence, string[]][] = [
  [Precedence.WordOr, ['or']],
  [Precedence.WordXor, ['xor']],
  [Precedence.WordAnd, ['and']],
  [Precedence.Ternary, ['?']],
  [Precedence.Coalesce, ['??']],
  [Precedence.Or, ['||']],
  [Precedence.And, ['&&']],
  [Precedence.BitOr, ['|']],
  [Precedence.BitXor, ['^']],
  [Precedence.BitAnd, ['&']],
  [Precedence.Equality, ['==', '!=', '===', '!==', '<=>']],
  [Precedence.Comparison, ['<', '<=', '>', '>=']],
  [Precedence.Pipe, ['|>']],
  [Precedence.Concatenation, ['.']],
  [Precedence.Shift, ['<<', '>>']],
  [Precedence.Sum, ['+', '-']],
  [Precedence.Product, ['*', '/', '%']],
  [Precedence.Instanceof, ['instanceof']],
  [Precedence.Power, ['**']],
];

const INFIX = new Map(LEVELS.flatMap(([level, types]) => types.map((type) => [type, level] as const)));

const COMPOUND: BinaryOperator[] = ['+', '-', '*', '/', '%', '**', '.', '&', '|', '^', '<<', '>>', '??'];
export const COMPOUND_ASSIGNMENTS = new Map(COMPOUND.map((operator) => [`${operator}=`, operator]));

/** 0 when the token is not an infix operator. Before PHP 8, `.` was level with `+`. */
export function infixPrecedence(type: string, modern: boolean): number {
  return type === '.' && !modern ? Precedence.Sum : (INFIX.get(type) ?? 0);
}

export function binaryOperator(type: string): BinaryOperator {
  // Every other binary token is spelled as its operator.
  return type === 'or' ? '||' : type === 'and' ? '&&' : (type as BinaryOperator);
}
