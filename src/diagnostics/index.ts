export { catalogue, type DiagnosticCode } from './catalogue/index.js';
export { CompileError, createDiagnostic, readableText, textDetail } from './diagnostic.js';
export type { Detail, Diagnostic, Position } from './diagnostic.js';
export type { Entry, PhpLevel } from './entry.js';
export { codeFrame, formatDiagnostic, type FormatOptions } from './format.js';
