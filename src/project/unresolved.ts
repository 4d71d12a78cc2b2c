/** Warns of names that nothing declares. PHP reports them only when they are reached, and so does compiled code. */
import { asciiLower } from '../../runtime/core/values/text.js';
import { createDiagnostic, type Diagnostic } from '../diagnostics/index.js';
import type { Name } from '../parse/syntax.js';
import { isBuiltin } from './builtin-names.js';
import { extensionOf } from './php-extensions.js';
import type { Project, ProjectFile } from './project.js';

const KINDS = [
  { kind: 'functions', code: 'missing-function', uses: 'calls' },
  { kind: 'classes', code: 'missing-class', uses: 'usedClasses' },
  { kind: 'constants', code: 'missing-constant', uses: 'usedConstants' },
] as const;

/** The compiler itself gives these their meaning. */
const LANGUAGE_NAMES = /^(?:exit|die|clone|compact|extract|func_\w+|get_defined_vars|__COMPILER_HALT_OFFSET__)$/i;

function declaredNames({ references }: ProjectFile, kind: (typeof KINDS)[number]['kind']): string[] {
  if (kind === 'constants') return [...references.constants.keys()];
  const names = references[kind].map(({ name }) => name ?? '');
  if (kind === 'functions' || !references.calls.some(({ name }) => /class_alias$/i.test(name))) return names;
  return [...names, ...references.strings, ...references.mentionedClasses.map(({ name }) => name)];
}

/** One warning for each name in each file. A name that the file tests for is taken to have a fallback. */
export function findUnresolved({ files }: Project, supplied: readonly string[]): Diagnostic[] {
  return KINDS.flatMap(({ kind, code, uses }) => {
    const declared = new Set([...supplied, ...files.flatMap((file) => declaredNames(file, kind))].map(asciiLower));
    const exists = (name: string): boolean =>
      declared.has(asciiLower(name)) || isBuiltin(kind, name) || LANGUAGE_NAMES.test(name);
    return files.flatMap(({ references, diskPath, isSpeculative }) => {
      const seen = new Set(references.tested);
      const warningFor = (use: Name): Diagnostic[] => {
        const name = use.fallback ?? use.name;
        if (seen.has(name.toLowerCase()) || exists(use.name) || exists(name)) return [];
        seen.add(name.toLowerCase());
        const extension = extensionOf(name);
        if (extension === undefined) return [createDiagnostic(code, use, diskPath, name)];
        if (references.tested.has(extension)) return [];
        return [
          createDiagnostic('missing-extension', use, diskPath, kind === 'functions' ? `${name}()` : name, extension),
        ];
      };
      return isSpeculative ? [] : references[uses].flatMap(warningFor);
    });
  });
}
