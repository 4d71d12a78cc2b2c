import { linkTarget, makeLink, pathStatus, resolvePath } from '../../../host/disk.js';
import { failure, Failure } from '../../../host/failure.js';
import { pathArgument, warnFromCall } from '../streams/call.js';
import { succeeded } from '../streams/disk-wrapper.js';
import { isCompiledFile, searchIncludePath } from '../streams/include-path.js';

/** @php realpath(string $path): string|false */
export function realpath(path: string): string | false {
  const resolved = resolvePath(pathArgument('realpath', path, 'path') || '.');
  if (!(resolved instanceof Failure)) return resolved;
  return isCompiledFile(path) && (searchIncludePath(path) ?? false);
}

/** @php readlink(string $path): string|false */
export function readlink(path: string): string | false {
  const target = linkTarget(pathArgument('readlink', path, 'path'));
  return target instanceof Failure ? warnFromCall(target.text) : target;
}

/** @php linkinfo(string $path): int|false */
export function linkinfo(path: string): number | false {
  const status = pathStatus(pathArgument('linkinfo', path, 'path'), false);
  if (status === undefined) succeeded(failure('ENOENT'));
  return status?.dev ?? -1;
}

/** @php symlink(string $target, string $link): bool */
export function symlink(target: string, path: string): boolean {
  return succeeded(makeLink(pathArgument('symlink', target, 'target'), pathArgument('symlink', path, 'link', 2), true));
}

/** @php link(string $target, string $link): bool */
export function link(target: string, path: string): boolean {
  return succeeded(makeLink(pathArgument('link', target, 'target'), pathArgument('link', path, 'link', 2), false));
}
