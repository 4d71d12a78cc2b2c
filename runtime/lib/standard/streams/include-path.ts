import { currentPosition } from '../../../core/errors/stack.js';
import { isCompiledPath, resolveInclude } from '../../../core/program/includes.js';
import { settings } from '../../../core/program/settings.js';
import { resolvePath } from '../../../host/disk.js';

/** Finds a file or a directory as the running code's `include` would. */
export function searchIncludePath(path: string): string | undefined {
  const candidates = /^\.{0,2}\//.test(path)
    ? [path]
    : settings.includePath.split(':').map((folder) => `${folder}/${path}`);
  return (
    resolveInclude(path, currentPosition().file) ??
    candidates.map(resolvePath).find((found) => typeof found === 'string')
  );
}

/** Whether a path is that of a PHP file in the program, whose source may be absent. */
export function isCompiledFile(path: string): boolean {
  return path.startsWith('/') && isCompiledPath(path);
}
