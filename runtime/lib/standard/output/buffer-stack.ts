/** The open output buffers, and how bytes pass down through their handlers. */
import { discarding, release, retain } from '../../../core/counting/counts.js';
import { deprecate, fatal } from '../../../core/errors/reporting.js';
import type { Callback } from '../../../core/functions/callables.js';
import { output, provideBufferCloser, writeOutput } from '../../../core/program/output.js';
import { finalizers } from '../../../core/program/shutdown.js';
import { toStr } from '../../../core/values/conversions.js';
import {
  PHP_OUTPUT_HANDLER_CLEAN,
  PHP_OUTPUT_HANDLER_DISABLED,
  PHP_OUTPUT_HANDLER_FINAL,
  PHP_OUTPUT_HANDLER_PROCESSED,
  PHP_OUTPUT_HANDLER_START,
  PHP_OUTPUT_HANDLER_STARTED,
  PHP_OUTPUT_HANDLER_WRITE,
} from './constants.js';

export interface OutputBuffer {
  contents: string;
  flags: number;
  readonly name: string;
  readonly handler: Callback | null;
  readonly chunkSize: number;
}

/** Outermost first. */
export const buffers: OutputBuffer[] = [];

/** The buffer whose handler is running. */
let running: OutputBuffer | null = null;
let handlerPrinted = false;

function capture(bytes: string): void {
  writeAt(buffers.length - 1, bytes);
}

function captureFromHandler(bytes: string): void {
  if (bytes !== '') handlerPrinted = true;
}

function connect(): void {
  output.capture = running !== null ? captureFromHandler : buffers.length > 0 ? capture : null;
}

/** Writes to the buffer at a level; -1 is the output itself. */
export function writeAt(level: number, bytes: string): void {
  if (level < 0) return writeOutput(bytes);
  const buffer = buffers[level];
  if (buffer.flags & PHP_OUTPUT_HANDLER_DISABLED) return writeAt(level - 1, bytes);
  buffer.contents += bytes;
  if (buffer.chunkSize > 0 && buffer.contents.length >= buffer.chunkSize) drain(level, PHP_OUTPUT_HANDLER_WRITE);
}

export function refuseInsideHandler(fn: string): void {
  if (running === null) return;
  running = null;
  buffers.length = 0;
  connect();
  fatal(`${fn}(): Cannot use output buffering in output buffering display handlers`);
}

/** What a handler makes of a buffer's contents, or `false` if it declines. */
function runHandler(fn: string, buffer: OutputBuffer, handler: Callback, phase: number): string | false {
  running = buffer;
  handlerPrinted = false;
  connect();
  try {
    const answer = handler(buffer.contents, phase);
    return discarding(answer, typeof answer === 'boolean' ? answer && '' : toStr(answer));
  } finally {
    running = null;
    connect();
    if (handlerPrinted) reportPrinting(fn, buffer);
  }
}

function reportPrinting(fn: string, buffer: OutputBuffer): void {
  // The message must not come back to the handler that it is about.
  buffer.flags |= PHP_OUTPUT_HANDLER_DISABLED;
  deprecate(`${fn}: Producing output from user output handler ${buffer.name} is deprecated`);
  buffer.flags &= ~PHP_OUTPUT_HANDLER_DISABLED;
}

/** Empties a buffer through its handler, into the level below unless the phase is a cleaning one. */
export function drain(level: number, phase: number, fn = 'main()'): void {
  const buffer = buffers[level];
  if (buffer.flags & PHP_OUTPUT_HANDLER_DISABLED) return;
  if (!(buffer.flags & PHP_OUTPUT_HANDLER_STARTED)) phase |= PHP_OUTPUT_HANDLER_START;
  let result: string | false = false;
  try {
    result = buffer.handler === null ? buffer.contents : runHandler(fn, buffer, buffer.handler, phase);
  } finally {
    const bytes = result === false ? buffer.contents : result;
    buffer.flags |= PHP_OUTPUT_HANDLER_STARTED;
    buffer.flags |= result === false ? PHP_OUTPUT_HANDLER_DISABLED : PHP_OUTPUT_HANDLER_PROCESSED;
    buffer.contents = '';
    if (!(phase & PHP_OUTPUT_HANDLER_CLEAN) && bytes !== '' && buffers[level] === buffer) writeAt(level - 1, bytes);
  }
}

function closeAll(): void {
  while (buffers.length > 0) closeBuffer('PHP Request Shutdown', false);
}

export function openBuffer(buffer: OutputBuffer): void {
  retain(buffer.handler?.value);
  buffers.push(buffer);
  output.capture = capture;
  provideBufferCloser(closeAll);
  if (finalizers[0] !== closeAll) finalizers.unshift(closeAll);
}

/** Closes the innermost buffer. */
export function closeBuffer(fn: string, discards: boolean): void {
  try {
    drain(buffers.length - 1, PHP_OUTPUT_HANDLER_FINAL | (discards ? PHP_OUTPUT_HANDLER_CLEAN : 0), fn);
  } finally {
    const buffer = buffers.pop();
    connect();
    release(buffer?.handler?.value);
  }
}
