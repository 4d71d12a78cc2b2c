import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeDeclarations } from '../face/declarations.js';
import { byShortName, exportList, findExports, groupByNamespace } from '../face/exports.js';
import { quoted } from '../face/identifiers.js';
import { Symbols } from '../face/symbols.js';
import type { Compilation } from '../project/compilation.js';
import type { Job } from '../project/job.js';
import type { PackOptions } from '../project/options.js';
import type { OutputFiles } from '../project/output.js';
import { isFile } from '../project/paths.js';
import { bundle, type Bundle } from './bundle.js';
import { packageName, writeManifest } from './manifest.js';
import { licenseFiles, NOTICES_FILE, writeNotices } from './notices.js';

function addBundle(files: OutputFiles, name: string, { code, map }: Bundle): void {
  files.set(name, `${code}//# sourceMappingURL=${name}.map\n`);
  files.set(`${name}.map`, JSON.stringify({ ...map, file: name }));
}

/** Adds the main entry and a module for each namespace. Gives their paths by subpath. */
function addEntries(files: OutputFiles, { project, phpVersion }: Compilation): Map<string, string> {
  const symbols = new Symbols(project.files);
  const exports = findExports(symbols);
  const entries = new Map([['.', 'index']]);
  files.set('index.d.ts', writeDeclarations(symbols, exports, phpVersion));
  for (const [subpath, members] of groupByNamespace(exports)) {
    const path = `namespaces/${subpath.replaceAll('/', '.')}`;
    const text = exportList(byShortName(members), quoted('../index.js'));
    files.set(`${path}.js`, text).set(`${path}.d.ts`, text);
    entries.set(`./${subpath}`, path);
  }
  return entries;
}

/** The executable is compiled apart from the library, since more is known of a program that JavaScript cannot call. */
export async function makePackage(job: Job, options: PackOptions): Promise<OutputFiles> {
  const library = await job.compile({ ...options, script: options.bin, optimizes: true, omitsScript: true });
  const program =
    options.bin === undefined ? undefined : await job.compile({ ...options, script: options.bin, optimizes: true });
  job.requireSuccess();
  const { manifest, root, files: sources } = library.project;
  const [only, another] = sources.filter(({ isExported }) => isExported);
  const name = packageName(options.name, manifest, another ? root : (options.bin ?? only?.diskPath ?? root));

  const files: OutputFiles = new Map();
  const bundles = [await bundle(library), ...(program ? [await bundle(program)] : [])];
  bundles.forEach((made, index) => addBundle(files, index === 0 ? 'index.js' : 'bin.js', made));
  const entries = addEntries(files, library);
  const projects = [library.project, ...(program ? [program.project] : [])];
  files.set(
    NOTICES_FILE,
    writeNotices(
      projects,
      bundles.flatMap(({ scripts }) => scripts),
    ),
  );
  const home = manifest?.folder ?? root;
  for (const path of [...licenseFiles(home), join(home, 'README.md')].filter(isFile)) {
    files.set(basename(path), readFileSync(path, 'utf8'));
  }
  const executable = program && 'bin.js';
  return files.set('package.json', writeManifest({ name, manifest, entries, executable, files: [...files.keys()] }));
}
