import type { PhpVersion } from './syntax.js';

export interface ParseOptions {
  phpVersion: PhpVersion;
  /** `eval` code starts inside the PHP tags. */
  mode?: 'file' | 'eval';
  /** PHP's `short_open_tag`, which is on by default. */
  shortOpenTag?: boolean;
}
