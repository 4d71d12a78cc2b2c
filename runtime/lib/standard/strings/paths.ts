import { dictionary, type PhpArray } from '../../../core/arrays/array.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { beforeNul } from './character-mask.js';
import {
  PATHINFO_ALL,
  PATHINFO_BASENAME,
  PATHINFO_DIRNAME,
  PATHINFO_EXTENSION,
  PATHINFO_FILENAME,
} from './constants.js';

function endBeforeSlashes(path: string, end: number): number {
  while (end > 0 && path[end - 1] === '/') end--;
  return end;
}

/** @php basename(string $path, string $suffix = ""): string */
export function basename(path: string, suffix = ''): string {
  const end = endBeforeSlashes(path, path.length);
  const name = path.slice(path.lastIndexOf('/', end - 1) + 1, end);
  return name !== suffix && name.endsWith(suffix) ? name.slice(0, name.length - suffix.length) : name;
}

function parentOf(path: string): string {
  const end = endBeforeSlashes(path, path.length);
  if (end === 0) return path.slice(0, 1);
  const slash = path.lastIndexOf('/', end - 1);
  return slash < 0 ? '.' : path.slice(0, endBeforeSlashes(path, slash) || 1);
}

/** @php dirname(string $path, int $levels = 1): string */
export function dirname(path: string, levels = 1): string {
  if (levels < 1) throw argumentError('dirname', 2, 'levels', 'must be greater than or equal to 1');
  for (let previous; levels > 0 && path !== previous; levels--) {
    previous = path;
    path = parentOf(path);
  }
  return path;
}

/** @php pathinfo(string $path, int $flags = PATHINFO_ALL): array|string */
export function pathinfo(path: string, flags = PATHINFO_ALL): PhpArray | string {
  const parts: Record<string, string> = {};
  const folder = beforeNul(parentOf(path));
  const name = basename(path);
  const dot = name.lastIndexOf('.');
  if (flags & PATHINFO_DIRNAME && folder !== '') parts.dirname = folder;
  if (flags & PATHINFO_BASENAME) parts.basename = name;
  if (flags & PATHINFO_EXTENSION && dot >= 0) parts.extension = name.slice(dot + 1);
  if (flags & PATHINFO_FILENAME) parts.filename = dot < 0 ? name : name.slice(0, dot);
  return flags === PATHINFO_ALL ? dictionary(parts) : (Object.values(parts)[0] ?? '');
}
