import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { errorOf, shape } from './trees.js';

describe.each(['8.5', '7.4'] as const)('every pair of operators in PHP %s', (version) => {
  const [header, ...rows] = readFileSync(new URL(`groupings-${version}.txt`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const seconds = header.split(' ');

  it.each(rows.map((row) => [row.slice(seconds.length + 1), row]))('%s', (first, groupings) => {
    seconds.forEach((second, index) => {
      const plain = `${first} $b ${second} $c`;
      const error = errorOf(() => shape(plain, version));
      if (groupings[index] === 'x') expect(error?.code, plain).toBe('syntax-error');
      else if (version === '8.5' && /\?(\$m)?: \$b \?(\$m)?:/.test(plain) && plain.includes('$m'))
        expect(error?.code, plain).toBe('nested-ternary');
      else {
        const left = groupings[index] === 'R' ? [] : [shape(`(${first} $b) ${second} $c`, version)];
        const right = groupings[index] === 'L' ? [] : [shape(`${first} ($b ${second} $c)`, version)];
        expect([...left, ...right], plain).toContainEqual(shape(plain, version));
      }
    });
  });
});
