import { Worker } from 'node:worker_threads';
import { installedPath } from '../installation.js';
import type { ScriptRequest } from './request.js';
import { THREAD_LIMITS } from './thread-limits.js';

/** Runs a script as PHP's CLI does, on this process's standard streams. Gives the exit status. */
export function launch(request: ScriptRequest): Promise<number> {
  return new Promise((resolve, reject) => {
    const thread = new Worker(installedPath('dist', 'thread.js'), {
      workerData: request,
      resourceLimits: THREAD_LIMITS,
    });
    thread.on('exit', resolve).on('error', (failure: NodeJS.ErrnoException) => {
      if (failure.code !== 'ERR_WORKER_OUT_OF_MEMORY') return reject(failure);
      process.stdout.write(`\nFatal error: Allowed memory size exhausted in ${request.path} on line 0\n`);
      resolve(255);
    });
  });
}
