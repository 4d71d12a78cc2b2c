/** Whether calling an autoloader does more than declare a class, so that compiled code must not skip the call. */
import type { Expression, SyntaxNode } from '../parse/syntax.js';
import { walkScope } from './collection.js';
import type { Program } from './program.js';
import type { CodeScope } from './scopes.js';
import { calledName } from './variables.js';

const REGISTERS = /spl_autoload_register/i;
const PRINTS = /\b(?:echo|printf?|var_dump)\b/i;
const HARMLESS_CALL = /^(?:(?:class|interface|trait|enum|file)_exists|is_\w+|error_reporting)$/;

function isLocal(target: Expression): boolean {
  return target.kind === 'index' ? isLocal(target.base) : target.kind === 'variable' && target.name !== 'GLOBALS';
}

function isActive(node: SyntaxNode): boolean {
  if (node.kind === 'call') return !HARMLESS_CALL.test(calledName(node) ?? '');
  return node.kind === 'methodCall' || node.kind === 'staticCall' || ('target' in node && !isLocal(node.target));
}

/** Such as one that goes on to call an initializer of the class, or of its library. */
function actsAfterIncluding(scope: CodeScope): boolean {
  let included = Infinity;
  let acts = false;
  walkScope(scope, (node) => {
    if (node.kind === 'include') included = Math.min(included, node.end);
    // An exception is made only when the class is missing, and a path only to be included.
    if (node.kind === 'include' || node.kind === 'throw') return false;
    acts ||= node.start >= included && isActive(node);
  });
  return acts;
}

export function hasEventfulAutoloader({ files, scopes, facts }: Program): boolean {
  const registering = new Set(files.filter(({ text }) => REGISTERS.test(text)));
  if (registering.size === 0) return false;
  const mayAutoload = ({ file, symbol, node }: CodeScope): boolean =>
    node?.parameters.length === 1 && (registering.has(file) || facts.names.has(symbol?.info.name ?? ''));
  return [...registering].some(({ text }) => PRINTS.test(text)) || scopes.filter(mayAutoload).some(actsAfterIncluding);
}
