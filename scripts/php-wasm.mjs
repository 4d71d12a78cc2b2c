/** Real PHP 8.5, as WebAssembly, for machines that have no PHP. */
import { getPHPLoaderModule } from '@php-wasm/node-8-5';
import { loadPHPRuntime, PHP, setPhpIniEntries } from '@php-wasm/universal';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const SETTINGS = {
  display_errors: '1',
  log_errors: '0',
  ignore_repeated_errors: '0',
  'opcache.enable': '0',
  html_errors: '0',
  error_reporting: '-1',
  fatal_error_backtraces: '0',
  memory_limit: '1G',
  output_buffering: '0',
  'date.timezone': 'UTC',
};

function copyInto(php, folder, target) {
  php.mkdir(target);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const [from, to] = [join(folder, entry.name), `${target}/${entry.name}`];
    if (entry.isDirectory()) copyInto(php, from, to);
    else php.writeFile(to, readFileSync(from));
  }
}

export async function startWebAssembly() {
  const php = new PHP(await loadPHPRuntime(await getPHPLoaderModule(), { processId: 1 }));
  await setPhpIniEntries(php, SETTINGS);
  return php;
}

/** Runs a script beside a copy of its folder. Gives its standard output. */
export async function runInWebAssembly(script) {
  const php = await startWebAssembly();
  copyInto(php, dirname(script), '/fixture');
  const response = await php.cli(['php', `/fixture/${basename(script)}`], { cwd: '/fixture' });
  const chunks = [];
  await response.stdout.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(Buffer.from(chunk)) }));
  return Buffer.concat(chunks);
}
