import type { Ref } from '../../../core/values/reference.js';
import { float } from '../../../core/values/value.js';

function commonLength(left: string, right: string): number {
  let longest = 0;
  let leftStart = 0;
  let rightStart = 0;
  let improvements = 0;
  for (let leftAt = 0; leftAt + longest < left.length; leftAt++) {
    for (let rightAt = 0; rightAt + longest < right.length; rightAt++) {
      const limit = Math.min(left.length - leftAt, right.length - rightAt);
      let length = 0;
      while (length < limit && left.charCodeAt(leftAt + length) === right.charCodeAt(rightAt + length)) length++;
      if (length <= longest) continue;
      longest = length;
      leftStart = leftAt;
      rightStart = rightAt;
      improvements++;
    }
  }
  if (longest === 0) return 0;
  const before = improvements > 1 ? commonLength(left.slice(0, leftStart), right.slice(0, rightStart)) : 0;
  return before + longest + commonLength(left.slice(leftStart + longest), right.slice(rightStart + longest));
}

/** @php similar_text(string $string1, string $string2, &$percent = null): int */
export function similar_text(left: string, right: string, percent?: Ref): number {
  const common = commonLength(left, right);
  percent?.set(float(common && (common * 200) / (left.length + right.length)));
  return common;
}

/** @php levenshtein(string $string1, string $string2, int $insertion_cost = 1, int $replacement_cost = 1, int $deletion_cost = 1): int */
export function levenshtein(left: string, right: string, insertion = 1, replacement = 1, deletion = 1): number {
  const costs: number[] = [];
  for (let column = 0; column <= right.length; column++) costs.push(column * insertion);
  for (let row = 0; row < left.length; row++) {
    const code = left.charCodeAt(row);
    let diagonal = costs[0];
    costs[0] += deletion;
    for (let column = 0; column < right.length; column++) {
      const replaced = diagonal + (code === right.charCodeAt(column) ? 0 : replacement);
      diagonal = costs[column + 1];
      costs[column + 1] = Math.min(replaced, diagonal + deletion, costs[column] + insertion);
    }
  }
  return clampToInt(costs[right.length]);
}

function clampToInt(cost: number): number {
  return Math.max(Math.min(cost, Number.MAX_SAFE_INTEGER), Number.MIN_SAFE_INTEGER) + 0;
}
