import { GenMapping, addSegment, toDecodedMap } from '@jridgewell/gen-mapping';
import type { LoadResult, SourceMapInput } from 'rollup';
import { printModule } from '../emit/printer.js';
import { specifierOf, type Compilation } from '../project/compilation.js';

/**
 * The modules as JavaScript, by path. A source map names its PHP file by that file's index in the project.
 * What a class has copied from a trait is named `Class::`.
 * `mark` is a module to evaluate after the runtime that they use, and before any of them.
 */
export function compiledModules({ modules, project }: Compilation, mark: string): Map<string, LoadResult> {
  const indexes = new Map(project.files.map(({ syntax }, index) => [syntax, index]));
  const used = modules.flatMap(({ imports }) => imports.flatMap(({ from }) => ('runtime' in from ? from.runtime : [])));
  const early = [...[...new Set(used)].map((runtime) => ({ runtime })), { module: mark }].map((from) => ({
    from,
    names: [],
  }));
  const entries = modules.map((module): [string, LoadResult] => {
    const own = module.imports.filter(({ from }) => 'runtime' in from);
    const imports = module.source
      ? module.imports
      : [...own, ...early, ...module.imports.filter((each) => !own.includes(each))];
    const { code, mappings } = printModule(
      { ...module, imports },
      { language: 'javascript', specifier: (from) => specifierOf(module.path, from) },
    );
    const map = new GenMapping();
    const source = module.source && `${indexes.get(module.source)}`;
    for (const { line, column, origin } of source === null ? [] : mappings) {
      const { copy } = origin;
      if (copy === undefined) addSegment(map, line - 1, column, source ?? '', origin.line - 1, origin.column);
      else
        addSegment(
          map,
          line - 1,
          column,
          `${indexes.get(copy.file)}`,
          origin.line - 1,
          origin.column,
          `${copy.owner}::`,
        );
    }
    return [
      `${module.path}.js`,
      { code, map: source === null ? { mappings: '' } : (toDecodedMap(map) as unknown as SourceMapInput) },
    ];
  });
  return new Map(entries);
}
