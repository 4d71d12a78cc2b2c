/**
 * A `foreach` by reference leaves its variable bound to an element. A copy of the array that is made meanwhile shares
 * that element, and only exact counting shows when the copy has let go of it.
 */
import type { Call, Foreach, SyntaxNode } from '../parse/syntax.js';
import { forEachChild, walk } from '../parse/walk.js';
import type { Program } from './program.js';
import { ARRAY, OBJECT } from './types.js';
import { calledName } from './variables.js';

const LOOPS = new Set<SyntaxNode['kind']>(['foreach', 'for', 'while', 'doWhile']);
const ELEMENT = '[]';
const ANY_PROPERTY = '->';

/** The steps from a variable to a place. All elements are alike. */
function pathOf(node: SyntaxNode): string[] | undefined {
  if (node.kind === 'variable' || node.kind === 'use') return [`$${node.name}`];
  if (node.kind === 'staticProperty') return [`::${typeof node.name === 'string' ? node.name : ''}`];
  if (node.kind === 'index') return pathOf(node.base)?.concat(ELEMENT);
  if (node.kind !== 'property') return undefined;
  return pathOf(node.object)?.concat(ANY_PROPERTY + (typeof node.name === 'string' ? node.name : ''));
}

/** Whether `place` may be the array at `subject`, or an array around it. */
function encloses(place: string[], subject: string[]): boolean {
  const isAlike = (step: string, other = ''): boolean =>
    step === other ||
    [step, other].some((each, side, both) => each === ANY_PROPERTY && both[1 - side].startsWith(each));
  return (
    place.every((step, depth) => isAlike(step, subject[depth])) &&
    subject.slice(place.length).every((step) => step === ELEMENT)
  );
}

/** The nodes from one of `nodes` down to `loop`. */
function descentTo(loop: Foreach, nodes: readonly SyntaxNode[]): SyntaxNode[] {
  const descent: SyntaxNode[] = [];
  walk(nodes, (node) => node.start <= loop.start && loop.end <= node.end && descent.push(node) > 0);
  return descent;
}

/** What may run after `node` inside its parent, whose children these are. The branches of an `if` exclude each other. */
function following(node: SyntaxNode, parent: SyntaxNode | undefined, top: readonly SyntaxNode[]): SyntaxNode[] {
  const siblings: SyntaxNode[] = [];
  if (parent === undefined) siblings.push(...top);
  else if (parent.kind !== 'if') forEachChild(parent, (child) => siblings.push(child));
  else siblings.push(...(node.start <= (parent.then.at(-1)?.start ?? -1) ? parent.then : parent.otherwise));
  return siblings.filter(({ start }) => start > node.start);
}

/** The code that may run while the loop's variable is bound. */
function whileBound(loop: Foreach, name: string, body: readonly SyntaxNode[]): SyntaxNode[] {
  const unbinds = (node: SyntaxNode): boolean =>
    node.kind === 'unset' && node.targets.some((target) => target.kind === 'variable' && target.name === name);
  const code: SyntaxNode[] = [];
  const descent = descentTo(loop, body);
  for (let depth = descent.length - 1; depth >= 0; depth--) {
    if (LOOPS.has(descent[depth].kind)) code.push(descent[depth]);
    for (const next of following(descent[depth], descent[depth - 1], body)) {
      if (unbinds(next)) return code;
      code.push(next);
    }
  }
  return code;
}

/** The arguments that a builtin changes in place, or only reads. */
function sparedArguments(program: Program, call: Call): SyntaxNode[] {
  const info = program.builtinFunction(calledName(call) ?? '')?.info;
  if (info === undefined) return [];
  const onlyReads = !info.takesRefs && info.returnType !== null && (info.returnType.mask & (ARRAY | OBJECT)) === 0;
  return (call.args ?? []).flatMap(({ value }, position) =>
    onlyReads || info.parameterAt(position)?.byRef ? value : [],
  );
}

/** The operands that a node cannot make a lasting copy of. */
function sparedOperands(program: Program, node: SyntaxNode): (SyntaxNode | null)[] {
  switch (node.kind) {
    case 'index':
      return [node.base];
    case 'property':
      return [node.object];
    case 'assign':
      return [node.target];
    case 'return':
      return [node.value];
    case 'foreach':
      return node.byRef ? [node.subject, node.value] : [];
    case 'isset':
      return node.operands;
    case 'unset':
      return node.targets;
    case 'empty':
      return [node.operand];
    case 'call':
      return sparedArguments(program, node);
    default:
      return [];
  }
}

/** Whether the code in `body` may copy what one of its loops by reference goes through, while that is still bound. */
export function copiesWhileBound(program: Program, loop: Foreach, body: readonly SyntaxNode[]): boolean {
  const subject = pathOf(loop.subject);
  if (subject === undefined) return false;
  if (loop.value.kind !== 'variable') return true;
  const spared = new Set<SyntaxNode | null>();
  let copies = false;
  walk(whileBound(loop, loop.value.name, body), (node) => {
    for (const operand of sparedOperands(program, node)) spared.add(operand);
    const place = spared.has(node) ? undefined : pathOf(node);
    return !(copies ||= place !== undefined && encloses(place, subject));
  });
  return copies;
}
