/** An expression under a mask of at most 32 bits, as in hashes and ciphers. Its upper bits are never worked out. */
import { FLOAT, INT } from '../analyze/types.js';
import { binary, conditional, invoke, number, sequence, token } from '../lower/build.js';
import { bare } from '../lower/simplify.js';
import type { Expr } from '../lower/tree.js';
import { isSafe } from './numbers.js';
import { all, numberIn, store, type Rewriter, type Site } from './site.js';

/** The low bits of their results depend only on the low bits of their operands. */
const BIT_OPERATORS = new Map(Object.entries({ bitAnd: '&', bitOr: '|', bitXor: '^', shiftLeft: '<<' }));
/** Their operands are kept whole, since an overflow makes a float. */
const SUM_OPERATORS = new Map(Object.entries({ add: '+', subtract: '-' }));

function isPlainInt(site: Site, operand: Expr): Expr {
  const written = numberIn(operand);
  const isInt = written === undefined ? !site.mayBe(operand, FLOAT) : Number.isSafeInteger(written);
  return isInt ? site.numberTest(operand) : invoke(token('Number'), 'isSafeInteger', operand);
}

/** The same value. Its short way is for ints beyond 32 bits too, and not for floats. */
function exactly(site: Site, rewriter: Rewriter, given: Expr): Expr {
  const node = bare(given);
  const operator = SUM_OPERATORS.get(site.module.helperOf(node));
  if (node.kind !== 'call' || operator === undefined) return rewriter.rewrite(node);
  const args = node.args.map((each) => exactly(site, rewriter, each));
  const built = site.withOperands(args, ([left, right]) => {
    const result = site.temporary();
    const stands = sequence(store(result, binary(left, operator, right)), isSafe(result));
    const fits = all(isPlainInt(site, left), isPlainInt(site, right), stands);
    return conditional(fits, result, { ...node, args: [left, right] });
  });
  return built as Expr;
}

/** A value of the same type which, if it is an int, has the same low 32 bits. */
function lowBitsOf(site: Site, rewriter: Rewriter, given: Expr, isUnsigned = false): Expr {
  const node = bare(given);
  const operator = BIT_OPERATORS.get(site.module.helperOf(node));
  if (node.kind !== 'call' || operator === undefined) return exactly(site, rewriter, node);
  const isShift = operator === '<<';
  const first = lowBitsOf(site, rewriter, node.args[0]);
  const second = isShift ? rewriter.rewrite(node.args[1]) : lowBitsOf(site, rewriter, node.args[1]);
  const built = site.withOperands([first, second], ([left, right]) => {
    const slow = { ...node, args: [left, right] };
    if (!site.mayBe(left, INT) || !site.mayBe(right, INT)) return slow;
    const isShort = all(site.numberTest(right), binary(binary(right, '&', number(31)), '===', right));
    const quick = binary(left, operator, right);
    const fits = all(isPlainInt(site, left), isShift ? isShort : isPlainInt(site, right));
    return conditional(fits, isUnsigned ? binary(quick, '>>>', number(0)) : quick, slow);
  });
  return built as Expr;
}

/** For a call of `bitAnd` whose arguments have not been rewritten. */
export function openedMask(site: Site, rewriter: Rewriter, node: Expr): Expr | undefined {
  const masks = site.module.argumentsOf(node, 'bitAnd')?.map((each) => numberIn(bare(each)) ?? -1);
  return masks?.some((mask) => mask >>> 0 === mask) ? lowBitsOf(site, rewriter, node, true) : undefined;
}
