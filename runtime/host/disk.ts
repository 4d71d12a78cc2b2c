/** The file system by path. Paths are byte strings. A browser's disk is empty, and nothing can be made on it. */
import type { FileSystem, NodePath, NodeStats } from './node-api.js';
import { isAscii, utf8 } from '../core/values/text.js';
import { failure, Failure, failureOf } from './failure.js';
import { bufferOf, nodeFileSystem, nodeProcess } from './node.js';

/** The fields of C's `struct stat`, with times in seconds. */
export interface FileStatus {
  dev: number;
  ino: number;
  mode: number;
  nlink: number;
  uid: number;
  gid: number;
  rdev: number;
  size: number;
  atime: number;
  mtime: number;
  ctime: number;
  blksize: number;
  blocks: number;
}

export const FILE_TYPE_MASK = 0o170000;
export const REGULAR_FILE = 0o100000;
export const DIRECTORY = 0o040000;
export const SYMBOLIC_LINK = 0o120000;

// A worker thread may change neither of these for the process, so it keeps its own.
let ownDirectory: string | undefined;
let ownMask: number | undefined;

/** Files and folders that the program carries, which are found whether or not the disk has them. */
export interface Overlay {
  status(path: string): FileStatus | undefined;
  resolve(path: string): string | undefined;
  names(path: string): Iterable<string> | undefined;
}

let overlay: Overlay | undefined;

export function layOverDisk(files: Overlay): void {
  overlay = files;
}

export function onDisk<T>(step: (files: FileSystem) => T): T | Failure {
  const files = nodeFileSystem();
  if (files === undefined) return failure('ENOENT');
  try {
    return step(files);
  } catch (thrown) {
    return failureOf(thrown);
  }
}

function nativeBytes(bytes: string): NodePath {
  return isAscii(bytes) ? bytes : bufferOf(bytes);
}

export function isAbsolutePath(path: string): boolean {
  return path.startsWith('/') || (nodeProcess()?.platform === 'win32' && /^(?:[a-z]:)?[\\/]/i.test(path));
}

export function nativePath(path: string): NodePath {
  return nativeBytes(
    ownDirectory === undefined || path === '' || isAbsolutePath(path) ? path : `${ownDirectory}/${path}`,
  );
}

export function statusFrom(stats: NodeStats): FileStatus {
  const { dev, ino, mode, nlink, uid, gid, rdev, size, blksize, blocks } = stats;
  const [atime, mtime, ctime] = [stats.atimeMs, stats.mtimeMs, stats.ctimeMs].map((time) => Math.floor(time / 1000));
  return { dev, ino: ino % 2 ** 53, mode, nlink, uid, gid, rdev, size, atime, mtime, ctime, blksize, blocks };
}

export function pathStatus(path: string, followsLinks = true): FileStatus | undefined {
  const carried = overlay?.status(path);
  if (carried !== undefined && !(carried.mode & DIRECTORY)) return carried;
  const stats = onDisk((files) =>
    files[followsLinks ? 'statSync' : 'lstatSync'](nativePath(path), { throwIfNoEntry: false }),
  );
  return stats === undefined || stats instanceof Failure ? carried : statusFrom(stats);
}

export function isDirectory(path: string): boolean {
  return ((pathStatus(path)?.mode ?? 0) & FILE_TYPE_MASK) === DIRECTORY;
}

/** `rights` is a sum of 4 to read, 2 to write and 1 to execute. */
export function isAccessible(path: string, rights: number): boolean {
  const carried = overlay?.status(path);
  if (carried !== undefined && (carried.mode & rights) === rights) return true;
  return !onDisk((files) => files.accessSync(nativePath(path), rights));
}

export function resolvePath(path: string): string | Failure {
  return overlay?.resolve(path) ?? onDisk((files) => files.realpathSync.native(nativePath(path), 'latin1'));
}

/** The names in a directory, `.` and `..` among them. */
export function listDirectory(path: string): string[] | Failure {
  const names = onDisk((files) => ['.', '..', ...files.readdirSync(nativePath(path), 'latin1')]);
  const carried = overlay?.names(path);
  return carried === undefined
    ? names
    : [...new Set([...(names instanceof Failure ? ['.', '..'] : names), ...carried])];
}

