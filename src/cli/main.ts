import { Command, CommanderError } from 'commander';
import { compilerVersion } from '../installation.js';
import { addCompileCommands } from './compile-commands.js';
import { addRunCommand } from './run-command.js';

const BAD_USAGE = 2;

const EXAMPLES = `
Examples:
  php2ts run script.php          run a script
  php2ts check .                 ask whether a Composer project will compile
  php2ts build src -o out        convert a tree to TypeScript
  php2ts pack . -o package       make an npm package`;

/** A stack trace helps only someone who works on php2ts. */
async function reportFailure(failure: unknown): Promise<void> {
  const { printFailure } = await import('./terminal.js');
  if (process.env.PHP2TS_DEBUG || !(failure instanceof Error)) console.error(failure);
  else if (failure.name === 'InputError' || 'syscall' in failure) printFailure(failure.message);
  else printFailure(`${failure.message}\nThis is a fault in php2ts. Set PHP2TS_DEBUG=1 to see where.`);
}

/** A reader may stop early, as `head` does. The command still finishes its work. */
function ignoreClosedPipe(failure: NodeJS.ErrnoException): void {
  if (failure.code !== 'EPIPE') throw failure;
}

/** Runs the command line. Gives the exit status. */
export async function main(args: string[]): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', ignoreClosedPipe);
  let status = 0;
  const finish = (result: number): void => void (status = result);
  const program = new Command('php2ts')
    .description('Compiles PHP to TypeScript that behaves as PHP does.')
    .version(compilerVersion())
    .enablePositionalOptions()
    .showHelpAfterError('(add --help for usage)')
    .addHelpText('after', EXAMPLES)
    .exitOverride();
  addCompileCommands(program, finish);
  addRunCommand(program, finish);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (failure) {
    if (failure instanceof CommanderError) return failure.exitCode === 0 ? 0 : BAD_USAGE;
    await reportFailure(failure);
    return 1;
  }
  return status;
}
