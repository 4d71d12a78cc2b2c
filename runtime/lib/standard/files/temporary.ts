import { iniValues } from '../../../core/program/settings.js';
import { closeFile, openFile } from '../../../host/descriptors.js';
import { removeFile, resolvePath, temporaryDirectory } from '../../../host/disk.js';
import { Failure } from '../../../host/failure.js';
import { noticeFromCall, pathArgument } from '../streams/call.js';
import { closeAtShutdown, unfinishedStreams } from '../streams/closing.js';
import { FileStream } from '../streams/file-stream.js';

/** @php sys_get_temp_dir(): string */
export function sys_get_temp_dir(): string {
  return iniValues.get('sys_temp_dir')?.replace(/(.)\/$/, '$1') || temporaryDirectory();
}

/** A new file that only this user can open. */
function createUnique(directory: string, prefix: string): { path: string; descriptor: number } | undefined {
  const resolved = resolvePath(directory);
  if (resolved instanceof Failure) return undefined;
  const suffix = Array.from(crypto.getRandomValues(new Uint8Array(19)), (byte) => (byte & 31).toString(32)).join('');
  const path = `${resolved.replace(/\/$/, '')}/${prefix}${suffix}`;
  const descriptor = openFile(path, 'x+', 0o600);
  return descriptor instanceof Failure ? undefined : { path, descriptor };
}

/** @php tempnam(string $directory, string $prefix): string|false */
export function tempnam(directory: string, prefix: string): string | false {
  pathArgument('tempnam', directory, 'directory');
  prefix = (/([^/]*)\/*$/.exec(pathArgument('tempnam', prefix, 'prefix', 2))?.[1] ?? '').slice(0, 63);
  let created = createUnique(directory, prefix);
  if (created === undefined) {
    created = createUnique(sys_get_temp_dir(), prefix);
    if (created === undefined) return false;
    if (directory !== '') noticeFromCall("file created in the system's temporary directory");
  }
  closeFile(created.descriptor);
  return created.path;
}

class TemporaryFile extends FileStream {
  override wrapperType = 'plainfile';

  constructor(
    descriptor: number,
    override uri: string,
  ) {
    super(descriptor, 'r+b');
    closeAtShutdown(this);
  }

  protected override closeSource(): void {
    super.closeSource();
    unfinishedStreams.delete(this);
    removeFile(this.uri);
  }
}

/** @php observer tmpfile() */
export function tmpfile(): FileStream | false {
  const created = createUnique(sys_get_temp_dir(), 'php');
  return created !== undefined && new TemporaryFile(created.descriptor, created.path);
}
