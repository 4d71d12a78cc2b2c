/** Keeps modules from one compilation to the next, and lowers only the files that an edit may have affected. */
import { checkInheritance, inheritanceOutline } from '../analyze/inheritance.js';
import type { Program } from '../analyze/program.js';
import type { Diagnostic } from '../diagnostics/index.js';
import type { Linker } from '../lower/linker.js';
import type { Module } from '../lower/tree.js';
import type { SourceFile } from '../parse/syntax.js';
import { takeSnapshot, unaffectedFiles, type Snapshot } from './snapshot.js';

/** The flags and sets of a linker, in which modules note what they need of the `program` module. */
type Needs = [field: string, value: boolean | Set<unknown>][];

interface Lowered {
  module: Module;
  needs: Needs;
}

/** Gives what the linker has noted, and makes it forget. */
function takeNeeds(linker: Linker): Needs {
  const needs: Needs = Object.entries(linker).filter(([, value]) => typeof value === 'boolean' || value instanceof Set);
  for (const [field, value] of needs) Reflect.set(linker, field, value instanceof Set ? new Set() : false);
  return needs;
}

function addNeeds(linker: Linker, needs: Needs): void {
  for (const [field, value] of needs) {
    if (value instanceof Set) for (const item of value) Reflect.get(linker, field).add(item);
    else if (value) Reflect.set(linker, field, true);
  }
}

export class ModuleCache {
  #last: { snapshot: Snapshot; files: Map<SourceFile, Lowered> } | undefined;
  #soundOutline: string | undefined;

  /** What `checkInheritance` would give. Classes that were found sound are not checked again until one changes. */
  inheritanceFindings(program: Program): Diagnostic[] {
    const outline = inheritanceOutline(program);
    if (outline === this.#soundOutline) return [];
    const findings = checkInheritance(program);
    if (findings.length === 0) this.#soundOutline = outline;
    return findings;
  }

  /** A module for each file of the program, as `lower` would give it. */
  modules(linker: Linker, lower: (file: SourceFile) => Module): Module[] {
    const snapshot = takeSnapshot(linker);
    const unaffected = this.#last && unaffectedFiles(this.#last.snapshot, snapshot);
    const initial = takeNeeds(linker);
    const files = new Map<SourceFile, Lowered>();
    for (const file of linker.program.files) {
      const kept = unaffected?.has(file) ? this.#last?.files.get(file) : undefined;
      files.set(file, kept ?? { module: lower(file), needs: takeNeeds(linker) });
    }
    this.#last = { snapshot, files };
    for (const { needs } of [{ needs: initial }, ...files.values()]) addNeeds(linker, needs);
    // The caller goes on to rewrite the imports.
    return [...files.values()].map(({ module }) => ({ ...module, imports: [...module.imports] }));
  }
}
