/** Works out as much of an include's path as is known before the program runs. */
import { delimiter, posix } from 'node:path';
import type { Expression } from '../parse/syntax.js';
import type { References } from './references.js';

/** Stands for a part that is computed at run time. No path holds it. */
export const UNKNOWN = '\0';
const DEPTH_LIMIT = 12;
const STEP_LIMIT = 2000;
const LENGTH_LIMIT = 4096;

export interface PathContext {
  /** What `__FILE__` gives. */
  file: string;
  references: References;
  /** The definition of a constant that is not in this file, and where it stands. */
  findConstant(name: string): [Expression, PathContext] | undefined;
}

function constantValue(names: string[], context: PathContext, depth: number): string {
  if (names.includes('DIRECTORY_SEPARATOR')) return '/';
  if (names.includes('PATH_SEPARATOR')) return delimiter;
  for (const name of names) {
    const own = context.references.constants.get(name);
    const definition = own === undefined ? context.findConstant(name) : ([own, context] as const);
    if (definition !== undefined) return valueOf(definition[0], definition[1], depth + 1);
  }
  return UNKNOWN;
}

function callValue(name: string, [subject, levels]: Expression[], context: PathContext, depth: number): string {
  if (subject === undefined || !/^(?:dirname|realpath|stream_resolve_include_path)$/i.test(name)) return UNKNOWN;
  let path = valueOf(subject, context, depth);
  if (!/^dirname$/i.test(name)) return path;
  if (path.includes(UNKNOWN) || (levels !== undefined && levels.kind !== 'int')) return UNKNOWN;
  for (let left = Math.min(Number(levels?.value ?? 1), path.length); left > 0; left--) path = posix.dirname(path);
  return path;
}

function partsOf(node: Expression, context: PathContext, depth: number): string {
  const evaluate = (part: Expression): string => valueOf(part, context, depth);
  switch (node.kind) {
    case 'string':
      return node.value;
    case 'template':
      return node.parts.map(evaluate).join('');
    case 'binary':
      return node.operator === '.' ? evaluate(node.left) + evaluate(node.right) : UNKNOWN;
    case 'magic':
      return node.name === '__FILE__' ? context.file : node.name === '__DIR__' ? posix.dirname(context.file) : UNKNOWN;
    case 'constant':
      return constantValue([node.name.name, node.name.fallback ?? ''], context, depth);
    case 'classConstant': {
      if (node.class.kind !== 'name' || typeof node.name !== 'string') return UNKNOWN;
      const isOwn = node.class.name === 'self' || node.class.name === 'static';
      const owners = isOwn ? context.references.classes : [node.class];
      return constantValue(
        owners.map(({ name }) => `${name}::${node.name}`),
        context,
        depth,
      );
    }
    case 'variable': {
      const values = context.references.variables.get(node.name);
      return values?.length === 1 ? valueOf(values[0], context, depth + 1) : UNKNOWN;
    }
    case 'call': {
      if (node.callee.kind !== 'name') return UNKNOWN;
      const args = node.args?.map(({ value }) => value) ?? [];
      return callValue(node.callee.fallback ?? node.callee.name, args, context, depth);
    }
    default:
      return UNKNOWN;
  }
}

let stepsLeft = 0;

function valueOf(node: Expression, context: PathContext, depth: number): string {
  const path = depth > DEPTH_LIMIT || stepsLeft-- <= 0 ? UNKNOWN : partsOf(node, context, depth);
  return path.length > LENGTH_LIMIT ? UNKNOWN : path;
}

/** A byte string, with `UNKNOWN` for each computed part. It is a guess where a variable or constant is involved. */
export function evaluatePath(node: Expression, context: PathContext): string {
  stepsLeft = STEP_LIMIT;
  return valueOf(node, context, 0);
}

/** Whether the expression has the same value every time that it runs. */
export function isFixed(node: Expression): boolean {
  if (node.kind === 'binary') return isFixed(node.left) && isFixed(node.right);
  if (node.kind === 'call') return node.args?.every(({ value }) => isFixed(value)) ?? false;
  if (node.kind === 'constant') return (node.name.fallback ?? node.name.name) === 'DIRECTORY_SEPARATOR';
  return node.kind === 'string' || node.kind === 'magic' || node.kind === 'int';
}
