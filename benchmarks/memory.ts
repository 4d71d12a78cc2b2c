/** Peak memory at one million and at ten million short-lived objects. It should be about the same. */
import { basename } from 'node:path';
import { globSync } from 'tinyglobby';
import { MACHINE, measure, packed, printTable } from './measurement.js';

const rows = globSync('memory/*.php', { cwd: import.meta.dirname, absolute: true })
  .sort()
  .map((script) => {
    const line = packed(script);
    const [few, many] = [1e6, 1e7].map((count) => measure([...line, String(count)]));
    return [basename(script, '.php'), few.megabytes.toFixed(0), many.megabytes.toFixed(0), many.seconds.toFixed(2)];
  });
console.log(`${MACHINE}\n`);
printTable(['objects', 'MB at 1 million', 'MB at 10 million', 'seconds at 10 million'], rows);
