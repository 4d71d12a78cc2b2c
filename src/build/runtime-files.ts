/** Copies the runtime modules that an output imports, with the sources of the npm packages that those import. */
import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { specifierOf } from '../project/compilation.js';
import type { OutputFiles } from '../project/output.js';
import { packageSource, runtimeSource } from '../project/runtime-sources.js';

const IMPORT = /^((?:import|export)\b[^;'"()=]*?\bfrom |import )'([^'\n]+)';/gm;
const PACKAGES = 'runtime/packages/';

/** A module whose imports of packages lead into the output, and the modules of the runtime that it imports. */
interface Linked {
  text: string;
  imported: string[];
}

/** Only an installation changes these, so they are read once. */
const copies = new Map<string, Linked>();

function link(path: string, source: string): Linked {
  const imported: string[] = [];
  const text = source.replace(IMPORT, (statement, head: string, specifier: string) => {
    if (specifier.startsWith('node:')) return statement;
    const module = moduleAt(path, specifier);
    if (module.startsWith('runtime/')) imported.push(module);
    return `${head}'${specifierOf(path, { module })}';`;
  });
  return { text, imported };
}

function moduleAt(importer: string, specifier: string): string {
  const target = specifier.startsWith('.') ? posix.join(posix.dirname(importer), specifier) : PACKAGES + specifier;
  return target.replace(/\.[jt]s$/, '');
}

/** Adds them to `files`. Gives the files on disk that came from packages. */
export function addRuntime(files: OutputFiles): string[] {
  const needed = new Set<string>();
  const borrowed: string[] = [];
  const folders = new Map<string, string>();
  const sourceOf = (module: string): string => {
    if (!module.startsWith(PACKAGES)) return runtimeSource(`${module}.js`);
    // A package is first reached by a module that it exports, and keeps its TypeScript in `src/`.
    const { dir, name } = posix.parse(module.slice(PACKAGES.length));
    if (!folders.has(dir)) folders.set(dir, dirname(packageSource(`${dir}/${name}.js`)));
    borrowed.push(join(folders.get(dir) ?? '', 'src', `${name}.ts`));
    return borrowed[borrowed.length - 1];
  };

  for (const [path, text] of files) {
    if (!path.endsWith('.ts') || path.startsWith('extensions/')) continue;
    for (const [, , specifier] of text.matchAll(IMPORT)) {
      if (path.startsWith('runtime/') || specifier.includes('/runtime/')) needed.add(moduleAt(path, specifier));
    }
  }
  for (const module of needed) {
    if (!module.startsWith('runtime/') || files.has(`${module}.ts`)) continue;
    const source = sourceOf(module);
    let copy = copies.get(source);
    if (copy === undefined) copies.set(source, (copy = link(module, readFileSync(source, 'utf8'))));
    files.set(`${module}.ts`, copy.text);
    for (const each of copy.imported) needed.add(each);
  }
  return borrowed;
}
