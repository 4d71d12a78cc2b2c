/** Drops the cast of a variable that TypeScript has narrowed to the same type, by a test or an assignment. */
import { leaves, NULL_JS } from '../build.js';
import type { Binding, Expr, Stmt } from '../tree.js';
import { isCode, walkExpressions } from '../walk.js';

type Known = ReadonlyMap<Binding, string | Binding>;

const NOTHING: Known = new Map();
/** Less than any other knowledge, which it gives way to. */
const NOT_NULL = '!';
const both = (a: Known, b: Known): Known =>
  b.size === 0 ? a : new Map([...a, ...[...b].filter(([binding, type]) => type !== NOT_NULL || !a.has(binding))]);
const shared = (a: Known, b: Known): Known =>
  a === b ? a : new Map([...a].filter(([binding, type]) => b.get(binding) === type));

function impliedBy(test: Expr, outcome: boolean): Known {
  if (test.kind === 'unary' && test.operator === '!') return impliedBy(test.operand, !outcome);
  if (test.kind !== 'binary') return NOTHING;
  const { operator, left, right } = test;
  if (operator === (outcome ? '&&' : '||'))
    return both(surviving(impliedBy(left, outcome), right), impliedBy(right, outcome));
  if (operator === 'instanceof' && outcome && left.kind === 'id' && right.kind === 'id')
    return new Map([[left.binding, right.binding]]);
  // A variable that may be unset is compared loosely, or not as it is.
  const other = right === NULL_JS ? left : left === NULL_JS ? right : undefined;
  if (other?.kind === 'id' && (outcome ? /^!==?$/ : /^===?$/).test(operator))
    return new Map([[other.binding, NOT_NULL]]);
  const tested = left.kind === 'unary' && left.operator === 'typeof' ? left.operand : undefined;
  return operator === (outcome ? '===' : '!==') && tested?.kind === 'id' && right.kind === 'string'
    ? new Map([[tested.binding, right.value]])
    : NOTHING;
}

/** What is known of the variables that `code` does not assign. */
function surviving(known: Known, code: Expr | Stmt): Known {
  if (known.size === 0) return known;
  const left = new Map(known);
  walkExpressions(code, (each) => {
    if (each.kind === 'assign' && each.target.kind === 'id') left.delete(each.target.binding);
  });
  return left;
}

class CastRemover {
  private known = NOTHING;

  /** Rewrites the given parts of a node in place. */
  parts(node: object, keys = Object.keys(node)): void {
    for (const key of keys) {
      const part: unknown = Reflect.get(node, key);
      if (typeof part !== 'object' || part === null || !isCode(key)) continue;
      Reflect.set(node, key, this.rewritten(part as Expr | Stmt));
    }
  }

  /** Gives what is known at the end of a part that starts with `known`. */
  private from(known: Known, node: object, ...keys: string[]): Known {
    this.known = known;
    this.parts(node, keys);
    return this.known;
  }

  private fork(node: Extract<Expr | Stmt, { kind: 'if' | 'conditional' }>): Known {
    const before = this.from(this.known, node, 'test');
    const then = this.from(both(before, impliedBy(node.test, true)), node, 'then');
    const otherwise = this.from(both(before, impliedBy(node.test, false)), node, 'otherwise');
    if (node.kind === 'if' && leaves(node.then)) return otherwise;
    return node.kind === 'if' && leaves(node.otherwise) ? then : shared(then, otherwise);
  }

  private rewritten(given: Expr | Stmt): Expr | Stmt {
    if (given.kind === 'function' || given.kind === 'arrow' || given.kind === 'id' || given.kind === 'token')
      return given;
    if (given.kind === 'cast' && given.operand.kind === 'id')
      return given.type.length === 1 && this.known.get(given.operand.binding) === given.type[0] ? given.operand : given;
    if (given.kind === 'nonNull' && given.operand.kind === 'id') {
      const type = this.known.get(given.operand.binding);
      return type === undefined || type === 'object' ? given : given.operand;
    }
    // An expression may stand in two places, of which TypeScript knows different things.
    const node = Array.isArray(given) ? (given.slice() as unknown as Expr) : { ...given };
    switch (node.kind) {
      case 'assign': {
        this.parts(node, ['target', 'value']);
        if (node.target.kind !== 'id' || (node.narrowsTo === undefined && !this.known.has(node.target.binding))) break;
        const known = new Map(this.known);
        if (node.narrowsTo === undefined) known.delete(node.target.binding);
        else known.set(node.target.binding, node.narrowsTo);
        this.known = known;
        break;
      }
      case 'binary': {
        const before = this.from(this.known, node, 'left');
        const isLogical = node.operator === '&&' || node.operator === '||';
        const start = isLogical ? both(before, impliedBy(node.left, node.operator === '&&')) : before;
        this.known = shared(before, this.from(start, node, 'right'));
        break;
      }
      case 'if':
      case 'conditional':
        this.known = this.fork(node);
        break;
      case 'for':
      case 'while':
      case 'doWhile':
      case 'try':
      case 'switch': {
        const steady = surviving(this.known, node);
        if (node.kind === 'switch') for (const each of node.cases) this.from(steady, each, 'body');
        else for (const key of ['init', 'test', 'body', 'step', 'handler', 'finalizer']) this.from(steady, node, key);
        this.known = steady;
        break;
      }
      default:
        this.parts(node);
    }
    return node;
  }
}

export function dropNeedlessCasts(body: Stmt[]): void {
  new CastRemover().parts(body);
}
