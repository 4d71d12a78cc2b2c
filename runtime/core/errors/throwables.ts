import { PhpArray } from '../arrays/array.js';
import { classOf } from '../classes/linking.js';
import type { ClassMeta } from '../classes/meta.js';
import { replace, retain } from '../counting/counts.js';
import { PhpObject } from '../objects/object.js';
import { Stringable } from '../objects/standard-classes.js';
import { settings } from '../program/settings.js';
import type { SourceUnit } from '../program/units.js';
import { toStr } from '../values/conversions.js';
import { deref } from '../values/reference.js';
import type { Int, Value } from '../values/value.js';
import { backtrace, formatBacktrace } from './backtrace.js';
import { E_ERROR } from './levels.js';
import { currentPosition, stackReader, tracing, type CallRecord, type Position } from './stack.js';

export abstract class Throwable extends PhpObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'interface Throwable',
    interfaces: () => [Stringable],
    members: [
      'function getMessage(): string',
      'function getCode()',
      'function getFile(): string',
      'function getLine(): int',
      'function getTrace(): array',
      'function getPrevious(): ?Throwable',
      'function getTraceAsString(): string',
    ],
  };
}

const MEMBERS = [
  'protected $message = ""',
  ['private string $string = ""', { key: '$text' }],
  'protected $code = 0',
  'protected string $file = ""',
  'protected int $line = 0',
  ['private array $trace = []', { key: '$trace' }],
  ['private ?Throwable $previous = null', { key: '$previous' }],
  'private function __clone(): void',
  'function __construct(string $message = "", int64 $code = 0, ?Throwable $previous = null)',
  'function __wakeup()',
  'final function getMessage(): string',
  'final function getCode()',
  'final function getFile(): string',
  'final function getLine(): int',
  'final function getTrace(): array',
  'final function getPrevious(): ?Throwable',
  'final function getTraceAsString(): string',
  'function __toString(): string',
] as const;

let nextPosition: Position | undefined;
let nextCalls: (() => CallRecord[]) | undefined;

/** Makes an exception at the place of its `new`, which untraced code cannot always work out. */
export function located<T extends ThrowableObject>(type: new () => T, { path }: SourceUnit, line: number): T {
  nextPosition = { file: path, line };
  // Each frame on the stack costs time, so it is read before the constructors add theirs.
  nextCalls = tracing ? undefined : stackReader?.snapshot().calls;
  const object = new type();
  // A subclass may have declared them again.
  object.file = path;
  object.line = line;
  return object;
}

/** What `Exception` and `Error` share: every instance of `Throwable` is one of these. */
export abstract class ThrowableObject extends PhpObject {
  // V8 is slow to define a field for many subclasses, so the constructor assigns these.
  declare message: Value;
  declare $text: string;
  declare code: Value;
  declare file: string;
  declare line: Int;
  /** The trace, or what reads it. */
  declare private $calls: PhpArray | (() => CallRecord[]);
  declare $previous: ThrowableObject | null;

  constructor() {
    const given = nextPosition;
    const later = nextCalls;
    nextPosition = nextCalls = undefined;
    super();
    this.message = this.$text = '';
    this.code = 0;
    this.$previous = null;
    const snapshot = tracing || later ? undefined : stackReader?.snapshot(new.target);
    ({ file: this.file, line: this.line } = given ?? currentPosition(snapshot?.position() ?? false));
    this.$calls = later ?? snapshot?.calls ?? retain(backtrace({ args: !settings.traceOmitsArguments }));
  }

  get $trace(): PhpArray {
    if (typeof this.$calls === 'function') this.$calls = retain(backtrace({ args: false, calls: this.$calls() }));
    return this.$calls;
  }

  set $trace(trace: PhpArray) {
    this.$calls = trace;
  }

  __construct(...args: never[]): void;
  __construct(message?: string, code?: Int, previous?: Throwable | null): void;
  __construct(message?: string, code: Int = 0, previous: Throwable | null = null): void {
    if (message !== undefined) this.message = replace(message, this.message);
    if (code !== 0) this.code = replace(code, this.code);
    if (previous !== null) this.$previous = replace(previous as ThrowableObject, this.$previous);
  }

  __clone(): void {}

