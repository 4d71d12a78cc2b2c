/** Records what real PHP prints for fixtures. */
import { Command } from 'commander';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { findFixtures, outputPath, versionOf } from './fixtures.js';
import { runInWebAssembly } from './php-wasm.mjs';

const command = new Command('npm run record --')
  .description('Writes x.out beside x.php. Without files, records every fixture again.')
  .argument('[files...]')
  .option('--php <command>', 'a PHP binary, with any arguments, to use instead of PHP 8.5 in WebAssembly')
  .parse();
const { php } = command.opts<{ php?: string }>();

function runNatively(binary: string, fixture: string): Uint8Array {
  const [program, ...args] = binary.split(' ');
  const path = program.includes('/') ? resolve(program) : program;
  const { stdout, error } = spawnSync(path, [...args, fixture], { cwd: dirname(fixture), maxBuffer: 64 << 20 });
  if (error) command.error(error.message);
  return stdout;
}

for (const fixture of command.args.length > 0 ? command.args.map((path) => resolve(path)) : findFixtures()) {
  if (php === undefined && versionOf(fixture) !== '8.5') {
    console.warn(`Skipped ${relative('', fixture)}: name an old PHP with --php`);
    continue;
  }
  const output = php === undefined ? await runInWebAssembly(fixture) : runNatively(php, fixture);
  if (Buffer.from(output).includes(dirname(fixture))) {
    command.error(
      `${relative('', fixture)} prints its own path, which differs between checkouts. Nothing was recorded.`,
    );
  }
  writeFileSync(outputPath(fixture), output);
  console.log(relative('', outputPath(fixture)));
}
process.exit();
