import { createRequire } from 'node:module';
import { readableText, type Diagnostic } from './diagnostic.js';

export interface FormatOptions {
  /** The file's text as a byte string. Without it there is no code frame. */
  source?: string;
  color?: boolean;
}

const CONTEXT_LINES = 2;
const FRAME_WIDTH = 160;

/** Control characters from a source file must not reach the terminal. */
function printable(text: string): string {
  return text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029]/g, '\ufffd');
}

/** The lines around a diagnostic with a marker under its column, or '' when it lies outside `source`. */
export function codeFrame({ line, column }: Diagnostic, source: string, color = false): string {
  const lines = source.split(/\r\n|\r|\n/, line + CONTEXT_LINES);
  if (line < 1 || line > lines.length) return '';
  const offset = readableText(lines[line - 1].slice(0, Math.max(0, column - 1))).length;
  const left = offset < FRAME_WIDTH ? 0 : offset - FRAME_WIDTH / 2;
  const visible = lines.map((text, index) =>
    index < line - 1 - CONTEXT_LINES ? '' : printable(readableText(text).slice(left, left + FRAME_WIDTH)),
  );
  // Loaded on demand, since most runs have nothing to report.
  const babel: typeof import('@babel/code-frame') = createRequire(import.meta.url)('@babel/code-frame');
  return babel.codeFrameColumns(
    visible.join('\n'),
    { start: { line, column: offset - left + 1 } },
    { linesAbove: CONTEXT_LINES, linesBelow: CONTEXT_LINES, forceColor: color },
  );
}

export function formatDiagnostic(diagnostic: Diagnostic, { source, color }: FormatOptions = {}): string {
  const { path, line, column, severity, message, code, hint } = diagnostic;
  const heading = printable(`${path}:${line}:${column}: ${severity}: ${message} [${code}]`);
  const frame = source === undefined ? '' : codeFrame(diagnostic, source, color);
  return [heading, frame, hint && printable(`hint: ${hint}`)].filter(Boolean).join('\n');
}
