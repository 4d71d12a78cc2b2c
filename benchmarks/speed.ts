/** Times packed programs beside native PHP, with and without its JIT, and PHP in WebAssembly. */
import { Command } from 'commander';
import { statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { MACHINE, measure, median, packed, printTable, type CommandLine, type Measurement } from './measurement.js';

const JIT = ['enable_cli=1', 'jit=tracing', 'jit_buffer_size=128M', 'file_update_protection=0'].flatMap((setting) => [
  '-d',
  `opcache.${setting}`,
]);

const command = new Command('npm run bench --')
  .argument('[programs...]', 'more PHP files, or folders of them')
  .option('--php <binary>', 'native PHP, with OPcache', 'php')
  .option('--only <pattern>', 'run the programs whose path matches this regular expression')
  .option('--rounds <count>', 'how often each contender runs each program', Number, 3)
  .option('--no-wasm', 'leave out PHP in WebAssembly')
  .parse();
const { php, only, rounds, wasm } = command.opts<{ php: string; only?: string; rounds: number; wasm: boolean }>();
if (!(rounds >= 1)) command.error('--rounds must be at least 1');

const contenders: [string, (script: string) => CommandLine][] = [
  ['php2ts', packed],
  ['PHP', (script) => [php, '-d', 'opcache.enable_cli=0', script]],
  ['JIT', (script) => [php, ...JIT, script]],
];
if (wasm) contenders.push(['Wasm', (script) => [process.execPath, join(import.meta.dirname, 'php-wasm.mjs'), script]]);
const names = contenders.map(([name]) => name);

interface Result {
  script: string;
  /** Medians, in the order of the contenders. */
  seconds: number[];
  megabytes: number[];
}

function describeNativePhp(): string {
  const probe = 'echo function_exists("opcache_get_status") && opcache_get_status()["jit"]["on"] ? PHP_VERSION : "";';
  try {
    const { output } = measure([php, ...JIT, '-r', probe]);
    if (/^\d\S*$/.test(output)) return `PHP ${output}`;
  } catch {
    // The message below covers a binary that does not start.
  }
  return command.error(`${php} is not a PHP with a JIT. Name one with --php.`);
}

function findScripts(): string[] {
  const own = ['programs', 'libraries'].map((folder) => join(import.meta.dirname, folder));
  return [...own, ...command.args.map((path) => resolve(path))]
    .flatMap((path) => (statSync(path).isFile() ? [path] : globSync('*.php', { cwd: path, absolute: true }).sort()))
    .filter((path) => only === undefined || new RegExp(only).test(path));
}

function race(script: string): Result {
  const lines = contenders.map(([, prepare]) => prepare(script));
  const runs: Measurement[][] = lines.map(() => []);
  for (let round = 0; round < rounds; round++) {
    const turn = lines.map(measure);
    const odd = turn.findIndex(({ output }) => output !== turn[1].output);
    if (odd >= 0) throw new Error(`${names[odd]} does not print what PHP prints:\n${turn[odd].output.slice(0, 2000)}`);
    turn.forEach((run, index) => runs[index].push(run));
  }
  const medians = (key: 'seconds' | 'megabytes'): number[] => runs.map((each) => median(each.map((run) => run[key])));
  return { script, seconds: medians('seconds'), megabytes: medians('megabytes') };
}

function report(folder: string, results: Result[]): void {
  const ratios = results.map(({ seconds: [own, ...others] }) => others.map((other) => other / own));
  const means = ratios[0].map((_, column) =>
    Math.exp(ratios.reduce((sum, row) => sum + Math.log(row[column]), 0) / ratios.length),
  );
  const fixed = (values: number[], digits: number): string[] => values.map((value) => value.toFixed(digits));
  const rows = results.map(({ script, seconds, megabytes }, index) => [
    basename(script, '.php'),
    ...fixed([seconds[0], ...ratios[index]], 2),
    ...fixed(megabytes, 0),
  ]);
  printTable(
    [
      relative('.', folder),
      'seconds',
      ...names.slice(1).map((name) => `× ${name}`),
      ...names.map((name) => `${name} MB`),
    ],
    [...rows, ['geometric mean', '', ...fixed(means, 2)]],
  );
}

console.log(`${MACHINE}, ${describeNativePhp()}. Medians of ${rounds}, whole process; above 1, php2ts is faster.\n`);
const folders = new Map<string, Result[]>();
for (const script of findScripts()) {
  try {
    const result = race(script);
    folders.set(dirname(script), [...(folders.get(dirname(script)) ?? []), result]);
    console.error(`${relative('.', script)}: ${result.seconds.map((each) => each.toFixed(2)).join(' s, ')} s`);
  } catch (failure) {
    console.error(`${relative('.', script)}: ${(failure as Error).message}`);
    process.exitCode = 1;
  }
}
for (const [folder, results] of folders) report(folder, results);
