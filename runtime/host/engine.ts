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

/** Much code spends a short run waiting for the optimizer, so a quicker one is worth slightly slower results. */
const FLAGS_FOR_MUCH_CODE = [
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-turbo-loop-peeling',
  '--no-turbo-store-elimination',
  '--no-turbo-move-optimization',
];

/** For a process that is the program's own, on Node 20. Other versions have other flags. */
export function tuneEngine(hasMuchCode: boolean): void {
  const process = nodeProcess();
  if (!process?.versions.v8?.startsWith('11.3.')) return;
  const flags = hasMuchCode ? [...FLAGS, ...FLAGS_FOR_MUCH_CODE] : FLAGS;
  process.getBuiltinModule('node:v8').setFlagsFromString(flags.join(' '));
}
