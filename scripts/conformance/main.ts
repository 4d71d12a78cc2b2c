import { Command, Option } from 'commander';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join, relative, resolve, sep } from 'node:path';
import { repeated, withLanguageOptions, type LanguageFlags } from '../../src/cli/options.js';
import { installedPath } from '../../src/installation.js';
import { runTest, type Failure } from './execution.js';
import { compareWithKnown, updateKnown } from './known-failures.js';
import { findTests } from './phpt.js';
import { printCauses, printDifference, printList, printTally } from './report.js';
import { ScriptProcess } from './script-process.js';

interface Flags extends LanguageFlags {
  define?: string[];
  diff?: boolean;
  failed?: boolean;
  update?: boolean;
  cause?: string;
  lines: number;
  causes: number;
  every: number;
  jobs: number;
  timeout: number;
}

const STATE_FOLDER = installedPath('.cache');
const LAST_FAILURES = join(STATE_FOLDER, 'last-failures.txt');

const count = (flags: string, description: string, initial: number): Option =>
  new Option(flags, description).argParser((text) => Math.max(0, parseInt(text, 10)) || initial).default(initial);

const command = withLanguageOptions(new Command('npm run conformance --'))
  .description('Runs .phpt files on the build in dist/, each on a fresh runtime.')
  .argument('[paths...]', 'tests, or folders of them')
  .option('-d, --define <name=value>', 'set an ini entry', repeated)
  .option('--diff', 'show the first lines that differ')
  .option('--cause <text>', 'show them only for failures whose cause holds this text')
  .option('--failed', 'run only the tests that failed when they last ran')
  .option('--update', 'rewrite the list of known failures')
  .addOption(count('--lines <n>', 'how many lines a difference shows', 3))
  .addOption(count('--causes <n>', 'how many causes to list', 25))
  .addOption(count('--every <n>', 'take each nth test', 1))
  .addOption(count('--jobs <n>', 'how many tests run at once', process.env.CI ? availableParallelism() : 1))
  .addOption(count('--timeout <seconds>', 'the time limit of one test', 20))
  .parse();
const flags = command.opts<Flags>();
const places = command.args.map((place) => resolve(place));
const lastFailures: string[] = existsSync(LAST_FAILURES)
  ? (readFileSync(LAST_FAILURES, 'utf8').match(/.+/g) ?? [])
  : [];
const isWithin = (place: string, path: string): boolean => path === place || path.startsWith(place + sep);

function selectTests(): string[] {
  const absent = places.find((place) => !existsSync(place));
  if (absent !== undefined) command.error(`${absent} does not exist`, { exitCode: 2 });
  if (!existsSync(installedPath('dist', 'build-id'))) command.error('Build first: npm run build:fast', { exitCode: 2 });
  if (places.length === 0) return flags.failed ? lastFailures.filter(existsSync) : command.help({ error: true });
  const tests = places.flatMap(findTests).filter((_, index) => index % flags.every === 0);
  return flags.failed ? tests.filter((path) => lastFailures.includes(path)) : tests;
}

async function runAll(tests: string[]): Promise<Failure[]> {
  const { phpVersion, refcount, encoding, define: settings } = flags;
  const options = {
    phpVersion,
    refcount,
    encoding,
    settings,
    extensions: flags.extension?.map((path) => resolve(path)),
  };
  const queue = tests.values();
  const failures: Failure[] = [];
  const work = async (): Promise<void> => {
    const scripts = new ScriptProcess(flags.timeout * 1000);
    for (const path of queue) {
      let failure = await runTest(path, scripts, options);
      // A few tests read the clock twice, and fail if a second turns in between.
      if (
        failure &&
        compareWithKnown([], [path]).regressions.length > 0 &&
        /\b(?:time|date)\w*\(|DateTime/i.test(readFileSync(path, 'latin1'))
      )
        failure = await runTest(path, scripts, options);
      if (failure === undefined) continue;
      failures.push(failure);
      const isShown = flags.cause === undefined ? flags.diff : failure.cause.includes(flags.cause);
      if (isShown) printDifference({ ...failure, path: relative('', path) }, flags.lines);
    }
    scripts.close();
  };
  await Promise.all(Array.from({ length: flags.jobs }, work));
  return failures;
}

const started = Date.now();
const tests = selectTests();
const failures = await runAll(tests);
const failed = new Set(failures.map(({ path }) => path));
const passed = new Set(tests.filter((path) => !failed.has(path)));

mkdirSync(STATE_FOLDER, { recursive: true });
const outstanding =
  flags.failed || places.length === 0 ? lastFailures.filter((path) => !passed.has(path)) : [...failed];
writeFileSync(LAST_FAILURES, outstanding.join('\n'));

printCauses(failures, flags.causes);
for (const place of places.length > 1 ? places.filter((path) => !path.endsWith('.phpt')) : []) {
  const within = tests.filter((path) => isWithin(place, path));
  printTally(basename(place), within.filter((path) => passed.has(path)).length, within.length);
}
printTally('passed', passed.size, tests.length);
const crashes = failures.filter(({ result }) => result.crash !== undefined).length;
const hangs = failures.filter(({ result }) => result.hung).length;
console.log(`${crashes} crashed, ${hangs} hung, ${Math.round((Date.now() - started) / 1000)} s`);

if (flags.update) updateKnown([...passed], [...failed]);
const { regressions, stale } = compareWithKnown([...passed], [...failed]);
const listed = process.env.CI ? Infinity : 0;
printList('failures are not in the list of known failures', regressions, listed);
printList('known failures now pass; remove them with --update', stale, listed);
process.exitCode = regressions.length > 0 ? 1 : 0;
