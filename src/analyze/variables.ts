/** Finds each scope's variables, how they are used, and so how they must be stored. */
import { STATIC } from '../../runtime/core/classes/declared-type.js';
import { asciiLower } from '../../runtime/core/values/text.js';
import type {
  Call,
  Closure,
  Expression,
  PropertyFetch,
  StaticCall,
  StaticPropertyFetch,
  SyntaxNode,
} from '../parse/syntax.js';
import { forEachChild, walk } from '../parse/walk.js';
import { calleesOf, referenceTakers, type AnyCall } from './callees.js';
import { hasReference } from './checks/writes.js';
import { walkScope } from './collection.js';
import { isOpaque, isOpaqueArgument, OPAQUE_OPERATORS } from './opaque-uses.js';
import type { Program } from './program.js';
import { isLendable } from './properties.js';
import type { CodeScope, Local } from './scopes.js';
import { ARRAY, mayBe, mixedType } from './types.js';

export const SUPERGLOBALS = new Set(['_GET', '_POST', '_COOKIE', '_FILES', '_SERVER', '_ENV', '_REQUEST', '_SESSION']);

/** `assign` replaces a value, `mutate` changes it in place, `lend` passes it to a builtin by reference. */
type Use = 'assign' | 'unset' | 'mutate' | 'lend' | 'alias';

/** What is settled once more is known. */
export interface Findings {
  /** The properties that builtins take by reference, and where. */
  lent: [PropertyFetch | StaticPropertyFetch, CodeScope][];
  /** The calls that pass on the called class. */
  forwards: [caller: CodeScope, callee: CodeScope][];
  /** The reads that would see inside an array. */
  reads: [Expression, Local][];
}

export function isLocalName(name: string): boolean {
  return name !== 'this' && name !== 'GLOBALS' && !SUPERGLOBALS.has(name);
}

/** The lower-case name of the builtin that a call is written as, if it is. */
export function calledName({ callee }: Call): string | null {
  return callee.kind === 'name' ? asciiLower(callee.fallback ?? callee.name) : null;
}

/** The names in `compact('a', 'b')`, if they are all written out. */
export function compactedNames(node: Call): string[] | null {
  if (calledName(node) !== 'compact') return null;
  const names = node.args?.flatMap(({ value, spread }) =>
    value.kind === 'string' && !spread && isLocalName(value.value) ? value.value : [],
  );
  return names?.length && names.length === node.args?.length ? names : null;
}

class VariableFinder {
  constructor(
    private readonly program: Program,
    private readonly scope: CodeScope,
    private readonly found: Findings,
  ) {}

  find(): void {
    const { scope } = this;
    for (const parameter of scope.node?.parameters ?? []) {
      const local = scope.local(parameter.name);
      local.isParameter = true;
      local.usedAsData = parameter.promotion !== null;
      walk(parameter.default ? [parameter.default] : [], ({ kind }) => void (scope.mutatesArrays ||= kind === 'new'));
      if (parameter.byRef) this.alias(local);
      if (parameter.byRef && parameter.promotion) this.program.facts.referencedProperties.add(parameter.name);
    }
    if (scope.node?.kind === 'closure') {
      for (const { name, byRef } of scope.node.uses) {
        const local = scope.local(name);
        local.capture = byRef ? 'reference' : 'value';
        scope.captures.push(local);
        if (byRef) this.alias(local);
      }
    }
    for (const node of scope.kind === 'initializers' ? scope.expressions : scope.body) this.visit(node);
    if (scope.node?.isGenerator) scope.mutatesArrays = true;
    if ((scope.symbol?.info.returnType?.mask ?? 0) & STATIC) scope.usesStatic = true;
  }

  private alias(local: Local): void {
    local.storage = 'cell';
    local.aliased = local.assigned = local.usedAsData = true;
  }

  private visitAll(nodes: readonly (SyntaxNode | string | null)[]): void {
    for (const node of nodes) if (node !== null && typeof node !== 'string') this.visit(node);
  }

