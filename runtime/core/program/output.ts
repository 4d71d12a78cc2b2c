import { writeStandardOutput } from '../../host/console.js';

const FLUSH_SIZE = 1 << 15;
let unwritten = '';

export const output = {
  /** Set while an output buffer is open. */
  capture: null as ((bytes: string) => void) | null,
  /** Where bytes finally go. */
  sink: writeStandardOutput,
};

/** Writes past any output buffer. */
export function writeOutput(bytes: string): void {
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
