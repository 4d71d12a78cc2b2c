/** What all streams share: the position, the read buffer and filters. A subclass moves the bytes. */
import { PhpTypeError } from '../../../core/errors/throwables.js';
import { argumentError } from '../../../core/errors/throwing.js';
import { Resource } from '../../../core/values/resource.js';
import { valueName } from '../../../core/values/type-names.js';
import type { Slot, Value } from '../../../core/values/value.js';
import type { FileStatus } from '../../../host/disk.js';
import { call, warnFromCall } from './call.js';
import { SEEK_CUR, SEEK_SET } from './constants.js';
import type { StreamContext } from './context.js';

/** How much `readAll` asks for at a time. */
const BULK_SIZE = 1 << 18;

export type FilterPhase = 'data' | 'flush' | 'close';

export interface FilterChain {
  /** What comes out for `bytes`, or `false` if a filter fails. */
  apply(bytes: string, phase: FilterPhase): string | false;
  close(): void;
}

export abstract class Stream extends Resource {
  /** The names that `stream_get_meta_data` gives. */
  abstract readonly streamType: string;
  wrapperType = 'PHP';
  uri: string | undefined;
  /** Owned by the stream. */
  context: StreamContext | undefined;
  position = 0;
  /** Whether a read has met the end. */
  ended = false;
  seekable = true;
  blocking = true;
  chunkSize = 8192;
  /** Whether `fclose` must leave it to its owner. */
  guarded = false;
  readFilters: FilterChain | undefined;
  writeFilters: FilterChain | undefined;
  /** Whether a read goes on until it has all that was asked for, rather than stopping at the first chunk. */
  protected greedy = true;
  /** Whether small reads fetch a whole chunk. */
  protected readsAhead = true;
  private buffer = '';
  private taken = 0;
  private written = false;

  constructor(
    readonly mode: string,
    id?: number,
  ) {
    super('stream', id);
  }

  /** Up to `length` bytes from the source. It sets `ended`. */
  protected abstract pull(length: number): string | false;
  /** Returns how many bytes were taken. */
  protected abstract push(bytes: string): number | false;
  /** Moves the source and sets `position`. `whence` is never `SEEK_CUR`. */
  protected abstract move(offset: number, whence: number): boolean;

  status?(): FileStatus | undefined;
  /** Absent, or `undefined`, where the stream cannot do it. */
  truncate?(size: number): boolean | undefined;
  lock?(operation: number): boolean | 'busy';
  sync?(): boolean;
  setOption?(option: number, first: number, second: number | null): boolean;
  protected flushSource?(): boolean;
  protected closeSource?(): void;

  override $held(): (Slot | undefined)[] {
    return [this.context];
  }

  get unread(): number {
    return this.buffer.length - this.taken;
  }

  /** Adds a chunk to the buffer. Returns its size. */
  private fill(length = this.chunkSize): number | false {
    const bytes = this.readFilters === undefined ? this.pull(length) : this.pullFiltered(this.readFilters);
    if (bytes === false) return false;
    this.buffer = this.buffer.slice(this.taken) + bytes;
    this.taken = 0;
    return bytes.length;
  }

  private pullFiltered(filters: FilterChain): string | false {
    while (!this.ended) {
      const raw = this.pull(this.chunkSize);
      if (raw === false) return false;
      const bytes = filters.apply(raw, this.ended ? 'close' : raw === '' ? 'flush' : 'data');
      if (bytes === false) this.ended = true;
      if (bytes !== '' || raw === '') return bytes;
    }
    return '';
  }

  private take(length: number): string {
    const bytes = this.buffer.slice(this.taken, this.taken + length);
    this.taken += bytes.length;
    this.position += bytes.length;
    return bytes;
  }

  /** Lets a filter change what has been fetched but not read. */
  rewriteUnread(change: (bytes: string) => string): void {
    this.buffer = change(this.buffer.slice(this.taken));
    this.taken = 0;
  }

  read(length: number): string | false {
    let bytes = this.take(length);
    while (bytes.length < length) {
      const missing = length - bytes.length;
      const count = this.fill(!this.readsAhead || (this.greedy && missing > this.chunkSize) ? missing : this.chunkSize);
      if (count === false && bytes === '') return false;
      bytes += this.take(missing);
      if (!count || !this.greedy) break;
    }
    return bytes;
  }

