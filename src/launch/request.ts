import type { ResourceLimits } from 'node:worker_threads';
import type { PhpVersion } from '../parse/syntax.js';

/** One run of a script. It is plain data, so that it can be sent to a thread. */
export interface ScriptRequest {
  path: string;
  args?: string[];
  /** Each is `name=value`. */
  settings?: string[];
  phpVersion?: PhpVersion;
  refcount?: 'auto' | 'always';
  encoding?: string;
  extensions?: string[];
}

/** Scripts run on a thread because only a thread's stack can be sized from inside the process. */
export const THREAD_LIMITS: ResourceLimits = {
  stackSizeMb: 200,
  maxOldGenerationSizeMb: 4096,
  maxYoungGenerationSizeMb: 96,
};
