import type { PhpVersion } from '../parse/syntax.js';

/** One run of a script. It is plain data, so that it can be sent to a thread. */
export interface ScriptRequest {
  path: string;
  args?: string[];
  /** Each is `name=value`. */
  settings?: string[];
  phpVersion?: PhpVersion;
  refcount?: 'auto' | 'always';
  /** `false` runs the code as `build` writes it. Only tests ask for that. */
  optimizes?: boolean;
  encoding?: string;
  extensions?: string[];
}
