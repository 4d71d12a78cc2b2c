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

/** The characters at which part of a loop's body has a choice that they do not settle. `start` begins a round. */
function openChoices(node: Node, follow: bigint, start: bigint): bigint {
  const { items } = node;
  let open = 0n;
  if (node.type === 'sequence' || node.type === 'group') {
    for (const item of items.toReversed()) {
      open |= openChoices(item, follow, start);
      follow = firstOf(item) | (isNullable(item) ? follow : 0n);
    }
  } else if (node.type === 'choice') {
    const firsts = items.map(firstOf);
    items.forEach((item, index) => {
      open |= openChoices(item, follow, start);
      for (let other = 0; other < index; other++) {
        if (overlap(firsts[index], firsts[other]) && compete(item, items[other], follow))
          open |= firsts[index] & firsts[other];
      }
    });
  } else if (node.type === 'repeat') {
    const first = firstOf(items[0]);
    if (node.min < node.max && overlap(first, follow) && overlap(charactersOf(node), start)) open = first & follow;
    open |= openChoices(items[0], node.max > 1 ? follow | first : follow, start);
  }
  return open;
}

/**
 * The mask of the characters that each double the ways to try, or zero for a tame pattern.
 * `isLast` says that nothing after the node can fail and send the matcher back into it.
 */
export function ambiguousCharacters(node: Node, isLast = true): bigint {
  const { items, type } = node;
  if (type === 'set') return 0n;
  if (node.type === 'repeat') {
    const isSafe = isLast && node.min <= 1;
    const start = node.max > FEW_ROUNDS && !isSafe && items[0].type !== 'set' ? firstOf(items[0]) : 0n;
    return (start && openChoices(items[0], start, start)) | ambiguousCharacters(items[0], isSafe);
  }
  const endsAt = (index: number): boolean =>
    type === 'atomic' || type === 'look' || (isLast && (type === 'choice' || index === items.length - 1));
  return items.reduce((mask, item, index) => mask | ambiguousCharacters(item, endsAt(index)), 0n);
}
