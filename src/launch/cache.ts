import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { buildId } from '../installation.js';

const KEPT_BUILDS = 12;
const KEPT_ENTRIES = 5000;
const SWEEP_CHANCE = 0.002;
const BUILD_NAME = /^build-[0-9a-f]{16}$/;
const ENTRY_NAME = /^[0-9a-f]{40}/;

function cacheHome(): string {
  const { PHP2TS_CACHE_DIR, XDG_CACHE_HOME } = process.env;
  return PHP2TS_CACHE_DIR || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'php2ts');
}

function keepNewest(folder: string, pattern: RegExp, count: number): void {
  const paths = readdirSync(folder)
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));
  if (paths.length <= count) return;
  const dated = paths.map((path) => ({ path, time: statSync(path).mtimeMs })).sort((a, b) => b.time - a.time);
  for (const { path } of dated.slice(count)) rmSync(path, { recursive: true, force: true });
}

/** Compiled code on disk. It is disposable: an entry that cannot be read or written is only a miss. */
export class DiskCache {
  readonly #folder = join(cacheHome(), `build-${buildId()}`);

  #pathOf(key: string): string {
    return join(this.#folder, createHash('sha256').update(key).digest('hex').slice(0, 40));
  }

  read(key: string): Buffer | undefined {
    try {
      return readFileSync(this.#pathOf(key));
    } catch {
      return undefined;
    }
  }

  write(key: string, content: Uint8Array | string): void {
    const path = this.#pathOf(key);
    const draft = `${path}.${process.pid}.${threadId}`;
    try {
      const isNewBuild = mkdirSync(this.#folder, { recursive: true, mode: 0o700 }) !== undefined;
      writeFileSync(draft, content);
      renameSync(draft, path);
      if (isNewBuild) keepNewest(dirname(this.#folder), BUILD_NAME, KEPT_BUILDS);
      else if (Math.random() < SWEEP_CHANCE) keepNewest(this.#folder, ENTRY_NAME, KEPT_ENTRIES);
    } catch {
      // The next run compiles again.
    }
  }

  get(key: string): string | undefined {
    return this.read(key)?.toString();
  }

  set(key: string, code: string): void {
    this.write(key, code);
  }
}
