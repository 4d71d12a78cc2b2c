import { posix } from 'node:path';
import { printModule } from '../../src/emit/printer.js';
import type { PhpVersion } from '../../src/parse/syntax.js';
import { compileProject } from '../../src/project/compilation.js';
import { loadProject } from '../../src/project/load.js';

/**
 * The TypeScript modules of a PHP input, by path inside `folder`. They import the runtime at `runtime`, so that one run
 * of `tsc` can check many programs.
 */
export function typeScriptOf(
  input: string,
  phpVersion: PhpVersion,
  folder: string,
  runtime: string,
): [string, string][] {
  const { modules } = compileProject(loadProject({ input, phpVersion }), [], { phpVersion });
  return modules.map((module) => {
    const { code } = printModule(module, {
      language: 'typescript',
      specifier: (from) =>
        'runtime' in from
          ? `${runtime}/${from.runtime}.js`
          : `./${posix.relative(posix.dirname(`/${module.path}`), `/${from.module}.js`)}`,
    });
    return [`${folder}/${module.path}.ts`, code];
  });
}
