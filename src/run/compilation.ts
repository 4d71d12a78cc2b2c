/** Compiles one file or `eval` string for `run`, into plain data that can be cached. */
import { checkFile } from '../analyze/checks/index.js';
import { compileAlone } from '../compile.js';
import { CompileError, textDetail, type Diagnostic, type DiagnosticCode, type PhpLevel } from '../diagnostics/index.js';
import { printScript } from '../emit/printer.js';
import { decodeSource, parseSource } from '../parse/index.js';
import type { PhpVersion, SourceFile } from '../parse/syntax.js';
import { lineTable, type LineEntry } from './line-table.js';

export interface UnitRequest {
  role: 'script' | 'include' | 'eval';
  path: string;
  /** A byte string. */
  source: string;
  phpVersion: PhpVersion;
  refcount: 'auto' | 'always';
  optimizes: boolean;
  encoding: string | undefined;
  traced: boolean;
  shortOpenTag: boolean;
  extensionNames: { functions: string[]; classes: string[] };
}

/** What PHP reports while it compiles. */
export interface CompileMessage {
  /** A handler may take a `handleable` warning, and an included file or `eval` throws a `thrown` error. */
  level: PhpLevel | 'handleable' | 'thrown';
  message: string;
  line: number;
}

export interface CompiledUnit {
  /** If there is no code, the last of these is the reason. */
  messages: CompileMessage[];
  code?: string;
  /** For code that is not traced: by line of `code`, from 1. */
  lines?: (LineEntry | null)[];
}

const SPECIAL_LEVELS: Partial<Record<DiagnosticCode, CompileMessage['level']>> = {
  'continue-in-switch': 'handleable',
  'magic-method-visibility': 'handleable',
  'useless-import': 'handleable',
  'misplaced-modifier': 'thrown',
  'repeated-modifier': 'thrown',
  'nested-halt': 'thrown',
  'encoding-not-literal': 'thrown',
};

function messagesOf(diagnostics: Diagnostic[]): CompileMessage[] {
  return diagnostics.flatMap(({ code, php, severity, message, line }) => {
    if (php !== undefined) return { level: SPECIAL_LEVELS[code] ?? php.level, message: php.message, line };
    return severity === 'error'
      ? { level: 'fatal' as const, message: Buffer.from(message).toString('latin1'), line }
      : [];
  });
}

function read({ role, path, source, phpVersion, encoding, shortOpenTag }: UnitRequest): {
  file: SourceFile;
  diagnostics: Diagnostic[];
} {
  const text = role === 'eval' ? source : decodeSource(Buffer.from(source, 'latin1'), path, { encoding }).text;
  const { file, diagnostics } = parseSource(text, path, {
    phpVersion,
    mode: role === 'eval' ? 'eval' : 'file',
    shortOpenTag,
  });
  const all = [...diagnostics, ...checkFile(file, { phpVersion })];
  if (all.some(({ severity }) => severity === 'error')) throw new CompileError(all);
  return { file, diagnostics: all };
}

export function compileUnit(request: UnitRequest): CompiledUnit {
  const { role, path, phpVersion, refcount, optimizes, traced, extensionNames } = request;
  try {
    const { file, diagnostics } = read(request);
    file.path = textDetail(path);
    const scripts = role === 'script' ? [file.path] : [];
    const options = {
      phpVersion,
      refcount,
      scripts,
      library: false,
      keep: [],
      extensionNames,
      compilesLate: true,
      joinsProgram: role !== 'script',
      traced,
      optimizes,
    };
    const { module, program } = compileAlone(file, options);
    const { code, mappings } = printScript(module);
    return { messages: messagesOf(diagnostics), code, lines: traced ? undefined : lineTable(program, mappings) };
  } catch (failure) {
    if (failure instanceof CompileError) return { messages: messagesOf(failure.diagnostics) };
    throw failure;
  }
}
