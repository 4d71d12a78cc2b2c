import { watch } from 'chokidar';
import { basename, dirname, resolve } from 'node:path';
import type { Job } from './job.js';
import { isFolder } from './paths.js';
import { isPhpPath } from './php-files.js';

/** An editor may save in several steps. */
const SETTLING_TIME = 15;

/** Runs a job now, and again whenever something that it has read changes. `run` must not throw. */
export function watchJobs(places: readonly string[], run: () => Promise<Job>): { close(): Promise<void> } {
  const known = new Set(places.map((place) => resolve(place)));
  const ignored = (path: string): boolean => ['node_modules', '.git'].includes(basename(path));
  const files = watch([...known], { ignoreInitial: true, ignored });
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;
  const step = async (): Promise<void> => {
    if (isClosed) return;
    const job = await run();
    for (const path of [...job.files, ...job.folders].map((each) => resolve(each))) {
      if (!isClosed && !known.has(path) && isFolder(dirname(path))) files.add(path);
      known.add(path);
    }
  };
  // An edit made during the first run must not be missed.
  let running = new Promise<void>((done) => files.once('ready', done)).then(step);
  files.on('error', () => {});
  files.on('all', (_, path) => {
    if (!isPhpPath(path) && basename(path) !== 'composer.json' && !known.has(path)) return;
    clearTimeout(timer);
    timer = setTimeout(() => (running = running.then(step)), SETTLING_TIME);
  });
  return {
    async close(): Promise<void> {
      isClosed = true;
      clearTimeout(timer);
      await running;
      await files.close();
    },
  };
}
