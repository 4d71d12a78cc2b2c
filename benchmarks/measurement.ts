import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';

export type CommandLine = [string, ...string[]];

export interface Measurement {
  output: string;
  seconds: number;
  /** The peak resident size. It is `NaN` on a machine without GNU time. */
  megabytes: number;
}

export const scratch = mkdtempSync(join(tmpdir(), 'php2ts-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const PHP2TS: CommandLine = [process.execPath, join(import.meta.dirname, '..', 'bin', 'php2ts.js')];
export const MACHINE = `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`;

const GNU_TIME = '/usr/bin/time';
const hasGnuTime = process.platform === 'linux' && existsSync(GNU_TIME);

/** Node reads that file of certificates at every start, which can take longer than the start itself. */
const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Runs a whole process, which must succeed. */
export function measure(line: CommandLine): Measurement {
  const usage = join(scratch, 'usage');
  const [command, ...args] = hasGnuTime ? [GNU_TIME, '-f', '%M', '-o', usage, ...line] : line;
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: 'latin1',
    maxBuffer: 2 ** 28,
    env: ENVIRONMENT,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${line.join(' ')} failed:\n${error?.message ?? (stdout + stderr).slice(-2000)}`);
  return { output: stdout, seconds, megabytes: hasGnuTime ? Number(readFileSync(usage, 'utf8')) / 1024 : NaN };
}

/** Packs a script, and gives the command that runs it. */
export function packed(script: string): CommandLine {
  const folder = mkdtempSync(join(scratch, basename(script)));
  measure([...PHP2TS, 'pack', script, '--bin', script, '--name', 'benchmark', '-o', folder]);
  return [process.execPath, join(folder, 'bin.js')];
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function printTable(heading: string[], rows: string[][]): void {
  const widths = heading.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  for (const row of [heading, rule, ...rows]) {
    const cells = widths.map((width, column) => (row[column] ?? '')[column === 0 ? 'padEnd' : 'padStart'](width));
    console.log(`| ${cells.join(' | ')} |`);
  }
  console.log();
}
