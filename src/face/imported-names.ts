import { readableText } from '../diagnostics/index.js';
import type { SourceFile } from '../parse/syntax.js';
import type { PhpSymbol } from './symbols.js';

const USE_STATEMENT = /^[ \t]*use\s+(?!function\s|const\s)([\w\\\x80-\xff][\w\\\x80-\xff\s,{}]*);/gim;

const importsByFile = new WeakMap<SourceFile, Map<string, string>>();

/** The syntax tree has its names resolved and keeps no `use`, so docblocks get theirs from the text. */
export function importsOf(file: SourceFile): Map<string, string> {
  let imports = importsByFile.get(file);
  if (imports !== undefined) return imports;
  importsByFile.set(file, (imports = new Map()));
  for (const [, clause] of file.text.matchAll(USE_STATEMENT)) {
    const [items, prefix = ''] = readableText(clause).replace('}', '').split('{').reverse();
    for (const item of items.split(',')) {
      const [name, alias = name.split('\\').at(-1) ?? ''] = item.trim().split(/\s+as\s+/i);
      if (!imports.has(alias.toLowerCase()))
        imports.set(alias.toLowerCase(), (prefix.trim() + name).replace(/^\\/, ''));
    }
  }
  return imports;
}

/** The full names that a class name in a docblock of `holder` may mean, likeliest first. */
export function meaningsOf(name: string, holder: PhpSymbol): string[] {
  if (name.startsWith('\\')) return [name.slice(1)];
  const [first, ...rest] = name.split('\\');
  const imported = holder.file && importsOf(holder.file.syntax).get(first.toLowerCase());
  return [...(imported ? [[imported, ...rest].join('\\')] : []), `${holder.namespace}\\${name}`, name];
}
