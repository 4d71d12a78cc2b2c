/** What both builds put in dist/. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

export const entries = {
  cli: 'src/cli/main.ts',
  index: 'src/index.ts',
  'pack-thread': 'src/cli/pack-thread.ts',
  rollup: 'src/rollup/index.ts',
  runner: 'src/launch/runner.ts',
  thread: 'src/launch/thread.ts',
};

/** What `run` loads with V8's code cache, each as one CommonJS file. */
export const cachedBundles = { runtime: 'runtime/run.ts', compiler: 'src/run/compilation.ts' };

/** Keys the cache of `run`, so that code from another build is never used. */
export function writeBuildId() {
  const hash = createHash('sha256');
  for (const name of readdirSync('dist').sort()) if (/\.c?js$/.test(name)) hash.update(readFileSync(`dist/${name}`));
  writeFileSync('dist/build-id', hash.digest('hex').slice(0, 16));
}
