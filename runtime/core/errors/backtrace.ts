import { PhpArray } from '../arrays/array.js';
import { classOf, infoOf } from '../classes/linking.js';
import type { Closure } from '../functions/closure.js';
import { findAttribute } from '../classes/meta.js';
import { caseName, isEnumCase } from '../objects/enum.js';
import { PhpObject } from '../objects/object.js';
import { settings } from '../program/settings.js';
import { toStr } from '../values/conversions.js';
import { formatFloat } from '../values/float-format.js';
import { deref } from '../values/reference.js';
import { printedName } from '../values/type-names.js';
import { float, isFloat, isNumber, unbox, type Slot, type Value } from '../values/value.js';
import { SensitiveParameterValue } from './sensitive-parameter.js';
import {
  activeFrames,
  CONSTANT_EXPRESSION,
  isCalledFromCode,
  stackReader,
  tracing,
  type CallRecord,
  type Frame,
  type Position,
} from './stack.js';
import { usesCallables } from '../program/features.js';

export interface BacktraceOptions {
  args: boolean;
  objects?: boolean;
  /** How many of the innermost calls to leave out. */
  skip?: number;
  limit?: number;
  /** For code that is not traced: the calls, if they have been read already. */
  calls?: CallRecord[];
}

function entryOf(call: CallRecord, object?: PhpObject): PhpArray {
  const entry = new PhpArray();
  if (call.position) entry.add('file', call.position.file).add('line', call.position.line);
  entry.add('function', call.function);
  if (call.class !== undefined) entry.add('class', call.class);
  if (object !== undefined) entry.add('object', object);
  return call.type === undefined ? entry : entry.add('type', call.type);
}

function argumentsOf({ fn, args, extra, bound }: Frame): PhpArray {
  const result = new PhpArray();
  const shown = (slot: Slot, position: number): Slot => {
    if (typeof fn === 'string') return slot;
    const details = fn.details.parameters?.[Math.min(position, fn.fixedCount)];
    if (details && findAttribute(details, 'sensitiveparameter')) return SensitiveParameterValue.$of(deref(slot));
    if (fn.builtin || position >= fn.fixedCount || bound?.[position] === undefined) return deref(slot);
    return fn.parameters[position].unboxed ? float(bound[position] as number) : deref(bound[position] as Slot);
  };
  for (let position = 0; position < args.length; position++) result.push(shown(args[position] ?? null, position));
  extra?.forEach((slot, name) => result.add(name, shown(slot, args.length)));
  return result;
}

/** `position` is that of the call, if PHP code made it. */
export function tracedEntry(frame: Frame, position: Position | undefined, options: BacktraceOptions): PhpArray {
  const { fn } = frame;
  if (typeof fn === 'string') {
    const entry = new PhpArray().add('file', frame.file).add('line', frame.line);
    if (options.args && frame.args.length > 0) entry.add('args', argumentsOf(frame));
    return entry.add('function', fn);
  }
  const literal = fn.owner === null && frame.self !== undefined ? (frame.self as Closure) : undefined;
  const object = literal ? (literal.$this ?? undefined) : frame.self instanceof PhpObject ? frame.self : undefined;
  const owner = literal?.$scope ? infoOf(literal.$scope) : fn.owner;
  const call: CallRecord = {
    position,
    function: fn.name,
    class: owner?.name,
    type: owner ? (object ? '->' : '::') : undefined,
  };
  const entry = entryOf(call, options.objects ? object : undefined);
  return options.args ? entry.add('args', argumentsOf(frame)) : entry;
}

/** The running calls, innermost first, as `debug_backtrace` gives them. */
export function backtrace(options: BacktraceOptions): PhpArray {
  const trace = new PhpArray();
  const limit = options.limit || Infinity;
  if (!tracing) {
    for (const call of options.calls ?? stackReader?.snapshot().calls() ?? [])
      if (trace.size < limit) trace.push(entryOf(call));
    return trace;
  }
  const frames = activeFrames();
  for (let depth = frames.length - 1 - (options.skip ?? 0); depth >= 0 && trace.size < limit; depth--) {
    if (frames[depth].ended || (frames[depth].fn === CONSTANT_EXPRESSION && trace.size > 0)) continue;
    trace.push(tracedEntry(frames[depth], isCalledFromCode(depth) ? frames[depth] : undefined, options));
  }
  return trace;
}

const ESCAPES: Record<string, string> = {
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\f': 'f',
  '\v': 'v',
  '\\': '\\',
  '\x1b': 'e',
};

/** A value in the short form of traces and of `match` errors. */
export function describeBriefly(value: Value, limit = settings.traceStringLength): string {
  if (value === null) return 'NULL';
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') {
    const escaped = value.slice(0, limit).replace(/[^ -[\]-~]/g, (char) => {
      return `\\${ESCAPES[char] ?? `x${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`}`;
    });
    return `'${escaped}${value.length > limit ? '...' : ''}'`;
  }
  if (isNumber(value) && isFloat(value))
    return formatFloat(unbox(value), settings.precision).replace(/^-?\d+$/, '$&.0');
  if (value instanceof PhpArray) return 'Array';
  if (!(value instanceof PhpObject)) return toStr(value);
  const { label } = classOf(value);
  return isEnumCase(value) ? `${label}::${caseName(value)}` : `Object(${label})`;
}

/** The numbered lines of a trace, each ending in a newline. */
export function formatBacktrace(trace: PhpArray): string {
  let text = '';
  let number = 0;
  trace.forEach((entry) => {
    if (!(entry instanceof PhpArray)) return;
    const field = (name: string): string => printedName(toStr(entry.get(name) ?? null));
    const args = entry.get('args');
    // Only traced code, or reflection, gives a trace arguments.
    const shown = args instanceof PhpArray ? [...args] : [];
    const list = !usesCallables
      ? []
      : shown.map(([key, value]) => (typeof key === 'string' ? `${key}: ` : '') + describeBriefly(value));
    const place = entry.has('file') ? `${field('file')}(${field('line')})` : '[internal function]';
    text += `#${number++} ${place}: ${field('class')}${field('type')}${field('function')}(${list.join(', ')})\n`;
  });
  return text;
}
