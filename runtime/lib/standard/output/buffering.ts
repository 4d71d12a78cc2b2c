import { dictionary, list, PhpArray } from '../../../core/arrays/array.js';
import { classOf } from '../../../core/classes/linking.js';
import { notice, warn } from '../../../core/errors/reporting.js';
import { resolveCallable, toCallback, type Callback } from '../../../core/functions/callables.js';
import { PhpObject } from '../../../core/objects/object.js';
import { flushOutput } from '../../../core/program/output.js';
import type { Value } from '../../../core/values/value.js';
import { buffers, closeBuffer, drain, openBuffer, refuseInsideHandler, type OutputBuffer } from './buffer-stack.js';
import {
  PHP_OUTPUT_HANDLER_CLEAN,
  PHP_OUTPUT_HANDLER_CLEANABLE,
  PHP_OUTPUT_HANDLER_FLUSH,
  PHP_OUTPUT_HANDLER_FLUSHABLE,
  PHP_OUTPUT_HANDLER_REMOVABLE,
  PHP_OUTPUT_HANDLER_STDFLAGS,
} from './constants.js';

/** The bits of a buffer's flags that tell its type and state, and so cannot be asked for. */
const RESERVED_FLAGS = 0xf00f;
const USER_HANDLER = 1;

function handlerName({ value, target: { fn } }: Callback): string {
  if (typeof value === 'string') return value;
  if (value instanceof PhpObject) {
    const { name } = classOf(value);
    return name === 'Closure' ? (fn.name.startsWith('{') ? fn.name : fn.label) : `${name}::__invoke`;
  }
  const [holder, method] = (value as PhpArray).toList();
  return `${holder instanceof PhpObject ? classOf(holder).name : holder}::${method}`;
}

/** @php scoped ob_start($callback = null, int $chunk_size = 0, int $flags = PHP_OUTPUT_HANDLER_STDFLAGS): bool */
export function ob_start(callback: Value = null, chunkSize = 0, flags = PHP_OUTPUT_HANDLER_STDFLAGS): boolean {
  const target = callback === null ? null : resolveCallable(callback);
  if (typeof target === 'string') {
    warn(`ob_start(): ${target}`);
    notice('ob_start(): Failed to create buffer');
    return false;
  }
  refuseInsideHandler('ob_start');
  const handler = target && toCallback(callback, target);
  openBuffer({
    contents: '',
    flags: (flags & ~RESERVED_FLAGS) | (handler ? USER_HANDLER : 0),
    name: handler ? handlerName(handler) : 'default output handler',
    handler,
    chunkSize: Math.max(chunkSize, 0),
  });
  return true;
}

function innermost(): OutputBuffer | undefined {
  return buffers.length === 0 ? undefined : buffers[buffers.length - 1];
}

function refuse(fn: string, verb: string): false {
  notice(`${fn}(): Failed to ${verb} buffer of ${innermost()?.name} (${buffers.length - 1})`);
  return false;
}

function allows(fn: string, ability: number, verb: string): boolean {
  if (!((innermost()?.flags ?? 0) & ability)) return refuse(fn, verb);
  refuseInsideHandler(fn);
  return true;
}

function exists(fn: string, attempt: string, object: string): boolean {
  if (buffers.length === 0) notice(`${fn}(): Failed to ${attempt} buffer. No buffer to ${object}`);
  return buffers.length > 0;
}

function end(fn: string, discards: boolean): boolean {
  if (!allows(fn, PHP_OUTPUT_HANDLER_REMOVABLE, discards ? 'discard' : 'send')) return false;
  closeBuffer(`${fn}()`, discards);
  return true;
}

/** @php ob_flush(): bool */
export function ob_flush(): boolean {
  if (!exists('ob_flush', 'flush', 'flush') || !allows('ob_flush', PHP_OUTPUT_HANDLER_FLUSHABLE, 'flush')) return false;
  drain(buffers.length - 1, PHP_OUTPUT_HANDLER_FLUSH, 'ob_flush()');
  return true;
}

/** @php ob_clean(): bool */
export function ob_clean(): boolean {
  if (!exists('ob_clean', 'delete', 'delete') || !allows('ob_clean', PHP_OUTPUT_HANDLER_CLEANABLE, 'delete'))
    return false;
  drain(buffers.length - 1, PHP_OUTPUT_HANDLER_CLEAN, 'ob_clean()');
  return true;
}

/** @php ob_end_flush(): bool */
export function ob_end_flush(): boolean {
  return exists('ob_end_flush', 'delete and flush', 'delete or flush') && end('ob_end_flush', false);
}

/** @php ob_end_clean(): bool */
export function ob_end_clean(): boolean {
  return exists('ob_end_clean', 'delete', 'delete') && end('ob_end_clean', true);
}

/** @php ob_get_flush(): string|false */
export function ob_get_flush(): string | false {
  const contents = ob_get_contents();
  if (exists('ob_get_flush', 'delete and flush', 'delete or flush') && !end('ob_get_flush', false)) {
    refuse('ob_get_flush', 'delete');
  }
  return contents;
}

/** @php ob_get_clean(): string|false */
export function ob_get_clean(): string | false {
  const contents = ob_get_contents();
  if (contents !== false && !end('ob_get_clean', true)) refuse('ob_get_clean', 'delete');
  return contents;
}

/** @php ob_get_contents(): string|false */
export function ob_get_contents(): string | false {
  return innermost()?.contents ?? false;
}

/** @php ob_get_level(): int */
export function ob_get_level(): number {
  return buffers.length;
}

/** @php ob_get_length(): int|false */
export function ob_get_length(): number | false {
  return innermost()?.contents.length ?? false;
}

/** @php ob_list_handlers(): array */
export function ob_list_handlers(): PhpArray {
  return list(buffers.map((buffer) => buffer.name));
}

function statusOf({ name, flags, chunkSize, contents }: OutputBuffer, level: number): PhpArray {
  const step = chunkSize > 0 ? Math.ceil(chunkSize / 4096) * 4096 : 16384;
  return dictionary({
    name,
    type: flags & USER_HANDLER,
    flags,
    level,
    chunk_size: chunkSize,
    buffer_size: (Math.floor(contents.length / step) + 1) * step,
    buffer_used: contents.length,
  });
}

/** @php ob_get_status(bool $full_status = false): array */
export function ob_get_status(full = false): PhpArray {
  if (full) return list(buffers.map(statusOf));
  const buffer = innermost();
  return buffer === undefined ? new PhpArray() : statusOf(buffer, buffers.length - 1);
}

/** @php flush(): void */
export function flush(): void {
  flushOutput();
}

/**
 * PHP's CLI flushes implicitly whatever this says, and here output is written whenever the program waits.
 * @php ob_implicit_flush(bool $enable = true): void
 */
export function ob_implicit_flush(enable = true): void {
  if (enable) flushOutput();
}
