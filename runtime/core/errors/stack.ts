/**
 * Where the program is. Traced code (`run`) keeps its own frames and announces each line.
 * Other code pays nothing, and a `StackReader` works both out from JavaScript's stack.
 */
import type { FunctionInfo } from '../functions/function-info.js';
import type { Receiver } from '../functions/invocation.js';
import type { Scope } from '../objects/object.js';
import type { Slot } from '../values/value.js';
import { error } from './throwing.js';

export interface Position {
  file: string;
  line: number;
}

/** A running call. Its position is that of the call. */
export interface Frame extends Position {
  /** A string is `include`, `eval` or the like. */
  fn: FunctionInfo | string;
  self: Receiver;
  args: readonly (Slot | undefined)[];
  extra: Map<string, Slot> | undefined;
  /** The arguments as converted, once they are. */
  bound: readonly unknown[] | undefined;
  /** Set by a builtin whose calls are to look as if PHP code made them. */
  callsFromCode?: boolean;
  /** The function has returned, and only its variables are left to release. */
  ended: boolean;
}

/** One line of a backtrace, without its arguments. */
export interface CallRecord {
  position: Position | undefined;
  function: string;
  class?: string;
  type?: '->' | '::';
}

export interface StackReader {
  position(): Position | undefined;
  /**
   * The position as it is now, and the calls that led there, innermost first. Both cost little until they are asked for.
   * The constructors of `type`, being made, are no calls.
   */
  snapshot(type?: object): { position(): Position | undefined; calls: () => CallRecord[] };
}

/** The frame of a class member's constant expression. A trace shows it only as the innermost. */
export const CONSTANT_EXPRESSION = '[constant expression]';

const DEPTH_LIMIT = 50_000;
const NOWHERE: Position = { file: 'Unknown', line: 0 };

export let tracing = false;
export let stackReader: StackReader | null = null;
const frames: Frame[] = [];
let file = 'Unknown';
let line = 0;
let declaration: FunctionInfo | null = null;

export function startTracing(): void {
  tracing = true;
}

export function setStackReader(reader: StackReader): void {
  stackReader = reader;
}

/** Traced code calls this as it reaches a line. */
export function at<T>(reached: number, value?: T): T {
  line = reached;
  return value as T;
}

export function moveTo(position: Position): void {
  ({ file, line } = position);
}

export function pushFrame(
  fn: FunctionInfo | string,
  self: Receiver,
  args: readonly (Slot | undefined)[],
  extra?: Map<string, Slot>,
): Frame {
  if (frames.length === DEPTH_LIMIT) throw stackOverflow();
  const frame: Frame = { fn, self, args, extra, bound: undefined, ended: false, file, line };
  frames.push(frame);
  if (typeof fn !== 'string' && !fn.builtin) {
    file = fn.unit?.path ?? file;
    line = fn.details.line ?? 0;
  }
  return frame;
}

export function popFrame(frame: Frame): void {
  frames.pop();
  file = frame.file;
  line = frame.line;
}

/** PHP releases a function's variables as if back in its caller. */
export function endFrame(): void {
  const frame = frames[frames.length - 1];
  if (typeof frame?.fn !== 'object') return;
  frame.ended = true;
  moveTo(frame);
}

export function stackOverflow(): Error {
  return error('Maximum call stack size reached. Infinite recursion?');
}

/** Outermost first; empty unless the code is traced. */
export function activeFrames(): readonly Frame[] {
  return frames;
}

/** Whether PHP code made the call at `depth`, rather than a builtin or the engine. */
export function isCalledFromCode(depth: number): boolean {
  let below = depth - 1;
  while (frames[below]?.ended) below--;
  const outer = frames[below]?.fn;
  return (
    frames[depth].line > 0 &&
    (outer === undefined || typeof outer === 'string' || !outer.builtin || frames[below].callsFromCode === true)
  );
}

/** Reading JavaScript's stack is slow, so a position that is not `needed` may be left unknown, and one that has been read is taken. */
export function currentPosition(needed: boolean | Position = true): Position {
  if (tracing) return { file, line };
  if (declaration !== null) return { file: declaration.unit?.path ?? file, line: declaration.details.line ?? 0 };
  return (needed === true ? stackReader?.position() : needed || undefined) ?? (line === 0 ? { file, line } : NOWHERE);
}

/** Where the function whose arguments are being checked was called, if PHP code called it. */
export function callPosition(): Position | undefined {
  if (!tracing) return stackReader?.position();
  return frames.length > 0 && isCalledFromCode(frames.length - 1) ? frames[frames.length - 1] : undefined;
}

/** Runs `step` as if at the declaration of `fn`, which is where PHP puts a bad argument. */
export function atDeclaration<T>(fn: FunctionInfo, step: () => T): T {
  if (fn.builtin) return step();
  const previous = declaration;
  const outer = { file, line };
  declaration = fn;
  moveTo({ file: fn.unit?.path ?? file, line: fn.details.line ?? 0 });
  try {
    return step();
  } finally {
    declaration = previous;
    moveTo(outer);
  }
}

/** The class of the innermost traced function. */
export function runningScope(): Scope {
  const fn = frames.findLast((frame) => typeof frame.fn !== 'string' && !frame.fn.builtin && !frame.ended)?.fn;
  return typeof fn === 'object' ? (fn.owner?.type ?? null) : null;
}
