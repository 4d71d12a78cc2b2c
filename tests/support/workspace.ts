import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

export const ROOT = join(import.meta.dirname, '..', '..');
export const BIN = join(ROOT, 'bin', 'php2ts.js');
/** A Composer library that uses every part of the face. */
export const SAMPLE = join(ROOT, 'tests', 'samples', 'library');

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
}

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A scratch folder outside the checkout. */
export class Workspace {
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'php2ts-test-')));

  constructor(files: Record<string, string | Uint8Array> = {}) {
    folders.push(this.root);
    this.write(files);
  }

  path(...parts: string[]): string {
    return join(this.root, ...parts);
  }

  write(files: Record<string, string | Uint8Array>): this {
    for (const [path, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(path)), { recursive: true });
      fs.writeFileSync(this.path(path), content);
    }
    return this;
  }

  copy(folder: string, target: string): this {
    fs.cpSync(folder, this.path(target), { recursive: true });
    return this;
  }

  read(path: string): string {
    return fs.readFileSync(this.path(path), 'utf8');
  }

  has(path: string): boolean {
    return fs.existsSync(this.path(path));
  }

  /** Every file below a folder, with its content. */
  tree(folder: string): Record<string, string> {
    const paths = fs.readdirSync(this.path(folder), { recursive: true, encoding: 'utf8' }).sort();
    const files = paths.filter((path) => fs.statSync(this.path(folder, path)).isFile());
    return Object.fromEntries(files.map((path) => [path, this.read(join(folder, path))]));
  }

  spawn(command: string, args: string[], env: Record<string, string> = {}): Finished {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(?:npm_config_local_prefix|VITEST|NODE_(?:ENV|OPTIONS|PATH))/.test(name),
    );
    const settings = {
      ...Object.fromEntries(inherited),
      NO_COLOR: '1',
      PHP2TS_DEBUG: '',
      PHP2TS_CACHE_DIR: this.path('.cache'),
      ...env,
    };
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: this.root, env: settings, encoding: 'utf8' });
    return { status, stdout, stderr };
  }

  node(...args: string[]): Finished {
    return this.spawn(process.execPath, args);
  }

  php2ts(...args: string[]): Finished {
    return this.node(BIN, ...args);
  }

  /** Runs a tool from the checkout's development dependencies. */
  tool(name: string, ...args: string[]): Finished {
    return this.node(join(ROOT, 'node_modules', '.bin', name), ...args);
  }

  /** Runs the text of an ES module, and gives what it printed. */
  evaluate(code: string, ...flags: string[]): string {
    return succeeded(this.write({ 'evaluated.mjs': code }).node(...flags, 'evaluated.mjs')).stdout;
  }
}

export function succeeded(result: Finished): Finished {
  if (result.status !== 0)
    throw new Error(`The command ended with ${result.status}:\n${result.stdout}${result.stderr}`);
  return result;
}
