import { list, type PhpArray } from '../../../core/arrays/array.js';
import { isDirectory, listDirectory, pathStatus } from '../../../host/disk.js';
import { Failure } from '../../../host/failure.js';
import { pathArgument, warnFromCall } from '../streams/call.js';
import { ListedDirectory } from '../streams/directory-stream.js';
import {
  FNM_NOESCAPE,
  FNM_PERIOD,
  GLOB_AVAILABLE_FLAGS,
  GLOB_BRACE,
  GLOB_MARK,
  GLOB_NOCHECK,
  GLOB_NOESCAPE,
  GLOB_ONLYDIR,
} from './constants.js';
import { PATH_LIMIT, wildcardMatcher } from './wildcards.js';

function expandBraces(pattern: string): string[] {
  const cuts: number[] = [];
  let depth = 0;
  for (const { 0: token, index } of pattern.matchAll(/\\.|\{\}|[{,}]/gs)) {
    if ((token === '{' && depth++ === 0) || (token === ',' && depth === 1)) cuts.push(index);
    else if (token === '}' && depth > 0 && --depth === 0) {
      const choices = cuts.map((cut, nth) => pattern.slice(cut + 1, cuts[nth + 1] ?? index));
      return choices.flatMap((choice) => expandBraces(pattern.slice(0, cuts[0]) + choice + pattern.slice(index + 1)));
    }
  }
  return [pattern];
}

function matchingPaths(pattern: string, flags: number): string[] {
  const escapes = !(flags & GLOB_NOESCAPE);
  let paths = [''];
  for (const segment of pattern.split(/(\/+)/)) {
    if (!/[*?[]/.test(segment)) {
      paths = paths.map((path) => path + (escapes ? segment.replace(/\\(.)/gs, '$1') : segment));
      continue;
    }
    const matches = wildcardMatcher(segment, FNM_PERIOD | (escapes ? 0 : FNM_NOESCAPE));
    paths = paths.flatMap((path) => {
      const names = listDirectory(path || '.');
      return names instanceof Failure ? [] : names.filter(matches).map((name) => path + name);
    });
  }
  paths = paths.filter((path) => pathStatus(path, false) !== undefined);
  if (flags & GLOB_MARK) paths = paths.map((path) => (isDirectory(path) && !path.endsWith('/') ? `${path}/` : path));
  return paths.length === 0 && flags & GLOB_NOCHECK ? [pattern] : paths.sort();
}

/** @php glob(string $pattern, int $flags = 0): array|false */
export function glob(pattern: string, flags = 0): PhpArray | false {
  if (pathArgument('glob', pattern, 'pattern').length >= PATH_LIMIT) {
    return warnFromCall(`Pattern exceeds the maximum allowed length of ${PATH_LIMIT} characters`);
  }
  if ((flags & GLOB_AVAILABLE_FLAGS) !== flags) {
    return warnFromCall('At least one of the passed flags is invalid or not supported on this platform');
  }
  const paths = (flags & GLOB_BRACE ? expandBraces(pattern) : [pattern]).flatMap((each) => matchingPaths(each, flags));
  return list(flags & GLOB_ONLYDIR ? paths.filter(isDirectory) : paths);
}

/** `glob://`, which lists the last part of each matching path. */
export class GlobDirectory extends ListedDirectory {
  constructor(readonly paths: string[]) {
    const names = paths.map((path) => path.slice(path.lastIndexOf('/') + 1));
    super('glob', names, () => names);
  }
}

export function openGlobUrl(url: string): GlobDirectory {
  return new GlobDirectory(matchingPaths(url.slice('glob://'.length), 0));
}
