import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || dirname(folder) === folder ? folder : findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** A path inside the installed php2ts package. */
export function installedPath(...parts: string[]): string {
  return join(root, ...parts);
}

export function compilerVersion(): string {
  return (JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string }).version;
}

/** A hash of the built compiler and runtime. */
export function buildId(): string {
  return readFileSync(installedPath('dist', 'build-id'), 'utf8');
}
