import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { checkFile } from '../../src/analyze/checks/index.js';
import { CompileError, type Diagnostic } from '../../src/diagnostics/index.js';
import { parseSource } from '../../src/parse/index.js';

const LABELS = { parse: 'Parse error', fatal: 'Fatal error', warning: 'Warning', deprecated: 'Deprecated' };

// Each program is one line. The indented lines under it are what `php -l` of PHP 8.5 printed, without the place.
const cases = readFileSync(new URL('compile-errors.txt', import.meta.url), 'latin1')
  .trimEnd()
  .split(/\n(?! )/)
  .map((entry) => entry.split('\n  '));

function diagnose(code: string): Diagnostic[] {
  const options = { phpVersion: '8.5' } as const;
  try {
    const { file, diagnostics } = parseSource(`<?php ${code}`, 'test.php', options);
    return [...diagnostics, ...checkFile(file, options)];
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostics;
    throw error;
  }
}

it.each(cases)('%s', (code, ...expected) => {
  expect(diagnose(code).flatMap(({ php }) => (php ? `${LABELS[php.level]}: ${php.message}` : []))).toEqual(expected);
});

it('reports in the order of compilation and stops at the first error', () => {
  const code = 'function f(\n$a = 1,\n$b) {}\nclass A {\nfunction g() {}\npublic\nfunction G() {}\n}\nbreak;';
  expect(diagnose(code)).toMatchObject([
    { code: 'optional-before-required', line: 2 },
    { code: 'repeated-method', line: 7 },
  ]);
});
