import type { Argument, Expression, Located, MemberName, New } from '../../parse/syntax.js';
import type { Checker } from './checker.js';
import { checkConstantArray } from './expressions.js';
import { chosenBranch, fold, type Folded } from './folding.js';
import { checkClosure } from './functions.js';

/**
 * Checks an initializer, and gives its value if PHP knows it already.
 * Errors are reported at `at`, the declaration. `allowObjects` is false for properties and class constants.
 */
export function checkConstantExpression(
  checker: Checker,
  node: Expression,
  allowObjects: boolean,
  at: Located,
): Folded | null {
  new ConstantCheck(checker, allowObjects, at).visit(node);
  return fold(chosenBranch(node));
}

class ConstantCheck {
  constructor(
    private readonly checker: Checker,
    private readonly allowObjects: boolean,
    private readonly at: Located,
  ) {}

  visit(written: MemberName | null): void {
    if (written === null || typeof written === 'string') return;
    const { checker, at } = this;
    const node = chosenBranch(written);
    switch (node.kind) {
      case 'null':
      case 'bool':
      case 'int':
      case 'float':
      case 'string':
      case 'magic':
      case 'constant':
        return;
      case 'unary':
        return this.visit(node.operand);
      case 'binary':
        if (node.operator === '|>') break;
        this.visit(node.left);
        if ((node.operator === '&&' || node.operator === '||') && node.left.kind !== 'binary' && fold(node)) return;
        return this.visit(node.right);
      case 'ternary':
        return this.visitAll([node.condition, node.then, node.otherwise]);
      case 'cast':
        if (node.type === 'unset') checker.report('unset-cast', at);
        if (node.type === 'object' && !this.allowObjects) checker.report('constant-object', at, 'Object casts');
        return this.visit(node.operand);
      case 'array':
        checkConstantArray(checker, node);
        return this.visitAll(node.items.flatMap(({ key, value }) => [value, key]));
      case 'index':
        if (!node.index) checker.report('misplaced-append', at, 'reading');
        return this.visitAll([node.base, node.index]);
      case 'property':
        return this.visitAll([node.object, node.name]);
      case 'classConstant':
        if (node.class.kind !== 'name') {
          const type = fold(node.class)?.type;
          if (!type) checker.report('constant-dynamic-class', at);
          else if (type !== 'string') checker.report('illegal-name', at, 'class');
        } else if (node.class.name === 'static') checker.report('constant-static', at, 'static::');
        return this.visit(node.name);
      case 'className':
        if (node.class.kind === 'string') return;
        if (node.class.kind !== 'name') return checker.report('constant-class-of-expression', at);
        checker.checkClassScope(node.class.name, at);
        if (node.class.name === 'static') checker.report('constant-static-class', at);
        return;
      case 'new':
        if (!this.allowObjects) checker.report('constant-object', at, 'New expressions');
        this.visitClass(node.class);
        return this.visitArguments(node.args);
      case 'closure':
        if (node.arrow) break;
        if (!node.static) checker.report('constant-closure-not-static', at);
        if (node.uses.length > 0) checker.report('constant-closure-captures', at);
        return checkClosure(checker, node);
      case 'call':
        if (node.args) break;
        if (node.callee.kind === 'name') return;
        return this.visitName(node.callee, 'function');
      case 'staticCall':
        if (node.args) break;
        this.visitClass(node.class);
        return this.visitName(node.name, 'method');
    }
    checker.report('not-constant', at);
  }

  private visitAll(nodes: (MemberName | null)[]): void {
    for (const node of nodes) this.visit(node);
  }

  private visitName(name: MemberName, noun: string): void {
    if (typeof name === 'string' || fold(name)?.type === 'string') return;
    if (name.kind === 'int' || name.kind === 'float') this.checker.report('illegal-name', this.at, noun);
    this.checker.report('constant-operand', this.at, `dynamic ${noun} name`);
  }

  private visitClass(reference: New['class']): void {
    if (reference.kind === 'class') this.checker.report('constant-operand', this.at, 'anonymous class');
    else if (reference.kind === 'name') {
      if (reference.name === 'static') this.checker.report('constant-static', this.at, 'static');
    } else this.visitName(reference, 'class');
  }

  private visitArguments(args: Argument[]): void {
    let named = false;
    for (const { name, spread } of args) {
      if (spread) this.checker.report('constant-unpacking', this.at);
      if (name === null && named) this.checker.report('positional-after', this.at, 'named argument');
      named ||= name !== null;
    }
    this.visitAll(args.map(({ value }) => value));
  }
}