  /** A use that cannot see what is inside an array. */
  private opaque(node: Expression): void {
    if (node.kind === 'variable' && isLocalName(node.name)) this.scope.local(node.name);
    else this.visit(node);
  }

  private useProperty(node: PropertyFetch | StaticPropertyFetch, use: Use): void {
    const { facts } = this.program;
    const isOwn = node.kind === 'property' && node.object.kind === 'variable' && node.object.name === 'this';
    this.scope.writesProperties ||= !isOwn || this.scope.symbol?.key !== '__construct';
    if (node.kind === 'staticProperty') facts.changedStatics.add(typeof node.name === 'string' ? node.name : null);
    if (use === 'lend' && typeof node.name === 'string') this.found.lent.push([node, this.scope]);
    else if (use === 'alias' || use === 'lend' || use === 'unset') {
      if (typeof node.name === 'string')
        (use === 'unset' ? facts.unsetProperties : facts.referencedProperties).add(node.name);
      else if (node.kind === 'staticProperty') facts.bindsComputedStatics = true;
      else
        (use === 'unset' ? facts.computedUnsetScopes : facts.computedReferenceScopes).add(
          this.program.classScope(this.scope),
        );
    }
    if (node.kind === 'property') {
      if (this.program.isLegacy) this.use(node.object, 'alias');
      // An element on the way to a property is made if it is missing.
      else if (node.object.kind === 'index') this.use(node.object, 'mutate');
      else this.opaque(node.object);
    } else this.visit(node.class);
    this.visitAll([node.name]);
  }

  private use(node: Expression, use: Use): void {
    if (use === 'mutate' || use === 'lend' || use === 'alias') this.scope.mutatesArrays = true;
    if (node.kind === 'variable' && isLocalName(node.name)) {
      const local = this.scope.local(node.name);
      local.assigned = true;
      if (use === 'mutate' || use === 'lend') local.mutated = local.usedAsData = true;
      if (use === 'lend') local.storage = 'cell';
      if (use === 'alias') this.alias(local);
      if (use === 'alias' || use === 'unset') local.rebound = true;
    } else if (node.kind === 'index' && !this.isGlobal(node)) {
      this.use(node.base, 'mutate');
      this.visitAll([node.index]);
    } else if (node.kind === 'property' || node.kind === 'staticProperty') this.useProperty(node, use);
    else if (node.kind === 'list') {
      for (const item of node.items) {
        if (item === null) continue;
        this.visitAll([item.key]);
        this.use(item.value, item.byRef ? 'alias' : 'assign');
      }
    } else this.visit(node);
  }

  private isGlobal(node: Expression): boolean {
    if (node.kind !== 'index' || node.base.kind !== 'variable' || node.base.name !== 'GLOBALS') return false;
    if (node.index?.kind === 'string') this.program.facts.globalNames.add(node.index.value);
    else this.program.facts.usesComputedGlobals = true;
    return true;
  }

  private visitCall(node: AnyCall): void {
    const { scope, program } = this;
    if (node.kind === 'call') {
      const name = calledName(node) ?? '';
      const compacted = compactedNames(node);
      if (compacted) for (const each of compacted) scope.local(each).usedAsData = true;
      else if (name === 'compact' || name === 'extract' || name === 'get_defined_vars') scope.hasNamedVariables = true;
      if (/^func_(?:get_args?|num_args)$/.test(name)) scope.usesArguments = true;
      if (program.builtinFunction(name)?.has('scoped') || node.callee.kind !== 'name') scope.usesStatic = true;
      if (program.builtinFunction(name)?.info.parameters.some(({ type }) => type?.text.includes('callable')))
        scope.usesStatic = true;
      this.visit(node.callee);
    } else if (node.kind === 'methodCall') {
      this.opaque(node.object);
      this.visitAll([node.name]);
    } else {
      if (node.kind === 'staticCall') this.noteForwarding(node);
      this.visitAll([node.class, node.kind === 'new' ? null : node.name]);
    }
    node.args?.forEach(({ value, name, spread }, position) => {
      const takers = referenceTakers(program, scope, node, spread ? null : (name ?? position));
      if (takers === 'none' && isOpaqueArgument(program, node, position)) this.opaque(value);
      else if (takers === 'none') this.visit(value);
      else this.use(value, takers === 'builtins' && !spread ? 'lend' : 'alias');
    });
  }

