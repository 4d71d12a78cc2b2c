import { basename } from 'node:path';
import type { Failure } from './execution.js';

const EXAMPLES = 3;
const LINE_WIDTH = 220;

function shown(prefix: string, bytes: string): string {
  const text = Buffer.from(bytes.slice(0, LINE_WIDTH), 'latin1').toString();
  return prefix + text.replace(/[\x00-\x08\x0b-\x1f]/g, (char) => `\\x${char.charCodeAt(0).toString(16)}`);
}

export function printDifference({ path, difference, result }: Failure, count: number): void {
  const excerpt = (lines: string[], prefix: string): string[] =>
    lines
      .slice(Math.max(0, lines.findIndex(Boolean)))
      .slice(0, count)
      .map((line) => shown(prefix, line));
  const trouble = result.hung ? ['timed out'] : (result.crash?.split('\n').slice(0, count + 2) ?? []);
  const lines = [
    `FAIL ${path}, output line ${difference.line}`,
    ...excerpt(difference.expected, '  - '),
    ...excerpt(difference.actual, '  + '),
    ...trouble.map((line) => shown('  ! ', line)),
  ];
  console.log(lines.join('\n'));
}

export function printCauses(failures: Failure[], limit: number): void {
  const byCause = new Map<string, string[]>();
  for (const { cause, path } of failures) byCause.set(cause, [...(byCause.get(cause) ?? []), basename(path, '.phpt')]);
  const ranked = [...byCause].sort(([, a], [, b]) => b.length - a.length);
  for (const [cause, names] of ranked.slice(0, limit)) {
    console.log(`${String(names.length).padStart(5)}  ${shown('', cause)}  (${names.slice(0, EXAMPLES).join(', ')})`);
  }
  if (ranked.length > limit) console.log(`       and ${ranked.length - limit} more causes`);
}

export function printTally(label: string, passed: number, total: number): void {
  console.log(`${label}: ${passed}/${total} (${((100 * passed) / (total || 1)).toFixed(1)}%)`);
}

export function printList(heading: string, paths: string[], limit: number): void {
  if (paths.length === 0) return;
  console.log(`${paths.length} ${heading}${limit > 0 ? ':' : ''}`);
  for (const path of paths.slice(0, limit)) console.log(`  ${path}`);
}
