import { describe, expect, it } from 'vitest';
import { decodeSource, parseSource } from '../../src/parse/index.js';
import { errorOf, parseFile } from './trees.js';

const bytes = (text: string): string => Buffer.from(text).toString('latin1');

function printed(text: string): unknown[] {
  return parseFile(text).body.flatMap((node) =>
    node.kind === 'echo' ? node.values.map((value) => 'value' in value && value.value) : [],
  );
}

describe('decoding', () => {
  const marked = '\ufeff<?php echo "é";';

  it.each([
    ['UTF-8', Buffer.from(marked)],
    ['UTF-16LE', Buffer.from(marked, 'utf16le')],
    ['UTF-16BE', Buffer.from(marked, 'utf16le').swap16()],
  ])('reads %s with a mark', (_, file) => {
    expect(decodeSource(file, 'a.php')).toEqual({ text: bytes(marked.slice(1)), diagnostics: [] });
  });

  it('keeps other bytes, and says where the first is', () => {
    expect(decodeSource(Buffer.from('\xc3\xa9\n a\xe9', 'latin1'), 'a.php')).toMatchObject({
      text: '\xc3\xa9\n a\xe9',
      diagnostics: [{ code: 'not-utf8', line: 2, column: 3, hint: expect.stringContaining('--encoding') }],
    });
  });

  it.each([
    ['windows-1252', '80e9', '€é'],
    ['windows-1251', 'c4e0', 'Да'],
    ['gbk', 'd6d0', '中'],
    ['shift_jis', '955c', '表'],
    ['windows-1252', 'c3a9', 'é'],
  ])('transcodes %s %s', (encoding, hex, text) => {
    expect(decodeSource(Buffer.from(hex, 'hex'), 'a.php', { encoding }).text).toBe(bytes(text));
  });

  it('refuses an unknown or a wrong encoding', () => {
    expect(errorOf(() => decodeSource(Buffer.from('a'), 'a.php', { encoding: 'klingon' }))?.code).toBe(
      'unknown-encoding',
    );
    expect(errorOf(() => decodeSource(Buffer.from('3f81ff', 'hex'), 'a.php', { encoding: 'shift_jis' }))?.code).toBe(
      'wrong-encoding',
    );
  });
});

describe('tags and line ends', () => {
  it.each<[string, unknown[]]>([
    ['<?PHP echo 1;', [1]],
    ['<? echo 1 ?>a<?= 2, 3 ?>', [1, 'a', 2, 3]],
    ['#!/usr/bin/env php\r\n<?php echo 1;', [1]],
    ['<?php echo 1 ?> \n', [1, ' \n']],
    ['<?php // a ?>\r\n\r\n<?php', ['\r\n']],
    ['<?php // a\recho __LINE__;\r\necho __LINE__;', [2, 3]],
    ['', []],
  ])('%j', (text, values) => expect(printed(text)).toEqual(values));

  it('points out curly quotes', () => {
    expect(errorOf(() => parseFile(bytes('<?php echo “two words”;')))?.hint).toContain('curly quotes');
    expect(parseSource(bytes('<?php echo ‘word’;'), 'a.php', { phpVersion: '8.5' }).diagnostics).toMatchObject([
      { code: 'curly-quotes' },
    ]);
  });
});

it('a space after the label of a heredoc is named as the cause', () => {
  expect(errorOf(() => parseFile(bytes('<?php echo <<<END \nEND;\n')))?.hint).toContain('not even a space');
});
