/** Finds the parameters that a function is done with before anything can change an array in place. */
import { STRING } from '../../runtime/core/classes/declared-type.js';
import type { Expression, Statement, SyntaxNode } from '../parse/syntax.js';
import { forEachChild, LOOPS } from '../parse/walk.js';
import { calleesOf, type AnyCall } from './callees.js';
import { isQuietBuiltin, mayRunCodeToRead } from './effects.js';
import { comparesObjects, reachesObjects } from './inference/hidden-calls.js';
import { memoized } from './memo.js';
import type { Program } from './program.js';
import { instanceProperty, mayBeUnset, mayHoldReference } from './properties.js';
import type { CodeScope, Local } from './scopes.js';
import { canHoldItems } from './spared-variables.js';
import { ARRAY, mayBe, mixedType, OBJECT, only, type Type } from './types.js';
import { arrayWrites } from './variable-writes.js';
import { calledName, compactedNames } from './variables.js';

/** These run no code of the program, whatever their operands are. */
const INERT = new Set(
  `null bool int float string constant classConstant name variable argument item array ternary instanceof isset throw
  expression return break continue while doWhile for try catch`.split(/\s+/),
);
const INERT_OPERATORS = new Set(['===', '!==', '&&', '||', '??', '!']);
/** These run none unless an operand is an object. */
const CONVERTING = new Set(['binary', 'unary', 'cast', 'template', 'echo', 'empty']);

function isCall(node: SyntaxNode): node is AnyCall {
  return node.kind === 'call' || node.kind === 'methodCall' || node.kind === 'staticCall' || node.kind === 'new';
}

function endsFunction(block: Statement[]): boolean {
  const last = block.at(-1);
  return last?.kind === 'return' || (last?.kind === 'expression' && last.expression.kind === 'throw');
}

/** Follows one parameter through a body, in the order of evaluation. */
class UseFinder {
  isUsedLate = false;
  private isDisturbed = false;
  private tryDepth = 0;

  constructor(
    private readonly program: Program,
    private readonly scope: CodeScope,
    private readonly name: string,
  ) {}

  private typeOf(node: SyntaxNode): Type {
    return this.program.types.get(node as Expression) ?? mixedType;
  }

  private mentions(node: SyntaxNode): boolean {
    if (node.kind === 'closure') return this.program.scopeOf.get(node)?.locals.get(this.name)?.capture === 'value';
    return node.kind === 'call'
      ? (compactedNames(node)?.includes(this.name) ?? false)
      : node.kind === 'variable' && node.name === this.name && mayBe(this.typeOf(node), ARRAY);
  }

  private isPlainStore(target: Expression, value: Expression): boolean {
    const { program, scope } = this;
    if (target.kind === 'variable') return scope.locals.get(target.name)?.aliased === false;
    if (target.kind !== 'property' || typeof target.name !== 'string') return false;
    const property = instanceProperty(program, scope, target.name, this.typeOf(target.object));
    if (!property || mayBeUnset(program, property) || mayHoldReference(program, property)) return false;
    return !((property.type?.mask ?? 0) & STRING && mayBe(this.typeOf(value), OBJECT));
  }

  private disturbs(node: SyntaxNode, operands: SyntaxNode[]): boolean {
    const hasObject = (nodes: SyntaxNode[]): boolean => nodes.some((each) => mayBe(this.typeOf(each), OBJECT));
    if (node.kind === 'item') return node.spread || node.byRef;
    if (node.kind === 'argument') return node.spread;
    if (node.kind === 'binary' && node.operator === '|>') return true;
    if (node.kind === 'binary' && comparesObjects(node.operator, [this.typeOf(node.left), this.typeOf(node.right)]))
      return true;
    if (node.kind === 'closure' || INERT.has(node.kind)) return false;
    if (CONVERTING.has(node.kind))
      return !('operator' in node && INERT_OPERATORS.has(node.operator)) && hasObject(operands);
    if (node.kind === 'assign') return !this.isPlainStore(node.target, node.value);
    if (node.kind === 'foreach') return node.byRef || node.value.kind !== 'variable' || hasObject([node.subject]);
    if (node.kind === 'index' || node.kind === 'property') return mayRunCodeToRead(this.program, this.scope, node);
    if (node.kind !== 'call') return node.kind !== 'staticProperty';
    const types = node.args?.map(({ value }) => this.typeOf(value)) ?? [];
    return !isQuietBuiltin(this.program, node) || reachesObjects(calledName(node) ?? '', types);
  }

