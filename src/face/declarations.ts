/** The types of a library's face, as one module of ambient declarations. */
import type { PhpVersion } from '../parse/syntax.js';
import { ClassWriter } from './class-writer.js';
import { docComment } from './docblock.js';
import { exportList, type FaceExport } from './exports.js';
import { Identifiers } from './identifiers.js';
import { signatureOf } from './signatures.js';
import type { ClassSymbol, PhpSymbol, Symbols } from './symbols.js';
import { standalone, TypeWriter } from './type-writer.js';

const AVOIDED = `Array Disposable Error Function Iterable IterableIterator Object Record ReadonlyMap Symbol Uint8Array
  globalThis PhpArray PhpArrayInput PhpConfiguration PhpExit PhpWarning`.split(/\s+/);

const PREAMBLE = `/// <reference lib="es2022" />
/// <reference lib="esnext.disposable" />

/** A PHP array: a list, or else an object with its keys. */
type PhpArray<T> = T[] | Record<string, T>;
type PhpArrayInput<T> = readonly T[] | Record<string, T> | ReadonlyMap<string | number, T>;

/** Its \`name\` is \`Warning\`, \`Notice\`, \`Deprecated\` or \`Fatal error\`. */
interface PhpWarning extends Error {
  /** One of PHP's \`E_*\` values. */
  readonly level: number;
  readonly file: string;
  readonly line: number;
}

interface PhpConfiguration {
  /** Takes what PHP prints. \`null\` restores standard output. */
  stdout?: ((text: string) => void) | null;
  /** Takes PHP's warnings. \`null\` restores standard error. */
  onWarning?: ((warning: PhpWarning) => void) | null;
  /** Gives arrays that are not lists as \`Map\`s, which keep the order of integer keys. */
  maps?: boolean;
}

/** Thrown by \`exit\`, and by a fatal error. */
declare class PhpExit extends Error {
  constructor(status: number);
  readonly status: number;
}

/** The PHP runtime that this library runs on. */
declare const $php: {
  /** Changes the options that are given, and keeps the others. */
  configure(options: PhpConfiguration): void;
  /** Calls a method by name, through \`__call\` if the class does not declare it. */
  call(object: object, method: string, ...args: unknown[]): unknown;
  /** The bytes that PHP has for a string. An array of bytes is given back as it is. */
  bytes(text: string | Uint8Array): Uint8Array;
  /** Runs shutdown functions and the remaining destructors, as the end of the process does. */
  shutdown(): void;
  readonly Exit: typeof PhpExit;
};
`;

/** Declares the exports, and every class that their types lead to. */
export function writeDeclarations(symbols: Symbols, exports: readonly FaceExport[], phpVersion: PhpVersion): string {
  const identifiers = new Identifiers(AVOIDED);
  const names = new Map(exports.map(({ symbol, name }) => [symbol, identifiers.allocate(name)]));
  const refer = (symbol: PhpSymbol): string => {
    const wanted = AVOIDED.includes(symbol.shortName) ? `Php${symbol.shortName}` : symbol.shortName;
    if (!names.has(symbol)) names.set(symbol, identifiers.allocate(wanted));
    return names.get(symbol) ?? '';
  };
  const types = new TypeWriter(symbols, refer);
  const classes = new ClassWriter(symbols, types, refer, phpVersion !== '8.5');
  const parts = [PREAMBLE];
  // Writing one declaration may add others to the map, which this loop then reaches.
  for (const [symbol, name] of names) {
    if (symbol.node.kind === 'class') parts.push(classes.write(symbol as ClassSymbol));
    else {
      const { parameters, result, comment } = signatureOf(symbol.node, symbol);
      const scope = { holder: symbol };
      const signature = `(${types.parameters(parameters, 'in', scope)}): ${standalone(types.write(result, 'out', scope))}`;
      parts.push(`${docComment(comment)}declare function ${name}${signature};\n`);
    }
  }
  const pairs = exports.map(({ symbol, name }) => [refer(symbol), name] as const);
  return [...parts, exportList([['$php', '$php'], ...pairs])].join('\n');
}
