import { flushOutput } from '../../../core/program/output.js';
import { closeFile, fileStatus, readBytes, syncFile, truncateFile, writeBytes } from '../../../host/descriptors.js';
import { DIRECTORY, FILE_TYPE_MASK, REGULAR_FILE, type FileStatus } from '../../../host/disk.js';
import { Failure } from '../../../host/failure.js';
import { noticeFromCall } from './call.js';
import {
  LOCK_EX,
  LOCK_NB,
  LOCK_UN,
  SEEK_END,
  SEEK_SET,
  STREAM_OPTION_BLOCKING,
  STREAM_OPTION_READ_BUFFER,
} from './constants.js';
import { Stream } from './stream.js';

/** Node has no `flock`, so locks are between this program's streams alone. */
const locks = /* @__PURE__ */ new Map<FileStream, { file: string; exclusive: boolean }>();

export class FileStream extends Stream {
  readonly streamType = 'STDIO';
  /** Where the next read or write happens; `null` at the end, after appending. */
  private offset: number | null = 0;

  constructor(
    readonly descriptor: number,
    mode: string,
    id?: number,
  ) {
    super(mode, id);
    const type = (fileStatus(descriptor)?.mode ?? 0) & FILE_TYPE_MASK;
    this.greedy = this.seekable = type === REGULAR_FILE || type === DIRECTORY;
  }

  private size(): number {
    return this.status()?.size ?? 0;
  }

  protected pull(length: number): string | false {
    if (!this.seekable) flushOutput();
    const offset = this.seekable ? (this.offset ??= this.size()) : null;
    const bytes = readBytes(this.descriptor, length, offset);
    if (bytes instanceof Failure) {
      this.ended ||= bytes.code !== 'EBADF';
      return noticeFromCall(`Read of ${this.chunkSize} bytes failed with errno=${bytes.errno} ${bytes.text}`);
    }
    if (offset !== null) this.offset = offset + bytes.length;
    if (bytes === '') this.ended = true;
    return bytes;
  }

  protected push(bytes: string): number | false {
    if (!this.seekable) flushOutput();
    const offset = this.seekable && this.mode[0] !== 'a' ? this.offset : null;
    const count = writeBytes(this.descriptor, bytes, offset);
    if (count instanceof Failure) {
      return noticeFromCall(`Write of ${bytes.length} bytes failed with errno=${count.errno} ${count.text}`);
    }
    this.offset = offset === null ? null : offset + count;
    return count;
  }

  protected move(offset: number, whence: number): boolean {
    const target = whence === SEEK_SET ? offset : whence === SEEK_END ? this.size() + offset : -1;
    if (target < 0 || target >= Number.MAX_SAFE_INTEGER) return false;
    this.position = this.offset = target;
    return true;
  }

  override status(): FileStatus | undefined {
    return fileStatus(this.descriptor);
  }

  override truncate(size: number): boolean {
    this.offset ??= this.size();
    return truncateFile(this.descriptor, size);
  }

  override sync(): boolean {
    return syncFile(this.descriptor);
  }

  override lock(operation: number): boolean | 'busy' {
    locks.delete(this);
    if ((operation & LOCK_UN) === LOCK_UN) return true;
    const status = this.status();
    const file = `${status?.dev}:${status?.ino}`;
    const exclusive = (operation & LOCK_EX) !== 0;
    const isHeld = [...locks.values()].some((other) => other.file === file && (exclusive || other.exclusive));
    // Waiting for a lock that this program holds would never end.
    if (isHeld && operation & LOCK_NB) return 'busy';
    locks.set(this, { file, exclusive });
    return true;
  }

  override setOption(option: number, first: number): boolean {
    if (option === STREAM_OPTION_BLOCKING) this.blocking = first !== 0;
    if (option === STREAM_OPTION_READ_BUFFER) this.readsAhead = first !== 0;
    return option === STREAM_OPTION_BLOCKING || option === STREAM_OPTION_READ_BUFFER;
  }

  protected override closeSource(): void {
    locks.delete(this);
    // The standard streams and inherited descriptors belong to the host as well.
    if (this.wrapperType !== 'PHP') closeFile(this.descriptor);
  }
}
