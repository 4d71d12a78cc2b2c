import { Command, CommanderError } from 'commander';
import { compilerVersion } from '../installation.js';
import { addRunCommand } from './run-command.js';

const BAD_USAGE = 2;

/** Runs the command line. Gives the exit status. */
export async function main(args: string[]): Promise<number> {
  let status = 0;
  const finish = (result: number): void => void (status = result);
  const program = new Command('php2ts')
    .description('Compiles PHP to TypeScript that behaves as PHP does.')
    .version(compilerVersion())
    .enablePositionalOptions()
    .showHelpAfterError('(add --help for usage)')
    .exitOverride();
  addRunCommand(program, finish);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (failure) {
    if (failure instanceof CommanderError) return failure.exitCode === 0 ? 0 : BAD_USAGE;
    throw failure;
  }
  return status;
}
