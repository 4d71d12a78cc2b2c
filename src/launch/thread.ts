/** The entry of the thread that `run` starts. */
import { workerData } from 'node:worker_threads';
import type { ScriptRequest } from './request.js';
import { Runner } from './runner.js';

process.exit(await new Runner({ cached: true }).run(workerData as ScriptRequest));
