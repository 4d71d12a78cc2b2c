import type { SourceFile } from '../parse/syntax.js';
import { collect } from './collection.js';
import { findWritingConversions } from './conversions.js';
import { findFacts } from './fact-finding.js';
import { linkHierarchy } from './hierarchy.js';
import { inferTypes } from './inference/solver.js';
import { findInertClasses, spreadMutation } from './lifetimes.js';
import { Program, type ProgramOptions } from './program.js';
import { findVariables, settleLoans, settleReads } from './variables.js';

export function analyze(files: SourceFile[], options: ProgramOptions): Program {
  const program = new Program(files, options);
  for (const file of files) collect(program, file);
  findFacts(program);
  const natives = linkHierarchy(program);
  const found = findVariables(program);
  findInertClasses(program, natives);
  inferTypes(program);
  // Inference may have found that any property can be unset.
  settleLoans(program, found);
  settleReads(program, found);
  spreadMutation(program);
  findWritingConversions(program);
  return program;
}
