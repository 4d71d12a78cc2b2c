/** Writes a folder of output without losing anything of the user's, or half of the previous output. */
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError } from './input-error.js';
import { displayPath, isWithin } from './paths.js';

/** Contents by path, relative to the folder. */
export type OutputFiles = Map<string, string>;
type Ledger = Map<string, string>;

/** Lists what php2ts wrote in a folder, with a hash of each. */
const LEDGER = '.php2ts-output.json';
const STAGING_PREFIX = '.php2ts-staging-';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function hashOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 16);
}

function statusOf(path: string): fs.Stats | undefined {
  return fs.lstatSync(path, { throwIfNoEntry: false });
}

function readLedger(folder: string): Ledger {
  try {
    return new Map(Object.entries<string>(JSON.parse(fs.readFileSync(join(folder, LEDGER), 'utf8'))));
  } catch {
    // Without a ledger nothing in the folder is ours.
    return new Map();
  }
}

function ledgerText(ledger: Ledger): string {
  return `${JSON.stringify(Object.fromEntries([...ledger].sort()), null, 2)}\n`;
}

/** The first thing on the way to a path that is not a plain folder. A link could lead out of the output. */
function obstacleOn(folder: string, path: string): string | undefined {
  const parent = dirname(path);
  if (parent === '.') return undefined;
  return obstacleOn(folder, parent) ?? (statusOf(join(folder, parent))?.isDirectory() === false ? parent : undefined);
}

/** The files whose content differs from what is there. */
function changedFiles(folder: string, files: OutputFiles, ledger: Ledger): OutputFiles {
  const changed: OutputFiles = new Map();
  const obstacles = new Map<string, string | undefined>();
  for (const [path, content] of files) {
    const parent = dirname(path);
    if (!obstacles.has(parent)) obstacles.set(parent, obstacleOn(folder, path));
    let obstacle = obstacles.get(parent);
    const status = obstacle === undefined ? statusOf(join(folder, path)) : undefined;
    if (status?.isFile() && fs.readFileSync(join(folder, path), 'utf8') === content) continue;
    if (status !== undefined && !(status.isFile() && ledger.has(path))) obstacle = path;
    if (obstacle !== undefined) {
      const shown = displayPath(join(folder, obstacle));
      throw new InputError(`${shown} is in the way, and php2ts did not write it. Move it, or choose another folder.`);
    }
    changed.set(path, content);
  }
  return changed;
}

function removeUnlessEdited(folder: string, path: string, hash: string): void {
  if (!isWithin(folder, resolve(folder, path))) return;
  const target = join(folder, path);
  if (obstacleOn(folder, path) || !statusOf(target)?.isFile() || hashOf(fs.readFileSync(target)) !== hash) return;
  fs.rmSync(target);
  for (let at = dirname(target); at !== folder && fs.readdirSync(at).length === 0; at = dirname(at)) fs.rmdirSync(at);
}

function isRunning(id: number): boolean {
  try {
    return id !== process.pid && process.kill(id, 0);
  } catch (failure) {
    return (failure as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** A killed build leaves its staging folder behind. */
function removeAbandoned(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const id = name.startsWith(STAGING_PREFIX) ? Number(name.slice(STAGING_PREFIX.length)) : NaN;
    if (id > 0 && !isRunning(id)) fs.rmSync(join(folder, name), { recursive: true, force: true });
  }
}

function replaceFiles(folder: string, files: OutputFiles): void {
  const previous = readLedger(folder);
  const changed = changedFiles(folder, files, previous);
  // A file of the user's that happens to be right already stays the user's.
  const own = [...files].filter(([path]) => changed.has(path) || previous.has(path));
  const next: Ledger = new Map(own.map(([path, content]) => [path, hashOf(content)]));
  // The first ledger covers both outputs, so that a build which is killed while it renames can be finished later.
  const steps = [[LEDGER, ledgerText(new Map([...previous, ...next]))], ...changed, [LEDGER, ledgerText(next)]];
  const staging = join(folder, STAGING_PREFIX + process.pid);
  fs.mkdirSync(folder, { recursive: true });
  removeAbandoned(folder);
  fs.mkdirSync(staging);
  try {
    steps.forEach(([path, content], index) => {
      fs.writeFileSync(join(staging, `${index}`), content, { mode: content.startsWith('#!') ? 0o755 : 0o644 });
      fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    });
    steps.forEach(([path], index) => fs.renameSync(join(staging, `${index}`), join(folder, path)));
    for (const [path, hash] of previous) if (!next.has(path)) removeUnlessEdited(folder, path, hash);
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}

/** Runs a step to its end even if the process is told to stop meanwhile, and then lets the signal have its effect. */
async function withoutInterruption(step: () => void): Promise<void> {
  const unheard = SIGNALS.filter((signal) => process.listenerCount(signal) === 0);
  let received: NodeJS.Signals | undefined;
  const defer = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of unheard) process.on(signal, defer);
  try {
    step();
  } finally {
    // A signal is heard only when the event loop polls, which it is sure to do between two immediates.
    await setImmediate();
    await setImmediate();
    for (const signal of unheard) process.off(signal, defer);
    if (received !== undefined) process.kill(process.pid, received);
  }
}

export async function writeOutput(outDir: string, files: OutputFiles): Promise<void> {
  try {
    await withoutInterruption(() => replaceFiles(resolve(outDir), files));
  } catch (failure) {
    if (!(failure instanceof Error && 'syscall' in failure)) throw failure;
    throw new InputError(`${outDir} cannot be written: ${failure.message}`);
  }
}
