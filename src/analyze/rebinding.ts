/** Whether a closure may get another `$this` or class than it was written with. If not, it keeps its class's types. */
import { asciiLower } from '../../runtime/core/values/text.js';
import type { MethodCall, StaticCall } from '../parse/syntax.js';
import type { Program } from './program.js';

const REBINDERS = new Set(['bind', 'bindto', 'call']);
/** A `ReflectionMethod` can stand for a rebinder that the program never names. */
const REFLECTIVE_CALLERS = ['invoke', 'invokeargs', 'getclosure'];

export function callsRebinder(node: MethodCall | StaticCall): boolean {
  if (typeof node.name !== 'string' || !REBINDERS.has(asciiLower(node.name))) return false;
  return node.kind === 'staticCall'
    ? node.class.kind !== 'name' || asciiLower(node.class.name) === 'closure'
    : node.object.kind !== 'variable' || node.object.name !== 'this';
}

/** `called` has the lower-case names of the methods that are called or named in a string. */
export function rebindsIndirectly(program: Program, called: ReadonlySet<string | null>): boolean {
  const { facts, reachableBuiltins } = program;
  if ([...facts.names].some((name) => REBINDERS.has(asciiLower(name)))) return true;
  if (called.has('bind') && facts.classAliases.some(({ original }) => original === null || original === 'closure'))
    return true;
  const reflectsMethods = [...reachableBuiltins].some(({ name }) => name === 'ReflectionMethod');
  return reflectsMethods && REFLECTIVE_CALLERS.some((name) => called.has(name));
}
