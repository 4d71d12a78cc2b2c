/** The thread in which the command line packs. See `packing.ts`. */
import { parentPort, workerData } from 'node:worker_threads';
import { BuildError, pack, type PackOptions } from '../index.js';
import type { PackMessage } from './packing.js';

const send = (message: PackMessage): void => parentPort?.postMessage(message);

try {
  const onProgress = (count: number, path: string): void => send({ progress: [count, path] });
  send({ result: await pack({ ...(workerData as PackOptions), onProgress }) });
} catch (failure) {
  if (!(failure instanceof BuildError)) throw failure;
  send({ diagnostics: failure.diagnostics });
}
