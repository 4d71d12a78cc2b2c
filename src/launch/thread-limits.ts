import type { ResourceLimits } from 'node:worker_threads';

/** Scripts run on a thread because only a thread's stack can be sized from inside the process. */
export const THREAD_LIMITS: ResourceLimits = {
  stackSizeMb: 200,
  maxOldGenerationSizeMb: 4096,
  maxYoungGenerationSizeMb: 96,
};
