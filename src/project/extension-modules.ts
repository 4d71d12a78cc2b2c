/** The modules that `--extension` names. */
import { build, type BuildFailure, type BuildOptions } from 'esbuild';
import { realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from './input-error.js';
import { displayPath, isFile } from './paths.js';

export interface ExtensionModule {
  path: string;
  /** One JavaScript module. */
  code: string;
  exports: string[];
  /** The files that it was made from. */
  sources: string[];
}

function describeFailure({ errors }: BuildFailure, folder: string): string {
  const lines = errors.map(({ text, location }) =>
    location ? `${displayPath(resolve(folder, location.file))}:${location.line}:${location.column + 1}: ${text}` : text,
  );
  return lines.join('\n');
}

export async function bundleExtension(file: string, options: BuildOptions = {}): Promise<ExtensionModule> {
  if (!isFile(file)) throw new InputError(`${file} does not exist`);
  const path = realpathSync(file);
  const folder = dirname(path);
  try {
    const { outputFiles, metafile } = await build({
      entryPoints: [`./${basename(path)}`],
      absWorkingDir: folder,
      bundle: true,
      format: 'esm',
      platform: 'node',
      mainFields: ['module', 'main'],
      target: 'es2022',
      logLevel: 'silent',
      ...options,
      write: false,
      metafile: true,
    });
    const sources = Object.keys(metafile.inputs).map((input) => resolve(folder, input));
    return { path, code: outputFiles[0].text, exports: Object.values(metafile.outputs)[0].exports, sources };
  } catch (failure) {
    if (failure instanceof Error && 'errors' in failure)
      throw new InputError(describeFailure(failure as BuildFailure, folder));
    throw failure;
  }
}
