/** Runs a property test's grammar on more seeds, and shrinks each program whose output differs from PHP's. */
import { Argument, Command, Option } from 'commander';
import { arithmetic } from './arithmetic.js';
import { arrays } from './arrays.js';
import { Comparison, LOWERINGS, type Lowering } from './comparison.js';
import { derive, programOf } from './grammar.js';
import { inference } from './inference.js';
import { lifetimes } from './lifetimes.js';
import { numbers } from './numbers.js';
import { order } from './order.js';
import { shrink } from './shrinking.js';

const GRAMMARS = { lifetimes, arithmetic, arrays, inference, numbers, order };

const command = new Command('npm run fuzz --')
  .addArgument(new Argument('<grammar>').choices(Object.keys(GRAMMARS)))
  .addOption(new Option('--lowering <name>').choices(Object.keys(LOWERINGS)).default('untraced'))
  .option('--from <seed>', 'the first seed', Number, 1)
  .option('--seeds <count>', 'how many seeds to try', Number, 200)
  .option('--failures <count>', 'stop after this many failures', Number, 5)
  .parse();
const options = command.opts<{ lowering: Lowering; from: number; seeds: number; failures: number }>();
const grammar = GRAMMARS[command.args[0] as keyof typeof GRAMMARS];

const comparison = new Comparison();
const tally = { passed: 0, failed: 0, discarded: 0 };
for (let seed = options.from; seed < options.from + options.seeds && tally.failed < options.failures; seed++) {
  const derivation = derive(grammar, seed);
  let report = '';
  const verdict = async (): Promise<keyof typeof tally> => {
    const program = programOf(grammar, derivation);
    const outputs = await comparison.outputs(program, options.lowering);
    if (outputs === undefined) return 'discarded';
    if (outputs.actual === outputs.expected) return 'passed';
    report = `--- seed ${seed}\n${program}--- PHP\n${outputs.expected}\n--- php2ts\n${outputs.actual}\n`;
    return 'failed';
  };
  const result = await verdict();
  tally[result]++;
  if (result !== 'failed') continue;
  await shrink(grammar, derivation, async () => (await verdict()) === 'failed');
  console.log(report);
}
comparison.close();
console.log(`${tally.passed} passed, ${tally.failed} failed, ${tally.discarded} discarded`);
process.exit(tally.failed > 0 ? 1 : 0);
