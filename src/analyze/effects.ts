/** What evaluating an expression may do besides giving its value. */
import { CALLABLE } from '../../runtime/core/classes/declared-type.js';
import type { Call, Expression, SyntaxNode } from '../parse/syntax.js';
import { forEachChild } from '../parse/walk.js';
import { keepsState } from './builtin-state.js';
import { certainBuiltin } from './callees.js';
import { mayWriteToConvert } from './conversions.js';
import type { Program } from './program.js';
import { instanceProperty, mayBeUnset } from './properties.js';
import type { CodeScope } from './scopes.js';
import { mayBe, mixedType, OBJECT } from './types.js';
import { isLocalName } from './variables.js';
import { hasReference } from './checks/writes.js';

function some(node: SyntaxNode, test: (node: SyntaxNode) => boolean): boolean {
  if (test(node)) return true;
  let found = false;
  if (node.kind !== 'closure' && node.kind !== 'class') forEachChild(node, (child) => (found ||= some(child, test)));
  return found;
}

function rootVariable(node: Expression): Expression {
  return node.kind === 'index' ? rootVariable(node.base) : node;
}

/** Whether `node` may change the variable `name`, as far as its own syntax shows. */
export function writesVariable(scope: CodeScope, node: SyntaxNode, name: string): boolean {
  const isIt = (target: Expression | null): boolean => {
    const root =
      target && rootVariable(target.kind === 'property' && target.object.kind === 'index' ? target.object : target);
    if (root?.kind === 'list') return root.items.some((item) => item !== null && isIt(item.value));
    return root?.kind === 'variable' && root.name === name;
  };
  const local = scope.locals.get(name);
  if (!local?.assigned) return false;
  return some(node, (child) => {
    // Taking a reference to an element changes the array that has it.
    if (child.kind === 'assignRef') return isIt(child.target) || isIt(child.source);
    if (child.kind === 'assign' && hasReference(child.target) && isIt(child.value)) return true;
    if (child.kind === 'yield' && scope.node?.returnsRef) return isIt(child.value);
    if ('target' in child) return isIt(child.target);
    if (child.kind === 'unset') return child.targets.some(isIt);
    if (child.kind === 'foreach')
      return (
        isIt(child.key) || isIt(child.value) || ((child.byRef || hasReference(child.value)) && isIt(child.subject))
      );
    if (child.kind === 'catch') return isIt(child.variable);
    // Any argument may be taken by reference; a variable that is so taken itself is a cell.
    return (
      (child.kind === 'argument' || (child.kind === 'item' && child.byRef)) &&
      (local.storage !== 'plain' || child.value.kind === 'index') &&
      local.mutated &&
      isIt(child.value)
    );
  });
}

/** Whether `node` may change a variable whose value `operand` could pass on, as a cast or a ternary does. */
export function writesSourceOf(scope: CodeScope, node: SyntaxNode, operand: Expression): boolean {
  return some(operand, (part) => part.kind === 'variable' && writesVariable(scope, node, part.name));
}

const ACTIVE = new Set([
  'call',
  'methodCall',
  'staticCall',
  'new',
  'include',
  'eval',
  'yield',
  'yieldFrom',
  'clone',
  'assign',
  'assignRef',
  'compoundAssign',
  'update',
]);

/** PHP reads a variable operand only when its operator runs, so it sees what the `later` operand did to it. */
export function isReadLate(scope: CodeScope, operand: Expression, later: Expression): boolean {
  if (operand.kind !== 'variable' || !isLocalName(operand.name) || later.kind === 'variable') return false;
  if (scope.local(operand.name).aliased) return some(later, ({ kind }) => ACTIVE.has(kind));
  return writesVariable(scope, later, operand.name);
}

const PRINTING =
  /^(?:v?f?printf|var_|print_r|debug_|fwrite|fputs|ob_|exit|die|trigger_|user_|gc_|iterator_|class_|spl_|is_callable|.*_exists$|(?:un)?serialize|json_encode|filter_var)/;

/** Whether a call is of a builtin that neither runs the program's code nor changes anything that the program holds. */
export function isQuietBuiltin(program: Program, node: Call): boolean {
  const info = certainBuiltin(program, node)?.info;
  if (info === undefined) return false;
  if (
    info.takesRefs ||
    info.parameters.some(({ type }) => type !== null && type.mask & CALLABLE) ||
    info.variadic?.type === null
  )
    return false;
  return info.name === 'array_key_exists' || !PRINTING.test(info.name);
}

/** As `isQuietBuiltin`, and it changes nothing outside the program either. */
function isPureBuiltin(program: Program, node: Call): boolean {
  if (node.callee.kind !== 'name' || !isQuietBuiltin(program, node)) return false;
  return !keepsState(program.functionsFor(node.callee).candidates[0]);
}

/** Whether reading a property or element may call a magic method or a hook. */
export function mayRunCodeToRead(program: Program, scope: CodeScope, node: SyntaxNode): boolean {
  const { facts, types } = program;
  if (node.kind === 'index') return facts.hasArrayAccess && mayBe(types.get(node.base) ?? mixedType, OBJECT);
  if (node.kind !== 'property') return false;
  const known =
    typeof node.name === 'string' && instanceProperty(program, scope, node.name, types.get(node.object) ?? mixedType);
  return facts.hasMagicProperties && (!known || mayBeUnset(program, known));
}

/** Whether an expression may run the program's code or write anywhere. */
export function hasEffects(program: Program, scope: CodeScope, node: SyntaxNode): boolean {
  return some(node, (child) => {
    if (mayWriteToConvert(program, child)) return true;
    if (child.kind === 'call') return child.args !== null && !isPureBuiltin(program, child);
    if (child.kind === 'binary') return child.operator === '|>';
    return (
      ACTIVE.has(child.kind) ||
      child.kind === 'print' ||
      child.kind === 'throw' ||
      mayRunCodeToRead(program, scope, child)
    );
  });
}
