/** An autoloader can load every class of its library, but a program carries only those that it names. */
import { asciiLower } from '../../runtime/core/values/text.js';
import { walk } from '../parse/walk.js';
import type { ProjectFile } from './project.js';

export function registersAutoloader({ syntax }: ProjectFile): boolean {
  return /spl_autoload_register|__autoload/i.test(syntax.text);
}

/** Whether a string could be the name of a class, or the fixed part of a computed one. */
function mayName(text: string, className: string): boolean {
  const bare = text.replace(/^\\/, '').split('::')[0];
  if (bare.length < 3) return false;
  const isPrefix =
    className.startsWith(bare) && (/[\\_]$/.test(bare) || /^[\\_]?$/.test(className.charAt(bare.length)));
  return isPrefix || (/^[\\_A-Z]/.test(bare) && className.endsWith(bare));
}

/** The files that a script can reach by the names and strings in its code, and in `keep`. */
export function reachableFiles(files: ProjectFile[], keep: string[]): ProjectFile[] {
  const includedOtherwise = new Set(files.flatMap((file) => (registersAutoloader(file) ? [] : file.includes)));
  const autoloadable = new Set(files.filter(registersAutoloader).flatMap(({ includes }) => includes));
  const isOptional = ({ isSpeculative, references, diskPath }: ProjectFile): boolean =>
    isSpeculative && references.classes.length > 0 && autoloadable.has(diskPath) && !includedOtherwise.has(diskPath);
  const waiting = new Map<string, { name: string; file: ProjectFile }>();
  for (const file of files.filter(isOptional)) {
    for (const { name } of file.references.classes) if (name !== null) waiting.set(asciiLower(name), { name, file });
  }
  const reached = new Set(files.filter((file) => !isOptional(file)));
  const seenStrings = new Set<string>();
  const noteString = (text: string): void => {
    if (seenStrings.has(text) || !/^[\w\\:\x80-\xff]+$/.test(text)) return;
    seenStrings.add(text);
    for (const { name, file } of waiting.values()) if (mayName(text, name)) reached.add(file);
  };
  keep.forEach(noteString);
  for (const { syntax } of reached) {
    walk(syntax.body, (node) => {
      if (node.kind === 'string') noteString(node.value);
      const named =
        node.kind === 'name' || node.kind === 'namedType' || node.kind === 'attribute'
          ? waiting.get(asciiLower(node.name))
          : undefined;
      if (named !== undefined) reached.add(named.file);
    });
  }
  return files.filter((file) => reached.has(file));
}
