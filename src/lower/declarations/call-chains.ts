/** `$a->b()->c()->d()` as a statement for each call, where checks around the calls would nest them in a pyramid. */
import { assign, perform } from '../build.js';
import type { Context } from '../context.js';
import type { Expr, Stmt } from '../tree.js';
import { blocksOf, leadingParts, type Part } from '../walk.js';

/** How many helpers may stand around the first call of a statement. */
const DEEPEST = 4;

function isInert(node: Expr): boolean {
  return node.kind === 'token' || node.kind === 'string' || (node.kind === 'id' && !node.binding.isLocal);
}

/** The part of a node that is evaluated first. */
function firstStep(parent: Expr | Stmt): Part | undefined {
  const setsVariable = parent.kind === 'assign' && parent.operator === '=' && parent.target.kind === 'id';
  const first = leadingParts(parent).find(({ key, node }) => !isInert(node) && !(key === 'target' && setsVariable));
  return first?.key === 'target' ? undefined : first;
}

function spineOf(statement: Stmt): Part[] {
  const steps: Part[] = [];
  for (let step = firstStep(statement); step !== undefined; step = firstStep(step.node)) steps.push(step);
  return steps;
}

/** The positions of the calls of PHP methods, each with the helpers that finish it. */
function linksIn(spine: Part[]): number[] {
  const isLink = ({ node: { origin } }: Part, position: number): boolean =>
    origin !== undefined &&
    Reflect.get(origin, 'kind') === 'methodCall' &&
    spine.findIndex(({ node }) => node.origin === origin) === position;
  return spine.flatMap((step, position) => (isLink(step, position) ? position : []));
}

function unchained(cx: Context, statement: Stmt): Stmt[] {
  const spine = spineOf(statement);
  const links = linksIn(spine);
  const helpers = spine.slice(0, links.at(-1)).filter(({ node }) => node.kind === 'call' && node.callee.kind === 'id');
  if (links.length < 3 || helpers.length <= DEEPEST) return [statement];
  const statements: Stmt[] = [];
  const innermost = links[links.length - 1];
  let rest: Expr | Stmt = spine[innermost].node;
  for (let position = innermost; position >= 0; position--) {
    if (links.indexOf(position) > 0) {
      const temporary = cx.temporary(rest as Expr);
      const origin = statement.origin && { ...statement.origin, end: undefined };
      statements.push({ ...perform(assign(temporary, rest as Expr))[0], origin });
      rest = temporary;
    }
    rest = spine[position].replace(rest as Expr);
  }
  return [...statements, rest as Stmt];
}

/** Changes the block, and those inside it. */
export function splitCallChains(cx: Context, block: Stmt[]): void {
  for (const statement of block.splice(0)) {
    const inner = statement.kind === 'switch' ? statement.cases.map(({ body }) => body) : blocksOf(statement);
    for (const each of inner) splitCallChains(cx, each);
    block.push(...(inner.length > 0 ? [statement] : unchained(cx, statement)));
  }
}
