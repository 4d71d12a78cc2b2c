import type { Hook, Modifiers, Parameter, Property } from '../../parse/syntax.js';
import { walk } from '../../parse/walk.js';
import { codeScope, isRepeated, type Checker, type ClassScope } from './checker.js';
import { checkFunction } from './functions.js';
import { builtinType, type DeclaredType } from './types.js';
import { isNamed } from './writes.js';

type Hooked = Property | Parameter;

/** Whether no hook mentions `$this->name`. A parent class can still give the property storage. */
export function isVirtual({ name, hooks }: Hooked): boolean {
  let virtual = true;
  walk(hooks, (node) => {
    if (node.kind === 'property' && isNamed(node.object, 'this')) {
      if (
        node.name === name ||
        (typeof node.name !== 'string' && node.name.kind === 'string' && node.name.value === name)
      )
        virtual = false;
    }
    return node.kind !== 'closure' && node.kind !== 'function' && node.kind !== 'class';
  });
  return virtual;
}

export function checkHooks(
  checker: Checker,
  scope: ClassScope,
  property: Hooked,
  modifiers: Modifiers,
  type: DeclaredType | null,
): void {
  const { name, hooks } = property;
  if (hooks.length === 0) return;
  if (modifiers.readonly || scope.node.modifiers.readonly) checker.report('readonly-hooks', property);
  const seen = new Set<string>();
  for (const hook of hooks) {
    checkHookModifiers(checker, scope, hook, modifiers);
    if (hook.name === 'set') checkSetParameter(checker, scope, property, hook);
    const code = codeScope(hook, `${scope.name}::$${name}::${hook.name}`, name);
    code.returnType = hook.name === 'set' ? builtinType('void') : type;
    const [accepted] = checkFunction(checker, hook, code).parameterTypes;
    if (accepted && type && !mayAccept(accepted, type))
      checker.report('hook-parameter-type', hook, hook.parameters[0].name, scope.name, name);
    if (isRepeated(seen, hook.name)) checker.report('repeated-hook', hook, hook.name);
  }
  // What is inherited can change the answers below, so they wait for the parent if there is one.
  if (scope.node.parent) return;
  const last = { line: hooks[hooks.length - 1].endLine, column: 0 };
  const virtual = isVirtual(property);
  if (virtual && property.kind === 'propertyDeclaration' && property.default)
    checker.report('virtual-property-default', last, scope.name, name);
  if (!virtual && seen.has('set') && hooks.some((hook) => hook.name === 'get' && hook.returnsRef)) {
    checker.report('backed-reference-hook', last, scope.name, name);
  }
  if (modifiers.abstract && hooks.every(({ body }) => body))
    checker.report('missing-abstract-hook', last, scope.name, name);
}

/** Compares builtin types only, since comparing classes needs their hierarchy. */
function mayAccept({ builtins }: DeclaredType, stored: DeclaredType): boolean {
  return builtins.has('mixed') || [...stored.builtins].every((name) => builtins.has(name));
}

function checkHookModifiers(checker: Checker, scope: ClassScope, hook: Hook, modifiers: Modifiers): void {
  const isPrivate = modifiers.visibility === 'private';
  if (modifiers.static) checker.report('static-hooks', hook);
  if (hook.final && isPrivate) checker.report('hook-modifiers', hook, 'final', 'private');
  if (scope.node.form === 'interface' || (modifiers.abstract && !hook.body)) {
    if (hook.body) checker.report('abstract-hook-body', hook);
    if (isPrivate) checker.report('hook-modifiers', hook, 'abstract', 'private');
    if (hook.final) checker.report('hook-modifiers', hook, 'abstract', 'final');
  } else if (!hook.body) checker.report('missing-hook-body', hook);
}

function checkSetParameter(checker: Checker, scope: ClassScope, property: Hooked, hook: Hook): void {
  if (hook.parameters.length !== 1) checker.report('hook-parameter-count', hook, scope.name, property.name);
  const [parameter] = hook.parameters;
  const refuse = (problem: string): void =>
    checker.report('hook-parameter', hook, parameter.name, scope.name, property.name, problem);
  if (parameter.byRef) refuse('be pass-by-reference');
  if (parameter.variadic) refuse('be variadic');
  if (parameter.default) refuse('have a default value');
  if (Boolean(parameter.type) !== Boolean(property.type))
    checker.report('hook-parameter-type', hook, parameter.name, scope.name, property.name);
}
