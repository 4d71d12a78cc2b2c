import { nodeProcess } from './node.js';

const FLAGS = [
  // V8 has no tier between its baseline, which runs compiled PHP about eight times slower, and its optimizer.
  '--interrupt-budget=32000',
  '--bytecode-size-allowance-per-tick=1200',
  // A recursive function that keeps leaving an optimized loop never gathers more ticks.
  '--ticks-before-optimization=1',
  // By default it remembers four shapes at one place, and strings alone have more.
  '--max-valid-polymorphic-map-count=10',
];

/** For a process that is the program's own, on Node 20. Other versions have other flags. */
export function tuneEngine(): void {
  const process = nodeProcess();
  if (process?.versions.v8?.startsWith('11.3.'))
    process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS.join(' '));
}
