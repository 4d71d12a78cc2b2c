import { codeEntries } from './code.js';
import { declarationEntries } from './declarations.js';
import { projectEntries } from './project.js';
import { sourceEntries } from './source.js';
import { syntaxEntries } from './syntax.js';

/**
 * Every diagnostic, by its code. Codes are public and never change.
 * A new subject gets a file beside this one and a line here.
 */
export const catalogue = {
  ...sourceEntries,
  ...syntaxEntries,
  ...declarationEntries,
  ...codeEntries,
  ...projectEntries,
};

export type DiagnosticCode = keyof typeof catalogue;
