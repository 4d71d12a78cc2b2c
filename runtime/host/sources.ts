import { nativePath } from './disk.js';
import { nodeFileSystem, nodeProcess } from './node.js';

/** The real path of a file on disk, as bytes; `undefined` if it is not one. */
export function realFilePath(path: string): string | undefined {
  try {
    const files = nodeFileSystem();
    const real = files?.realpathSync.native(nativePath(path), 'latin1');
    return real && files?.statSync(nativePath(real), { throwIfNoEntry: false })?.isFile() ? real : undefined;
  } catch {
    return undefined;
  }
}

export function processArguments(): string[] {
  return nodeProcess()?.argv.slice(1) ?? [];
}

export function processEnvironment(): Record<string, string | undefined> {
  return nodeProcess()?.env ?? {};
}
