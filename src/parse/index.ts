import { CompileError, type Diagnostic } from '../diagnostics/index.js';
import { ControlReader } from './control-reader.js';
import { checkSourceSize } from './decode.js';
import { checkArrayValues } from './grammar/arrays.js';
import { TopLevel } from './grammar/top-level.js';
import type { ParseOptions } from './options.js';
import type { SourceFile } from './syntax.js';

export { decodeSource, type DecodeOptions } from './decode.js';
export * from './limits.js';
export type { ParseOptions } from './options.js';

/** Parses a byte string. Throws a `CompileError` that holds the warnings before the first error, and that error. */
export function parseSource(
  text: string,
  path: string,
  options: ParseOptions,
): { file: SourceFile; diagnostics: Diagnostic[] } {
  checkSourceSize(text.length, path);
  const reader = new ControlReader(text, path, options);
  const { body, haltOffset } = new TopLevel(reader).read();
  checkArrayValues(reader);
  const diagnostics = [reader.diagnostics, reader.deferred].flatMap((phase) => phase.sort((a, b) => a.line - b.line));
  const error = diagnostics.findIndex(({ severity }) => severity === 'error');
  if (error >= 0) throw new CompileError(diagnostics.slice(0, error + 1));
  return { file: { path, text, strictTypes: reader.strictTypes, body, haltOffset }, diagnostics };
}
