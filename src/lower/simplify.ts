/** Shorter spellings of expressions that mean exactly the same. */
import { binary, cast, conditional, isSamePlace, NULL_JS } from './build.js';
import type { Expr } from './tree.js';

/** The expression without what only TypeScript sees. */
export function bare(js: Expr): Expr {
  return js.kind === 'cast' || js.kind === 'nonNull' ? bare(js.operand) : js;
}

/** `x` for `x ?? null`. */
export function withoutNullDefault(js: Expr): Expr {
  return js.kind === 'binary' && js.operator === '??' && js.right === NULL_JS ? js.left : js;
}

/** A chain of members and calls on `subject`, with `?.` after that. */
function optionalChain(chain: Expr, subject: Expr): Expr | undefined {
  if (chain.kind === 'call') {
    const callee = optionalChain(chain.callee, subject);
    return callee && { ...chain, callee };
  }
  if (chain.kind !== 'member') return undefined;
  if (isSamePlace(bare(chain.object), bare(subject))) {
    const { object } = chain;
    if (object.kind === 'cast') return undefined;
    return { ...chain, object: object.kind === 'nonNull' ? object.operand : object, optional: true };
  }
  const object = optionalChain(chain.object, subject);
  return object && { ...chain, object };
}

/** `subject === null ? null : rest` */
export function unlessNull(subject: Expr, rest: Expr): Expr {
  const chain = optionalChain(withoutNullDefault(rest), subject);
  return chain ? binary(chain, '??', NULL_JS) : conditional(binary(subject, '===', NULL_JS), NULL_JS, rest);
}

/** A choice among numbers as a plain number, if each is written out or has just been boxed by `isBox`. */
export function unboxedChoice(given: Expr, isBox: (callee: Expr) => boolean): Expr | undefined {
  const js = bare(given);
  if (js.kind === 'token') return js === NULL_JS || Number.isFinite(Number(js.text)) ? js : undefined;
  if (js.kind === 'call') return isBox(js.callee) ? js.args[0] : undefined;
  const isDefaulted = js.kind === 'binary' && js.operator === '??';
  const alternatives = js.kind === 'conditional' ? [js.then, js.otherwise] : isDefaulted ? [js.left, js.right] : [];
  const [first, second] = alternatives.map((each) => unboxedChoice(each, isBox));
  if (first === undefined || second === undefined) return undefined;
  if (js.kind !== 'conditional') return binary(withoutNullDefault(first), '??', second);
  const { test } = js;
  return first === NULL_JS && test.kind === 'binary' && test.operator === '===' && test.right === NULL_JS
    ? unlessNull(test.left, second)
    : conditional(test, first, second);
}

/** The literals that TypeScript takes as the type of an expression, if it sees nothing wider. */
export function literalsOf(js: Expr): string[] | undefined {
  if (js.kind === 'string') return [`'${js.value}`];
  if (js.kind === 'token') return /^(?:\d|true|false|null)/.test(js.text) ? [js.text] : undefined;
  if (js.kind === 'unary' && js.operator === '-') return literalsOf(js.operand)?.map((each) => `-${each}`);
  if (js.kind === 'sequence') return literalsOf(js.steps[js.steps.length - 1]);
  if (js.kind === 'assign' && js.operator === '=') {
    // The helper that counts what is stored gives the type of its first argument.
    const { value } = js;
    const isCounting = value.kind === 'call' && value.callee.kind === 'id' && value.callee.binding.name === 'replace';
    return literalsOf(isCounting ? value.args[0] : value);
  }
  if (js.kind !== 'conditional') return undefined;
  const [first, second] = [literalsOf(js.then), literalsOf(js.otherwise)];
  return first && second && [...first, ...second];
}

/** `left`, widened if TypeScript would refuse to compare it with `right` because their literals differ. */
export function comparableWith(left: Expr, right: Expr): Expr {
  const [first, second] = [literalsOf(left), literalsOf(right)];
  return first && second && !first.some((each) => second.includes(each)) ? cast(left, ['unknown']) : left;
}
