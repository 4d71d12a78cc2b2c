/** What the entry of a compiled library calls. */
import { collector } from '../core/counting/collector.js';
import { errorState, Exit, levelName, type Report } from '../core/errors/reporting.js';
import { error } from '../core/errors/throwing.js';
import { findFunction } from '../core/functions/registry.js';
import { Target } from '../core/functions/target.js';
import { flushOutput, output } from '../core/program/output.js';
import { lifecycle } from '../core/program/settings.js';
import { finalizers, shutDown, shutdownFunctions } from '../core/program/shutdown.js';
import { decodeUtf8, toBytes, utf8 } from '../core/values/text.js';
import { writeStandardError, writeStandardOutput } from '../host/console.js';
import { nodeProcess } from '../host/node.js';
import { structuralInterfaces } from './adapters.js';
import { enter, hooks } from './boundary.js';
import { callTarget } from './calls.js';
import { callByName } from './members.js';
import { conversion } from './to-javascript.js';

export { exportClass } from './faces.js';

type Warning = Error & { level: number; file: string; line: number };

interface Configuration {
  stdout?: ((text: string) => void) | null;
  onWarning?: ((warning: Warning) => void) | null;
  maps?: boolean;
}

const UNFINISHED_CHARACTER = /(?:[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})$/;

const configuration: Configuration = {};
/** The start of a character whose other bytes may be printed next. */
let heldBack = '';

function print(bytes: string): void {
  const { stdout } = configuration;
  if (!stdout) return writeStandardOutput(bytes);
  const text = heldBack + bytes;
  heldBack = UNFINISHED_CHARACTER.exec(text.slice(-3))?.[0] ?? '';
  if (text !== heldBack) stdout(decodeUtf8(text.slice(0, text.length - heldBack.length)));
}

function printHeldBack(): void {
  const text = decodeUtf8(heldBack);
  heldBack = '';
  if (text !== '') configuration.stdout?.(text);
}

function showWarning({ level, message, file, line }: Report): void {
  const name = levelName(level);
  flushOutput();
  if (!configuration.onWarning) return writeStandardError(`PHP ${name}: ${message} in ${file} on line ${line}\n`);
  configuration.onWarning(Object.assign(new Error(decodeUtf8(message)), { name, level, file: decodeUtf8(file), line }));
}

function shutdown(): void {
  enter(() => {
    shutDown();
  });
}

/**
 * Sets the runtime up as a library. `startup` runs before the first use, so that `configure` can come first.
 * `interfaces` are those that a JavaScript object implements just by having their methods.
 */
export function startLibrary(interfaces: readonly string[], startup: () => void): void {
  let awaitsExit = false;
  output.sink = print;
  errorState.display = showWarning;
  structuralInterfaces.push(...interfaces.map(utf8));
  hooks.before = () => {
    hooks.before = undefined;
    startup();
  };
  hooks.after = () => {
    // The host outlives a fatal error, and its other objects still need their destructors.
    lifecycle.crashed = false;
    printHeldBack();
    if (awaitsExit || (collector === null && shutdownFunctions.length + finalizers.length === 0)) return;
    awaitsExit = true;
    nodeProcess()?.once('exit', shutdown);
  };
}

/** `load` includes the file that declares the function. */
export function exportFunction<T>(name: string, load: () => void): T {
  const bytes = utf8(name);
  const find = (): Target => {
    const fn = findFunction(bytes) ?? (load(), findFunction(bytes));
    if (fn === undefined) throw error(`Call to undefined function ${bytes}()`);
    return new Target(fn, undefined);
  };
  const call = (...args: unknown[]): unknown => callTarget(find, args);
  return Object.defineProperty(call, 'name', { value: name.slice(name.lastIndexOf('\\') + 1) }) as T;
}

/** What a library exports as `$php`. */
export const control = {
  configure(changes: Configuration): void {
    conversion.maps = Object.assign(configuration, changes).maps ?? false;
  },
  call: (object: object, method: string, ...args: unknown[]): unknown => callByName(object, method, args),
  bytes: (text: string | Uint8Array): Uint8Array => (typeof text === 'string' ? toBytes(utf8(text)) : text),
  shutdown,
  Exit,
};
