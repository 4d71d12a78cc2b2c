/** Strings that are joined in order to be looked up: the names of members, and patterns. */
import { walkScope } from '../../analyze/collection.js';
import type { CodeScope } from '../../analyze/scopes.js';
import { calledName } from '../../analyze/variables.js';
import type { Expression, SyntaxNode } from '../../parse/syntax.js';
import { create, invoke, text } from '../build.js';
import type { Code } from '../code.js';
import type { Context } from '../context.js';
import { memoized } from '../../analyze/memo.js';

const RECASERS = /^(?:ucfirst|lcfirst|strtolower|strtoupper)$/;

function nameIn(node: SyntaxNode): SyntaxNode | undefined {
  if (node.kind === 'call') {
    const called = calledName(node) ?? '';
    if (/^preg_(?:match|replace|split|grep)/.test(called)) return node.args?.[0]?.value;
    return /^(?:method|property)_exists$/.test(called) ? node.args?.[1]?.value : undefined;
  }
  const isMember = node.kind === 'methodCall' || node.kind === 'staticCall' || node.kind === 'property';
  return isMember && typeof node.name !== 'string' ? node.name : undefined;
}

/** The expressions that are looked up, at once or by way of a variable. */
function findNames(scope: CodeScope): Set<SyntaxNode> {
  const names = new Set<SyntaxNode>();
  walkScope(scope, (node) => {
    const name = nameIn(node);
    if (name !== undefined) names.add(name);
  });
  const variables = new Set([...names].flatMap((node) => (node.kind === 'variable' ? node.name : [])));
  if (variables.size === 0) return names;
  walkScope(scope, (node) => {
    if (node.kind === 'assign' && node.target.kind === 'variable' && variables.has(node.target.name))
      names.add(node.value);
  });
  return names;
}

const namesOf = memoized<CodeScope, void, Set<SyntaxNode>>(findNames);

/** In optimized code, a name with one variable part is joined once for each value of that part. */
export function remembered(cx: Context, node: Expression, joined: Code): Code {
  const { js } = joined;
  if (js.kind !== 'template' || !cx.program.options.optimizes || cx.isConstant) return joined;
  const [prefix, stem, suffix = '', more] = typeof js.parts[0] === 'string' ? js.parts : ['', ...js.parts];
  if (typeof prefix !== 'string' || typeof stem !== 'object' || typeof suffix !== 'string' || more !== undefined)
    return joined;
  if (!namesOf(cx.scope).has(node)) return joined;
  const recaser = stem.kind === 'call' && RECASERS.test(cx.module.builtinName(stem.callee) ?? '') ? stem : undefined;
  const names = cx.module.hoist(node, '$names', () =>
    create(cx.helper('JoinedNames'), text(prefix), text(suffix), ...(recaser ? [recaser.callee] : [])),
  );
  return { ...joined, js: invoke(names, 'of', recaser ? recaser.args[0] : stem) };
}
