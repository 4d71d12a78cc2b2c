import type { Command } from 'commander';
import { statSync } from 'node:fs';
import { launch } from '../launch/launch.js';
import { repeated, withLanguageOptions, type LanguageFlags } from './options.js';

interface RunFlags extends LanguageFlags {
  define?: string[];
}

export function addRunCommand(program: Command, finish: (status: number) => void): void {
  withLanguageOptions(program.command('run'))
    .description("compile a script and run it as PHP's CLI does")
    .argument('<file>', 'the script')
    .argument('[args...]', 'its arguments')
    .option('-d, --define <name=value>', 'set an ini entry', repeated)
    .passThroughOptions()
    .addHelpText('after', '\nExample:\n  php2ts run -d precision=17 report.php --month 3')
    .action(async (path: string, args: string[], { define, extension, ...language }: RunFlags) => {
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? true) {
        console.error(`Could not open input file: ${path}`);
        return finish(1);
      }
      finish(await launch({ path, args, settings: define, extensions: extension, ...language }));
    });
}
