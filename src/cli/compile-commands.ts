import type { Command } from 'commander';
import { repeated, withLanguageOptions, type LanguageFlags } from './options.js';

export interface CompileFlags extends LanguageFlags {
  exclude?: string[];
  includePath?: string[];
  keep?: string[];
  outDir: string;
  name?: string;
  bin?: string;
  watch?: boolean;
  json?: boolean;
}

export function addCompileCommands(program: Command, finish: (status: number) => void): void {
  const add = (name: 'build' | 'pack' | 'check', description: string, examples: string[]): Command =>
    withLanguageOptions(program.command(name))
      .description(description)
      .argument('<input...>', 'files, folders, globs or a Composer project')
      .option('--exclude <glob>', 'leave out the files that match', repeated)
      .option('--include-path <folder>', 'where include and require also look', repeated)
      .option('--keep <name>', 'keep a function or class that is only named in a computed string', repeated)
      .addHelpText('after', `\nExamples:${examples.map((example) => `\n  php2ts ${name} ${example}`).join('')}`)
      .action(async (input: string[], flags: CompileFlags) => {
        // The compiler takes a while to load, and `run` and `--help` do not need it here.
        const actions = await import('./actions.js');
        finish(await actions[name](input, flags));
      });

  add('build', 'write a TypeScript module for each PHP file, with the runtime that they need', [
    'Cart.php -o out',
    "src --exclude '**/*Test.php' -o out --watch",
  ])
    .requiredOption('-o, --out-dir <folder>', 'where to write')
    .option('-w, --watch', 'build again after each change');
  add('pack', 'write a package that is ready for npm publish', [
    '. -o package',
    'src --bin bin/tool.php --name tool -o package',
  ])
    .requiredOption('-o, --out-dir <folder>', 'where to write')
    .option('--name <name>', "the package's name")
    .option('--bin <script>', "make a script the package's executable");
  add('check', 'report what would not compile, or would be missing', ['.', 'src --json']).option(
    '--json',
    'print the report as JSON',
  );
}
