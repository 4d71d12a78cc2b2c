/** Writes docs/builtins.md from the declarations in `runtime/`. With `--check`, only says whether it is current. */
import { readFileSync, writeFileSync } from 'node:fs';
import type { BuiltinSource } from '../src/builtins/data.js';
import { installedPath } from '../src/installation.js';
import { builtinData } from '../src/builtins/table.js';

const WIDTH = 120;
const { functions, classes, constants } = builtinData();

const kinds: [string, [string, BuiltinSource][]][] = [
  ['Functions', Object.entries(functions)],
  ['Classes', Object.values(classes).map((type) => [type.name, type])],
  ['Constants', Object.entries(constants)],
];

function paragraph(label: string, names: string[]): string {
  const lines = [`**${label}:**`];
  for (const word of names.sort().map((name) => `\`${name}\``)) {
    if (lines[lines.length - 1].length + word.length >= WIDTH) lines.push(word);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join('\n');
}

function section(extension: string): string[] {
  const paragraphs = kinds.flatMap(([label, entries]) => {
    const names = entries.filter(([, source]) => source.extension === extension).map(([name]) => name);
    return names.length > 0 ? paragraph(label, names) : [];
  });
  return [`## ${extension}`, ...paragraphs];
}

const extensions = new Set(kinds.flatMap(([, entries]) => entries.map(([, { extension }]) => extension)));
const counts = kinds.map(([label, entries]) => `${entries.length} ${label.toLowerCase()}`);
const page = `${[
  '# Supported builtins',
  `php2ts has ${counts[0]}, ${counts[1]} and ${counts[2]}. [Others can be supplied](extensions.md).\n` +
    '`npm run docs` generates this page from their declarations.',
  ...[...extensions].sort().flatMap(section),
].join('\n\n')}\n`;

const path = installedPath('docs', 'builtins.md');
if (!process.argv.includes('--check')) writeFileSync(path, page);
else if (readFileSync(path, 'utf8') !== page) {
  console.error('docs/builtins.md is stale. Run: npm run docs');
  process.exitCode = 1;
}
