/** What one file declares, and what it needs from others. */
import type {
  ClassDeclaration,
  Expression,
  FunctionDeclaration,
  Name,
  SourceFile,
  SyntaxNode,
} from '../parse/syntax.js';
import { forEachChild } from '../parse/walk.js';

export type Include = Extract<Expression, { kind: 'include' }>;

export interface References {
  classes: ClassDeclaration[];
  functions: FunctionDeclaration[];
  /** The values given to `define` and `const`, by name. Class constants are under `Class::NAME`. */
  constants: Map<string, Expression>;
  /** The values that each variable is assigned, anywhere in the file. */
  variables: Map<string, Expression[]>;
  includes: Include[];
  /** Those of them that are under an `if` or the like. */
  conditionalIncludes: Set<Include>;
  /** The values given to `set_include_path`. */
  includePaths: Expression[];
  /** The classes that must exist for the code to run. */
  usedClasses: Name[];
  /** The classes that are only tested for, in types, `instanceof` and `catch`. */
  mentionedClasses: Pick<Name, 'name'>[];
  calls: Name[];
  usedConstants: Name[];
  strings: Set<string>;
  /** Whole concatenations and templates that start with something other than text, as a path from `__DIR__` does. */
  joinedStrings: Expression[];
  /** The names that are given to `function_exists`, `class_exists` and the like. */
  tested: Set<string>;
  /** What is given to `function_exists` in place of a name. */
  computedFunctionTests: Expression[];
}

const LONGEST_NAME = 1024;
const BRANCHING = new Set<SyntaxNode['kind']>(['if', 'switch', 'ternary', 'match']);
const EXISTENCE_TEST = /^(?:(?:function|class|interface|trait|enum)_exists|defined|is_callable|extension_loaded)$/i;

function noteCall(found: References, callee: Name, [first, second]: Expression[]): void {
  const name = callee.fallback ?? callee.name;
  found.calls.push(callee);
  const subject =
    first?.kind === 'string'
      ? first.value
      : first?.kind === 'className' && first.class.kind === 'name'
        ? first.class.name
        : undefined;
  if (subject !== undefined && EXISTENCE_TEST.test(name)) found.tested.add(subject.replace(/^\\/, '').toLowerCase());
  if (first !== undefined && subject === undefined && /^function_exists$/i.test(name))
    found.computedFunctionTests.push(first);
  if (first !== undefined && /^set_include_path$/i.test(name)) found.includePaths.push(first);
  if (subject === 'include_path' && second !== undefined && /^ini_set$/i.test(name)) found.includePaths.push(second);
  if (subject !== undefined && second !== undefined && /^define$/i.test(name)) found.constants.set(subject, second);
}

function noteClass(found: References, node: ClassDeclaration): void {
  if (node.name !== null) found.classes.push(node);
  found.usedClasses.push(...(node.parent ? [node.parent] : []), ...node.interfaces);
  for (const member of node.members) {
    if (member.kind === 'constantDeclaration') found.constants.set(`${node.name}::${member.name}`, member.value);
    else if (member.kind === 'traitUse') found.usedClasses.push(...member.traits);
  }
}

/** The fixed start of a string that is put together, such as a namespace. */
function leadingText(node: Expression, depth = 0): string {
  if (node.kind === 'template') return leadingText(node.parts[0]);
  if (node.kind !== 'binary' || node.operator !== '.' || depth > 2) return node.kind === 'string' ? node.value : '';
  return node.left.kind === 'string' ? node.left.value + leadingText(node.right, depth + 1) : '';
}

function isJoined(node: SyntaxNode): node is Extract<Expression, { kind: 'template' | 'binary' }> {
  return node.kind === 'template' || (node.kind === 'binary' && node.operator === '.');
}

function note(found: References, node: SyntaxNode): unknown {
  switch (node.kind) {
    case 'class':
      return noteClass(found, node);
    case 'function':
      return found.functions.push(node);
    case 'const':
      return found.constants.set(node.name, node.value);
    case 'assign':
      if (node.target.kind !== 'variable') return;
      return (
        found.variables.get(node.target.name)?.push(node.value) ?? found.variables.set(node.target.name, [node.value])
      );
    case 'include':
      return found.includes.push(node);
    case 'new':
    case 'staticCall':
    case 'staticProperty':
    case 'classConstant':
      return node.class.kind === 'name' && found.usedClasses.push(node.class);
    case 'instanceof':
    case 'className':
      return node.class.kind === 'name' && found.mentionedClasses.push(node.class);
    case 'catch':
      return found.mentionedClasses.push(...node.types);
    case 'namedType':
      return node.builtin || found.mentionedClasses.push(node);
    case 'attribute':
      return found.mentionedClasses.push(node);
    case 'call':
      return node.callee.kind === 'name' && noteCall(found, node.callee, node.args?.map(({ value }) => value) ?? []);
    case 'constant':
      return found.usedConstants.push(node.name);
    case 'binary':
      return node.operator === '.' && found.strings.add(leadingText(node).slice(0, LONGEST_NAME));
    case 'string':
      return node.value.length <= LONGEST_NAME && found.strings.add(node.value);
  }
}

export function findReferences(file: SourceFile): References {
  const found: References = {
    classes: [],
    functions: [],
    constants: new Map(),
    variables: new Map(),
    includes: [],
    conditionalIncludes: new Set(),
    includePaths: [],
    usedClasses: [],
    mentionedClasses: [],
    calls: [],
    usedConstants: [],
    strings: new Set(),
    joinedStrings: [],
    tested: new Set(),
    computedFunctionTests: [],
  };
  const visit = (node: SyntaxNode, parent?: SyntaxNode, isConditional = false): void => {
    note(found, node);
    if (node.kind === 'include' && isConditional) found.conditionalIncludes.add(node);
    const isPart = parent !== undefined && (isJoined(parent) || parent.kind === 'include');
    if (isJoined(node) && !isPart && leadingText(node) === '') found.joinedStrings.push(node);
    forEachChild(node, (child) => visit(child, node, isConditional || BRANCHING.has(node.kind)));
  };
  for (const statement of file.body) visit(statement);
  found.usedClasses = found.usedClasses.filter(({ name }) => !/^(?:self|parent|static)$/.test(name));
  return found;
}
