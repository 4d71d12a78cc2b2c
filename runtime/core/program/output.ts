import { writeStandardOutput } from '../../host/console.js';
import { currentPosition, type Position } from '../errors/stack.js';

const FLUSH_SIZE = 1 << 15;
let unwritten = '';

export const output = {
  /** Set while an output buffer is open. */
  capture: null as ((bytes: string) => void) | null,
  /** Where bytes finally go. */
  sink: writeStandardOutput,
  /** Where the first output was written, after which it is too late for headers. */
  origin: null as Position | null,
  /** What `header_register_callback` has set. */
  beforeFirst: null as (() => void) | null,
};

/** Flushes and closes the output buffers. A bundle that opens none drops its uses. */
export let closeBuffers: (() => void) | undefined;

export function provideBufferCloser(closer: () => void): void {
  closeBuffers = closer;
}

export function beginOutput(): void {
  const { beforeFirst } = output;
  output.beforeFirst = null;
  beforeFirst?.();
  output.origin ??= currentPosition(false);
}

/** Writes past any output buffer. */
export function writeOutput(bytes: string): void {
  if (output.origin === null && bytes !== '') beginOutput();
  unwritten += bytes;
  if (unwritten.length >= FLUSH_SIZE) flushOutput();
}

/** Call before waiting, before writing to another stream, and before returning to JavaScript. */
export function flushOutput(): void {
  if (unwritten === '') return;
  const bytes = unwritten;
  unwritten = '';
  output.sink(bytes);
}

export function echo(bytes: string): void {
  if (output.capture === null) writeOutput(bytes);
  else output.capture(bytes);
}
