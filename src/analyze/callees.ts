/** What a call may reach. */
import { asciiLower } from '../../runtime/core/values/text.js';
import type { Call, Expression, MethodCall, New, StaticCall } from '../parse/syntax.js';
import type { Program } from './program.js';
import type { CodeScope } from './scopes.js';
import { isAccessible, type ClassSymbol, type FunctionSymbol } from './symbols.js';
import { mixedType, type Type } from './types.js';
import { memoized } from './memo.js';

export type AnyCall = Call | MethodCall | StaticCall | New;

export interface Callees {
  candidates: FunctionSymbol[];
  /** Whether the call reaches one of the candidates, or fails. */
  complete: boolean;
  /** Whether the receiver's class is known to have the method. */
  declared: boolean;
}

const UNKNOWN: Callees = { candidates: [], complete: false, declared: false };

/** Every method of a name that an object of the program may have. */
export const methodsByName = memoized((program: Program, lowerName: string): FunctionSymbol[] => {
  const found = [...(program.methodsNamed.get(lowerName) ?? [])];
  for (const { methods } of program.reachableBuiltins) {
    const method = methods.get(lowerName);
    if (method !== undefined) found.push(method);
  }
  return found;
});

function hasLateMethod(program: Program, lowerName: string): boolean {
  // A trait's method can come under any name by an alias.
  return (
    program.facts.isOpen ||
    program.facts.traitAliases.has(lowerName) ||
    (program.methodsNamed.get(lowerName) ?? []).some(({ owner }) => !owner?.isNative)
  );
}

function versionsIn(type: ClassSymbol, heirs: ClassSymbol[], lowerName: string): FunctionSymbol[] {
  return [...new Set([type, ...heirs].flatMap((heir) => heir.method(lowerName) ?? []))];
}

const overrides = memoized((type: ClassSymbol, lowerName: string) => versionsIn(type, type.family, lowerName));

function builtinOverrides({ reachableBuiltins }: Program, type: ClassSymbol, lowerName: string): FunctionSymbol[] {
  return versionsIn(
    type,
    type.family.filter((heir) => !heir.builtin || reachableBuiltins.has(heir)),
    lowerName,
  );
}

/** A method of `type` with all its overrides. */
function familyMethods(
  program: Program,
  type: ClassSymbol,
  lowerName: string,
  scope: ClassSymbol | null | undefined,
): Callees | undefined {
  const own = scope?.methods.get(lowerName);
  if (own?.info.visibility === 'private' && type.isA(scope as ClassSymbol))
    return { candidates: [own], complete: true, declared: true };
  const method = type.method(lowerName);
  if (!method?.owner || !isAccessible(method.info.visibility, method.owner, scope ?? null)) return undefined;
  if (scope === undefined && method.info.visibility !== 'public') return undefined;
  const candidates = type.builtin ? builtinOverrides(program, type, lowerName) : overrides(type, lowerName);
  const mayBeLate = program.facts.isOpen ? !type.isFinal : type.hasLateHeirs;
  if (!mayBeLate || !hasLateMethod(program, lowerName)) return { candidates, complete: true, declared: true };
  return { candidates: methodsByName(program, lowerName), complete: false, declared: true };
}

export function methodCallees(program: Program, scope: CodeScope, name: string, receiver: Type): Callees {
  const lowerName = asciiLower(name);
  const known = receiver.of && familyMethods(program, receiver.of, lowerName, program.classScope(scope));
  if (known) return known;
  const { facts, options } = program;
  const isForeign = options.extensionNames.classes.length > 0 || lowerName === '__invoke';
  const candidates = methodsByName(program, lowerName);
  // A JavaScript object may have the method too, and must not get its arguments packed into an array.
  const isMisfit = options.library && candidates.some(({ info }) => info.variadic !== undefined);
  const complete = !hasLateMethod(program, lowerName) && !facts.hasMagicCalls && !isForeign && !isMisfit;
  return { candidates, complete, declared: false };
}

function classCallees(program: Program, scope: CodeScope, node: StaticCall | New, name: string): Callees {
  const reference = node.class;
  const lowerName = asciiLower(name);
  const type =
    reference.kind === 'class'
      ? program.classOf.get(reference)
      : reference.kind === 'name'
        ? program.resolveClass(reference, scope)
        : undefined;
  const byName = { candidates: methodsByName(program, lowerName), complete: false, declared: false };
  if (!type?.isNative) return byName;
  const from = program.classScope(scope);
  if (reference.kind === 'name' && reference.name === 'static') {
    const heirs = familyMethods(program, type, lowerName, null) ?? familyMethods(program, type, lowerName, from);
    return heirs && heirs.candidates[0]?.info.visibility !== 'private' ? heirs : byName;
  }
  const method = type.method(lowerName);
  if (method === undefined) return { candidates: [], complete: node.kind === 'new', declared: false };
  const reachable = method.owner !== null && isAccessible(method.info.visibility, method.owner, from ?? null);
  return { candidates: [method], complete: reachable, declared: true };
}