  readAll(limit = Infinity): string {
    let bytes = '';
    while (bytes.length < limit) {
      const chunk = this.read(Math.min(limit - bytes.length, BULK_SIZE));
      if (chunk === false || chunk === '') break;
      bytes += chunk;
    }
    return bytes;
  }

  /** A line with its end, of at most `limit` bytes. */
  readLine(limit = Infinity): string | false {
    let line = '';
    while (line.length < limit && (this.unread > 0 || (!this.ended && this.fill()))) {
      const end = this.buffer.indexOf('\n', this.taken);
      line += this.take(Math.min(limit - line.length, end < 0 ? Infinity : end + 1 - this.taken));
      if (end >= 0) break;
    }
    return line !== '' && line;
  }

  /** At most `limit` bytes, up to a delimiter that is consumed but not returned. */
  readRecord(limit: number, delimiter: string): string | false {
    const find = (): number => {
      const distance = delimiter === '' ? -1 : this.buffer.indexOf(delimiter, this.taken) - this.taken;
      return distance + delimiter.length <= limit ? distance : -1;
    };
    let length = find();
    while (length < 0 && this.unread < limit && this.fill()) length = find();
    if (length < 0) return this.unread > 0 && (this.unread >= limit || this.ended) && this.take(limit);
    return this.take(length + delimiter.length).slice(0, length);
  }

  isAtEnd(): boolean {
    return this.unread === 0 && this.ended;
  }

  write(bytes: string): number | false {
    if (bytes === '') return 0;
    this.written = true;
    if (this.writeFilters === undefined) return this.writeUnfiltered(bytes);
    const filtered = this.writeFilters.apply(bytes, 'data');
    return filtered !== false && this.writeUnfiltered(filtered) !== false && bytes.length;
  }

  writeUnfiltered(bytes: string): number | false {
    if (this.unread > 0 && this.seekable) {
      this.dropBuffer();
      this.move(this.position, SEEK_SET);
    }
    let total = 0;
    while (total < bytes.length) {
      const count = this.push(total === 0 ? bytes : bytes.slice(total));
      if (!count) return total > 0 ? total : count;
      total += count;
      this.position += count;
    }
    return total;
  }

  protected dropBuffer(): void {
    this.buffer = '';
    this.taken = 0;
  }

  seek(offset: number, whence: number): boolean {
    if (this.writeFilters !== undefined) this.flush();
    const ahead = whence === SEEK_CUR ? offset : whence === SEEK_SET ? offset - this.position : 0;
    if (this.readsAhead && ahead > 0 && ahead <= this.unread) this.take(ahead);
    else {
      if (!this.seekable) return this.skip(offset, whence);
      const moved = whence === SEEK_CUR ? this.move(this.position + offset, SEEK_SET) : this.move(offset, whence);
      if (!moved) return !this.seekable && this.skip(offset, whence);
      this.dropBuffer();
    }
    this.ended = false;
    return true;
  }

  /** All that a stream can do for a seek if its source cannot. */
  private skip(offset: number, whence: number): boolean {
    if (whence !== SEEK_CUR || offset < 0) return warnFromCall('Stream does not support seeking');
    return this.readAll(offset).length === offset;
  }

  flush(phase: FilterPhase = 'flush'): boolean {
    const rest = this.writeFilters?.apply('', phase);
    if (rest) this.writeUnfiltered(rest);
    this.written = false;
    return this.flushSource?.() ?? true;
  }

  protected onClose(): void {
    this.guarded = true;
    try {
      if (this.written || this.writeFilters !== undefined) this.flush('close');
    } finally {
      this.closeSource?.();
      this.readFilters?.close();
      this.writeFilters?.close();
    }
  }
}

export function resourceArgument(fn: string, value: Value, name: string, position = 1): Resource {
  call.name = fn;
  if (value instanceof Resource) return value;
  throw argumentError(fn, position, name, `must be of type resource, ${valueName(value)} given`, PhpTypeError);
}

/** Begins a call that takes a stream. */
export function streamArgument(fn: string, value: Value, name = 'stream', position = 1): Stream {
  const resource = resourceArgument(fn, value, name, position);
  if (resource instanceof Stream && !resource.closed) return resource;
  throw argumentError(fn, position, name, 'must be an open stream resource', PhpTypeError);
}
