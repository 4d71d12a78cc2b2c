import type { Located, Statement } from '../../parse/syntax.js';
import type { Checker } from './checker.js';

/** A construct that limits where a jump can go. It is compared by identity. */
interface Region {
  kind: 'loop' | 'switch' | 'finally';
}

export interface Jumps {
  enclosing: Region[];
  labels: Map<string, Region[]>;
  /** Jumps that are judged at the end of the function. The target is a label, or the regions around it. */
  pending: { at: Located; from: Region[]; target: string | Region[] }[];
}

export function inRegion(checker: Checker, kind: Region['kind'], visit: () => void): void {
  const { jumps } = checker.code;
  const outer = jumps.enclosing;
  jumps.enclosing = [...outer, { kind }];
  visit();
  jumps.enclosing = outer;
}

export function checkBreak(checker: Checker, node: Extract<Statement, { kind: 'break' | 'continue' }>): void {
  const { enclosing, pending } = checker.code.jumps;
  const { kind, depth } = node;
  const targets = enclosing.filter((region) => region.kind !== 'finally');
  if (targets.length === 0) return checker.report('jump-outside-loop', node, kind);
  if (depth > targets.length) return checker.report('jump-too-far', node, kind, depth);
  const target = targets[targets.length - depth];
  if (kind === 'continue' && target.kind === 'switch') {
    const advice = depth < targets.length ? `. Did you mean to use "continue ${depth + 1}"?` : '';
    checker.report('continue-in-switch', node, depth === 1 ? '' : ` ${depth}`, advice);
  }
  pending.push({ at: node, from: enclosing, target: enclosing.slice(0, enclosing.indexOf(target)) });
}

export function checkJumps(checker: Checker): void {
  const { labels, pending } = checker.code.jumps;
  for (const { at, from, target } of pending) {
    const to = typeof target === 'string' ? labels.get(target) : target;
    if (!to) return checker.report('undefined-label', at, String(target));
    const entered = to.filter((region) => !from.includes(region));
    if (entered.some(({ kind }) => kind !== 'finally')) checker.report('goto-into-loop', at);
    if (from.some((region) => region.kind === 'finally' && !to.includes(region)))
      checker.report('jump-across-finally', at, 'out of');
    if (entered.length > 0) checker.report('jump-across-finally', at, 'into');
  }
}
