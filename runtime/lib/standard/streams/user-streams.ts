/** Streams whose work is done by the methods of a PHP object. */
import { PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import { discard, discarding, release } from '../../../core/counting/counts.js';
import { findMethodTarget } from '../../../core/objects/methods.js';
import type { PhpObject } from '../../../core/objects/object.js';
import { toBool, toInt, toStr } from '../../../core/values/conversions.js';
import { clampInt, type Slot, type Value } from '../../../core/values/value.js';
import type { FileStatus } from '../../../host/disk.js';
import { outsideCall, warnFromCall } from './call.js';
import { closeAtShutdown, unfinishedStreams } from './closing.js';
import { DirectoryStream } from './directory-stream.js';
import { statusWithoutFile } from './memory-stream.js';
import { Stream } from './stream.js';

/** A method's answer, or `undefined` if there is no such method. */
export function tryMethod(handler: PhpObject, method: string, ...args: Slot[]): Value | undefined {
  return outsideCall(() => findMethodTarget(handler, method, null)?.apply(args));
}

function complain(handler: PhpObject, complaint: string): false {
  return warnFromCall(`${classOf(handler).label}::${complaint}`);
}

/** A method's answer, or `false` with a warning if there is no such method. */
export function askMethod(handler: PhpObject, method: string, ...args: Slot[]): Value {
  const answer = tryMethod(handler, method, ...args);
  return answer === undefined ? complain(handler, `${method} is not implemented!`) : answer;
}

export function statusFromArray(answer: Value): FileStatus | undefined {
  if (!(answer instanceof PhpArray)) return undefined;
  const status = statusWithoutFile(0, 0);
  for (const field of Object.keys(status) as (keyof FileStatus)[])
    status[field] = clampInt(toInt(answer.get(field) ?? 0));
  discard(answer);
  return status;
}

export class UserStream extends Stream {
  readonly streamType = 'user-space';
  override wrapperType = 'user-space';
  protected override greedy = false;

  /** Takes over the caller's count on `handler`. */
  constructor(
    readonly handler: PhpObject,
    mode: string,
  ) {
    super(mode);
    closeAtShutdown(this);
  }

  private askForEnd(): void {
    const answer = tryMethod(this.handler, 'stream_eof');
    if (answer === undefined) complain(this.handler, 'stream_eof is not implemented! Assuming EOF');
    if (answer === undefined || toBool(answer)) this.ended = true;
  }

  override isAtEnd(): boolean {
    if (this.unread === 0 && !this.ended) this.askForEnd();
    return super.isAtEnd();
  }

  override readAll(limit = Infinity): string {
    // PHP asks for the size first, to make room.
    if (limit === Infinity) discard(tryMethod(this.handler, 'stream_stat'));
    return super.readAll(limit);
  }

  protected pull(length: number): string | false {
    const answer = tryMethod(this.handler, 'stream_read', length);
    if (answer === undefined || answer === false) return false;
    const bytes = discarding(answer, toStr(answer));
    if (bytes.length > length) {
      const counts = `(${bytes.length} read, ${length} max) - excess data will be lost`;
      complain(this.handler, `stream_read - read ${bytes.length - length} bytes more data than requested ${counts}`);
    }
    this.askForEnd();
    return bytes.slice(0, length);
  }

  protected push(bytes: string): number | false {
    const answer = askMethod(this.handler, 'stream_write', bytes);
    if (answer === false) return false;
    const count = clampInt(toInt(answer));
    if (count > bytes.length) {
      const counts = `(${count} written, ${bytes.length} max)`;
      complain(this.handler, `stream_write wrote ${count - bytes.length} bytes more data than requested ${counts}`);
    }
    return count >= 0 && Math.min(count, bytes.length);
  }

  protected move(offset: number, whence: number): boolean {
    const answer = tryMethod(this.handler, 'stream_seek', offset, whence);
    if (answer === undefined) return (this.seekable = false);
    this.dropBuffer();
    const position = toBool(answer) && askMethod(this.handler, 'stream_tell');
    if (typeof position === 'number') this.position = position;
    return typeof position === 'number';
  }

  override status(): FileStatus | undefined {
    return statusFromArray(askMethod(this.handler, 'stream_stat'));
  }

  override truncate(size: number): boolean | undefined {
    const answer = tryMethod(this.handler, 'stream_truncate', size);
    if (answer === undefined || typeof answer === 'boolean') return answer;
    return complain(this.handler, 'stream_truncate did not return a boolean!');
  }

  override lock(operation: number): boolean {
    return askMethod(this.handler, 'stream_lock', operation) === true;
  }

  override setOption(option: number, first: number, second: number | null): boolean {
    return toBool(askMethod(this.handler, 'stream_set_option', option, first, second));
  }

  protected override flushSource(): boolean {
    return toBool(tryMethod(this.handler, 'stream_flush') ?? false);
  }

  protected override closeSource(): void {
    unfinishedStreams.delete(this);
    try {
      discard(tryMethod(this.handler, 'stream_close'));
    } finally {
      release(this.handler);
    }
  }
}

export class UserDirectory extends DirectoryStream {
  readonly streamType = 'user-space-dir';

  /** Takes over the caller's count on `handler`. */
  constructor(readonly handler: PhpObject) {
    super();
  }

  nextName(): string | false {
    const answer = askMethod(this.handler, 'dir_readdir');
    return typeof answer !== 'boolean' && discarding(answer, toStr(answer));
  }

  restart(): void {
    discard(tryMethod(this.handler, 'dir_rewinddir'));
  }

  protected override closeSource(): void {
    try {
      discard(tryMethod(this.handler, 'dir_closedir'));
    } finally {
      release(this.handler);
    }
  }
}
