import type { Expression, Foreach, Statement, Switch, Try } from '../../parse/syntax.js';
import { hasReference } from '../checks/writes.js';
import { hasDefault } from '../declarations.js';
import { typeOfDeclared } from '../declared-types.js';
import { fold, typed } from '../folding.js';
import type { CodeScope } from '../scopes.js';
import {
  arrayType,
  join,
  mayBe,
  meet,
  mixedType,
  neverType,
  nullType,
  OBJECT,
  objectType,
  typeOfValue,
  unsetType,
  widen,
  type Type,
  contentOf,
  asValue,
} from '../types.js';
import { assignTo, coerced, referTo, storeProperty, unsetTarget } from './assignments.js';
import { branch, testedArgument } from './conditions.js';
import { infer } from './expressions.js';
import type { Solver } from './solver.js';
import { Flow, merge, sameEnvironment, type Environment } from './state.js';

/** Goes round a loop until its entry state is stable. `round` returns what leaves by the condition. */
function loop(flow: Flow, round: (body: (statements: Statement[]) => void) => Environment): void {
  for (let entry = flow.fork(); ;) {
    const exit = { broken: null as Environment, continued: null as Environment };
    const left = round((statements) => {
      flow.exits.push(exit);
      inferStatements(flow, statements);
      flow.exits.pop();
      flow.environment = merge(flow.environment, exit.continued);
    });
    const next = merge(entry, flow.environment, widen);
    if (sameEnvironment(next, entry)) {
      flow.environment = merge(left, exit.broken);
      return;
    }
    entry = next;
    flow.environment = next?.slice() ?? null;
  }
}

function test(flow: Flow, condition: Expression | undefined): Environment {
  if (condition === undefined) return null;
  const [whenTrue, whenFalse] = branch(flow, condition);
  flow.environment = whenTrue;
  return whenFalse;
}

/** A loop by reference makes references of elements, or of an object's properties. */
function inferReferenceSubject(flow: Flow, node: Expression): Type {
  const { program } = flow;
  const forget = (type: Type): Type => ({ ...asValue(type), content: undefined });
  referTo(flow, node, (old) => (flow.localOf(node) ? forget(old) : mixedType));
  const type = forget(program.types.get(node) ?? mixedType);
  if (mayBe(type, OBJECT) && type.of?.name !== 'Generator') {
    program.facts.computedReferenceScopes.add(program.classScope(flow.scope));
    flow.solver.spoilProperties(flow.scope);
  }
  return type;
}

function inferForeach(flow: Flow, node: Foreach): void {
  const byRef = node.byRef || hasReference(node.value);
  const subject = byRef ? inferReferenceSubject(flow, node.subject) : infer(flow, node.subject);
  if (mayBe(subject, OBJECT) && !flow.scope.iteratesObjects) {
    flow.scope.mutatesArrays = flow.scope.iteratesObjects = true;
    flow.solver.revisit(flow.scope);
  }
  const content = mayBe(subject, OBJECT) ? { key: mixedType, value: mixedType } : contentOf(subject);
  loop(flow, (body) => {
    const local = byRef ? flow.localOf(node.subject) : undefined;
    if (local) flow.write(local, { ...flow.read(local), content: undefined });
    const left = flow.fork();
    if (node.byRef) referTo(flow, node.value);
    else assignTo(flow, node.value, content.value);
    if (node.key) assignTo(flow, node.key, content.key);
    body(node.body);
    return left;
  });
}

function inferSwitch(flow: Flow, node: Switch): void {
  infer(flow, node.subject);
  for (const { test: label } of node.cases)
    if (label) flow.environment = merge(flow.fork(), (infer(flow, label), flow.environment));
  const entry = flow.fork();
  const exit = { broken: null as Environment, continued: null as Environment };
  flow.exits.push(exit);
  flow.environment = null;
  for (const { body } of node.cases) {
    flow.environment = merge(flow.environment, entry);
    inferStatements(flow, body);
  }
  flow.exits.pop();
  const skipped = node.cases.some(({ test: label }) => label === null) ? null : entry;
  flow.environment = [exit.broken, exit.continued, skipped].reduce((all, each) => merge(all, each), flow.environment);
}

function inferTry(flow: Flow, node: Try): void {
  const guard = flow.fork();
  if (guard !== null) flow.guards.push(guard);
  inferStatements(flow, node.body);
  let after = flow.environment;
  const interrupted = guard?.slice() ?? null;
  for (const { types, variable, body } of node.catches) {
    flow.environment = interrupted?.slice() ?? null;
    const caught = types.map((name) => objectType(flow.program.resolveClass(name, flow.scope) ?? null)).reduce(join);
    if (variable) assignTo(flow, variable, caught);
    inferStatements(flow, body);
    after = merge(after, flow.environment);
  }
  if (guard !== null) flow.guards.pop();
  flow.environment = after;
  if (node.finally === null) return;
  flow.environment = merge(after, guard);
  inferStatements(flow, node.finally);
  // A jump out of the `try` passes through the block too.
  for (const exit of flow.exits) {
    if (exit.broken) exit.broken = merge(exit.broken, flow.environment);
    if (exit.continued) exit.continued = merge(exit.continued, flow.environment);
  }
  if (after === null) flow.environment = null;
}

