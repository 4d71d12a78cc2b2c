import { nodeProcess } from './node.js';

/** `--max-inlined-bytecode-size` is left alone: a lower one slows arithmetic in methods more than it speeds other code. */
const NODE_20_FLAGS = [
  // V8 has no tier between its baseline, which runs compiled PHP about eight times slower, and its optimizer.
  '--interrupt-budget=32000',
  '--bytecode-size-allowance-per-tick=1200',
  // A recursive function that keeps leaving an optimized loop never gathers more ticks.
  '--ticks-before-optimization=1',
  // By default it remembers four shapes at one place, and strings alone have more.
  '--max-valid-polymorphic-map-count=10',
  // Each exception would look for the promises that await the script.
  '--no-async-stack-traces',
  // A script never yields, so such a task would only run once it is over, and put off the exit.
  '--no-incremental-marking-task',
];

/** Much code spends a short run waiting for the optimizer, so a quicker one is worth slightly slower results. */
const FLAGS_FOR_MUCH_CODE = [
  // It replaces the budget above.
  '--interrupt-budget=64000',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-turbo-loop-peeling',
  '--no-turbo-store-elimination',
  '--no-turbo-move-optimization',
];

/** Node 22 lacks that tier too, but gains from optimizing sooner only where there is much code. */
const NODE_22_FLAGS = [
  '--invocation-count-for-turbofan=800',
  '--invocation-count-for-osr=200',
  '--minimum-invocations-after-ic-update=200',
  '--max-valid-polymorphic-map-count=10',
];

/** Each V8 has flags of its own, and some crash it when they are set this late. None that was tried helps Node 24 or 26. */
function flagsFor(v8: string, hasMuchCode: boolean): string[] {
  if (v8.startsWith('11.3.')) return hasMuchCode ? [...NODE_20_FLAGS, ...FLAGS_FOR_MUCH_CODE] : NODE_20_FLAGS;
  return v8.startsWith('12.4.') && hasMuchCode ? NODE_22_FLAGS : [];
}

/** For a process that is the program's own. */
export function tuneEngine(hasMuchCode: boolean): void {
  const process = nodeProcess();
  const flags = flagsFor(process?.versions.v8 ?? '', hasMuchCode);
  if (flags.length > 0) process?.getBuiltinModule('node:v8').setFlagsFromString(flags.join(' '));
}
