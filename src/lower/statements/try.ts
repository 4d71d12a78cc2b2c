import { join, objectType } from '../../analyze/types.js';
import type { Catch, Try } from '../../parse/syntax.js';
import {
  assign,
  binary,
  cast,
  conditional,
  create,
  FALSE_JS,
  id,
  invoke,
  not,
  NULL_JS,
  number,
  perform,
} from '../build.js';
import type { Context, JumpTarget } from '../context.js';
import { assignValue } from '../expressions/assignment.js';
import { instanceTest } from '../surroundings.js';
import type { Expr, Stmt } from '../tree.js';
import { gotoState, isGotoState, isJumpingInto } from './goto.js';
import { announce, lowerStatements } from './index.js';
import { asJumpTarget, jumpTo } from './loop.js';

function catchBody(cx: Context, node: Catch, exception: Expr): Stmt[] {
  const type = node.types.map((name) => objectType(cx.program.resolveClass(name, cx.scope) ?? null)).reduce(join);
  const js = cx.rt('handled', exception);
  // TypeScript casts to an interface only from a type that the interface extends. The sequence keeps both casts.
  const widened = (): Expr => ({ kind: 'sequence', steps: [cast(js, [cx.module.helper('PhpObject', true)])] });
  const object = type.of?.form === 'interface' ? widened() : js;
  const taken = node.variable
    ? assignValue(cx, node.variable, { js: object, type, seenAs: objectType(null), hold: 'fresh' })
    : cx.exact
      ? cx.rt('discard', js)
      : js;
  return [...announce(cx, node.line), ...perform(taken)];
}

function withCatches(cx: Context, node: Try): Stmt[] {
  cx.tryDepth++;
  const body = lowerStatements(cx, node.body);
  cx.tryDepth--;
  if (node.catches.length === 0) return body;
  const [height, thrown, exception] = ['height', 'thrown', 'exception'].map((purpose) => cx.fresh(purpose));
  const entries = node.catches.map((clause) => isJumpingInto(cx, clause.body));
  const clauses = node.catches.map((clause, position) => {
    const matches = clause.types
      .map((name) => instanceTest(cx, id(exception), name))
      .reduce((all, next) => binary(all, '||', next));
    const [start, entry] = [catchBody(cx, clause, id(exception)), entries[position]];
    const taken: Stmt[] = entry
      ? [{ kind: 'if', test: isGotoState(cx, number(0)), then: start, otherwise: [] }]
      : start;
    return {
      test: entry ? binary(entry, '||', matches) : matches,
      then: [...taken, ...lowerStatements(cx, clause.body)],
    };
  });
  const passOn: Stmt[] = [{ kind: 'throw', value: id(exception) }];
  const chain: Stmt[] =
    clauses.length === 1
      ? [{ kind: 'if', test: not(clauses[0].test), then: passOn, otherwise: [] }, ...clauses[0].then]
      : clauses.reduceRight((otherwise, clause): Stmt[] => [{ kind: 'if', ...clause, otherwise }], passOn);
  // A `goto` enters a `catch` block by throwing nothing.
  const entry = isJumpingInto(
    cx,
    node.catches.flatMap((clause) => clause.body),
  );
  const jump: Stmt[] = entry
    ? [{ kind: 'if', test: entry, then: [{ kind: 'throw', value: NULL_JS }], otherwise: [] }]
    : [];
  const caught = cx.rt('caught', id(thrown), id(height));
  const value = entry ? conditional(binary(id(thrown), '===', NULL_JS), cast(NULL_JS, ['never']), caught) : caught;
  return [
    { kind: 'const', binding: height, value: cx.rt('mark') },
    {
      kind: 'try',
      body: [...jump, ...body],
      handler: { binding: thrown, body: [{ kind: 'const', binding: exception, value }, ...chain] },
    },
  ];
}

function withFinally(cx: Context, node: Try): Stmt[] {
  if (node.finally === null) return withCatches(cx, node);
  const [state, thrown] = [cx.fresh('finally'), cx.fresh('thrown')];
  cx.tryDepth++;
  const body = withCatches(cx, node);
  cx.tryDepth--;
  // A `goto` that is passing through must not steer the block.
  const resumed = cx.scope.hasGoto ? cx.temporary() : undefined;
  const block = lowerStatements(cx, node.finally);
  const steered = resumed
    ? [
        ...perform(assign(resumed, gotoState(cx))),
        ...perform(assign(gotoState(cx), number(0))),
        ...block,
        ...perform(assign(gotoState(cx), resumed)),
      ]
    : block;
  return [
    { kind: 'const', binding: state, value: create(cx.helper('Finally')) },
    {
      kind: 'try',
      body,
      handler: { binding: thrown, body: [{ kind: 'throw', value: invoke(id(state), 'interrupt', id(thrown)) }] },
      finalizer: [
        {
          kind: 'if',
          test: invoke(id(state), 'begin'),
          then: [...steered, ...perform(invoke(id(state), 'end'))],
          otherwise: [],
        },
      ],
    },
  ];
}

export function lowerTry(cx: Context, node: Try): Stmt[] {
  if (!cx.exact) return withFinally(cx, node);
  const exits: JumpTarget['exits'] = [];
  const { body, label } = asJumpTarget(cx, { kind: 'try', pins: 0, exits }, () => withFinally(cx, node));
  return [
    ...exits.map(({ flag }): Stmt => ({ kind: 'let', binding: flag, value: FALSE_JS })),
    ...body.map((statement) => (statement.kind === 'try' ? { ...statement, label } : statement)),
    ...exits.map(({ flag, kind, target }): Stmt => ({
      kind: 'if',
      test: id(flag),
      then: jumpTo(cx, kind, target),
      otherwise: [],
    })),
  ];
}
