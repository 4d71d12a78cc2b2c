/// <reference lib="es2022" />
/// <reference lib="esnext.disposable" />

/** A PHP array: a list, or else an object with its keys. */
type PhpArray<T> = T[] | Record<string, T>;
type PhpArrayInput<T> = readonly T[] | Record<string, T> | ReadonlyMap<string | number, T>;

/** Its `name` is `Warning`, `Notice`, `Deprecated` or `Fatal error`. */
interface PhpWarning extends Error {
  /** One of PHP's `E_*` values. */
  readonly level: number;
  readonly file: string;
  readonly line: number;
}

interface PhpConfiguration {
  /** Takes what PHP prints. `null` restores standard output. */
  stdout?: ((text: string) => void) | null;
  /** Takes PHP's warnings. `null` restores standard error. */
  onWarning?: ((warning: PhpWarning) => void) | null;
  /** Gives arrays that are not lists as `Map`s, which keep the order of integer keys. */
  maps?: boolean;
}

/** Thrown by `exit`, and by a fatal error. */
declare class PhpExit extends Error {
  constructor(status: number);
  readonly status: number;
}

/** The PHP runtime that this library runs on. */
declare const $php: {
  /** Changes the options that are given, and keeps the others. */
  configure(options: PhpConfiguration): void;
  /** Calls a method by name, through `__call` if the class does not declare it. */
  call(object: object, method: string, ...args: unknown[]): unknown;
  /** The bytes that PHP has for a string. An array of bytes is given back as it is. */
  bytes(text: string | Uint8Array): Uint8Array;
  /** Runs shutdown functions and the remaining destructors, as the end of the process does. */
  shutdown(): void;
  readonly Exit: typeof PhpExit;
};

declare class Depot$Billing$Rate {
  percent: number;
  [Symbol.dispose](): void;
}

/** Holds parcels, and says when it is dropped. */
declare class Crate {
  static readonly LIMIT: number;
  static alive: number;
  size: Size;
  readonly label: string;
  constructor(label: string | Uint8Array, carrier?: Carrier | null);
  static labelled(label: string | Uint8Array): Crate;
  /**
   * Adds a parcel.
   * @param weight In kilograms.
   */
  put(name: string | Uint8Array, weight?: number): this;
  cost(): number;
  summary(): { label: string; parcels: Record<string, number>; note?: string };
  where(test: (value: number) => boolean): string[];
  getIterator(): Iterable<string>;
  count(): number;
  [Symbol.iterator](): IterableIterator<string>;
  [Symbol.dispose](): void;
}

declare class Options {
  colour: string;
  sum(...numbers: (number | bigint)[]): number;
  static describe(): string;
  [Symbol.dispose](): void;
}

declare class Overweight extends DomainException {}

declare abstract class Carrier {
  abstract price(weight: number): number;
}

declare abstract class Depot$Shipping$Rate {
  price(weight: number): number;
  quote(weight: number): string;
  protected abstract base(): number;
  [Symbol.dispose](): void;
}

declare class Size {
  static readonly Small: Size;
  static readonly Large: Size;
  readonly name: string;
  readonly value: number;
  private constructor();
  doubled(): number;
  static cases(): Size[];
  static from(value: number | bigint): Size;
  static tryFrom(value: number | bigint): Size | null;
  [Symbol.dispose](): void;
}

declare function identity(value: unknown): unknown;

declare function export_(value: unknown): string;

declare function lend(visitor: (...args: never[]) => unknown): void;

declare function attempt(step: (...args: never[]) => unknown): string;

declare function adder(step: number | bigint): (...args: unknown[]) => unknown;

declare function shouter(): (...args: unknown[]) => unknown;

declare function pick(values: PhpArrayInput<unknown>): unknown;

declare function say(text: string | Uint8Array): void;

declare function leave(status: number | bigint): never;

declare function decode(json: string | Uint8Array): unknown;

declare function prices(carriers: PhpArrayInput<unknown>): PhpArray<unknown>;

declare abstract class Throwable extends Error {
  abstract getMessage(): string;
  abstract getCode(): unknown;
  abstract getFile(): string;
  abstract getLine(): number;
  abstract getTrace(): PhpArray<unknown>;
  abstract getPrevious(): Throwable & Disposable | null;
  abstract getTraceAsString(): string;
}

declare class DomainException extends LogicException {}

declare class LogicException extends Exception {}

declare class Exception extends Error {
  constructor(message?: string | Uint8Array, code?: number | bigint, previous?: Throwable | null);
  getMessage(): string;
  getCode(): unknown;
  getFile(): string;
  getLine(): number;
  getTrace(): PhpArray<unknown>;
  getPrevious(): Throwable & Disposable | null;
  getTraceAsString(): string;
  [Symbol.dispose](): void;
}

export {
  $php,
  Depot$Billing$Rate,
  Crate,
  Options,
  Overweight,
  Carrier,
  Depot$Shipping$Rate,
  Size,
  identity,
  export_ as export,
  lend,
  attempt,
  adder,
  shouter,
  pick,
  say,
  leave,
  decode,
  prices,
};
