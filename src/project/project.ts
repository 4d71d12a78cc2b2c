import type { Diagnostic } from '../diagnostics/index.js';
import type { ComposerPackage } from './composer.js';
import type { ParsedSource } from './source-store.js';

export interface ProjectFile extends ParsedSource {
  diskPath: string;
  /** What `__FILE__` gives, as text. */
  virtualPath: string;
  /** The paths on disk that its includes may lead to. */
  includes: string[];
  /** Whether JavaScript can import what it declares. */
  isExported: boolean;
  /** Whether it is here only because a computed name might lead to it. */
  isSpeculative: boolean;
  /** Whether it is an input, or is reached otherwise than by a guess or a conditional include. */
  isCertain: boolean;
}

export interface DataFile {
  diskPath: string;
  /** As a byte string. */
  content: string;
}

/** A closed set of PHP files: the inputs, and all that they reach. */
export interface Project {
  root: string;
  files: ProjectFile[];
  /** What the code reads from beside itself, by virtual path. */
  data: Map<string, DataFile> | undefined;
  /** What a library includes before its first use. */
  startup: ProjectFile[];
  /** The inputs with top-level code that a PHP program would have to `require` itself, so that their variables are global. */
  required: ProjectFile[];
  /** The files whose classes a script finds without including them. */
  autoloaded: ProjectFile[];
  script: ProjectFile | undefined;
  /** The value of `include_path`, in virtual paths. */
  includePath: string;
  manifest: ComposerPackage | undefined;
  /** The installed packages that have a file in it. */
  dependencies: ComposerPackage[];
  /** Their paths are on disk. */
  diagnostics: Diagnostic[];
  /** The text of every file that was read, by its path on disk. */
  texts: Map<string, string>;
  /** The files and folders that it depends on. */
  watched: { files: string[]; folders: string[] };
}