  /** Whether an operation that disturbs counts its operands first. */
  private takesOver(node: SyntaxNode): boolean {
    if (node.kind === 'assign')
      return node.target.kind !== 'list' && (node.target.kind !== 'index' || node.target.base.kind !== 'index');
    if (!isCall(node) || node.args?.some(({ name, spread }) => name !== null || spread) !== false) return false;
    const { candidates } = calleesOf(this.program, this.scope, node, (object) => only(this.typeOf(object), OBJECT));
    // A function that is only ever given variables leaves the counting to its callers.
    return candidates.every(
      (fn) => fn.node !== null && (fn.escaped || node.args?.every((_, position) => fn.looseArguments.has(position))),
    );
  }

  private branches(blocks: Statement[][]): void {
    const before = this.isDisturbed;
    let after = before;
    for (const block of blocks) {
      this.isDisturbed = before;
      for (const statement of block) this.visit(statement);
      after ||= this.isDisturbed && (this.tryDepth > 0 || !endsFunction(block));
    }
    this.isDisturbed = after;
  }

  /** Whether the node's value may be the parameter's array. */
  visit(node: SyntaxNode): boolean {
    if (node.kind === 'function' || node.kind === 'class') return false;
    if (node.kind === 'if') return (this.visit(node.condition), this.branches([node.then, node.otherwise]), false);
    const operands: SyntaxNode[] = [];
    const isTakenOver =
      node.kind === 'foreach' && node.subject.kind === 'variable' && canHoldItems(this.program, this.scope, node);
    if (isTakenOver) this.visit(node.subject);
    const unread = isTakenOver
      ? node.subject
      : node.kind === 'assign' && node.target.kind === 'variable' && node.target;
    if (node.kind !== 'closure') forEachChild(node, (child) => child === unread || operands.push(child));
    let isHeld = this.mentions(node);
    if (node.kind === 'try') this.tryDepth++;
    // A round sees what the one before it has done, and a pattern is filled after its value has been found.
    const rounds = LOOPS.has(node.kind) || (node.kind === 'assign' && node.target.kind === 'list') ? 2 : 1;
    for (let round = 0, was = !this.isDisturbed; round < rounds && was !== this.isDisturbed; round++) {
      was = this.isDisturbed;
      for (const operand of operands) isHeld = this.visit(operand) || isHeld;
      if (rounds > 1) this.isDisturbed ||= this.disturbs(node, operands);
    }
    if (node.kind === 'try') this.tryDepth--;
    const disturbs = this.disturbs(node, operands);
    this.isUsedLate ||= isHeld && (this.isDisturbed || (disturbs && !this.takesOver(node)));
    this.isDisturbed ||= disturbs;
    if (!isHeld || disturbs || node.kind === 'assign' || node.kind === 'expression' || node.kind === 'return')
      return false;
    return mayBe(this.typeOf(node), ARRAY);
  }
}

const earlyParameters = memoized((program: Program, scope: CodeScope): Local[] => {
  if (program.facts.hasMutatingHandler) return [];
  if (scope.node?.isGenerator || scope.hasGoto || scope.hasFinally || scope.usesArguments) return [];
  return [...scope.locals.values()].filter((local) => {
    if (!local.isParameter || local.mutated || local.storage !== 'plain') return false;
    if (local.assigned && arrayWrites(program, scope, local).length > 0) return false;
    const finder = new UseFinder(program, scope, local.name);
    return scope.body.every((statement) => (finder.visit(statement), !finder.isUsedLate));
  });
});

/** Such a parameter needs no count, where counts serve only to copy on write. */
export function isUsedEarly(program: Program, scope: CodeScope, local: Local): boolean {
  return local.isParameter && earlyParameters(program, scope).includes(local);
}
