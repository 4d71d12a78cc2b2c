/** Moving, removing and changing files. */
import { argumentError } from '../../../core/errors/throwing.js';
import { clampInt, type Int, type Value } from '../../../core/values/value.js';
import { creationMask, DIRECTORY, FILE_TYPE_MASK, setCreationMask } from '../../../host/disk.js';
import { pathArgument, warnFromCall } from '../streams/call.js';
import { STREAM_URL_STAT_QUIET } from '../streams/constants.js';
import { contextArgument } from '../streams/context.js';
import { openStream, usingStream, wrapperFor } from '../streams/opening.js';
import type { Change } from '../streams/wrapper.js';
import { copyStream } from './handles.js';

/** @php unlink(string $filename, $context = null): bool */
export function unlink(path: string, context: Value = null): boolean {
  const wrapper = wrapperFor(pathArgument('unlink', path));
  if (wrapper === undefined) return warnFromCall('Unable to locate stream wrapper');
  return (
    wrapper.unlink?.(path, contextArgument('unlink', context, 2)) ??
    warnFromCall(`${wrapper.label} does not allow unlinking`)
  );
}

/** @php rename(string $from, string $to, $context = null): bool */
export function rename(from: string, to: string, context: Value = null): boolean {
  pathArgument('rename', from, 'from');
  pathArgument('rename', to, 'to', 2);
  const wrapper = wrapperFor(from);
  if (wrapper === undefined) return warnFromCall('Unable to locate stream wrapper');
  if (wrapper.rename === undefined) return warnFromCall(`${wrapper.label} wrapper does not support renaming`);
  if (wrapper !== wrapperFor(to)) return warnFromCall('Cannot rename a file across wrapper types');
  return wrapper.rename(from, to, contextArgument('rename', context, 3));
}

/** @php copy(string $from, string $to, $context = null): bool */
export function copy(from: string, to: string, contextValue: Value = null): boolean {
  pathArgument('copy', from, 'from');
  pathArgument('copy', to, 'to', 2);
  const context = contextArgument('copy', contextValue, 3);
  const source = wrapperFor(from)?.status?.(from, 0);
  const target = source && wrapperFor(to)?.status?.(to, STREAM_URL_STAT_QUIET);
  const directory = [source, target].findIndex((status) => status && (status.mode & FILE_TYPE_MASK) === DIRECTORY);
  if (directory >= 0) {
    return warnFromCall(
      `The ${directory === 0 ? 'first' : 'second'} argument to copy() function cannot be a directory`,
    );
  }
  if (source && target && (source.ino ? source.ino === target.ino && source.dev === target.dev : from === to))
    return false;
  const copied = usingStream(openStream(from, 'rb', 0, context), (input) =>
    usingStream(openStream(to, 'wb', 0, context), (output) => copyStream(input, output)),
  );
  return copied !== false;
}

function change(fn: string, path: string, request: Change): boolean {
  const wrapper = wrapperFor(pathArgument(fn, path));
  return (
    wrapper?.change?.(path, request) ?? warnFromCall(`Cannot call ${fn.replace(/^l/, '')}() for a non-standard stream`)
  );
}

/** @php touch(string $filename, ?int $mtime = null, ?int $atime = null): bool */
export function touch(path: string, modified: number | null = null, accessed: number | null = null): boolean {
  if (path === '') return false;
  if (modified === null && accessed !== null) {
    throw argumentError('touch', 2, 'mtime', 'cannot be null when argument #3 ($atime) is an integer');
  }
  return change('touch', path, { kind: 'times', times: modified === null ? null : [modified, accessed ?? modified] });
}

/** @php chmod(string $filename, int $permissions): bool */
export function chmod(path: string, mode: number): boolean {
  return change('chmod', path, { kind: 'mode', mode });
}

function changeAccount(fn: string, path: string, kind: 'user' | 'group', account: string | Int): boolean {
  return change(fn, path, {
    kind,
    account: typeof account === 'string' ? account : clampInt(account),
    followsLinks: fn[0] !== 'l',
  });
}

/** @php chown(string $filename, string|int $user): bool */
export function chown(path: string, user: string | Int): boolean {
  return changeAccount('chown', path, 'user', user);
}

/** @php chgrp(string $filename, string|int $group): bool */
export function chgrp(path: string, group: string | Int): boolean {
  return changeAccount('chgrp', path, 'group', group);
}

/** @php lchown(string $filename, string|int $user): bool */
export function lchown(path: string, user: string | Int): boolean {
  return changeAccount('lchown', path, 'user', user);
}

/** @php lchgrp(string $filename, string|int $group): bool */
export function lchgrp(path: string, group: string | Int): boolean {
  return changeAccount('lchgrp', path, 'group', group);
}

/** @php umask(?int $mask = null): int */
export function umask(mask: number | null = null): number {
  const previous = creationMask();
  if (mask !== null) setCreationMask(mask & 0o777);
  return previous;
}
