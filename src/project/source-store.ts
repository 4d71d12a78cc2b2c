import { readFileSync, statSync } from 'node:fs';
import { checkFile } from '../analyze/checks/index.js';
import { CompileError, type Diagnostic } from '../diagnostics/index.js';
import { checkSourceSize } from '../parse/decode.js';
import { decodeSource, parseSource } from '../parse/index.js';
import type { Expression, SourceFile } from '../parse/syntax.js';
import { InputError } from './input-error.js';
import type { CompileOptions } from './options.js';
import { displayPath } from './paths.js';
import { findReferences, type Include, type References } from './references.js';

export interface ParsedSource {
  syntax: SourceFile;
  references: References;
  /** Each include as it was written, since linking changes the node. */
  written: Map<Include, { form: Include['form']; path: Expression }>;
}

export interface StoredSource {
  /** A byte string. */
  text: string;
  diagnostics: Diagnostic[];
  /** Absent when the file has an error. */
  parsed?: ParsedSource;
}

/** Reads, parses and checks files, and keeps the results for as long as the files stay the same. */
export class SourceStore {
  readonly #entries = new Map<string, { bytes: Buffer; source: StoredSource }>();

  constructor(private readonly options: CompileOptions) {}

  read(path: string): StoredSource {
    let bytes: Buffer;
    try {
      checkSourceSize(statSync(path).size, path);
      bytes = readFileSync(path);
    } catch (failure) {
      if (failure instanceof CompileError) return { text: '', diagnostics: failure.diagnostics };
      throw new InputError(`${displayPath(path)} cannot be read: ${(failure as NodeJS.ErrnoException).code}`);
    }
    let entry = this.#entries.get(path);
    if (!entry?.bytes.equals(bytes)) this.#entries.set(path, (entry = { bytes, source: this.parse(bytes, path) }));
    return entry.source;
  }

  parse(bytes: Uint8Array, path: string): StoredSource {
    const { phpVersion = '8.5', encoding } = this.options;
    const source: StoredSource = { text: '', diagnostics: [] };
    try {
      Object.assign(source, decodeSource(bytes, path, { encoding }));
      const { file, diagnostics } = parseSource(source.text, path, { phpVersion });
      source.diagnostics = source.diagnostics.concat(diagnostics, checkFile(file, { phpVersion }));
      if (source.diagnostics.some(({ severity }) => severity === 'error')) return source;
      const references = findReferences(file);
      const written = new Map(references.includes.map((node) => [node, { form: node.form, path: node.path }]));
      source.parsed = { syntax: file, references, written };
    } catch (failure) {
      if (!(failure instanceof CompileError)) throw failure;
      source.diagnostics = source.diagnostics.concat(failure.diagnostics);
    }
    return source;
  }
}
