/** A refusal by the operating system, in the words of C's `strerror`. */
export class Failure {
  constructor(
    readonly code: string,
    readonly errno: number,
    readonly text: string,
  ) {}
}

const REASONS: Record<string, readonly [errno: number, text: string]> = {
  EPERM: [1, 'Operation not permitted'],
  ENOENT: [2, 'No such file or directory'],
  EIO: [5, 'Input/output error'],
  ENXIO: [6, 'No such device or address'],
  EBADF: [9, 'Bad file descriptor'],
  EAGAIN: [11, 'Resource temporarily unavailable'],
  EACCES: [13, 'Permission denied'],
  EBUSY: [16, 'Device or resource busy'],
  EEXIST: [17, 'File exists'],
  EXDEV: [18, 'Invalid cross-device link'],
  ENOTDIR: [20, 'Not a directory'],
  EISDIR: [21, 'Is a directory'],
  EINVAL: [22, 'Invalid argument'],
  EMFILE: [24, 'Too many open files'],
  EFBIG: [27, 'File too large'],
  ENOSPC: [28, 'No space left on device'],
  ESPIPE: [29, 'Illegal seek'],
  EROFS: [30, 'Read-only file system'],
  EPIPE: [32, 'Broken pipe'],
  ENAMETOOLONG: [36, 'File name too long'],
  ENOTEMPTY: [39, 'Directory not empty'],
  ELOOP: [40, 'Too many levels of symbolic links'],
};

export function failure(code: string): Failure {
  return new Failure(code, ...(REASONS[code] ?? REASONS.EINVAL));
}

export function failureOf(thrown: unknown): Failure {
  const { code } = thrown as { code?: unknown };
  if (typeof code !== 'string') throw thrown;
  return failure(code);
}
