import { stripVTControlCharacters } from 'node:util';
import { expect, it } from 'vitest';
import { createDiagnostic, formatDiagnostic, textDetail } from '../../src/diagnostics/index.js';

it('keeps bytes for PHP and gives text to people', () => {
  expect(createDiagnostic('repeated-label', { line: 1, column: 0 }, 'a.php', textDetail('é'))).toMatchObject({
    message: "Label 'é' already defined",
    php: { level: 'fatal', message: "Label '\xc3\xa9' already defined" },
  });
});

it('marks the right character after multibyte text', () => {
  const diagnostic = createDiagnostic('invalid-number', { line: 2, column: 7 }, 'a.php');
  expect(stripVTControlCharacters(formatDiagnostic(diagnostic, { source: textDetail('<?php\n"é" . 09;') }))).toBe(
    [
      'a.php:2:8: error: Invalid numeric literal [invalid-number]',
      '  1 | <?php',
      '> 2 | "é" . 09;',
      '    |       ^',
      'hint: A number that starts with 0 is octal.',
    ].join('\n'),
  );
});
