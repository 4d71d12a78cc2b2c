/** Works out PHP's lines and calls from JavaScript's stack, for code that is not traced. */
import { setStackReader, type CallRecord, type Position } from '../core/errors/stack.js';

/** A frame of JavaScript's stack. */
export interface Site {
  file: string;
  line: number;
  column: number;
}

/** A frame that is in compiled code. `name` is `Class->method`, `Class::method`, a function, or empty. */
export interface PhpSite extends Position {
  name: string;
}

/**
 * A run of generated lines from one PHP function: its first line, the file's index, its name, and its PHP line.
 * The text has a char for each further line, which is that line's step plus `STEP_BIAS`.
 */
export type LineRun = readonly [start: number, file: number, name: string, line: number, steps: string];
export const STEP_BIAS = 79;

/** A sort puts many frames of its own between a warning and the PHP code. */
const POSITION_DEPTH = 64;
const TRACE_DEPTH = 400;

/** V8's own; other engines ignore them. */
const engine = Error as {
  stackTraceLimit?: number;
  prepareStackTrace?: unknown;
  captureStackTrace?(holder: object, above: object): void;
};

export function findInRuns(runs: readonly LineRun[], files: readonly string[], generated: number): PhpSite | undefined {
  let [low, high] = [0, runs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runs[middle][0] <= generated) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return undefined;
  const [start, file, name, first, steps] = runs[low - 1];
  if (generated - start > steps.length) return undefined;
  let line = first;
  for (let index = 0; index < generated - start; index++) line += steps.charCodeAt(index) - STEP_BIAS;
  return { file: files[file], line, name };
}

interface CallSite {
  getFileName(): string | undefined;
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
}

function parseStack(stack: string): Site[] {
  return [...stack.matchAll(/^(?: {4}at (?:async )?(?:.*? \()?|[^@\n]*@)(.+):(\d+):(\d+)\)?$/gm)].map(
    ([, file, line, column]) => ({ file, line: +line, column: +column }),
  );
}

/** The stack as it is now, to some depth, or as it was when an error was made. */
export type Moment = number | Error;

/** Where the engine can, it leaves out the call of `above` and all that is inside it. */
function errorHere(depth: number, above?: object): Error {
  const { stackTraceLimit } = engine;
  engine.stackTraceLimit = above && engine.captureStackTrace ? 0 : depth;
  const error = new Error();
  engine.stackTraceLimit = depth;
  if (above) engine.captureStackTrace?.(error, above);
  engine.stackTraceLimit = stackTraceLimit;
  return error;
}

/** Finding a frame's line is slow, and often only the first is wanted. */
export function* lazily<T, U>(frames: Iterable<T>, find: (frame: T) => U | undefined): Iterable<U> {
  for (const frame of frames) {
    const found = find(frame);
    if (found) yield found;
  }
}

/** The frames, innermost first. `mapped` takes them from the printed stack, where source maps may apply. */
export function captureSites(moment: Moment, mapped = false): Iterable<Site> {
  const { prepareStackTrace } = engine;
  if (!mapped) engine.prepareStackTrace = (_: Error, sites: CallSite[]) => sites;
  // V8 formats a stack when it is first read.
  const stack = (typeof moment === 'number' ? errorHere(moment) : moment).stack as string | CallSite[] | undefined;
  engine.prepareStackTrace = prepareStackTrace;
  if (typeof stack !== 'object') return parseStack(stack ?? '');
  return lazily(stack, (site) => ({
    file: site.getFileName() ?? '',
    line: site.getLineNumber() ?? 0,
    column: site.getColumnNumber() ?? 0,
  }));
}

function callsOf(sites: PhpSite[]): CallRecord[] {
  return sites.flatMap(({ name }, depth) => {
    const [, owner, type, member] = /^(?:([^{]+?)(->|::))?(.*)$/s.exec(name) ?? [];
    const call = { position: sites[depth + 1], function: member, class: owner, type: type as CallRecord['type'] };
    return name === '' ? [] : [call];
  });
}

/** `read` gives the PHP frames among JavaScript's. */
export function readStackWith(read: (moment: Moment) => Iterable<PhpSite>): void {
  const first = ([site]: Iterable<PhpSite>): PhpSite | undefined => site;
  setStackReader({
    position: () => first(read(POSITION_DEPTH)),
    snapshot(type) {
      const moment = errorHere(TRACE_DEPTH, type);
      return { position: () => first(read(moment)), calls: () => callsOf([...read(moment)]) };
    },
  });
}
