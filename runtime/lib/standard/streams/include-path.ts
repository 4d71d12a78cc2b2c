import { settings } from '../../../core/program/settings.js';
import { isAbsolutePath, resolvePath } from '../../../host/disk.js';

export function resolveInclude(path: string): string | undefined {
  const isDirect = isAbsolutePath(path) || /^\.\.?\//.test(path);
  const candidates = isDirect ? [path] : settings.includePath.split(':').map((directory) => `${directory}/${path}`);
  return candidates.map(resolvePath).find((resolved) => typeof resolved === 'string');
}
