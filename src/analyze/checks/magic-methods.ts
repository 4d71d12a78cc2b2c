import { lowerCase } from '../../parse/spelling.js';
import type { Method } from '../../parse/syntax.js';
import { hasAttribute } from './attributes.js';
import type { Checker, ClassScope } from './checker.js';
import type { Signature } from './functions.js';
import { builtinType, describeType, type DeclaredType } from './types.js';

interface Rule {
  /** The type that each parameter must accept. Absent when any parameters will do. */
  parameters?: (string | null)[];
  /** The widest return type, or `null` when none may be declared. */
  returns?: string[] | null;
  static?: boolean;
  mayBeHidden?: boolean;
  /** PHP 7 did not check the method at all. */
  uncheckedBefore8?: boolean;
}

const RULES = new Map<string, Rule>(
  Object.entries({
    __construct: { returns: null, mayBeHidden: true },
    __destruct: { parameters: [], returns: null, mayBeHidden: true },
    __clone: { parameters: [], returns: ['void'], mayBeHidden: true },
    __get: { parameters: ['string'] },
    __set: { parameters: ['string', null], returns: ['void'] },
    __unset: { parameters: ['string'], returns: ['void'] },
    __isset: { parameters: ['string'], returns: ['bool'] },
    __call: { parameters: ['string', 'array'] },
    __callstatic: { parameters: ['string', 'array'], static: true },
    __tostring: { parameters: [], returns: ['string'] },
    __debuginfo: { parameters: [], returns: ['array', 'null'] },
    __invoke: {},
    __serialize: { parameters: [], returns: ['array'], uncheckedBefore8: true },
    __unserialize: { parameters: ['array'], returns: ['void'], uncheckedBefore8: true },
    __set_state: { parameters: ['array'], returns: ['object'], static: true, uncheckedBefore8: true },
    __sleep: { parameters: [], returns: ['array'], uncheckedBefore8: true },
    __wakeup: { parameters: [], returns: ['void'], uncheckedBefore8: true },
  }),
);

/** In the order that PHP looks for them. */
const NOT_IN_ENUMS = [
  ...['__construct', '__destruct', '__clone', '__get', '__set', '__unset', '__isset', '__toString', '__debugInfo'],
  ...['__serialize', '__unserialize', '__sleep', '__wakeup', '__set_state'],
];

export function checkMagicMethod(checker: Checker, scope: ClassScope, node: Method, signature: Signature): void {
  const rule = RULES.get(lowerCase(node.name));
  const modern = checker.phpVersion === '8.5';
  if (!rule || (rule.uncheckedBefore8 && !modern)) return;
  const { name, parameters, modifiers } = node;
  const refuse = (problem: string): void => checker.report('magic-method-signature', node, scope.name, name, problem);
  const count = rule.parameters?.length;
  if (count !== undefined) {
    const fixed = parameters.filter(({ variadic }) => !variadic);
    if (fixed.length !== count)
      refuse(count === 0 ? 'cannot take arguments' : `must take exactly ${count} argument${count === 1 ? '' : 's'}`);
    if (fixed.some(({ byRef }) => byRef)) refuse('cannot take arguments by reference');
  }
  // PHP 7 only warned of this, except in the methods that may be hidden.
  if (modifiers.static !== Boolean(rule.static) && (modern || rule.mayBeHidden))
    refuse(rule.static ? 'must be static' : 'cannot be static');
  if (!rule.mayBeHidden && (modifiers.visibility ?? 'public') !== 'public')
    checker.report('magic-method-visibility', node, scope.name, name);
  rule.parameters?.forEach((required, index) => {
    const builtins = signature.parameterTypes[index]?.builtins;
    if (required && builtins && !builtins.has(required) && !builtins.has('mixed')) {
      checker.report(
        'magic-method-parameter-type',
        node,
        scope.name,
        name,
        index + 1,
        parameters[index].name,
        required,
      );
    }
  });
  if ((rule.returns === null || rule.returns?.[0] === 'void') && hasAttribute(node, 'nodiscard')) {
    checker.report('no-discard-magic-method', node, scope.name, name);
  }
  if (!signature.returnType) return;
  if (rule.returns === null) refuse('cannot declare a return type');
  else if (rule.returns && !isWithin(signature.returnType, builtinType(...rule.returns))) {
    checker.report('magic-method-return-type', node, scope.name, name, describeType(builtinType(...rule.returns)));
  }
}

function isWithin({ builtins, classes }: DeclaredType, widest: DeclaredType): boolean {
  if (classes.length > 0 && !widest.builtins.has('object')) return false;
  return [...builtins].every((name) => name === 'never' || widest.builtins.has(name === 'static' ? 'object' : name));
}

export function checkEnumMethods(checker: Checker, { node, name, members }: ClassScope): void {
  for (const supplied of node.backingType ? ['cases', 'from', 'tryfrom'] : ['cases']) {
    if (members.has(`${supplied}()`)) checker.report('repeated-method', node, name, supplied);
  }
  const magic = NOT_IN_ENUMS.find((method) => members.has(`${method.toLowerCase()}()`));
  if (magic) checker.report('magic-method-in-enum', node, name, magic);
}
