/** The compiler's own speed on Debian's php-parser, and the cost of importing Debian's php-parsedown, packed. */
import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { globSync } from 'tinyglobby';
import { MACHINE, measure, median, PHP2TS, printTable, scratch } from './measurement.js';

const LIBRARIES = '/usr/share/php';
const EDITS = 5;
const IMPORTS = 21;

/** Copies PHP-Parser into `folder`, each time under another namespace. */
function copyParser(folder: string, copies: number): string {
  for (const path of globSync('PhpParser/**/*.php', { cwd: LIBRARIES })) {
    const text = readFileSync(join(LIBRARIES, path), 'latin1');
    for (let copy = 0; copy < copies; copy++) {
      const rename = (words: string): string => words.replace(/\bPhpParser\b/gi, `$&${copy || ''}`);
      const target = join(scratch, folder, rename(path));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, rename(text), 'latin1');
    }
  }
  return join(scratch, folder);
}

function coldBuild(label: string, source: string): string[] {
  const { seconds, megabytes } = measure([...PHP2TS, 'build', source, '-o', `${source}-built`]);
  return [label, `${seconds.toFixed(2)} s`, `${megabytes.toFixed(0)} MB`];
}

/** From saving a method to finding the change in its module. */
async function rebuildSeconds(source: string): Promise<number> {
  const [edited, outDir] = [join(source, 'PhpParser/Comment.php'), `${source}-watched`];
  const [command, ...args] = [...PHP2TS, 'build', source, '-o', outDir, '--watch'];
  const watcher = spawn(command, args, { stdio: 'ignore' });
  const until = async (condition: () => boolean): Promise<void> => {
    for (const deadline = Date.now() + 300_000; !condition(); await setTimeout(5)) {
      if (watcher.exitCode !== null || Date.now() > deadline) throw new Error('The watcher did not rebuild');
    }
  };
  try {
    const modules = (): string[] => globSync('**/Comment.ts', { cwd: outDir, absolute: true });
    await until(() => modules().length > 0);
    const [module] = modules();
    const original = readFileSync(edited, 'latin1');
    const times: number[] = [];
    for (let edit = 0; edit < EDITS; edit++) {
      await setTimeout(1000);
      const start = performance.now();
      writeFileSync(edited, original.replace('return $this->text;', `return $this->text . 'edit ${edit}';`), 'latin1');
      await until(() => {
        try {
          return readFileSync(module, 'latin1').includes(`edit ${edit}`);
        } catch {
          // The module is being replaced.
          return false;
        }
      });
      times.push((performance.now() - start) / 1000);
    }
    return median(times);
  } finally {
    watcher.kill();
  }
}

/** The time over bare Node of importing a packed Parsedown, and of then running each piece of code. */
function importTimes(...uses: string[]): string[] {
  const folder = join(scratch, 'parsedown');
  measure([...PHP2TS, 'pack', join(LIBRARIES, 'Parsedown/Parsedown.php'), '-o', folder]);
  const [bare, importing] = [join(scratch, 'bare.mjs'), join(scratch, 'importing.mjs')];
  const timeOf = (script: string): number => measure([process.execPath, script]).seconds * 1000;
  writeFileSync(bare, '');
  return ['', ...uses].map((use) => {
    writeFileSync(importing, `import { Parsedown } from './parsedown/index.js';\n${use}\n`);
    return `${median(Array.from({ length: IMPORTS }, () => timeOf(importing) - timeOf(bare))).toFixed(0)} ms`;
  });
}

const [imported, constructed] = importTimes('new Parsedown();');
const parser = copyParser('parser', 1);
const rows = [
  ['importing a packed Parsedown, over bare Node', imported],
  ['the same with its first object, which links the class', constructed],
  coldBuild('`build` of PHP-Parser, cold', parser),
  coldBuild('`build` of ten copies of it', copyParser('ten-parsers', 10)),
  ['the rebuild after editing a method, in watch mode', `${(await rebuildSeconds(parser)).toFixed(2)} s`],
];
console.log(`${MACHINE}\n`);
printTable(['what', 'time', 'peak memory'], rows);
