import { favorsSpeed } from '../core/program/features.js';
import { runMain } from '../core/program/script.js';
import { settings } from '../core/program/settings.js';
import type { SourceUnit } from '../core/program/units.js';
import { utf8 } from '../core/values/text.js';
import { tuneEngine } from '../host/engine.js';
import { nodeProcess } from '../host/node.js';

/** Runs a packed script as the whole of this process. */
export function runExecutable(script: SourceUnit, startup: () => void, hasMuchCode: boolean): void {
  const process = nodeProcess();
  if (favorsSpeed) tuneEngine(hasMuchCode);
  settings.errorReporting = -1;
  const status = runMain(() => (startup(), script), (process?.argv.slice(1) ?? ['']).map(utf8));
  if (process !== undefined) process.exitCode = status;
}
