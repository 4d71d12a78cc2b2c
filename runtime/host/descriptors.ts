/** Open files, by their numbers. A `null` offset is wherever the file is, for pipes and for appending. */
import { masked, nativePath, onDisk, statusFrom, type FileStatus } from './disk.js';
import { Failure } from './failure.js';
import type { NodeBuffer } from './node-api.js';
import { nodeGlobals, nodeProcess } from './node.js';

/** `mode` is one of PHP's: it starts with `r`, `w`, `a`, `x` or `c`. */
export function openFile(path: string, mode: string, permissions = 0o666): number | Failure {
  return onDisk((files) => {
    const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND, O_EXCL } = files.constants;
    const reads = mode[0] === 'r';
    const creation = reads ? 0 : O_CREAT | ({ w: O_TRUNC, a: O_APPEND, x: O_EXCL }[mode[0]] ?? 0);
    const access = mode.includes('+') ? O_RDWR : reads ? O_RDONLY : O_WRONLY;
    return files.openSync(nativePath(path), creation | access, masked(permissions));
  });
}

export function closeFile(descriptor: number): void {
  onDisk((files) => files.closeSync(descriptor));
}

/** Node may have made a pipe or a terminal non-blocking, where PHP waits. */
function patiently<T>(step: () => T | Failure): T | Failure {
  for (;;) {
    const outcome = step();
    if (!(outcome instanceof Failure) || outcome.code !== 'EAGAIN') return outcome;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
  }
}

let scratch: NodeBuffer | undefined;

/** Up to `length` bytes, and none at the end. */
export function readBytes(descriptor: number, length: number, offset: number | null): string | Failure {
  const outcome = patiently(() =>
    onDisk((files) => {
      scratch ??= nodeGlobals.Buffer.allocUnsafeSlow(1 << 18);
      const count = files.readSync(descriptor, scratch, 0, Math.min(length, scratch.length), offset);
      return scratch.toString('latin1', 0, count);
    }),
  );
  return outcome instanceof Failure && (outcome.code === 'EOF' || outcome.code === 'ENOENT') ? '' : outcome;
}

export function writeBytes(descriptor: number, bytes: string, offset: number | null): number | Failure {
  return patiently(() => onDisk((files) => files.writeSync(descriptor, bytes, offset, 'latin1')));
}

export function fileStatus(descriptor: number): FileStatus | undefined {
  const status = onDisk((files) => statusFrom(files.fstatSync(descriptor)));
  return status instanceof Failure ? undefined : status;
}

export function truncateFile(descriptor: number, size: number): boolean {
  return !onDisk((files) => files.ftruncateSync(descriptor, size));
}

export function syncFile(descriptor: number): boolean {
  return !onDisk((files) => files.fsyncSync(descriptor));
}

export function isTerminal(descriptor: number): boolean {
  return nodeProcess()?.getBuiltinModule('node:tty').isatty(descriptor) ?? false;
}
