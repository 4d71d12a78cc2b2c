/** A long-lived process that runs the scripts it is sent. Its standard output is a file that the parent reads. */
import { writeSync } from 'node:fs';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { Runner, THREAD_LIMITS } from '../../dist/runner.js';

const OUTPUT_LIMIT = 8 << 20;

function relay() {
  const thread = new Worker(new URL(import.meta.url), { resourceLimits: THREAD_LIMITS });
  thread.on('message', (answer) => process.send(answer));
  thread.on('error', (failure) => process.send({ crash: failure.stack ?? String(failure), isSpent: true }));
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.on('message', ({ folder, request }) => {
    process.chdir(folder);
    thread.postMessage(request);
  });
}

function serve() {
  const runner = new Runner({ cached: false });
  const environment = { ...process.env };
  parentPort.on('message', async (request) => {
    let written = 0;
    const sink = (bytes) => {
      if ((written += bytes.length) > OUTPUT_LIMIT) throw new Error('The output has no end');
      writeSync(1, bytes, null, 'latin1');
    };
    process.env = { ...environment };
    try {
      parentPort.postMessage({ status: await runner.run(request, sink) });
    } catch (failure) {
      parentPort.postMessage({ crash: failure?.stack ?? `${failure?.constructor?.name} was thrown` });
    }
  });
}

if (isMainThread) relay();
else serve();
