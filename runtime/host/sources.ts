import { nativePath } from './disk.js';
import { nodeFileSystem, nodeProcess } from './node.js';

/** The real path of a file on disk, as bytes; `undefined` if it is not one. */
export function realFilePath(path: string): string | undefined {
  try {
    const files = nodeFileSystem();
    const real = files?.realpathSync(nativePath(path), 'buffer');
    return real && files?.statSync(real).isFile() ? real.toString('latin1') : undefined;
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
