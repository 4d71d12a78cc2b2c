/** The data files that were compiled in. They are read-only, and lie beside the program's PHP files. */
import { compiledPaths, normalize } from '../../../core/program/includes.js';
import { DIRECTORY, layOverDisk, REGULAR_FILE, type FileStatus } from '../../../host/disk.js';
import { diskWrapper, localPath } from './disk-wrapper.js';
import { MemoryStream, statusWithoutFile } from './memory-stream.js';

class CarriedStream extends MemoryStream {
  constructor(content: string, mode: string) {
    super('STDIO', mode);
    this.wrapperType = 'plainfile';
    this.store(content);
    this.move(0, 0);
    this.readOnly = true;
  }
}

/** The names in each folder that holds one of the paths. */
function foldersOf(paths: string[]): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (let path of paths) {
    for (let cut; (cut = path.lastIndexOf('/')) > 0; path = path.slice(0, cut)) {
      const folder = path.slice(0, cut);
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(path.slice(cut + 1)));
    }
  }
  return folders;
}

/** `contents` is keyed by absolute path. */
export function carryFiles(contents: Record<string, string>): void {
  let folders: Map<string, Set<string>> | undefined;
  const placeOf = (path: string): string => (path.startsWith('/') ? normalize(path) : '');
  const contentOf = (path: string): string | undefined => (path.endsWith('/') ? undefined : contents[placeOf(path)]);
  const names = (path: string): Set<string> | undefined =>
    (folders ??= foldersOf([...Object.keys(contents), ...compiledPaths()])).get(placeOf(path));
  const status = (path: string): FileStatus | undefined => {
    if (names(path) !== undefined) return statusWithoutFile(DIRECTORY | 0o555, 0);
    const place = placeOf(path);
    const cut = place.lastIndexOf('/');
    const isListed = !path.endsWith('/') && names(place.slice(0, cut))?.has(place.slice(cut + 1));
    return isListed ? statusWithoutFile(REGULAR_FILE | 0o444, contentOf(path)?.length ?? 0) : undefined;
  };
  layOverDisk({ names, status, resolve: (path) => status(path) && placeOf(path) });
  const { open } = diskWrapper;
  diskWrapper.open = (path, mode, ...rest) => {
    const content = contentOf(localPath(path));
    if (content === undefined) return open?.(path, mode, ...rest) ?? '';
    return /^r[^+]*$/.test(mode) ? new CarriedStream(content, mode) : 'Read-only file system';
  };
}
