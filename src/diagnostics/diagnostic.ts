import { catalogue, type DiagnosticCode } from './catalogue/index.js';
import type { Entry, PhpLevel } from './entry.js';

export interface Diagnostic {
  code: DiagnosticCode;
  severity: 'error' | 'warning';
  message: string;
  path: string;
  /** 1-based. */
  line: number;
  /** 1-based, counted in bytes. */
  column: number;
  hint?: string;
  /** What PHP itself prints, as a byte string. Absent when only php2ts has something to say. */
  php?: { level: PhpLevel; message: string };
}

/** A place in a file, with a 0-based column. Every syntax node is one. */
export interface Position {
  line: number;
  column: number;
}

/** Fills a `{0}` in a message. A string is a byte string, like every name in the syntax tree. */
export type Detail = string | number;

export class CompileError extends Error {
  override readonly name = 'CompileError';
  /** In the order they arose, so warnings come before the error that stopped the compilation. */
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const first = diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
    super(first ? `${first.path}:${first.line}:${first.column}: ${first.message}` : 'Compilation failed');
    this.diagnostics = diagnostics;
  }
}

export function readableText(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString('utf8');
}

/** Turns ordinary text, such as a path, into a `Detail`. */
export function textDetail(text: string): string {
  return Buffer.from(text, 'utf8').toString('latin1');
}

function fill(template: string, details: Detail[]): string {
  return template.replace(/\{(\d)\}/g, (_, index: string) => String(details[Number(index)]));
}

export function createDiagnostic(code: DiagnosticCode, at: Position, path: string, ...details: Detail[]): Diagnostic {
  const { severity, message, hint, level }: Entry = catalogue[code];
  const bytes = fill(textDetail(message), details);
  const diagnostic: Diagnostic = {
    code,
    severity,
    message: readableText(bytes),
    path,
    line: at.line,
    column: at.column + 1,
  };
  if (hint) diagnostic.hint = readableText(fill(textDetail(hint), details));
  if (level) diagnostic.php = { level, message: bytes };
  return diagnostic;
}
