/** Warns of code that compiles, and will not work when it is reached. */
import { basename, resolve } from 'node:path';
import { createDiagnostic, readableText, textDetail, type Diagnostic } from '../diagnostics/index.js';
import type { Expression, SourceFile, SyntaxNode } from '../parse/syntax.js';
import { forEachChild } from '../parse/walk.js';
import { evaluatePath, isFixed } from './path-expressions.js';
import { isFile, toPosix } from './paths.js';
import type { Project, ProjectFile } from './project.js';

/** Spares most files the walk. */
const TELLTALE = /\beval\b|`|fiber|lazy|__(?:DIR|FILE)__/i;
/** Files that were walked, and had nothing to look into. */
const harmless = new WeakSet<SourceFile>();
const LAZY_METHOD = /^(?:newLazy|resetAsLazy)(?:Ghost|Proxy)$/i;

/** The file on disk that a path which is built from `__DIR__` or `__FILE__` names. */
function fileNamedBy(node: Expression, { diskPath, references }: ProjectFile): string | undefined {
  const evaluate = (file: string): string => evaluatePath(node, { file, references, findConstant: () => undefined });
  const path = evaluate(textDetail(toPosix(diskPath)));
  return path !== evaluate('/') && isFile(readableText(path)) ? resolve(readableText(path)) : undefined;
}

function warningsOf(file: ProjectFile, compiled: ReadonlySet<string>): Diagnostic[] {
  const found: Diagnostic[] = [];
  let namesPath = false;
  const visit = (node: SyntaxNode): void => {
    const feature = (name: string): unknown =>
      found.push(createDiagnostic('unsupported-feature', node, file.diskPath, name));
    if (node.kind === 'eval') found.push(createDiagnostic('eval-needs-compiler', node, file.diskPath));
    else if (node.kind === 'shell') feature('Shell commands');
    else if (node.kind === 'new' && node.class.kind === 'name' && /^fiber$/i.test(node.class.name)) feature('Fibers');
    else if (node.kind === 'methodCall' && typeof node.name === 'string' && LAZY_METHOD.test(node.name))
      feature('Lazy objects');
    else if (node.kind === 'binary' && node.operator === '.' && node.right.kind === 'string' && isFixed(node)) {
      namesPath = true;
      const path = fileNamedBy(node, file);
      if (path && !compiled.has(path))
        found.push(createDiagnostic('data-file', node, file.diskPath, textDetail(basename(path))));
      return;
    }
    forEachChild(node, visit);
  };
  file.syntax.body.forEach(visit);
  if (found.length === 0 && !namesPath && file.references.includes.length === 0) harmless.add(file.syntax);
  return found;
}

export function findUnsupported({ files, texts }: Project): Diagnostic[] {
  const compiled = new Set(texts.keys());
  return files.flatMap((file) => {
    const found = harmless.has(file.syntax) || !TELLTALE.test(file.syntax.text) ? [] : warningsOf(file, compiled);
    // The others throw an error that says why. A missing file only warns, and the result may then differ.
    return file.isSpeculative ? found.filter(({ code }) => code === 'data-file') : found;
  });
}
