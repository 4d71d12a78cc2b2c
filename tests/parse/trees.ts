import { CompileError, type Diagnostic } from '../../src/diagnostics/index.js';
import { parseSource } from '../../src/parse/index.js';
import type { PhpVersion, SourceFile } from '../../src/parse/syntax.js';

const POSITIONS = new Set(['line', 'column', 'start', 'end', 'endLine', 'parenthesized']);

export function parseFile(text: string, phpVersion: PhpVersion = '8.5'): SourceFile {
  return parseSource(text, 'test.php', { phpVersion }).file;
}

/** The statements of some code without their positions, so that two spellings can be compared. */
export function shape(code: string, phpVersion: PhpVersion = '8.5'): unknown {
  const { body } = parseFile(`<?php ${code};`, phpVersion);
  return JSON.parse(JSON.stringify(body, (key, value) => (POSITIONS.has(key) ? undefined : value)));
}

export function valueOf(code: string, phpVersion: PhpVersion = '8.5'): unknown {
  const [statement] = parseFile(`<?php ${code};\n`, phpVersion).body;
  return statement.kind === 'expression' && 'value' in statement.expression ? statement.expression.value : statement;
}

export function errorOf(action: () => unknown): Diagnostic | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostics.at(-1);
    throw error;
  }
}
