/**
 * TypeScript believes that a field keeps the literal that it was last given or compared with, whatever is called in
 * between, and rejects code that expects another value. Such a field is read through a cast to its declared type.
 */
import { cast, leaves } from '../build.js';
import { bare, literalsOf } from '../simplify.js';
import type { Expr, Stmt } from '../tree.js';
import { isCode } from '../walk.js';

/** The paths of the fields that TypeScript may have narrowed to a literal. */
type Narrowed = ReadonlySet<string>;

const NOTHING: Narrowed = new Set();
const union = (a: Narrowed, b: Narrowed): Narrowed => (b.size === 0 ? a : a.size === 0 ? b : new Set([...a, ...b]));
const common = (a: Narrowed, b: Narrowed): Narrowed => (a === b ? a : new Set([...a].filter((path) => b.has(path))));

function pathOf(js: Expr): string {
  if (js.kind === 'member') return `${pathOf(bare(js.object))}.${js.name}`;
  return js.kind === 'id' ? js.binding.name : js.kind === 'token' ? js.text : '?';
}

function fieldIn(js: Expr): Narrowed {
  return js.kind === 'member' && js.declared ? new Set([pathOf(js)]) : NOTHING;
}

/** The fields that are narrowed to a literal when a test has this outcome. */
function impliedBy(test: Expr, outcome: boolean): Narrowed {
  if (test.kind === 'unary' && test.operator === '!') return impliedBy(test.operand, !outcome);
  if (test.kind !== 'binary') return fieldIn(test);
  const { operator, left, right } = test;
  if (operator === (outcome ? '&&' : '||')) return union(impliedBy(left, outcome), impliedBy(right, outcome));
  if (operator !== (outcome ? '===' : '!==') && (outcome || operator !== '!=')) return NOTHING;
  return literalsOf(right) ? fieldIn(left) : literalsOf(left) ? fieldIn(right) : NOTHING;
}

class Widener {
  private narrowed = NOTHING;

  /** Rewrites the given parts of a node in place. */
  private parts(node: object, keys = Object.keys(node)): void {
    for (const key of keys) {
      const part: unknown = Reflect.get(node, key);
      if (typeof part !== 'object' || part === null || !isCode(key)) continue;
      Reflect.set(node, key, this.rewritten(part as Expr | Stmt));
    }
  }

  /** Gives what is narrowed at the end of a part that is reached only if `test` has this outcome. */
  private branch(node: object, key: string, test: Expr, outcome: boolean): Narrowed {
    const before = this.narrowed;
    this.narrowed = union(before, impliedBy(test, outcome));
    this.parts(node, [key]);
    const after = this.narrowed;
    this.narrowed = before;
    return after;
  }

  private forget(target: Expr): void {
    const path = `${pathOf(target)}.`;
    if (this.narrowed.size > 0)
      this.narrowed = new Set([...this.narrowed].filter((each) => !`${each}.`.startsWith(path)));
  }

  rewritten(node: Expr | Stmt): Expr | Stmt {
    switch (node.kind) {
      case 'function':
        return node;
      case 'member':
        this.parts(node, ['object']);
        return node.declared && this.narrowed.size > 0 && this.narrowed.has(pathOf(node))
          ? cast(node, node.declared())
          : node;
      case 'postfix':
      case 'unary':
        if (node.operator === '++' || node.operator === '--') this.forget(node.operand);
        else this.parts(node);
        return node;
      case 'assign':
        this.parts(node, ['value']);
        this.forget(node.target);
        if (literalsOf(node.value)?.some((each) => /^(?:null|true|false)$/.test(each)))
          this.narrowed = union(this.narrowed, fieldIn(node.target));
        return node;
      case 'binary':
        if (node.operator !== '&&' && node.operator !== '||') break;
        this.parts(node, ['left']);
        this.branch(node, 'right', node.left, node.operator === '&&');
        return node;
      case 'conditional':
      case 'if': {
        this.parts(node, ['test']);
        const [then, otherwise] = [
          this.branch(node, 'then', node.test, true),
          this.branch(node, 'otherwise', node.test, false),
        ];
        const isIf = node.kind === 'if';
        this.narrowed =
          isIf && leaves(node.then) ? otherwise : isIf && leaves(node.otherwise) ? then : common(then, otherwise);
        return node;
      }
      case 'while':
        this.parts(node, ['test']);
        this.branch(node, 'body', node.test, true);
        return node;
      case 'switch': {
        this.parts(node, ['subject']);
        const before = this.narrowed;
        for (const each of node.cases) {
          this.narrowed = each.test === null ? before : union(before, fieldIn(node.subject));
          this.parts(each);
        }
        this.narrowed = before;
        return node;
      }
    }
    this.parts(node);
    return node;
  }
}

export function widenStaleFields(body: Stmt[]): void {
  const widener = new Widener();
  for (const statement of body) widener.rewritten(statement);
}
