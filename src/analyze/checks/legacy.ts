import type { Diagnostic, DiagnosticCode } from '../../diagnostics/index.js';
import { lowerCase } from '../../parse/spelling.js';
import type { Name, PhpVersion } from '../../parse/syntax.js';
import type { Checker, ClassScope } from './checker.js';

const SINCE_PHP_8 = new Set<DiagnosticCode>([
  'autoload-function',
  'assert-function',
  'private-final-method',
  'magic-method-parameter-type',
  'magic-method-return-type',
  'repeated-static-variable',
  'globals-assigned',
  'globals-appended',
  'globals-reference',
  'no-parent-class',
  'unset-cast',
  'legacy-constructor',
  'legacy-function',
]);

const SINCE_PHP_7 = new Set<DiagnosticCode>([
  'this-declared',
  'this-unset',
  'superglobal-capture',
  'repeated-capture',
  'captured-parameter',
  'repeated-switch-default',
  'continue-in-switch',
  'jump-outside-loop',
  'jump-too-far',
  'empty-list',
  'no-class-scope',
  'write-to-builtin-result',
]);

/** Functions that mark old code, with the last version that had each. */
const REMOVED_FUNCTIONS = new Map<string, PhpVersion>([
  ...['each', 'create_function', 'get_magic_quotes_gpc', 'get_magic_quotes_runtime'].map(
    (name) => [name, '7.4'] as const,
  ),
  ...[
    'ereg',
    'eregi',
    'ereg_replace',
    'eregi_replace',
    'split',
    'spliti',
    'call_user_method',
    'call_user_method_array',
  ].map((name) => [name, '5.6'] as const),
]);

export function existsIn(phpVersion: PhpVersion, { code, php }: Diagnostic): boolean {
  if (phpVersion === '8.5') return true;
  return php?.level !== 'deprecated' && !SINCE_PHP_8.has(code) && !(phpVersion === '5.6' && SINCE_PHP_7.has(code));
}

export function warnOfOldConstructor(checker: Checker, { node, name, members }: ClassScope): void {
  const lower = lowerCase(name);
  if (node.form !== 'class' || members.has('__construct()') || !members.has(`${lower}()`)) return;
  const method = node.members.find((member) => member.kind === 'method' && lowerCase(member.name) === lower);
  if (method?.kind === 'method' && !method.modifiers.static)
    checker.report('legacy-constructor', method, name, method.name);
}

export function warnOfRemovedFunction(checker: Checker, callee: Name): void {
  const lower = lowerCase(callee.name);
  const version = REMOVED_FUNCTIONS.get(lower);
  if (version && !checker.file.body.some((node) => node.kind === 'function' && lowerCase(node.name) === lower)) {
    checker.report('legacy-function', callee, callee.name, version);
  }
}
