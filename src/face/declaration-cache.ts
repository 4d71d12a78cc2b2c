/** Spares a rebuild the declarations, for as long as only the bodies of methods change. */
import type { PhpVersion, SourceFile } from '../parse/syntax.js';
import type { ProjectFile } from '../project/project.js';
import { writeDeclarations } from './declarations.js';
import type { FaceExport } from './exports.js';
import { importsOf } from './imported-names.js';
import { isArgumentReader } from './signatures.js';
import type { Symbols } from './symbols.js';

const surfaces = new WeakMap<SourceFile, string>();

/** All that the declarations read of a file: its text, less the bodies that cannot add to a signature. */
function surfaceOf({ syntax, references }: ProjectFile): string {
  const { text, body } = syntax;
  if (references.calls.some(isArgumentReader)) return text;
  let surface = surfaces.get(syntax);
  if (surface !== undefined) return surface;
  surface = JSON.stringify([...importsOf(syntax)]);
  let from = 0;
  for (const node of body.flatMap((statement) => (statement.kind === 'class' ? statement.members : []))) {
    if (node.kind !== 'method' || !node.body?.length) continue;
    surface += text.slice(from, node.body[0].start) + node.isGenerator;
    from = node.end;
  }
  surfaces.set(syntax, (surface += text.slice(from)));
  return surface;
}

export class DeclarationCache {
  #key: unknown[] = [];
  #text = '';

  write(files: readonly ProjectFile[], symbols: Symbols, exports: readonly FaceExport[], version: PhpVersion): string {
    const key = [version, ...files.flatMap((file) => [file.isExported, surfaceOf(file)])];
    if (key.length !== this.#key.length || key.some((part, index) => part !== this.#key[index])) {
      this.#text = writeDeclarations(symbols, exports, version);
    }
    this.#key = key;
    return this.#text;
  }
}
