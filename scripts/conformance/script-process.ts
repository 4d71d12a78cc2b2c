import { fork, type ChildProcess } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ScriptRequest } from '../../src/launch/request.js';

interface Answer {
  status?: number;
  /** A JavaScript error that escaped the compiler or the runtime. */
  crash?: string;
  hung?: boolean;
  /** Whether the process can run nothing more. */
  isSpent?: boolean;
}

export interface ScriptResult extends Answer {
  /** A byte string. */
  output: string;
}

/** V8 keeps some of every script that it has compiled, and a test may leave descriptors open. */
const SCRIPTS_PER_PROCESS = 400;

/** Runs scripts one after another in a child process, which is replaced when one hangs or kills it. */
export class ScriptProcess {
  readonly #folder = mkdtempSync(join(tmpdir(), 'php2ts-output-'));
  readonly #outputPath = join(this.#folder, 'stdout');
  #child: ChildProcess | undefined;
  #served = 0;

  constructor(private readonly timeLimit: number) {}

  #start(): ChildProcess {
    const output = openSync(this.#outputPath, 'a');
    const child = fork(join(import.meta.dirname, 'worker.mjs'), {
      stdio: ['ignore', output, 'ignore', 'ipc'],
      execArgv: [],
    });
    closeSync(output);
    this.#served = 0;
    return child;
  }

  #stop(): void {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }

  async run(request: ScriptRequest, folder: string): Promise<ScriptResult> {
    const child = (this.#child ??= this.#start());
    truncateSync(this.#outputPath);
    let timer: NodeJS.Timeout | undefined;
    const answer = await new Promise<Answer>((resolve) => {
      timer = setTimeout(() => resolve({ hung: true, isSpent: true }), this.timeLimit);
      child.on('message', resolve);
      child.on('exit', (code, signal) => resolve({ crash: `The process ended with ${signal ?? code}`, isSpent: true }));
      child.send({ folder, request }, () => {});
    });
    clearTimeout(timer);
    child.removeAllListeners();
    if (answer.isSpent || ++this.#served === SCRIPTS_PER_PROCESS) this.#stop();
    return { ...answer, output: readFileSync(this.#outputPath, 'latin1') };
  }

  close(): void {
    this.#stop();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
