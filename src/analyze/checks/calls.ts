import { lowerCase } from '../../parse/spelling.js';
import type { Arguments, Call, MemberName, MethodCall, Parameter, StaticCall } from '../../parse/syntax.js';
import type { Checker } from './checker.js';
import { checkClassReference, checkExpression, checkMemberName } from './expressions.js';
import { fold } from './folding.js';
import { warnOfRemovedFunction } from './legacy.js';
import { checkAccess, isNullsafeChain, isVariable, type Access } from './writes.js';

/** `parameters` is given when PHP already knows the function, and with it what is passed by reference. */
export function checkArguments(checker: Checker, args: Arguments, parameters?: Parameter[]): void {
  let named = false;
  let unpacked = false;
  args?.forEach(({ name, spread, value }, index) => {
    if (spread && named) checker.report('unpacking-after-named', args[index - 1]);
    if (!spread && name === null && (named || unpacked)) {
      checker.report('positional-after', args[index - 1], unpacked ? 'argument unpacking' : 'named argument');
    }
    named ||= name !== null;
    unpacked ||= spread;
    let access: Access = 'argument';
    if (spread || !isVariable(value) || isNullsafeChain(value)) access = 'read';
    else if (parameters && name !== null) {
      const parameter = parameters.find((candidate) => candidate.name === name);
      if (parameter) access = parameter.byRef ? 'write' : 'read';
    } else if (parameters) {
      const last = parameters[parameters.length - 1];
      access = (parameters[index] ?? (last?.variadic ? last : null))?.byRef ? 'write' : 'read';
    }
    checkAccess(checker, value, access);
  });
}

export function checkCall(checker: Checker, { callee, args }: Call): void {
  if (callee.kind !== 'name') {
    checkExpression(checker, callee);
    return checkArguments(checker, args);
  }
  warnOfRemovedFunction(checker, callee);
  checkArguments(
    checker,
    args,
    callee.fallback ? undefined : checker.functions.get(lowerCase(callee.name))?.parameters,
  );
}

function checkMethodName(checker: Checker, name: MemberName): void {
  checkMemberName(checker, name);
  if (typeof name !== 'string' && (fold(name)?.type ?? 'string') !== 'string') checker.report('method-name-type', name);
}

export function checkMethodCall(checker: Checker, node: MethodCall): void {
  checkExpression(checker, node.object);
  checkMethodName(checker, node.name);
  checkArguments(checker, node.args);
  if (!node.args && isNullsafeChain(node)) checker.report('nullsafe-callable', node);
}

export function checkStaticCall(checker: Checker, node: StaticCall): void {
  if (!checkParentHookCall(checker, node)) {
    checkClassReference(checker, node.class);
    checkMethodName(checker, node.name);
  }
  checkArguments(checker, node.args);
}

/** Checks `parent::$name::get()`, and tells whether the call has that form. */
function checkParentHookCall(checker: Checker, node: StaticCall): boolean {
  const { class: owner, name } = node;
  if (checker.phpVersion !== '8.5' || typeof name !== 'string' || !/^[gs]et$/i.test(name)) return false;
  if (owner.kind !== 'staticProperty' || owner.parenthesized || typeof owner.name !== 'string') return false;
  if (owner.class.kind !== 'name' || owner.class.name !== 'parent') return false;
  if (!checker.class) checker.report('no-class-scope', node, 'parent');
  if (!node.args) checker.report('parent-hook-callable', node);
  const { node: hook, property } = checker.code;
  const misuse = (place: string): void => checker.report('parent-hook-call', node, String(owner.name), name, place);
  if (hook?.kind !== 'hook') misuse('outside a property hook');
  else if (property !== owner.name) misuse(`in a different property ($${property})`);
  else if (hook.name !== name.toLowerCase()) misuse(`in a different property hook (${hook.name})`);
  return true;
}
