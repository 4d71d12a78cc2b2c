import { createRequire } from 'node:module';
import { installedPath } from '../installation.js';

/** The file of a module in `runtime/`, from its path in an output folder. */
export function runtimeSource(path: string): string {
  return installedPath(path.replace(/\.js$/, '.ts'));
}

/** The file of a module of an npm package that the runtime uses. */
export function packageSource(specifier: string): string {
  return createRequire(installedPath('package.json')).resolve(specifier);
}

/** The folder and the name of the installed package that a file is in. */
export function packageOf(path: string): { folder: string; name: string } | undefined {
  const match = /^.*node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(path);
  return match ? { folder: match[0], name: match[1].replace('\\', '/') } : undefined;
}
