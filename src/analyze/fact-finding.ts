/** The facts that can be read off the syntax, before classes are linked. */
import { asciiLower } from '../../runtime/core/values/text.js';
import { builtinData } from '../builtins/table.js';
import type { Argument, Call, SyntaxNode } from '../parse/syntax.js';
import { hasEventfulAutoloader } from './autoloaders.js';
import { copiesWhileBound } from './bound-places.js';
import { leadingText } from './callees.js';
import { isWrapper } from './inference/wrapped-objects.js';
import { landmarksIn, landmarksOfFunction } from './landmarks.js';
import type { Program } from './program.js';
import { callsRebinder, rebindsIndirectly } from './rebinding.js';
import type { CodeScope } from './scopes.js';
import type { ClassSymbol, FunctionSymbol } from './symbols.js';
import { calledName } from './variables.js';

const NAME = /^\\?[A-Za-z_][\w\\]*(?:::\w+)?$/;
const SERIALIZED_CLASS = /[OCE]:\d+:"([\w\\]+)/g;
const DETAILED_FUNCTIONS = new Set(['get_class_vars', 'var_dump', 'print_r', 'debug_zval_dump']);
const CONSTANT_READERS = new Set(['parse_ini_string', 'parse_ini_file', 'get_defined_constants']);
const CONSTANT_LOOKUP = /^(?:constant|defined)$/;

function reachClass(program: Program, type: ClassSymbol | undefined): void {
  const { facts, reachableBuiltins } = program;
  if (!type?.builtin || reachableBuiltins.has(type)) return;
  reachableBuiltins.add(type);
  if (type.builtin.extension === 'reflection') facts.looksUpClasses = facts.needsDetails = true;
  if (type.lineage.has(program.builtinClass('ArrayAccess') as ClassSymbol)) facts.hasArrayAccess = true;
  for (const ancestor of type.lineage) reachClass(program, ancestor);
  for (const method of type.methods.values()) reachFunction(program, method);
}

function reachFunction(program: Program, fn: FunctionSymbol | undefined): void {
  if (!fn?.builtin) return;
  const { facts } = program;
  if (fn.has('observer')) facts.seesLifetimes = facts.countsEveryObject = true;
  if (fn.info.name === 'create_function' && program.options.compilesLate) facts.isOpen = true;
  if (fn.info.name === 'spl_autoload_register') facts.registersAutoloader = true;
  if (fn.info.name === 'error_get_last') facts.readsLastError = true;
  if (fn.info.name === 'ob_start') facts.buffersOutput = true;
  if (fn.has('reflective') && fn.owner === null)
    facts.isReflective = facts.bindsAnyProperty = facts.looksUpClasses = true;
  if (fn.info.name === 'unserialize') facts.unserializes = true;
  if (CONSTANT_READERS.has(fn.info.name)) facts.constantPrefixes.add('');
  if (DETAILED_FUNCTIONS.has(fn.info.name)) facts.needsDetails = true;
  for (const name of fn.info.returnType?.classes.flat() ?? []) reachClass(program, program.builtinClass(name));
}

function noteName(program: Program, text: string): void {
  if (text.length > 200 || !NAME.test(text)) return;
  for (const name of text.replace(/^\\/, '').split('::')) program.facts.names.add(name);
}

/** Whether it reaches into an object depends on the type of its argument, which inference goes by. */
function isPlainWalk(program: Program, node: Call): boolean {
  const isPlaced = node.args?.every(({ name, spread }) => name === null && !spread) === true;
  return isPlaced && !program.isLegacy && /^array_walk(?:_recursive)?$/.test(calledName(node) ?? '');
}

function writtenClass({ value, name }: Argument): string | null {
  const text =
    value.kind === 'string'
      ? value.value
      : value.kind === 'className' && value.class.kind === 'name' && value.class.name;
  const lowerName = text && name === null ? asciiLower(text.replace(/^\\/, '')) : null;
  return /^(?:self|static|parent)$/.test(lowerName ?? '') ? null : lowerName;
}

function extractsReferences(node: Call): boolean {
  const flags = calledName(node) === 'extract' ? node.args?.[1]?.value : undefined;
  return flags !== undefined && (flags.kind !== 'constant' || flags.name.name.endsWith('EXTR_REFS'));
}

