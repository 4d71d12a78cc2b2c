import { afterAll, describe, expect, test } from 'vitest';
import { arithmetic } from './arithmetic.js';
import { arrays } from './arrays.js';
import { Comparison, LOWERINGS, type Lowering } from './comparison.js';
import { derive, programOf } from './grammar.js';
import { inference } from './inference.js';
import { lifetimes } from './lifetimes.js';
import { numbers } from './numbers.js';
import { order } from './order.js';

const SEEDS = 20;

const comparison = new Comparison();
afterAll(() => comparison.close());

describe.each([
  ['destructors run when they do in PHP', lifetimes],
  ["operators group and overflow as PHP's do", arithmetic],
  ['arrays are values, as in PHP', arrays],
  ['values keep their types wherever they flow', inference],
  ['ints and floats stay apart in one variable', numbers],
  ["operands are evaluated in PHP's order", order],
])('%s', (_, grammar) => {
  test.each(Object.keys(LOWERINGS) as Lowering[])('%s', async (lowering) => {
    let compared = 0;
    for (let seed = 1; seed <= SEEDS; seed++) {
      const program = programOf(grammar, derive(grammar, seed));
      const outputs = await comparison.outputs(program, lowering);
      if (outputs === undefined) continue;
      expect(outputs.actual, `seed ${seed}\n${program}`).toBe(outputs.expected);
      compared++;
    }
    expect(compared).toBeGreaterThan(SEEDS * 0.8);
  });
});
