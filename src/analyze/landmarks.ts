/** The few nodes of a scope that declarations and facts are found in. A rebuild need not look for them again. */
import type { SyntaxNode } from '../parse/syntax.js';
import { walk } from '../parse/walk.js';

const DECLARATIONS = new Set<SyntaxNode['kind']>(['closure', 'function', 'class']);
const KINDS = new Set<SyntaxNode['kind']>([
  ...DECLARATIONS,
  ...(['string', 'className', 'name', 'call', 'methodCall', 'staticCall'] as const),
  ...(['clone', 'include', 'eval', 'assignRef', 'try', 'return'] as const),
]);

export interface Landmarks {
  /** Parents first. It has the functions and classes in the code, but not what is inside them. */
  nodes: SyntaxNode[];
  /** The strings among them that are certainly not used as names. */
  labels: Set<SyntaxNode>;
}

const known = new WeakMap<readonly SyntaxNode[], Landmarks>();

function inertOperands(node: SyntaxNode): (SyntaxNode | null)[] {
  if (node.kind === 'index') return [node.index];
  if (node.kind === 'item') return [node.key];
  if (node.kind === 'switchCase') return [node.test];
  if (node.kind === 'template') return node.parts;
  if (node.kind === 'echo') return node.values;
  return node.kind === 'binary' && node.operator !== '??' && node.operator !== '|>' ? [node.left, node.right] : [];
}

export function landmarksIn(code: readonly SyntaxNode[]): Landmarks {
  const landmarks: Landmarks = { nodes: [], labels: new Set() };
  walk(code, (node) => {
    for (const operand of inertOperands(node)) if (operand?.kind === 'string') landmarks.labels.add(operand);
    const binds = (node.kind === 'item' || node.kind === 'foreach') && node.byRef;
    if (KINDS.has(node.kind) || binds) landmarks.nodes.push(node);
    return !DECLARATIONS.has(node.kind);
  });
  return landmarks;
}

export function landmarksOfFunction(body: readonly SyntaxNode[]): Landmarks {
  let landmarks = known.get(body);
  if (landmarks === undefined) {
    landmarks = landmarksIn(body);
    // Linking changes an include in place.
    if (!landmarks.nodes.some(({ kind }) => kind === 'include')) known.set(body, landmarks);
  }
  return landmarks;
}
