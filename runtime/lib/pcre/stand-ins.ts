/**
 * JavaScript has no `(*MARK)`, and no `(?|…)` whose branches share their group numbers. Routers and lexers are made of
 * both, so a group of its own stands in for each mark and for each reuse of a number.
 */
import { contains } from './backtracking/lookahead.js';
import type { Match } from './matcher.js';
import type { Group, Node, Verb } from './syntax/tree.js';

export interface StandIn {
  /** JavaScript's number for the group. */
  number: number;
  node: Group | Verb;
}

/** A stand-in shows what a match did only if the match passes it at most once, and nothing refers back to it. */
export function areTelling(standIns: readonly StandIn[], root: Node): boolean {
  const nodes = new Set<Node>(standIns.map(({ node }) => node));
  const reused = standIns.flatMap(({ node }) => (node.type === 'group' ? node.index : []));
  return !contains(root, (node) => {
    if (node.type === 'backreference') return node.groups.some((group) => reused.includes(group));
    const isUnsure = node.type === 'look' || (node.type === 'repeat' && node.max > 1);
    return isUnsure && contains(node, (inner) => nodes.has(inner));
  });
}

/** The match as PCRE numbers it. `numbers` has JavaScript's number for the first use of each of PCRE's. */
export function settledMatch(found: Match, standIns: readonly StandIn[], numbers: readonly number[]): Match {
  // It is mostly far shorter than what was found.
  const match = new Array<string | undefined>(numbers.length) as Match;
  for (let group = 0; group < numbers.length; group++) match[group] = found[numbers[group]];
  const { indices } = found;
  match.index = found.index;
  match.indices = indices && numbers.map((number) => indices[number]);
  for (let at = 0; at < standIns.length; at++) {
    const { number } = standIns[at];
    if (found[number] === undefined) continue;
    const { node } = standIns[at];
    if (node.type === 'verb') match.mark = node.label;
    else {
      match[node.index] = found[number];
      if (match.indices !== undefined) match.indices[node.index] = indices?.[number];
    }
  }
  return match;
}
