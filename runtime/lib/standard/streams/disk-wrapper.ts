/** Plain paths, and `file://`. */
import { closeFile, openFile } from '../../../host/descriptors.js';
import * as disk from '../../../host/disk.js';
import { Failure } from '../../../host/failure.js';
import { warnFromCall } from './call.js';
import { STREAM_URL_STAT_LINK } from './constants.js';
import { ListedDirectory } from './directory-stream.js';
import { FileStream } from './file-stream.js';
import type { Change, Wrapper } from './wrapper.js';

export function localPath(path: string): string {
  return path[4] === ':' ? path.replace(/^file:\/\/(?:localhost)?(?=\/|$)/i, '') : path;
}

/** Warns of a failure. */
export function succeeded(outcome: Failure | void, subject?: string): boolean {
  return !outcome || warnFromCall(outcome.text, subject);
}

function touch(path: string, times: readonly number[] | null): boolean {
  if (disk.pathStatus(path) === undefined) {
    const descriptor = openFile(path, 'c');
    if (descriptor instanceof Failure) return warnFromCall(`Unable to create file ${path} because ${descriptor.text}`);
    closeFile(descriptor);
  }
  const now = Date.now() / 1000;
  const outcome = disk.changeTimes(path, times?.[1] ?? now, times?.[0] ?? now);
  return !outcome || warnFromCall(`Utime failed: ${outcome.text}`);
}

function applyChange(path: string, change: Change): boolean {
  if (change.kind === 'times') return touch(path, change.times);
  if (change.kind === 'mode') return succeeded(disk.changeMode(path, change.mode));
  const { kind, account, followsLinks } = change;
  const id = typeof account === 'string' ? disk.accountNumber(kind, account) : account;
  if (id === undefined) return warnFromCall(`Unable to find ${kind[0]}id for ${account}`);
  return succeeded(disk.changeOwner(path, kind === 'user' ? id : -1, kind === 'group' ? id : -1, followsLinks));
}

export const diskWrapper: Wrapper = {
  label: 'plainfile',
  open(path, mode) {
    if (!/^[rwaxc]/.test(mode)) return `\`${mode}' is not a valid mode for fopen`;
    const descriptor = openFile(localPath(path), mode);
    if (descriptor instanceof Failure) return descriptor.text;
    const stream = new FileStream(descriptor, mode);
    stream.wrapperType = 'plainfile';
    return stream;
  },
  openDirectory(path) {
    const resolved = disk.resolvePath(localPath(path));
    if (resolved instanceof Failure) return resolved.text;
    const names = disk.listDirectory(resolved);
    return names instanceof Failure
      ? names.text
      : new ListedDirectory('dir', names, () => disk.listDirectory(resolved));
  },
  status: (path, flags) => disk.pathStatus(localPath(path), !(flags & STREAM_URL_STAT_LINK)),
  unlink: (path) => succeeded(disk.removeFile(localPath(path)), localPath(path)),
  rename: (from, to) => succeeded(disk.moveFile(localPath(from), localPath(to)), `${from},${to}`),
  makeDirectory: (path, mode, recursive) => succeeded(disk.makeDirectory(localPath(path), mode, recursive)),
  removeDirectory: (path) => succeeded(disk.removeDirectory(localPath(path)), localPath(path)),
  change: (path, change) => applyChange(localPath(path), change),
};
