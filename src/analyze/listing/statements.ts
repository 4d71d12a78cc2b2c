/** Statements as PHP prints its own syntax tree. */
import type { Expression, Statement, Switch, Try } from '../../parse/syntax.js';
import { listClass, listFunction } from './declarations.js';
import { listExpression, listExpressions, written, type Listing } from './expressions.js';

export function indented(listing: Listing): Listing {
  return { ...listing, indent: `${listing.indent}    ` };
}

function listLines(listing: Listing, nodes: Statement[]): string {
  return nodes
    .flatMap((node) => listStatement(listing, node))
    .map((line) => `${listing.indent}${line}\n`)
    .join('');
}

export function listBlock(listing: Listing, nodes: Statement[]): string {
  return `{\n${listLines(indented(listing), nodes)}${listing.indent}}`;
}

function listIf(listing: Listing, { condition, then, otherwise }: Extract<Statement, { kind: 'if' }>): string {
  const head = `if (${listExpression(listing, condition)}) ${listBlock(listing, then)}`;
  const [next] = otherwise;
  if (next === undefined) return head;
  if (next.kind !== 'if' || otherwise.length > 1) return `${head} else ${listBlock(listing, otherwise)}`;
  const isOneWord = !/else\s+$/i.test(listing.source.slice(0, next.start).slice(-40));
  return `${head} else${isOneWord ? '' : ' '}${listIf(listing, next)}`;
}

function listSwitch(listing: Listing, { subject, cases }: Switch): string {
  const inner = indented(listing);
  const clauses = cases.map(
    ({ test, body }) =>
      `${inner.indent}${test ? `case ${listExpression(inner, test)}` : 'default'}:\n${listLines(indented(inner), body)}`,
  );
  return `switch (${listExpression(listing, subject)}) {\n${clauses.join('')}${listing.indent}}`;
}

function listTry(listing: Listing, node: Try): string {
  const clauses = node.catches.map(({ types, variable, body }) => {
    const names = types.map((type) => written(listing, type).replace(/^\\/, '')).join('|');
    return ` catch (${names}${variable ? ` $${variable.name}` : ''}) ${listBlock(listing, body)}`;
  });
  return `try ${listBlock(listing, node.body)}${clauses.join('')}${node.finally ? ` finally ${listBlock(listing, node.finally)}` : ''}`;
}

/** A statement with several operands becomes one for each. */
function listStatement(listing: Listing, node: Statement): string | string[] {
  const list = (operand: Expression): string => listExpression(listing, operand);
  switch (node.kind) {
    case 'expression':
      return `${list(node.expression)};`;
    case 'echo':
      return node.values.map((value) => `echo ${list(value)};`);
    case 'global':
      return node.variables.map((variable) => `global ${list(variable)};`);
    case 'unset':
      return node.targets.map((target) => `unset(${list(target)});`);
    case 'static':
      return `static $${node.variable.name}${node.initial ? ` = ${list(node.initial)}` : ''};`;
    case 'const':
      return `const ${node.name} = ${list(node.value)};`;
    case 'return':
      return node.value ? `return ${list(node.value)};` : 'return;';
    case 'break':
    case 'continue':
      return `${node.kind}${/\d/.test(written(listing, node)) ? ` ${node.depth}` : ''};`;
    case 'goto':
      return `goto ${node.label};`;
    case 'label':
      return `${node.name}:`;
    case 'if':
      return listIf(listing, node);
    case 'while':
      return `while (${list(node.condition)}) ${listBlock(listing, node.body)}`;
    case 'doWhile':
      return `do ${listBlock(listing, node.body)} while (${list(node.condition)});`;
    case 'for': {
      const parts = [node.init, node.conditions, node.step].map(
        (part, position) => (position > 0 && part.length > 0 ? ' ' : '') + listExpressions(listing, part),
      );
      return `for (${parts.join(';')}) ${listBlock(listing, node.body)}`;
    }
    case 'foreach': {
      const target = `${node.key ? `${list(node.key)} => ` : ''}${node.byRef ? '&' : ''}${list(node.value)}`;
      return `foreach (${list(node.subject)} as ${target}) ${listBlock(listing, node.body)}`;
    }
    case 'switch':
      return listSwitch(listing, node);
    case 'try':
      return listTry(listing, node);
    case 'function':
      return listFunction(listing, node);
    case 'class':
      return `${listClass(listing, node)}\n`;
  }
}
