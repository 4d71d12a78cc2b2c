import { InvalidArgumentError, Option, type Command } from 'commander';
import type { PhpVersion } from '../parse/syntax.js';

export interface LanguageFlags {
  phpVersion: PhpVersion;
  refcount: 'auto' | 'always';
  encoding?: string;
  extension?: string[];
}

export function repeated(value: string, earlier: string[] = []): string[] {
  if (value === '') throw new InvalidArgumentError('It must not be empty.');
  return [...earlier, value];
}

/** The options that every command takes. */
export function withLanguageOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--php-version <version>', 'the PHP whose meaning the code has')
        .choices(['5.6', '7.4', '8.5'])
        .default('8.5'),
    )
    .addOption(
      new Option('--refcount <mode>', 'count references where it can matter, or always')
        .choices(['auto', 'always'])
        .default('auto'),
    )
    .option('--encoding <name>', 'convert source files that are not UTF-8 from this encoding')
    .option('--extension <file>', 'a TypeScript or JavaScript module whose exports PHP code can use', repeated);
}
