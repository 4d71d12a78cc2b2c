/** A bundle has only the builtins that the program names, so asking for another gives false, and no error. */
import { createDiagnostic, type Diagnostic } from '../diagnostics/index.js';
import type { Expression } from '../parse/syntax.js';
import type { Project } from './project.js';

/** A backslash at the very start is allowed in the name of a builtin. */
function isNamespaced(name: Expression, isStart = true): boolean {
  if (name.kind === 'string') return name.value.includes('\\', isStart ? 1 : 0);
  if (name.kind === 'template') return name.parts.some((part, index) => isNamespaced(part, isStart && index === 0));
  if (name.kind !== 'binary' || name.operator !== '.') return false;
  return isNamespaced(name.left, isStart) || isNamespaced(name.right, false);
}

export function findComputedNames({ files }: Project): Diagnostic[] {
  return files.flatMap(({ references, diskPath }) =>
    references.computedFunctionTests
      .filter((name) => !isNamespaced(name))
      .map((name) => createDiagnostic('computed-function', name, diskPath)),
  );
}
