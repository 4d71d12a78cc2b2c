import { nodeProcess } from './node.js';

/**
 * For a process that is the program's own. Node 20's V8 has no tier between its baseline, which runs compiled PHP about
 * eight times slower, and its optimizer, so it is told to optimize sooner. One tick must be enough, since a recursive
 * function that keeps leaving an optimized loop never gathers more. Other versions have other flags.
 */
export function hastenOptimizer(): void {
  const process = nodeProcess();
  if (!process?.versions.v8?.startsWith('11.3.')) return;
  process
    .getBuiltinModule('node:v8')
    .setFlagsFromString(
      '--interrupt-budget=32000 --ticks-before-optimization=1 --bytecode-size-allowance-per-tick=1200 --max-valid-polymorphic-map-count=10',
    );
}
