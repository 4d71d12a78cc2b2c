import { createDiagnostic, type Diagnostic } from '../../diagnostics/index.js';
import { lowerCase } from '../../parse/spelling.js';
import type { PhpVersion, SourceFile } from '../../parse/syntax.js';
import { walk } from '../../parse/walk.js';

/** What PHP reports while it compiles one file, in order. An error, if there is one, comes last. */
export function checkFile(file: SourceFile, { phpVersion }: { phpVersion: PhpVersion }): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  walk(file.body, (node) => {
    if (phpVersion !== '8.5' || node.kind !== 'class' || node.name === null) return;
    const methods = node.members.filter((member) => member.kind === 'method');
    const find = (wanted: string): (typeof methods)[number] | undefined =>
      methods.find(({ name }) => lowerCase(name) === lowerCase(wanted));
    const old = find(node.name);
    if (old && !find('__construct'))
      diagnostics.push(createDiagnostic('legacy-constructor', old, file.path, node.name, old.name));
  });
  return diagnostics;
}