function namesClassMember(name: SyntaxNode): boolean {
  if (name.kind === 'template') return name.parts.some(namesClassMember);
  if (name.kind === 'binary' && name.operator === '.') return [name.left, name.right].some(namesClassMember);
  return name.kind === 'string' && name.value.includes('::');
}

function noteConstantLookup({ facts }: Program, node: Call): void {
  if (!CONSTANT_LOOKUP.test(calledName(node) ?? '')) return;
  const name = node.args?.[0]?.value;
  if (name === undefined) facts.constantPrefixes.add('');
  else if (name.kind !== 'string' && !namesClassMember(name))
    facts.constantPrefixes.add(leadingText(name).replace(/^\\/, ''));
}

function isElement({ kind }: SyntaxNode): boolean {
  return kind === 'index';
}

/** It sees only the kinds of node that `landmarks.ts` lists. */
function noteNode(program: Program, scope: CodeScope, node: SyntaxNode): void {
  const { facts, options } = program;
  switch (node.kind) {
    case 'string':
      return noteName(program, node.value);
    case 'className':
      return node.class.kind === 'name' ? noteName(program, node.class.name) : undefined;
    case 'name':
      return reachClass(program, program.builtinClass(node.name));
    case 'call':
      if (calledName(node) === 'class_alias') {
        const [original = null, alias = null] = node.args?.map(writtenClass) ?? [];
        facts.classAliases.push({ original, alias });
      }
      facts.countsExactly ||= extractsReferences(node);
      noteConstantLookup(program, node);
      if (isPlainWalk(program, node)) facts.walksPlainly = true;
      else if (node.callee.kind === 'name')
        reachFunction(program, program.builtinFunction(node.callee.fallback ?? node.callee.name));
      return;
    case 'clone':
      facts.clones = true;
      return;
    case 'include':
    case 'eval':
      facts.hasIncludes = true;
      if (options.compilesLate) facts.isOpen = true;
      if (scope.lexicalClass !== null) facts.includesFromClasses = true;
      return;
    case 'methodCall':
    case 'staticCall': {
      const name = typeof node.name === 'string' ? asciiLower(node.name) : null;
      facts.rebindsClosures ||= callsRebinder(node);
      if (
        name === '__construct' &&
        (node.kind === 'methodCall' || asciiLower(scope.symbol?.info.name ?? '') !== name)
      ) {
        facts.recallsConstructors = true;
      }
      return;
    }
    // A reference inside an array decays when its count falls to one, which must then be exact.
    case 'assignRef':
      if (isElement(node.source) || (node.target.kind !== 'variable' && node.target.kind !== 'variableVariable'))
        facts.countsExactly = true;
      facts.countsExactly ||= copiesWhileBound(program, node, scope.body);
      return;
    case 'return':
      if (scope.node?.returnsRef && node.value !== null && isElement(node.value)) facts.countsExactly = true;
      return;
    case 'item':
      if (node.byRef) facts.countsExactly = true;
      return;
    case 'foreach':
      facts.countsExactly ||= copiesWhileBound(program, node, scope.body);
      return;
    // A generator that is dropped runs its `finally` blocks.
    case 'try':
      if (node.finally !== null && scope.node?.isGenerator) facts.seesLifetimes = true;
  }
}

/** Whether a function's header alone puts references in an array, a property or a generator. */
function storesReferences({ node }: CodeScope): boolean {
  if (node === null) return false;
  const isStored = node.parameters.some(({ byRef, variadic, promotion }) => byRef && (variadic || promotion !== null));
  return isStored || (node.isGenerator && node.returnsRef);
}

/** Most of reflection only describes. `called` has the names of the methods that are called, and `null` for any. */
function callsReflectively({ reachableBuiltins }: Program, called: Set<string | null>): boolean {
  return [...reachableBuiltins].some(({ methods }) =>
    [...methods].some(([name, method]) => method.has('reflective') && (called.has(name) || called.has(null))),
  );
}

/** Called by hand, the methods that restore a builtin object do what `unserialize` does. */
const RESTORERS = ['unserialize', '__unserialize', '__set_state'];