function addResult(flow: Flow, type: Type): void {
  const { symbol, node } = flow.scope;
  if (symbol === null || node?.isGenerator) return;
  flow.solver.add(
    symbol.resultType,
    coerced(flow, type, symbol.info.returnType, flow.program.classScope(flow.scope) ?? null),
  );
}

function inferStatement(flow: Flow, node: Statement): void {
  switch (node.kind) {
    case 'expression':
      return void infer(flow, node.expression);
    case 'const':
      return void infer(flow, node.value);
    case 'echo':
      return node.values.forEach((value) => infer(flow, value));
    case 'if': {
      const whenFalse = test(flow, node.condition);
      flow.testedArray = testedArgument(flow, node.condition, node.then);
      inferStatements(flow, node.then);
      const afterThen = flow.environment;
      flow.environment = whenFalse;
      inferStatements(flow, node.otherwise);
      flow.environment = merge(afterThen, flow.environment);
      return;
    }
    case 'while':
      return loop(flow, (body) => {
        const left = test(flow, node.condition);
        body(node.body);
        return left;
      });
    case 'doWhile':
      return loop(flow, (body) => (body(node.body), test(flow, node.condition)));
    case 'for':
      node.init.forEach((each) => infer(flow, each));
      return loop(flow, (body) => {
        node.conditions.slice(0, -1).forEach((each) => infer(flow, each));
        const left = test(flow, node.conditions.at(-1));
        body(node.body);
        node.step.forEach((each) => infer(flow, each));
        return left;
      });
    case 'foreach':
      return inferForeach(flow, node);
    case 'switch':
      return inferSwitch(flow, node);
    case 'try':
      return inferTry(flow, node);
    case 'break':
    case 'continue': {
      const exit = flow.exits[flow.exits.length - node.depth];
      const side = node.kind === 'break' ? 'broken' : 'continued';
      exit[side] = merge(exit[side], flow.environment);
      flow.environment = null;
      return;
    }
    case 'return': {
      const byRef = flow.scope.node?.returnsRef && !flow.scope.node.isGenerator;
      const type = node.value === null ? nullType : byRef ? referTo(flow, node.value) : infer(flow, node.value);
      if (flow.environment !== null || flow.scope.hasGoto) addResult(flow, type);
      flow.environment = null;
      return;
    }
    case 'label':
      flow.environment ??= [...flow.scope.locals.values()].map(() => mixedType);
      return;
    case 'global':
      return node.variables.forEach((variable) => referTo(flow, variable));
    case 'static':
      if (node.initial) flow.environment = merge(flow.fork(), (infer(flow, node.initial), flow.environment));
      return void referTo(flow, node.variable);
    case 'unset':
      return node.targets.forEach((target) => unsetTarget(flow, target));
  }
}

export function inferStatements(flow: Flow, statements: Statement[]): void {
  for (const statement of statements) {
    // With `goto`, any statement may be reached.
    if (flow.scope.hasGoto) flow.environment ??= [...flow.scope.locals.values()].map(() => mixedType);
    inferStatement(flow, statement);
  }
}

function enterParameters(flow: Flow): void {
  const { scope, solver, program } = flow;
  const { node, symbol } = scope;
  if (node === null || symbol === null) return;
  const owner = program.classScope(scope) ?? null;
  node.parameters.forEach((parameter, position) => {
    const declared = symbol.info.parameters[position].type;
    let type = solver.read(symbol.argumentTypes[position], scope);
    if (parameter.default && hasDefault(node, position)) {
      const initializers = scope.lexicalClass?.initializers ?? (program.fileInitializers.get(scope.file) as CodeScope);
      const value = typed(fold(program, initializers, parameter.default), declared);
      type = join(type, value === undefined ? mixedType : typeOfValue(value));
    }
    type = parameter.variadic
      ? arrayType
      : meet(typeOfDeclared(program, declared, owner), coerced(flow, type, declared, owner));
    flow.write(scope.local(parameter.name), type);
    if (parameter.promotion) storeProperty(flow, parameter.name, objectType(owner), type);
  });
}

export function inferScope(solver: Solver, scope: CodeScope): void {
  const { program } = solver;
  for (let again = true; again;) {
    const flow = new Flow(solver, scope);
    flow.environment = [...scope.locals.values()].map(() => unsetType);
    if (!scope.hasGoto) for (const local of scope.locals.values()) local.type = local.aliased ? mixedType : neverType;
    enterParameters(flow);
    for (const local of scope.captures)
      flow.write(local, local.capture === 'value' ? solver.read(solver.capture(local), scope) : mixedType);
    for (const expression of scope.expressions) {
      flow.environment = [];
      infer(flow, expression);
    }
    inferStatements(flow, scope.body);
    const fallsThrough = flow.environment !== null || scope.hasGoto;
    const declared = scope.symbol?.info.returnType;
    if (scope.node?.isGenerator && scope.symbol)
      solver.add(scope.symbol.resultType, objectType(program.builtinClass('Generator') ?? null));
    else if (fallsThrough && scope.node?.body && (!declared || declared.text === 'void')) addResult(flow, nullType);
    again = scope.hasGoto && flow.grew;
  }
}
