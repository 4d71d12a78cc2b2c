import { fromBytes } from '../../../core/values/text.js';
import { nativeBytes } from '../../../host/bytes.js';
import { REGULAR_FILE, type FileStatus } from '../../../host/disk.js';
import { SEEK_CUR, SEEK_END, SEEK_SET } from './constants.js';
import { Stream } from './stream.js';

const LONGEST_TAIL = 4096;
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

export function statusWithoutFile(mode: number, size: number): FileStatus {
  const times = { atime: 0, mtime: 0, ctime: 0 };
  return { dev: 12, ino: 0, mode, nlink: 1, uid: 0, gid: 0, rdev: -1, size, ...times, blksize: -1, blocks: -1 };
}

/** `php://memory`, and with another type `php://temp`, which never goes to disk here. */
export class MemoryStream extends Stream {
  protected override readsAhead = false;
  protected readOnly = this.mode === 'rb';
  private bytes = NO_BYTES;
  private size = 0;
  private offset = 0;
  /** The last part of `size`, which is not among `bytes` yet. Short writes are quicker to copy together. */
  private tail = '';

  constructor(
    readonly streamType: string,
    mode: string,
  ) {
    super(mode);
  }

  protected pull(length: number): string {
    this.copyTail();
    const end = Math.min(this.offset + length, this.size);
    const count = Math.max(end - this.offset, 0);
    const bytes =
      count === 1 ? String.fromCharCode(this.bytes[this.offset]) : fromBytes(this.bytes.subarray(this.offset, end));
    // Memory notices its end only on a read that gets nothing, the others on a short one.
    if (count < (this.streamType === 'MEMORY' ? 1 : length)) this.ended = true;
    this.offset += count;
    return bytes;
  }

  private resize(size: number): void {
    if (size > this.bytes.length) {
      const grown = new Uint8Array(Math.max(size, this.bytes.length * 2, 64));
      grown.set(this.bytes);
      this.bytes = grown;
    } else if (size < this.size) this.bytes.fill(0, size, this.size);
    this.size = size;
  }

  private copyIn(text: string, start: number): void {
    this.resize(Math.max(this.size, start + text.length));
    const { bytes } = this;
    const converted = nativeBytes(text);
    if (converted !== undefined) return bytes.set(converted, start);
    for (let index = 0; index < text.length; index++) bytes[start + index] = text.charCodeAt(index);
  }

  private copyTail(): void {
    const { tail } = this;
    if (tail === '') return;
    this.tail = '';
    this.copyIn(tail, this.size - tail.length);
  }

  protected store(text: string): void {
    const start = this.mode[0] === 'a' ? this.size : this.offset;
    this.offset = start + text.length;
    if (start === this.size && this.tail.length < LONGEST_TAIL) {
      this.tail += text;
      this.size = this.offset;
    } else {
      this.copyTail();
      this.copyIn(text, start);
    }
  }

  protected push(text: string): number | false {
    if (this.readOnly) return false;
    this.store(text);
    return text.length;
  }

  override seek(offset: number, whence: number): boolean {
    // These fail where they are. Any other seek to before the start leaves the stream there, without a position.
    const isRefused =
      whence === SEEK_SET
        ? offset < 0
        : whence === SEEK_CUR && this.streamType !== 'MEMORY' && this.position + offset < 0;
    return !isRefused && super.seek(offset, whence);
  }

  protected move(offset: number, whence: number): boolean {
    if (whence !== SEEK_SET && whence !== SEEK_END) return false;
    const target = whence === SEEK_END ? this.size + offset : offset;
    this.position = Math.max(target, -1);
    this.offset = Math.max(target, 0);
    this.dropBuffer();
    this.ended &&= target < 0;
    return target >= 0;
  }

  override status(): FileStatus {
    return statusWithoutFile(REGULAR_FILE | (this.readOnly ? 0o444 : 0o666), this.size);
  }

  override truncate(size: number): boolean {
    if (this.readOnly) return false;
    this.copyTail();
    if (size <= this.size) this.offset = Math.min(this.offset, size);
    this.resize(size);
    return true;
  }
}
