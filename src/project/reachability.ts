/** An autoloader can load every class of its library, but a program carries only those that it names. */
import { asciiLower } from '../../runtime/core/values/text.js';
import { walk } from '../parse/walk.js';
import type { ProjectFile } from './project.js';
import { append } from '../analyze/program.js';

export function registersAutoloader({ syntax }: ProjectFile): boolean {
  return /spl_autoload_register|__autoload/i.test(syntax.text);
}

export function autoloadablePaths(files: ProjectFile[]): Set<string> {
  return new Set(files.filter(registersAutoloader).flatMap(({ includes }) => includes));
}

/** The strings that could be the name of a class, or the fixed start or end of a computed one. */
function partsOf(className: string): string[] {
  const starts = [...className.matchAll(/[\\_]/g)].flatMap(({ index }) => [index, index + 1]);
  const ends = [...className.matchAll(/[\\_A-Z]/g)].map(({ index }) => className.slice(index));
  return [className, ...starts.map((length) => className.slice(0, length)), ...ends].filter(
    ({ length }) => length >= 3,
  );
}

/** The files that a script can reach by the names and strings in its code, and in `keep`. */
export function reachableFiles(files: ProjectFile[], keep: string[]): ProjectFile[] {
  const includedOtherwise = new Set(files.flatMap((file) => (registersAutoloader(file) ? [] : file.includes)));
  const autoloadable = autoloadablePaths(files);
  const isOptional = ({ isSpeculative, references, diskPath }: ProjectFile): boolean =>
    isSpeculative && references.classes.length > 0 && autoloadable.has(diskPath) && !includedOtherwise.has(diskPath);
  const waiting = new Map<string, ProjectFile>();
  const byPart = new Map<string, ProjectFile[]>();
  for (const file of files.filter(isOptional)) {
    for (const name of file.references.classes.flatMap((each) => each.name ?? [])) {
      waiting.set(asciiLower(name), file);
      for (const part of partsOf(name)) append(byPart, part, file);
    }
  }
  const reached = new Set(files.filter((file) => !isOptional(file)));
  const noteString = (text: string): void => {
    const bare = text.replace(/^\\/, '').split('::')[0];
    for (const file of byPart.get(bare) ?? []) reached.add(file);
    byPart.delete(bare);
  };
  keep.forEach(noteString);
  for (const { syntax } of reached) {
    walk(syntax.body, (node) => {
      if (node.kind === 'string') noteString(node.value);
      const named =
        node.kind === 'name' || node.kind === 'namedType' || node.kind === 'attribute'
          ? waiting.get(asciiLower(node.name))
          : undefined;
      if (named !== undefined) reached.add(named);
    });
  }
  return files.filter((file) => reached.has(file));
}
