import type { PhpArray } from '../../core/arrays/array.js';
import { discard } from '../../core/counting/counts.js';
import { backtrace, formatBacktrace } from '../../core/errors/backtrace.js';
import { activeFrames } from '../../core/errors/stack.js';
import { echo } from '../../core/program/output.js';
import { DEBUG_BACKTRACE_IGNORE_ARGS, DEBUG_BACKTRACE_PROVIDE_OBJECT } from './constants.js';

function callersOf(fn: string, options: number, limit: number): PhpArray {
  const innermost = activeFrames().at(-1)?.fn;
  return backtrace({
    args: !(options & DEBUG_BACKTRACE_IGNORE_ARGS),
    objects: (options & DEBUG_BACKTRACE_PROVIDE_OBJECT) !== 0,
    skip: typeof innermost === 'object' && innermost.builtin && innermost.name === fn ? 1 : 0,
    limit,
  });
}

/** @php debug_backtrace(int $options = DEBUG_BACKTRACE_PROVIDE_OBJECT, int $limit = 0): array */
export function debug_backtrace(options = DEBUG_BACKTRACE_PROVIDE_OBJECT, limit = 0): PhpArray {
  return callersOf('debug_backtrace', options, limit);
}

/** @php debug_print_backtrace(int $options = 0, int $limit = 0): void */
export function debug_print_backtrace(options = 0, limit = 0): void {
  const trace = callersOf('debug_print_backtrace', options, limit);
  echo(formatBacktrace(trace));
  discard(trace);
}