function callsRestorer({ reachableBuiltins }: Program, called: Set<string | null>): boolean {
  const names = RESTORERS.filter((name) => called.has(name));
  return [...reachableBuiltins].some(
    ({ form, methods }) => form === 'class' && names.some((name) => methods.has(name)),
  );
}

/** Whether an `ArrayObject` may get an object to wrap in a way that inference does not follow. */
function wrapsUnseen(program: Program, called: Set<string | null>): boolean {
  const hasWrapper = [...program.reachableBuiltins].some(isWrapper);
  return hasWrapper && (program.facts.isReflective || called.has('exchangearray'));
}

function assumeAll({ facts }: Program): void {
  facts.countsExactly = facts.seesLifetimes = facts.countsEveryObject = true;
  facts.isReflective = facts.needsDetails = true;
  facts.bindsAnyProperty = facts.bindsComputedStatics = true;
  facts.rebindsClosures = facts.includesFromClasses = facts.recallsConstructors = facts.usesComputedGlobals = true;
  facts.hasMagicProperties = facts.hasArrayAccess = facts.hasMagicCalls = true;
}

export function findFacts(program: Program): void {
  const { facts, options, methodsNamed } = program;
  for (const name of ['Exception', 'Error', 'Generator', 'Closure']) reachClass(program, program.builtinClass(name));
  const called = new Set<string | null>();
  for (const scope of program.scopes) {
    facts.countsExactly ||= storesReferences(scope);
    const { nodes, labels } = scope.node?.body
      ? landmarksOfFunction(scope.node.body)
      : landmarksIn(scope.kind === 'initializers' ? scope.expressions : scope.body);
    for (const node of nodes) {
      if (node.kind !== 'string' || !labels.has(node)) noteNode(program, scope, node);
      if (node.kind === 'string' && node.value.includes(':"'))
        for (const [, name] of node.value.matchAll(SERIALIZED_CLASS)) noteName(program, name);
      if (node.kind === 'methodCall' || node.kind === 'staticCall')
        called.add(typeof node.name === 'string' ? asciiLower(node.name) : null);
    }
  }
  facts.hasEventfulAutoloader = hasEventfulAutoloader(program);
  for (const { parent, interfaces } of program.classOf.keys()) {
    for (const direct of [parent, ...interfaces]) if (direct) reachClass(program, program.builtinClass(direct.name));
  }
  for (const name of options.keep) facts.names.add(name);
  for (const name of facts.names) {
    reachFunction(program, program.builtinFunction(name));
    if (builtinData().classes[asciiLower(name)]?.name === name) reachClass(program, program.builtinClass(name));
    if (asciiLower(name) === '__construct') facts.recallsConstructors = true;
    if (CONSTANT_LOOKUP.test(name)) facts.constantPrefixes.add('');
  }
  for (const name of facts.looksUpClasses ? facts.attributes : []) reachClass(program, program.builtinClass(name));
  // JavaScript can call any method of an object that it is given.
  if (options.library) called.add(null);
  for (const name of facts.names) called.add(asciiLower(name));
  if (callsRestorer(program, called)) reachFunction(program, program.builtinFunction('unserialize'));
  facts.rebindsClosures ||= rebindsIndirectly(program, called);
  facts.isReflective ||= callsReflectively(program, called);
  if (wrapsUnseen(program, called)) facts.exposeProperties(null);
  facts.hasMagicProperties =
    methodsNamed.has('__get') || methodsNamed.has('__isset') || facts.hookedProperties.size > 0;
  facts.hasMagicCalls = methodsNamed.has('__call');
  facts.isOpen ||= options.joinsProgram === true;
  facts.needsDetails ||= options.compilesLate === true;
  // At shutdown destructors run in the order of object numbers, so a script that has one needs them all.
  if (methodsNamed.has('__destruct') || options.extensionNames.classes.length > 0) facts.seesLifetimes = true;
  if (options.refcount === 'always') facts.seesLifetimes = facts.countsEveryObject = true;
  // A generator that is dropped must release its variables.
  facts.seesLifetimes ||= facts.countsExactly && program.scopes.some(({ node }) => node?.isGenerator);
  facts.countsExactly ||= facts.seesLifetimes;
  if (facts.countsExactly && options.scripts.length > 0) facts.countsEveryObject = true;
  if (facts.isOpen) assumeAll(program);
}
