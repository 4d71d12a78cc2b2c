import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { autoloadedFiles, nearestProjectFolder, readPackage, startupFiles } from './composer.js';
import { InputError } from './input-error.js';
import { exclusionFilter, findInputs } from './inputs.js';
import { Loader } from './loader.js';
import type { InputOptions } from './options.js';
import { commonFolder, compareText, isFile } from './paths.js';
import type { Project, ProjectFile } from './project.js';
import { SourceStore } from './source-store.js';
import { definingFiles, requiredFiles } from './startup.js';
import { reachableFiles } from './reachability.js';
import { findDataFiles } from './data-files.js';

export interface LoadOptions extends InputOptions {
  /** A program among or beside the inputs. What it declares is not exported. */
  script?: string;
  /** Whether to leave the script out, with all that only it reaches. */
  omitsScript?: boolean;
  /** Whether the inputs were imported by JavaScript, which may go on to import any other file of their project. */
  isImported?: boolean;
  /** Whether the modules are to be printed as JavaScript. */
  optimizes?: boolean;
}

export function loadProject(options: LoadOptions, store = new SourceStore(options)): Project {
  if (options.script !== undefined && !isFile(options.script)) throw new InputError(`${options.script} does not exist`);
  const scriptPath = options.script && realpathSync(options.script);
  const inputs = findInputs([options.input].flat());
  const nearest = inputs.packages.length > 0 ? undefined : nearestProjectFolder(inputs.root);
  const projects = nearest === undefined ? inputs.packages : [readPackage(nearest)];
  const root = commonFolder([inputs.root, ...projects.map(({ folder }) => folder)]);
  const isExcluded = exclusionFilter(options.exclude ?? [], inputs.root);
  const loader = new Loader({ ...options, root, projects, isExcluded }, store);

  const paths = inputs.files.filter((path) => !isExcluded(path) && !loader.isAutoloader(path));
  if (paths.length === 0) throw new InputError('Every input file is excluded');
  const own = paths.flatMap((path) => (path === scriptPath ? [] : (loader.add(path) ?? [])));
  for (const file of own) file.isExported = true;
  const script = scriptPath && !options.omitsScript ? loader.add(scriptPath) : undefined;
  const ownStartup = projects.flatMap(startupFiles).filter((path) => !isExcluded(path));
  for (const path of ownStartup) loader.add(path);
  if (options.isImported) for (const path of projects.flatMap(autoloadedFiles)) loader.guess(path);
  loader.finish();
  if (options.isImported) for (const file of loader.files.values()) file.isExported = true;

  const dependencies = loader.installed.filter((owner) => loader.reached.has(owner));
  const listed = [...dependencies.flatMap(startupFiles), ...ownStartup].flatMap((path) => loader.files.get(path) ?? []);
  const manifests = projects.flatMap(({ folder, vendorFolder }) => [
    join(folder, 'composer.json'),
    join(vendorFolder, 'composer', 'installed.json'),
  ]);
  const searched = [root, ...loader.includeFolders, ...(script ? [dirname(script.diskPath)] : [])];
  const found = [...loader.files.values()].sort((a, b) => compareText(a.virtualPath, b.virtualPath));
  const files = script ? reachableFiles(found, options.keep ?? []) : found;
  const defining = script ? [] : definingFiles(own, files, inputs.named);
  // Without Composer, what a script can include is left to its own includes and autoloaders.
  const included = new Set(script ? [script] : []);
  for (const { includes } of projects.length === 0 ? included : []) {
    for (const path of includes) included.add(loader.files.get(path) ?? (script as ProjectFile));
  }
  const data = findDataFiles(files, {
    evaluate: (file, node, where) => loader.evaluate(file, node, where),
    isExcluded,
    report: (diagnostic) => loader.diagnostics.push(diagnostic),
  });
  const dataPaths = [...(data?.values() ?? [])].map(({ diskPath }) => diskPath);
  return {
    root: inputs.root,
    files,
    data,
    autoloaded: files.filter((file) => !included.has(file)),
    startup: [...new Set([...listed, ...defining])],
    required: script ? [] : requiredFiles(own, projects),
    script,
    includePath: ['.', ...new Set(searched.flatMap((folder) => loader.paths.find(folder) ?? []))].join(':'),
    manifest: projects[0],
    dependencies,
    diagnostics: loader.diagnostics,
    texts: loader.texts,
    watched: {
      files: [...loader.texts.keys(), ...dataPaths, ...manifests, ...loader.absent],
      folders: [...inputs.folders, ...projects.flatMap(({ namespaces }) => namespaces.map(({ folder }) => folder))],
    },
  };
}
