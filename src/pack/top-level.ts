/** Rewrites a linked script into the forms that V8 runs best. No line moves. */
import { branding } from './brands.js';
import { ConstructorJoiner } from './constructors.js';
import { edited } from './edits.js';
import { Inliner, type Inlinable } from './inlining.js';
import {
  childrenOf,
  declaredClass,
  labelOf,
  membersOf,
  parseStatements,
  someNode,
  type Edit,
  type Node,
} from './javascript-tree.js';
import type { MappedCode } from './pruning.js';

function mentionsAtOnce(node: Node, name: string | undefined): boolean {
  return (
    !node.type.includes('Function') &&
    (node.name === name || childrenOf(node).some((each) => mentionsAtOnce(each, name)))
  );
}

/** Whether a class may be named before its declaration has ended. The functions in a `$meta` run later. */
function needsOwnName(type: Node): boolean {
  const { id } = type;
  return membersOf(type).some((member) => {
    if (member.type === 'MethodDefinition' || (member.type === 'PropertyDefinition' && !member.static)) return false;
    if (labelOf(member)?.name === '$meta') return mentionsAtOnce(member, id?.name);
    return someNode(member, (node) => node.type === 'ThisExpression' || node.name === id?.name);
  });
}

/** Each use of a `const`, `let` or class from another function tests that it is set. A `var` needs no test. */
function asVariable(node: Node): Edit[] {
  const { type, start, end, id, kind = '' } = node;
  if (type === 'VariableDeclaration') return [{ start, end: start + kind.length, text: 'var'.padEnd(kind.length) }];
  if (type !== 'ClassDeclaration' || !id) return [];
  return [
    { start, end: id.end, text: `var ${id.name} = class${needsOwnName(node) ? ` ${id.name}` : ''}` },
    { start: end, end, text: ';' },
  ];
}

/** Whether a node begins on a line that comes from PHP. */
function compiledTest({ code, mappings }: MappedCode): (node: Node) => boolean {
  const segments = mappings.split(';');
  const isMapped = new Uint8Array(code.length);
  let offset = 0;
  code.split('\n').forEach((row, line) => isMapped.fill(segments[line] ? 1 : 0, offset, (offset += row.length + 1)));
  return ({ start }) => isMapped[start] === 1;
}

export function withQuickTopLevel(script: MappedCode, inlinable: Inlinable): MappedCode {
  const { code } = script;
  const frame = parseStatements(code).find(({ expression }) => expression?.callee?.type === 'FunctionExpression');
  const statements = frame?.expression?.callee?.body?.body ?? [];
  const isCompiled = compiledTest(script);
  const joiner = new ConstructorJoiner(code, statements, isCompiled);
  const inliner = new Inliner(code, statements, inlinable, isCompiled);
  const edits = statements.flatMap((node): Edit[] => {
    const type = declaredClass(node);
    return [
      ...asVariable(node),
      ...branding(node, inlinable.classes),
      ...(type ? joiner.join(type) : []),
      ...inliner.editsIn(node),
    ];
  });
  return edited(script, edits);
}
