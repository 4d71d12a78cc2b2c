import { createDiagnostic, textDetail, type Diagnostic } from '../diagnostics/index.js';

/** A diagnostic as the API, the CLI and the plugin give it. */
export interface Report {
  /** Stable, such as `missing-function`. */
  code: string;
  severity: 'error' | 'warning';
  message: string;
  /** Relative to the working folder if it is inside it. */
  file: string;
  /** Both start at 1. */
  line: number;
  column: number;
  hint?: string;
  /** The lines around it, with a marker. */
  readonly frame: string;
}

/** The input has errors. Nothing was written. */
export class BuildError extends Error {
  override readonly name = 'BuildError';

  /** `diagnostics` holds the errors of every file, and the warnings. */
  constructor(readonly diagnostics: Report[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    super(errors.map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`).join('\n'));
  }
}

export function hasErrors(reports: readonly Pick<Report, 'severity'>[]): boolean {
  return reports.some(({ severity }) => severity === 'error');
}

/** Turns the error of a file that may never be needed into a warning. */
export function asLeftOut({ line, column, path, message }: Diagnostic): Diagnostic {
  return createDiagnostic('file-left-out', { line, column: column - 1 }, path, textDetail(message));
}
