/**
 * `foreach` by reference and `= &` bind a variable to an element or a property. A copy of the array or object that is
 * made meanwhile shares it, and only exact counting shows when the copy has let go.
 */
import { asciiLower } from '../../runtime/core/values/text.js';
import type { Call, SyntaxNode } from '../parse/syntax.js';
import { forEachChild, LOOPS, someNode, walk } from '../parse/walk.js';
import type { Program } from './program.js';
import type { FunctionSymbol } from './symbols.js';
import { ARRAY, OBJECT } from './types.js';
import { calledName } from './variables.js';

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

function isAlike(step: string, other = ''): boolean {
  return step === other || (step.startsWith('->') && other.startsWith('->') && [step, other].includes(ANY_PROPERTY));
}

function leadsTo(place: string[] | undefined, holder: string[]): boolean {
  return place?.every((step, depth) => isAlike(step, holder[depth])) === true;
}

function contains(outer: SyntaxNode, inner: SyntaxNode): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The variable that a node binds, and the place that it is bound to. */
function bindingOf(node: SyntaxNode): [variable: SyntaxNode, place: string[] | undefined] | undefined {
  if (node.kind === 'assignRef') return [node.target, pathOf(node.source)];
  return node.kind === 'foreach' && node.byRef ? [node.value, pathOf(node.subject)?.concat(ELEMENT)] : undefined;
}

/** A path, and those that the function's other bindings make the same. */
function synonyms(path: string[], body: readonly SyntaxNode[]): string[][] {
  const paths = [path];
  walk(body, (node) => {
    const [variable, place] = bindingOf(node) ?? [];
    const name = variable && pathOf(variable);
    if (name === undefined || place === undefined) return;
    for (const [from, to] of [
      [name, place],
      [place, name],
    ])
      if (leadsTo(from, path)) paths.push([...to, ...path.slice(from.length)]);
  });
  return paths;
}

/** The nodes from one of `nodes` down to `inner`. */
function descentTo(inner: SyntaxNode, nodes: readonly SyntaxNode[]): SyntaxNode[] {
  const descent: SyntaxNode[] = [];
  walk(nodes, (node) => contains(node, inner) && descent.push(node) > 0);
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

function jumpsFar(node: SyntaxNode): boolean {
  return node.kind === 'goto' || ((node.kind === 'break' || node.kind === 'continue') && node.depth > 1);
}

/** The code that may run while `binder` has its variable bound. */
function whileBound(binder: SyntaxNode, name: string, body: readonly SyntaxNode[]): SyntaxNode[] {
  const unbinds = (node: SyntaxNode): boolean =>
    node.kind === 'unset' && node.targets.some((target) => target.kind === 'variable' && target.name === name);
  const code: SyntaxNode[] = [];
  const descent = descentTo(binder, body);
  const maySkipUnset = descent.some(({ kind }) => kind === 'try') || someNode([binder], jumpsFar);
  for (let depth = descent.length - 1; depth >= 0; depth--) {
    if (LOOPS.has(descent[depth].kind)) code.push(descent[depth]);
    for (const next of following(descent[depth], descent[depth - 1], body)) {
      if (unbinds(next) && !maySkipUnset) return code;
      code.push(next);
    }
  }
  return code;
}

/** As `certainBuiltin`, which needs facts that are not settled yet. */
function builtinOf(program: Program, { callee }: Call): FunctionSymbol | undefined {
  if (callee.kind !== 'name') return undefined;
  const isShadowed = callee.fallback !== null && program.functions.has(asciiLower(callee.name));
  return isShadowed ? undefined : program.builtinFunction(callee.fallback ?? callee.name);
}

/** The arguments that a builtin changes in place, or only reads. */
function sparedArguments(program: Program, call: Call): SyntaxNode[] {
  const info = builtinOf(program, call)?.info;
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
    case 'assignRef':
      return [node.target, node.source];
    case 'instanceof':
    case 'empty':
      return [node.operand];
    case 'return':
      return [node.value];
    case 'foreach':
      return node.byRef ? [node.subject, node.value] : [];
    case 'isset':
      return node.operands;
    case 'unset':
      return node.targets;
    case 'call':
      return sparedArguments(program, node);
    default:
      return [];
  }
}

/** Whether the binding may come to be held by something that is not released: another variable, a closure or a generator. */
function passesOn(node: SyntaxNode, name: string): boolean {
  if (node.kind === 'assignRef') return node.source.kind === 'variable' && node.source.name === name;
  return node.kind === 'use' ? node.byRef && node.name === name : node.kind === 'yield' || node.kind === 'yieldFrom';
}

function copiesVariables(node: SyntaxNode): boolean {
  return node.kind === 'call' && /^(?:compact|get_defined_vars)$/.test(calledName(node) ?? '');
}

/** The operands whose properties a node may copy. */
function listedObjects(node: SyntaxNode): SyntaxNode[] {
  if (node.kind === 'clone' || node.kind === 'cast') return [node.operand];
  const lists = node.kind === 'call' && /^(?:clone|get_(?:mangled_)?object_vars)$/.test(calledName(node) ?? '');
  return lists ? (node.args ?? []).map(({ value }) => value) : [];
}

function copiesObject(code: SyntaxNode[], holders: string[][]): boolean {
  return someNode(code, (node) =>
    listedObjects(node).some((operand) => holders.some((holder) => leadsTo(pathOf(operand), holder))),
  );
}

function copiesArray(program: Program, code: SyntaxNode[], holders: string[][], binder: SyntaxNode): boolean {
  const spared = new Set<SyntaxNode | null>();
  return someNode(code, (node) => {
    for (const operand of sparedOperands(program, node)) spared.add(operand);
    const used = spared.has(node) ? undefined : pathOf(node);
    // An object that holds the array is often handed on after a loop, and seldom to have the array copied.
    const reaches = (steps: string[]): boolean => contains(binder, node) || steps.every((step) => step === ELEMENT);
    return holders.some((holder) => leadsTo(used, holder) && reaches(holder.slice(used?.length)));
  });
}

/** Whether the node calls code that can reach a place without being handed it. */
function callsOwner(program: Program, node: SyntaxNode, [root]: string[]): boolean {
  if (root.startsWith('::')) return node.kind === 'call' ? !builtinOf(program, node) : 'args' in node;
  if (root !== '$this') return false;
  if (node.kind === 'methodCall') return pathOf(node.object)?.join() === root;
  return node.kind === 'staticCall' && node.class.kind === 'name' && /^(?:self|static|parent)$/i.test(node.class.name);
}

/** Whether the code in `body` may copy what `binder` binds a variable into, while that is still bound. */
export function copiesWhileBound(program: Program, binder: SyntaxNode, body: readonly SyntaxNode[]): boolean {
  const [variable, place] = bindingOf(binder) ?? [];
  if (variable === undefined || place === undefined || place.length === 1) return false;
  if (variable.kind !== 'variable') return true;
  const code = whileBound(binder, variable.name, body);
  if (someNode(code, (node) => passesOn(node, variable.name) || copiesVariables(node))) return true;
  const holders = synonyms(place.slice(0, -1), body);
  if (someNode(code, (node) => holders.some((holder) => callsOwner(program, node, holder)))) return true;
  return place.at(-1) === ELEMENT ? copiesArray(program, code, holders, binder) : copiesObject(code, holders);
}
