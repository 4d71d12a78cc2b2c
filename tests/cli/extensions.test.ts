import { expect, test } from 'vitest';
import { succeeded, Workspace } from '../support/workspace.js';

const work = new Workspace({
  'native/step.ts': 'export const STEP: number = 2;',
  'native/counter.ts': `export { STEP } from './step.js';
    export function initials(names: string[], each: (text: string) => string): string {
      return names.map((name) => each([...name][0])).join('');
    }
    export function fail(): never { throw new Error('from TypeScript'); }
    export class Counter {
      static readonly LIMIT = 9;
      static make(): Counter { return new Counter(() => {}); }
      total = 0;
      constructor(private readonly onClose: (total: number) => void) {}
      add(amount: number): this { this.total += amount; return this; }
      [Symbol.dispose](): void { this.onClose(this.total); }
    }
    export { initials as 'Text\\\\initials' };`,
  'main.php': `<?php
    class Twice extends Counter { function twice($n) { return $this->add($n)->add($n); } }
    function main() {
        $counter = new Counter(function ($total) { echo "closed at $total\\n"; });
        echo $counter->add(STEP)->add(Counter::LIMIT)->total, "\\n";
        unset($counter);
        echo Text\\initials(['éa', 'bc'], fn ($letter) => "$letter."), "\\n";
        try { fail(); } catch (Exception $exception) { echo $exception->getMessage(), "\\n"; }
        echo get_class(Counter::make()), (new Twice(fn () => 0))->twice(2)->total, (int) function_exists('initials'), "\\n";
    }
    if (isset($argv)) main();`,
});
const OUTPUT = '11\nclosed at 11\né.b.\nfrom TypeScript\nCounter41\n';
const EXTENSION = ['--extension', 'native/counter.ts'];

test('run loads an extension', () => {
  expect(work.php2ts('run', ...EXTENSION, 'main.php')).toMatchObject({ stdout: OUTPUT, stderr: '' });
});

test('check knows what an extension supplies', () => {
  expect([work.php2ts('check', 'main.php').status, work.php2ts('check', 'main.php', ...EXTENSION).status]).toEqual([
    1, 0,
  ]);
});

test('pack bundles an extension', () => {
  succeeded(work.php2ts('pack', 'main.php', '--bin', 'main.php', ...EXTENSION, '-o', 'packed'));
  expect(work.node('packed/bin.js').stdout).toBe(OUTPUT);
});

test('build copies an extension', () => {
  succeeded(work.php2ts('build', 'main.php', ...EXTENSION, '-o', 'built'));
  succeeded(work.tool('tsc', '-p', 'built'));
  expect(work.evaluate(`import { main } from './built/index.js'; main();`)).toBe(OUTPUT);
});

test('an extension that does not compile is reported at its line', () => {
  work.write({ 'bad.ts': '\nexport const = 1;' });
  const { status, stderr } = work.php2ts('run', '--extension', 'bad.ts', 'main.php');
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: bad\.ts:2:14: .*\n$/)]);
});
