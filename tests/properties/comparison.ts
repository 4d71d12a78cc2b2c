/** Runs programs on real PHP, as WebAssembly, and on php2ts. */
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ScriptProcess } from '../../scripts/conformance/script-process.js';
import { startWebAssembly } from '../../scripts/php-wasm.mjs';
import type { ScriptRequest } from '../../src/launch/request.js';

export const LOWERINGS = {
  untraced: { settings: ['zend.exception_ignore_args=1'] },
  unoptimized: { settings: ['zend.exception_ignore_args=1'], optimizes: false },
  traced: {},
  'counting everything': { refcount: 'always' },
} satisfies Record<string, Partial<ScriptRequest>>;

export type Lowering = keyof typeof LOWERINGS;

export interface Outputs {
  expected: string;
  actual: string;
}

export class Comparison {
  readonly #folder = realpathSync(mkdtempSync(join(tmpdir(), 'php2ts-property-')));
  readonly #path = join(this.#folder, 'program.php');
  readonly #scripts: ScriptProcess;
  readonly #php = startWebAssembly();

  constructor() {
    process.env.PHP2TS_CACHE_DIR = join(this.#folder, 'cache');
    this.#scripts = new ScriptProcess(60_000);
  }

  async #expected(program: string, lowering: Lowering): Promise<string | undefined> {
    const php = await this.#php;
    // A trace that records arguments keeps them alive, so both sides need the same setting.
    const omitsArguments = Number('settings' in LOWERINGS[lowering]);
    const settings = `ini_set('zend.exception_ignore_args', '${omitsArguments}'); ini_set('memory_limit', '32M');`;
    php.writeFile('/program.php', program.replace('<?php', `<?php ${settings}`));
    const response = await php.runStream({ scriptPath: '/program.php' });
    const output = Buffer.from(await response.stdoutBytes).toString('latin1');
    return /(?:Fatal|Parse) error: /.test(output) ? undefined : output;
  }

  /** Gives nothing for a program that ends in a fatal error on PHP, such as one that outgrows its memory. */
  async outputs(program: string, lowering: Lowering): Promise<Outputs | undefined> {
    const expected = await this.#expected(program, lowering);
    if (expected === undefined) return undefined;
    writeFileSync(this.#path, program);
    const { output, crash, hung } = await this.#scripts.run({ path: this.#path, ...LOWERINGS[lowering] }, this.#folder);
    return { expected, actual: output.replaceAll(this.#path, '/program.php') + (crash ?? '') + (hung ? 'Hung' : '') };
  }

  close(): void {
    this.#scripts.close();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