  /** `self::` and `parent::` pass on the called class, which matters only if the callee uses it. */
  private noteForwarding(node: StaticCall): void {
    const { program, scope } = this;
    const { candidates, complete } = calleesOf(program, scope, node);
    const callee = complete && node.args !== null ? candidates[0]?.scope : undefined;
    if (node.class.kind !== 'name' || !callee || !candidates[0].info.isStatic) scope.usesStatic = true;
    else if (node.class.name === 'self' || node.class.name === 'parent') this.found.forwards.push([scope, callee]);
  }

  private visitClosure(node: Closure): void {
    const inner = this.program.scopeOf.get(node) as CodeScope;
    new VariableFinder(this.program, inner, this.found).find();
    if (node.arrow) {
      inner.captures = [...inner.locals.values()].filter(({ isParameter }) => !isParameter);
      for (const local of inner.captures) local.capture = 'value';
    }
    for (const { name, capture } of inner.captures) {
      const local = this.scope.local(name);
      local.usedAsData = true;
      if (capture === 'reference') this.alias(local);
    }
    this.scope.usesStatic = true;
  }

  private visit(node: SyntaxNode): void {
    const { scope, program } = this;
    switch (node.kind) {
      case 'variable':
        if (node.name === 'this') scope.usesThis = true;
        else if (node.name === 'GLOBALS') program.facts.usesComputedGlobals = true;
        else if (isLocalName(node.name)) this.found.reads.push([node, scope.local(node.name)]);
        return;
      case 'name':
        scope.usesStatic ||= node.name === 'static';
        return;
      case 'variableVariable':
      case 'include':
      case 'eval':
        scope.hasNamedVariables = scope.mutatesArrays = scope.usesStatic = true;
        break;
      case 'index':
        if (this.isGlobal(node)) return this.visitAll([node.index]);
        if (node.base.kind === 'variable' && isLocalName(node.base.name))
          scope.local(node.base.name).readByOffset = true;
        else if ('name' in node.base && typeof node.base.name === 'string')
          program.facts.propertiesReadByOffset.add(node.base.name);
        this.visit(node.base);
        return node.index === null ? undefined : this.opaque(node.index);
      case 'property':
        this.opaque(node.object);
        return this.visitAll([node.name]);
      case 'binary':
      case 'cast':
      case 'template':
        if (!isOpaque(node)) break;
        return forEachChild(node, (operand) => this.opaque(operand as Expression));
      case 'instanceof':
        this.opaque(node.operand);
        return this.visit(node.class);
      case 'assign':
        this.use(node.target, 'assign');
        return hasReference(node.target) ? this.use(node.value, 'alias') : this.visit(node.value);
      case 'assignRef':
        this.use(node.target, 'alias');
        return this.use(node.source, 'alias');
      case 'compoundAssign':
        this.use(node.target, 'assign');
        if (!OPAQUE_OPERATORS.has(node.operator)) this.visit(node.target);
        return this.visit(node.value);
      case 'update':
        return this.use(node.target, 'assign');
      case 'unset':
        return node.targets.forEach((target) => this.use(target, 'unset'));
      case 'item':
        this.visitAll([node.key]);
        return node.byRef ? this.use(node.value, 'alias') : this.visit(node.value);
      case 'foreach': {
        const byRef = node.byRef || hasReference(node.value);
        // The loop reaches only the elements, so a variable is not changed behind its own back.
        if (byRef) this.use(node.subject, node.subject.kind === 'variable' ? 'lend' : 'alias');
        else this.visit(node.subject);
        this.use(node.value, node.byRef ? 'alias' : 'assign');
        if (node.key) this.use(node.key, 'assign');
        return this.visitAll(node.body);
      }
      case 'catch':
        if (node.variable) this.use(node.variable, 'assign');
        return this.visitAll(node.body);
      case 'global':
        for (const variable of node.variables) {
          if (variable.kind === 'variable') program.facts.globalNames.add(variable.name);
          else program.facts.usesComputedGlobals = true;
          this.use(variable, 'alias');
        }
        return;
      case 'static':
        if (isLocalName(node.variable.name)) this.use(node.variable, 'alias');
        return this.visitAll([node.initial]);
      case 'return':
      case 'yield':
        if (!scope.node?.returnsRef || node.value === null || (node.kind === 'return' && scope.node.isGenerator)) break;
        if (node.kind === 'yield') this.visitAll([node.key]);
        return this.use(node.value, 'alias');
      case 'call':
      case 'methodCall':
      case 'staticCall':
      case 'new':
        return this.visitCall(node);
      case 'closure':
        return this.visitClosure(node);
      case 'goto':
        scope.hasGoto = true;
        return;
      case 'try':
        scope.hasFinally ||= node.finally !== null;
        break;
      case 'const':
        return this.visit(node.value);
      case 'function':
      case 'class':
        return;
    }
    forEachChild(node, (child) => this.visit(child));
  }
}

