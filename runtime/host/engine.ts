import type { FlagSetter, NodeProcess } from './node-api.js';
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

/** `node:v8` takes 6 ms to load, for the streams that it needs. Node 20 has its setter behind a deprecated door too. */
function flagSetter(process: NodeProcess): FlagSetter {
  const wasSilent = process.noDeprecation === true;
  if (!wasSilent) process.noDeprecation = true;
  try {
    return process.binding('v8');
  } catch {
    // The permission model closes that door.
    return process.getBuiltinModule('node:v8');
  } finally {
    if (!wasSilent) delete process.noDeprecation;
  }
}

/** For a process that is the program's own, on Node 20. Other versions have other flags. */
export function tuneEngine(hasMuchCode: boolean): void {
  const process = nodeProcess();
  if (!process?.versions.v8?.startsWith('11.3.')) return;
  const flags = hasMuchCode ? [...FLAGS, ...FLAGS_FOR_MUCH_CODE] : FLAGS;
  flagSetter(process).setFlagsFromString(flags.join(' '));
}
