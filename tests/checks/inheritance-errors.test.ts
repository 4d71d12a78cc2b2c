import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { analyze } from '../../src/analyze/index.js';
import { checkInheritance } from '../../src/analyze/inheritance.js';
import type { Diagnostic } from '../../src/diagnostics/index.js';
import { parseSource } from '../../src/parse/index.js';

// Each program is one line. The indented lines under it are what PHP 8.5 printed, without the place.
const cases = readFileSync(new URL('inheritance-errors.txt', import.meta.url), 'latin1')
  .trimEnd()
  .split(/\n(?! )/)
  .map((entry) => entry.split('\n  '));

function diagnose(code: string): Diagnostic[] {
  const phpVersion = '8.5';
  const { file } = parseSource(`<?php ${code}`, 'test.php', { phpVersion });
  const extensionNames = { functions: [], classes: [] };
  return checkInheritance(
    analyze([file], { phpVersion, refcount: 'auto', scripts: [], library: true, keep: [], extensionNames }),
  );
}

it.each(cases)('%s', (code, ...expected) => {
  const printed = diagnose(code).map(
    ({ severity, message }) => `${severity === 'error' ? 'Fatal error' : 'Deprecated'}: ${message}`,
  );
  expect(printed).toEqual(expected);
});

it('points at the method that does not fit', () => {
  const code = 'class A { function f() {} }\nclass B extends A {\n  function f($a) {}\n}';
  expect(diagnose(code)).toMatchObject([{ code: 'inheritance', line: 3, column: 3 }]);
});

it('leaves a conditional class, and one that needs an unknown class, to the run time', () => {
  expect(diagnose('final class A {} if (f()) { class B extends A {} }')).toEqual([]);
  expect(diagnose('class A { function f(): X {} } class B extends A { function f(): Y {} }')).toEqual([]);
});