  __wakeup(): void {
    if (typeof deref(this.message) !== 'string') this.message = replace('', this.message);
    if (typeof deref(this.code) !== 'number') this.code = replace(0, this.code);
  }

  getMessage(): string {
    return toStr(deref(this.message) ?? null);
  }

  getCode(): Value {
    return deref(this.code) ?? null;
  }

  getFile(): string {
    return toStr(deref(this.file) ?? null);
  }

  getLine(): number {
    return Number(deref(this.line) ?? 0);
  }

  getTrace(): PhpArray {
    return deref(this.$trace) as PhpArray;
  }

  getPrevious(): ThrowableObject | null {
    return deref(this.$previous) as ThrowableObject | null;
  }

  getTraceAsString(): string {
    const lines = formatBacktrace(this.getTrace());
    return `${lines}#${
      this.getTrace()
        .toList()
        .filter((entry) => entry instanceof PhpArray).length
    } {main}`;
  }

  __toString(): string {
    const chain = new Set<ThrowableObject>([this]);
    for (const link of chain) chain.add(link.getPrevious() ?? link);
    return (this.$text = [...chain].reverse().map(describeThrowable).join('\n\nNext '));
  }
}

function describeThrowable(throwable: ThrowableObject): string {
  const { label } = classOf(throwable);
  let message = throwable.getMessage();
  if ((label === 'TypeError' || label === 'ArgumentCountError') && message.includes(', called in '))
    message += ' and defined';
  const place = `${throwable.getFile()}:${throwable.getLine()}`;
  return `${label}${message && `: ${message}`} in ${place}\nStack trace:\n${throwable.getTraceAsString()}`;
}

export class Exception extends ThrowableObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'class Exception',
    interfaces: () => [Stringable, Throwable],
    uncloneable: true,
    members: MEMBERS,
  };
}

export class ErrorException extends Exception {
  severity: Int = E_ERROR;

  override __construct(...args: never[]): void;
  override __construct(
    message?: string,
    code?: Int,
    severity?: Int,
    file?: string | null,
    line?: Int | null,
    previous?: Throwable | null,
  ): void;
  override __construct(
    message?: string,
    code?: Int,
    severity: Int = E_ERROR,
    file: string | null = null,
    line: Int | null = null,
    previous?: Throwable | null,
  ): void {
    super.__construct(message, code, previous);
    this.severity = severity;
    if (file !== null) this.file = file;
    if (file !== null || line !== null) this.line = line ?? 0;
  }

  getSeverity(): Int {
    return deref(this.severity) as Int;
  }

  static override readonly $meta: ClassMeta = {
    declaration: 'class ErrorException',
    members: [
      'protected int $severity = E_ERROR',
      'function __construct(string $message = "", int64 $code = 0, int64 $severity = E_ERROR, ?string $filename = null, ?int64 $line = null, ?Throwable $previous = null)',
      'final function getSeverity(): int64',
    ],
  };
}

// These two are named apart from JavaScript's own.
export class PhpError extends ThrowableObject {
  static override readonly $meta: ClassMeta = {
    declaration: 'class Error',
    interfaces: () => [Stringable, Throwable],
    uncloneable: true,
    members: MEMBERS,
  };
}

export class PhpTypeError extends PhpError {
  static override readonly $meta: ClassMeta = { declaration: 'class TypeError' };
}

export class CompileError extends PhpError {
  static override readonly $meta: ClassMeta = { declaration: 'class CompileError' };
}

export class ParseError extends CompileError {
  static override readonly $meta: ClassMeta = { declaration: 'class ParseError' };
}

export class ArgumentCountError extends PhpTypeError {
  static override readonly $meta: ClassMeta = { declaration: 'class ArgumentCountError' };
}

export class ValueError extends PhpError {
  static override readonly $meta: ClassMeta = { declaration: 'class ValueError' };
}

export class ArithmeticError extends PhpError {
  static override readonly $meta: ClassMeta = { declaration: 'class ArithmeticError' };
}

export class DivisionByZeroError extends ArithmeticError {
  static override readonly $meta: ClassMeta = { declaration: 'class DivisionByZeroError' };
}

export class UnhandledMatchError extends PhpError {
  static override readonly $meta: ClassMeta = { declaration: 'class UnhandledMatchError' };
}