export function makeDirectory(path: string, mode: number, recursive: boolean): Failure | void {
  if (recursive && pathStatus(path) !== undefined) return failure('EEXIST');
  return onDisk((files) => void files.mkdirSync(nativePath(path), { mode: masked(mode & 0o7777), recursive }));
}

export function removeDirectory(path: string): Failure | void {
  return onDisk((files) => files.rmdirSync(nativePath(path)));
}

export function removeFile(path: string): Failure | void {
  return onDisk((files) => files.unlinkSync(nativePath(path)));
}

export function moveFile(from: string, to: string): Failure | void {
  const outcome = onDisk((files) => files.renameSync(nativePath(from), nativePath(to)));
  if (outcome?.code !== 'EXDEV') return outcome;
  return onDisk((files) => files.copyFileSync(nativePath(from), nativePath(to))) ?? removeFile(from);
}

export function makeLink(target: string, path: string, symbolic: boolean): Failure | void {
  return onDisk((files) =>
    symbolic
      ? files.symlinkSync(nativeBytes(target), nativePath(path))
      : files.linkSync(nativePath(target), nativePath(path)),
  );
}

export function linkTarget(path: string): string | Failure {
  return onDisk((files) => files.readlinkSync(nativePath(path), 'latin1'));
}

export function changeMode(path: string, mode: number): Failure | void {
  return onDisk((files) => files.chmodSync(nativePath(path), mode & 0o7777));
}

/** -1 leaves the user or the group as it is. */
export function changeOwner(path: string, user: number, group: number, followsLinks: boolean): Failure | void {
  return onDisk((files) => files[followsLinks ? 'chownSync' : 'lchownSync'](nativePath(path), user, group));
}

/** The number of a local user or group. */
export function accountNumber(kind: 'user' | 'group', name: string): number | undefined {
  const table = onDisk((files) => files.readFileSync(kind === 'user' ? '/etc/passwd' : '/etc/group', 'latin1'));
  const row = table instanceof Failure ? undefined : table.split('\n').find((line) => line.startsWith(`${name}:`));
  return row === undefined ? undefined : Number(row.split(':')[2]);
}

export function changeTimes(path: string, accessed: number, modified: number): Failure | void {
  return onDisk((files) => files.utimesSync(nativePath(path), new Date(accessed * 1000), new Date(modified * 1000)));
}

export function diskSpace(path: string): { free: number; total: number } | Failure {
  return onDisk((files) => {
    const { bavail, blocks, bsize } = files.statfsSync(nativePath(path));
    return { free: bavail * bsize, total: blocks * bsize };
  });
}

export function currentDirectory(): string {
  return ownDirectory ?? utf8(nodeProcess()?.cwd() ?? '/');
}

export function changeDirectory(path: string): Failure | void {
  const resolved = resolvePath(path);
  if (resolved instanceof Failure) return resolved;
  if (!isDirectory(resolved)) return failure('ENOTDIR');
  const outcome = onDisk(() => nodeProcess()?.chdir(bufferOf(resolved).toString()));
  if (outcome?.code === 'EACCES') return outcome;
  ownDirectory = outcome === undefined ? undefined : resolved;
}

export function temporaryDirectory(): string {
  return utf8(nodeProcess()?.getBuiltinModule('node:os').tmpdir() ?? '/tmp');
}

export function creationMask(): number {
  return ownMask ?? nodeProcess()?.umask() ?? 0o022;
}

export function setCreationMask(mask: number): void {
  if (onDisk(() => nodeProcess()?.umask(mask)) instanceof Failure) ownMask = mask;
}

export function masked(mode: number): number {
  return mode & ~(ownMask ?? 0);
}

export function currentUser(): { user: number; groups: number[] } {
  const process = nodeProcess();
  return { user: process?.getuid?.() ?? 0, groups: process?.getgroups?.() ?? [] };
}