/** The builtin function that a call reaches, if no function of the program can take its place. */
export function certainBuiltin(program: Program, { callee }: Call): FunctionSymbol | undefined {
  if (callee.kind !== 'name') return undefined;
  const { candidates, certain } = program.functionsFor(callee);
  return certain && candidates[0].builtin ? candidates[0] : undefined;
}

/** Without `typeOf`, receivers other than `$this` are taken to be unknown. */
export function calleesOf(
  program: Program,
  scope: CodeScope,
  node: AnyCall,
  typeOf?: (node: Expression) => Type,
): Callees {
  if (node.kind === 'new') return classCallees(program, scope, node, '__construct');
  if (node.kind === 'call') {
    if (node.callee.kind !== 'name') return UNKNOWN;
    const { candidates, certain } = program.functionsFor(node.callee);
    return { candidates, complete: certain, declared: certain };
  }
  if (typeof node.name !== 'string') return UNKNOWN;
  if (node.kind === 'staticCall') return classCallees(program, scope, node, node.name);
  const isThis = node.object.kind === 'variable' && node.object.name === 'this';
  const fallback = isThis ? { ...mixedType, of: program.classScope(scope) ?? null } : mixedType;
  return methodCallees(program, scope, node.name, typeOf?.(node.object) ?? fallback);
}

function takesRef({ info }: FunctionSymbol, which: number | string): boolean {
  if (!info.takesRefs) return false;
  const parameter =
    typeof which === 'number'
      ? info.parameterAt(which)
      : (info.parameters.find(({ name }) => name === which) ?? info.variadic);
  return parameter?.byRef === true;
}

/** Everything with a by-reference parameter that a computed callee could be. */
const computedRefTakers = memoized<Program, void, FunctionSymbol[]>((program) => {
  const builtins = [...program.facts.names].map((name) => program.builtinFunction(name));
  const all = [...program.scopes.map(({ symbol }) => symbol), ...builtins];
  return all.filter((fn): fn is FunctionSymbol => fn?.info.takesRefs === true);
});

const takersAmong = memoized<FunctionSymbol[], void, FunctionSymbol[]>((candidates) =>
  candidates.filter(({ info }) => info.takesRefs),
);

/** Long lists of candidates are shared between calls. */
function refTakersAmong(candidates: FunctionSymbol[]): FunctionSymbol[] {
  return candidates.length < 8 ? candidates : takersAmong(candidates);
}

/** What a computed name is certain to begin with. */
export function leadingText(name: Expression | string): string {
  if (typeof name === 'string') return name;
  if (name.kind === 'string') return name.value;
  if (name.kind === 'template' && name.parts.length > 0) return leadingText(name.parts[0]);
  return name.kind === 'binary' && name.operator === '.' ? leadingText(name.left) : '';
}

/** Who may take an argument by reference: nobody, only builtins (which never keep it), or anyone. */
export function referenceTakers(
  program: Program,
  scope: CodeScope,
  node: AnyCall,
  which: number | string | null,
): 'none' | 'builtins' | 'any' {
  const { facts } = program;
  const isComputed =
    node.kind === 'call' ? node.callee.kind !== 'name' : node.kind !== 'new' && typeof node.name !== 'string';
  const isAliased =
    node.kind !== 'call' &&
    node.kind !== 'new' &&
    typeof node.name === 'string' &&
    (facts.traitAliases.has(asciiLower(node.name)) || asciiLower(node.name) === '__invoke');
  const { candidates, complete } = calleesOf(program, scope, node);
  // A namespace may shadow a builtin later, but not with by-reference parameters of its own unnoticed: that call warns.
  const isKnown = complete || (node.kind === 'call' && candidates.some(({ builtin }) => builtin));
  if (!isKnown && (facts.isOpen || (program.isLegacy && node.kind !== 'call'))) return 'any';
  let pool = isComputed || isAliased ? computedRefTakers(program) : refTakersAmong(candidates);
  if (isComputed && node.kind !== 'call' && node.kind !== 'new') {
    // An alias from a trait has another name than its method.
    const prefix = facts.traitAliases.size > 0 ? '' : asciiLower(leadingText(node.name));
    pool = pool.filter(
      ({ node: callee, info }) => callee?.kind === 'method' && asciiLower(info.name).startsWith(prefix),
    );
  }
  const takers = pool.filter((fn) => (which === null ? fn.info.takesRefs : takesRef(fn, which)));
  if (takers.length === 0) return 'none';
  // A callback can see a property while the builtin has it, and `array_walk` hands on references into what it is given.
  const argument = node.args?.find(({ name }, position) => (name ?? position) === which)?.value;
  const isProperty = argument?.kind === 'property' || argument?.kind === 'staticProperty';
  const callsBack = ({ info }: FunctionSymbol): boolean =>
    (info.name.startsWith('array_walk') && argument?.kind !== 'variable') ||
    (isProperty && info.declaration.includes('callable'));
  return complete && takers.every((fn) => fn.builtin && !callsBack(fn)) ? 'builtins' : 'any';
}
