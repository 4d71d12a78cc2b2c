/** Warns of code that compiles, and will not work when it is reached. */
import { createDiagnostic, type Diagnostic } from '../diagnostics/index.js';
import type { SourceFile, SyntaxNode } from '../parse/syntax.js';
import { forEachChild } from '../parse/walk.js';
import type { Project, ProjectFile } from './project.js';

/** Spares most files the walk. */
const TELLTALE = /\beval\b|`|fiber|lazy/i;
/** Files that were walked, and had nothing to warn of. */
const harmless = new WeakSet<SourceFile>();
const LAZY_METHOD = /^(?:newLazy|resetAsLazy)(?:Ghost|Proxy)$/i;

function warningsOf(file: ProjectFile): Diagnostic[] {
  const found: Diagnostic[] = [];
  const visit = (node: SyntaxNode): void => {
    const feature = (name: string): unknown =>
      found.push(createDiagnostic('unsupported-feature', node, file.diskPath, name));
    if (node.kind === 'eval') found.push(createDiagnostic('eval-needs-compiler', node, file.diskPath));
    else if (node.kind === 'shell') feature('Shell commands');
    else if (node.kind === 'new' && node.class.kind === 'name' && /^fiber$/i.test(node.class.name)) feature('Fibers');
    else if (node.kind === 'methodCall' && typeof node.name === 'string' && LAZY_METHOD.test(node.name))
      feature('Lazy objects');
    forEachChild(node, visit);
  };
  file.syntax.body.forEach(visit);
  if (found.length === 0) harmless.add(file.syntax);
  return found;
}

/** A file that may never be needed is spared: each of these throws an error that says why. */
export function findUnsupported({ files }: Project): Diagnostic[] {
  return files
    .filter(({ isSpeculative, syntax }) => !isSpeculative && !harmless.has(syntax) && TELLTALE.test(syntax.text))
    .flatMap(warningsOf);
}
