/** What a library runs by itself, in place of the PHP program that would have included it. */
import { asciiLower } from '../../runtime/core/values/text.js';
import type { Name, Statement } from '../parse/syntax.js';
import { autoloadedFiles, type ComposerPackage } from './composer.js';
import type { ProjectFile } from './project.js';

const DECLARATIONS = ['const', 'function', 'class'];

function definesOnly(statement: Statement): boolean {
  if (statement.kind === 'if') return [...statement.then, ...statement.otherwise].every(definesOnly);
  if (statement.kind !== 'expression') return DECLARATIONS.includes(statement.kind);
  const { expression } = statement;
  if (expression.kind !== 'call' || expression.callee.kind !== 'name') return expression.kind === 'include';
  return /^define$/i.test(expression.callee.fallback ?? expression.callee.name);
}

const functionKey = (name: string): string => `${asciiLower(name)}()`;

/** The functions and global constants of a file. */
function definitionsOf({ references }: ProjectFile): string[] {
  const constants = [...references.constants.keys()].filter((name) => !name.includes('::'));
  return [...references.functions.map(({ name }) => functionKey(name)), ...constants];
}

/** Those that a file uses without defining them. */
function needsOf(file: ProjectFile): string[] {
  const meanings = ({ name, fallback }: Name): string[] => (fallback === null ? [name] : [name, fallback]);
  const { calls, usedConstants } = file.references;
  const own = new Set(definitionsOf(file));
  const used = [...calls.flatMap(meanings).map(functionKey), ...usedConstants.flatMap(meanings)];
  return used.filter((name) => !own.has(name));
}

/** The inputs that no file includes, although one needs what only they define. */
function neededFiles(inputs: ProjectFile[], files: ProjectFile[]): ProjectFile[] {
  const included = new Set(files.flatMap(({ includes }) => includes));
  const candidates = inputs.filter((file) => !included.has(file.diskPath) && definitionsOf(file).length > 0);
  if (candidates.length === 0) return [];
  const needed = new Set(files.flatMap(needsOf));
  const defined = new Set<string>();
  for (const name of files.flatMap((file) => [...new Set(definitionsOf(file))])) {
    if (defined.has(name)) needed.delete(name);
    defined.add(name);
  }
  return candidates.filter((file) => definitionsOf(file).some((name) => needed.has(name)));
}

/**
 * Nothing autoloads a function or a constant, so a library starts by including the inputs that define them, unless
 * those look like scripts of their own. `named` are the paths that were given one by one.
 */
export function definingFiles(inputs: ProjectFile[], files: ProjectFile[], named: ReadonlySet<string>): ProjectFile[] {
  const needed = new Set(neededFiles(inputs, files));
  return inputs.filter((file) => {
    if (needed.has(file) || (named.has(file.diskPath) && file.references.classes.length === 0)) return true;
    return definitionsOf(file).length > 0 && file.syntax.body.every(definesOnly);
  });
}

/** The inputs with top-level code that Composer does not load. It includes its files from inside a function. */
export function requiredFiles(inputs: ProjectFile[], projects: ComposerPackage[]): ProjectFile[] {
  const running = inputs.filter(({ syntax }) => !syntax.body.every(({ kind }) => DECLARATIONS.includes(kind)));
  const composed = new Set(running.length > 0 ? projects.flatMap(autoloadedFiles) : []);
  return running.filter(({ diskPath }) => !composed.has(diskPath));
}
