/**
 * Packs in a thread. A framework needs a larger heap than Node starts with, and only a thread can be given one later, or
 * run out of it without taking the process down.
 */
import { totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { BuildResult, PackOptions } from '../index.js';
import { installedPath } from '../installation.js';
import { InputError } from '../project/input-error.js';
import { BuildError, type Report } from '../project/reports.js';

export type PackMessage =
  { progress: [count: number, path: string] } | { result: BuildResult } | { diagnostics: Report[] };

const HEAP_SHARE = 0.75;
const OUT_OF_MEMORY =
  'The program is too large to pack in the memory that there is. Leave files out with --exclude, or allow more with ' +
  '--max-old-space-size=MEGABYTES in NODE_OPTIONS.';

/** Node's `--max-old-space-size` takes precedence over this. */
function heapMegabytes(): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.floor((bytes * HEAP_SHARE) / 2 ** 20);
}

export function packInThread({ onProgress, ...options }: PackOptions): Promise<BuildResult> {
  return new Promise((resolve, reject) => {
    const resourceLimits = { maxOldGenerationSizeMb: heapMegabytes() };
    new Worker(installedPath('dist', 'pack-thread.js'), { workerData: options, resourceLimits })
      .on('message', (message: PackMessage) => {
        if ('progress' in message) onProgress?.(...message.progress);
        else if ('result' in message) resolve(message.result);
        else reject(new BuildError(message.diagnostics));
      })
      .on('error', (failure: NodeJS.ErrnoException) =>
        reject(failure.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError(OUT_OF_MEMORY) : failure),
      );
  });
}
