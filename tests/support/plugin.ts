import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type php from '../../src/rollup/index.js';
import { ROOT } from './workspace.js';

export const PLUGIN_URL = pathToFileURL(join(ROOT, 'dist', 'rollup.js')).href;

/** The plugin as it is built. */
export async function loadPlugin(): Promise<typeof php> {
  return (await import(PLUGIN_URL)).default;
}
