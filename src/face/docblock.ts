import { readableText } from '../diagnostics/index.js';

export interface Tag {
  name: string;
  text: string;
}

export interface Docblock {
  description: string;
  /** A tag for Psalm or PHPStan comes first, under its plain name, since it is the more precise. */
  tags: Tag[];
}

export function readDocblock(comment: string | null): Docblock {
  const text = readableText(comment ?? '/***/')
    .slice(3, -2)
    .replace(/\r\n?|[\u2028\u2029]/g, '\n')
    .replace(/^[ \t]*\* ?/gm, '');
  const [description, ...parts] = `\n${text}`.split(/\n[ \t]*(?=@[a-z])/i);
  const [precise, plain]: Tag[][] = [[], []];
  for (const part of parts) {
    const [, tool, name, rest] = /^@(psalm-|phpstan-)?([\w-]*)([^]*)$/.exec(part) ?? [];
    (tool ? precise : plain).push({ name, text: rest.trim() });
  }
  return { description: description.replace(/\{@inheritdoc\}/gi, '').trim(), tags: [...precise, ...plain] };
}

/** A JSDoc comment and its line break, or nothing if the lines are empty. */
export function docComment(lines: readonly string[], indent = ''): string {
  const text = lines.filter(Boolean).join('\n');
  if (text === '') return '';
  // Neither the end of a comment nor a directive for a compiler or bundler may come from PHP text.
  const safe = text.replaceAll('*/', '*\\/').replace(/[@#] ?(?=ts-|jsx|__|source(?:Mapping)?URL)/g, '$&\u200b');
  const rows = safe.split('\n').map((row) => row.trimEnd());
  if (rows.length === 1) return `${indent}/** ${rows[0]} */\n`;
  return `${indent}/**\n${rows.map((row) => `${indent} *${row && ' '}${row}\n`).join('')}${indent} */\n`;
}
