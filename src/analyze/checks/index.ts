import { CompileError, type Diagnostic } from '../../diagnostics/index.js';
import type { PhpVersion, SourceFile } from '../../parse/syntax.js';
import { Checker } from './checker.js';
import { checkJumps } from './jumps.js';
import { checkStatement } from './statements.js';

/** What PHP reports while it compiles one file, in order. An error, if there is one, comes last. */
export function checkFile(file: SourceFile, { phpVersion }: { phpVersion: PhpVersion }): Diagnostic[] {
  const checker = new Checker(file, phpVersion);
  try {
    for (const statement of file.body) checkStatement(checker, statement, true);
    checkJumps(checker);
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
  }
  return checker.diagnostics;
}
