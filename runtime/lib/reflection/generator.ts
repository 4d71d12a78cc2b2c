import { list, type PhpArray } from '../../core/arrays/array.js';
import type { ClassMeta } from '../../core/classes/meta.js';
import { Generator } from '../../core/control/generator.js';
import { tracedEntry } from '../../core/errors/backtrace.js';
import { activeFrames, type Frame, type Position } from '../../core/errors/stack.js';
import { error } from '../../core/errors/throwing.js';
import { Closure } from '../../core/functions/closure.js';
import type { FunctionInfo } from '../../core/functions/function-info.js';
import type { PhpObject } from '../../core/objects/object.js';
import { DEBUG_BACKTRACE_IGNORE_ARGS, DEBUG_BACKTRACE_PROVIDE_OBJECT } from '../core/constants.js';
import type { Routine } from './function-facts.js';
import { reflectFunction, type ReflectionFunctionAbstract } from './functions.js';
import { Mirror, reflectionError } from './reflector.js';

/** The generators that one is going through with `yield from`, itself last. */
function delegationChain(generator: Generator): Generator[] {
  const inner = generator.$inner;
  return inner instanceof Generator && inner.$coroutine !== null ? [...delegationChain(inner), generator] : [generator];
}

function frameOf(generator: Generator): Frame {
  if (generator.$frame === null) throw error('A generator can be reflected only where calls are traced');
  return generator.$frame;
}

function routineOfFrame({ fn, self }: Frame): Routine {
  const closure = self instanceof Closure && self.$callee.fn === fn ? self : null;
  return { fn: fn as FunctionInfo, closure, via: null };
}

function positionOf(generator: Generator): Position {
  const { fn } = routineOfFrame(frameOf(generator));
  const frames = activeFrames();
  // A running generator is at the call that it is making.
  const depth = generator.$running ? frames.findLastIndex(({ args }) => args === generator.$frame?.args) : -1;
  return (
    (depth < 0 ? generator.$position : frames[depth + 1]) ?? { file: fn.unit?.path ?? '', line: fn.details.line ?? 0 }
  );
}

export class ReflectionGenerator extends Mirror<Generator> {
  get #open(): Generator {
    if (this.isClosed()) throw reflectionError('Cannot fetch information from a closed Generator');
    return this.$subject;
  }

  __construct(generator: Generator): void {
    this.$reflect(generator, [], generator);
  }

  getExecutingLine(): number {
    return positionOf(this.#open).line;
  }

  getExecutingFile(): string {
    return positionOf(this.#open).file;
  }

  getTrace(options = DEBUG_BACKTRACE_PROVIDE_OBJECT): PhpArray {
    const shown = {
      args: !(options & DEBUG_BACKTRACE_IGNORE_ARGS),
      objects: (options & DEBUG_BACKTRACE_PROVIDE_OBJECT) !== 0,
    };
    const chain = delegationChain(this.#open);
    return list(
      chain.map((link, depth) => tracedEntry(frameOf(link), chain[depth + 1] && positionOf(chain[depth + 1]), shown)),
    );
  }

  getFunction(): ReflectionFunctionAbstract {
    return reflectFunction(routineOfFrame(frameOf(this.$subject)));
  }

  getThis(): PhpObject | null {
    const owner = this.#open.$owner;
    return owner instanceof Closure ? owner.$this : owner;
  }

  getExecutingGenerator(): Generator {
    return delegationChain(this.#open)[0];
  }

  isClosed(): boolean {
    return this.$subject.$coroutine === null;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'final class ReflectionGenerator',
    dynamicProperties: false,
    uncloneable: true,
    unserializable: true,
    members: [
      'function __construct(Generator $generator)',
      'function getExecutingLine(): int',
      'function getExecutingFile(): string',
      'function getTrace(int $options = DEBUG_BACKTRACE_PROVIDE_OBJECT): array',
      'function getFunction(): ReflectionFunctionAbstract',
      'function getThis(): ?object',
      'function getExecutingGenerator(): Generator',
      'function isClosed(): bool',
    ],
  };
}