/** Top-level variables are globals. A script's own stay plain unless other code can name them. */
function placeVariables(program: Program, scope: CodeScope, othersShareGlobals: boolean): void {
  const { facts, options } = program;
  const isScript = scope.kind === 'main' && options.scripts.includes(scope.file.path);
  const hasOnlyIncludes = isScript && !othersShareGlobals && !usesNamesItself(scope);
  const areAllNamed =
    scope.kind === 'main'
      ? !isScript || facts.usesComputedGlobals || (scope.hasNamedVariables && !hasOnlyIncludes)
      : scope.hasNamedVariables;
  for (const local of scope.locals.values()) {
    if (!areAllNamed && !(isScript && (facts.globalNames.has(local.name) || (local.aliased && facts.countsExactly))))
      continue;
    local.storage = 'named';
    local.aliased = local.assigned = local.usedAsData = true;
  }
}

function usesNamesItself(scope: CodeScope): boolean {
  let found = false;
  walkScope(scope, (node) => {
    found ||= node.kind === 'variableVariable' || node.kind === 'eval';
    found ||= node.kind === 'call' && ['compact', 'extract', 'get_defined_vars'].includes(calledName(node) ?? '');
  });
  return found;
}

function spreadStaticUse({ forwards }: Findings): void {
  const isNew = ([caller, callee]: CodeScope[]): boolean => callee.usesStatic && !caller.usesStatic;
  for (let found; (found = forwards.filter(isNew)).length > 0;) for (const [caller] of found) caller.usesStatic = true;
}

/** After inference: a read matters only where the variable may hold an array. */
export function settleReads({ types }: Program, { reads }: Findings): void {
  for (const [node, local] of reads) local.usedAsData ||= mayBe(types.get(node) ?? mixedType, ARRAY);
}

/** A property that cannot be lent is bound to a reference. */
export function settleLoans(program: Program, { lent }: Findings): void {
  for (const [node, scope] of lent)
    if (!isLendable(program, scope, node)) program.facts.referencedProperties.add(node.name as string);
}

export function findVariables(program: Program): Findings {
  const found: Findings = { lent: [], forwards: [], reads: [] };
  for (const scope of program.scopes) if (scope.kind !== 'closure') new VariableFinder(program, scope, found).find();
  spreadStaticUse(found);
  settleLoans(program, found);
  const sharers = [...program.mains.values()].filter((main) => main.locals.size > 0 || usesNamesItself(main));
  for (const scope of program.scopes)
    placeVariables(
      program,
      scope,
      sharers.some((main) => main !== scope),
    );
  return found;
}
