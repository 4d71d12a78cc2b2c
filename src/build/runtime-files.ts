/** Copies the runtime modules that an output imports, with the sources of the npm packages that those import. */
import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { specifierOf } from '../project/compilation.js';
import type { OutputFiles } from '../project/output.js';
import { packageSource, runtimeSource } from '../project/runtime-sources.js';

const IMPORT = /^((?:import|export)\b[^;'"()=]*?\bfrom |import )'([^'\n]+)';/gm;
const PACKAGES = 'runtime/packages/';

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
  const link = (path: string, text: string): string =>
    text.replace(IMPORT, (statement, head: string, specifier: string) => {
      if (specifier.startsWith('node:')) return statement;
      const target = specifier.startsWith('.') ? posix.join(posix.dirname(path), specifier) : PACKAGES + specifier;
      const module = target.replace(/\.[jt]s$/, '');
      if (module.startsWith('runtime/') && !files.has(`${module}.ts`)) needed.add(module);
      return `${head}'${specifierOf(path, { module })}';`;
    });

  for (const [path, text] of files) if (path.endsWith('.ts') && !path.startsWith('extensions/')) link(path, text);
  for (const module of needed) files.set(`${module}.ts`, link(module, readFileSync(sourceOf(module), 'utf8')));
  return borrowed;
}
