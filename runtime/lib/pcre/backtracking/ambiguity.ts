/** Finds loops that can match the same text in many ways, and so can take exponential time to fail. */
import { ASCII } from '../syntax/character-sets.js';
import { isNullable, type Node } from '../syntax/tree.js';
import { firstOf, stepsOf } from './lookahead.js';

/** A counted loop with no more rounds than this stays tractable. */
const FEW_ROUNDS = 8;

/** The upper half of a mask is only a guess in UTF mode, so it is left out. */
function overlap(left: bigint, right: bigint): boolean {
  return (left & right & ASCII) !== 0n;
}

function charactersOf(node: Node): bigint {
  if (node.type === 'set') return node.mask;
  return node.type === 'look' ? 0n : node.items.reduce((mask, item) => mask | charactersOf(item), 0n);
}

/** Whether two branches can match the same start. `follow` is what can come after either. */
function compete(left: Node, right: Node, follow: bigint): boolean {
  const [ones, others] = [stepsOf(left), stepsOf(right)];
  for (let index = 0; index < ones.length || index < others.length; index++) {
    const [one, other] = [ones.at(index), others.at(index)];
    const next = (step: Node | undefined): bigint => (!step ? follow : isNullable(step) ? ASCII : firstOf(step));
    if (!overlap(next(one), next(other))) return false;
    if (one?.type !== 'set' || other?.type !== 'set') break;
  }
  return true;
}

/** Whether part of a loop's body has a choice that the next character does not settle. `start` begins a round. */
function hasOpenChoice(node: Node, follow: bigint, start: bigint): boolean {
  const { items } = node;
  switch (node.type) {
    case 'sequence':
    case 'group':
      for (const item of items.toReversed()) {
        if (hasOpenChoice(item, follow, start)) return true;
        follow = firstOf(item) | (isNullable(item) ? follow : 0n);
      }
      return false;
    case 'choice': {
      const firsts = items.map(firstOf);
      const hasRival = (item: Node, index: number): boolean =>
        items.some((other, at) => at < index && overlap(firsts[at], firsts[index]) && compete(item, other, follow));
      return items.some((item, index) => hasRival(item, index) || hasOpenChoice(item, follow, start));
    }
    case 'repeat': {
      const first = firstOf(items[0]);
      if (node.min < node.max && overlap(first, follow) && overlap(charactersOf(node), start)) return true;
      return hasOpenChoice(items[0], node.max > 1 ? follow | first : follow, start);
    }
    default:
      return false;
  }
}

/** `isLast` says that nothing after the node can fail and send the matcher back into it. */
export function isExplosive(node: Node, isLast = true): boolean {
  const { items } = node;
  if (node.type === 'repeat') {
    const isSafe = isLast && node.min <= 1;
    const start = node.max > FEW_ROUNDS && !isSafe && items[0].type !== 'set' ? firstOf(items[0]) : 0n;
    return (start !== 0n && hasOpenChoice(items[0], start, start)) || isExplosive(items[0], isSafe);
  }
  if (node.type === 'atomic' || node.type === 'look') return items.some((item) => isExplosive(item));
  return items.some((item, index) =>
    isExplosive(item, isLast && (node.type === 'choice' || index === items.length - 1)),
  );
}
