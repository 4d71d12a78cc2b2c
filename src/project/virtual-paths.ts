import { basename, dirname, posix, relative } from 'node:path';
import { isWithin, toPosix } from './paths.js';

const PROJECT_MOUNT = '/app';

/** The paths that compiled code has for its files. They keep the files' layout, and say nothing of this machine. */
export class VirtualPaths {
  readonly #mounts: [folder: string, path: string][];
  readonly #taken = new Set<string>();

  constructor(root: string, includeFolders: readonly string[]) {
    const mounts = includeFolders.map((folder, index): [string, string] => [folder, `/include${index || ''}`]);
    // The outermost folder decides, so that a path from one file to another works in both trees.
    this.#mounts = [[root, PROJECT_MOUNT] as [string, string], ...mounts].filter(
      ([folder], index, all) => !all.some(([other], at) => (other === folder ? at < index : isWithin(other, folder))),
    );
  }

  /** Where a file or folder is, if it is in a known tree. */
  find(path: string): string | undefined {
    const mount = this.#mounts.find(([folder]) => isWithin(folder, path));
    return mount && posix.join(mount[1], toPosix(relative(mount[0], path)));
  }

  /** Gives a file its path. Outside the known trees, `expected` is where the file that includes it will look. */
  assign(file: string, expected?: string): string {
    let path = this.find(file) ?? expected;
    if (path === undefined || this.#taken.has(path)) {
      const mount = `/external${this.#mounts.length}`;
      this.#mounts.push([dirname(file), mount]);
      path = `${mount}/${basename(file)}`;
    }
    this.#taken.add(path);
    return path;
  }
}
