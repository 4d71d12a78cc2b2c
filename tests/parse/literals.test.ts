import { describe, expect, it } from 'vitest';
import { errorOf, parseFile, shape, valueOf } from './trees.js';

describe('literals', () => {
  it.each<[string, unknown]>([
    ['1_000', 1000],
    ['0x1F', 31],
    ['0b101', 5],
    ['017', 15],
    ['0o17', 15],
    ['1.5e3', 1500],
    ['9007199254740993', 9007199254740993n],
    ['9223372036854775807', 9223372036854775807n],
    ['9223372036854775808', 2 ** 63],
    ['0xFFFFFFFFFFFFFFFF', 2 ** 64],
    [String.raw`'a\n\\\''`, "a\\n\\'"],
    [String.raw`"\xE9\u{e9}\101\e\q\"\$"`, '\xe9\xc3\xa9A\x1b\\q"$'],
    [String.raw`"\u{1F600}\u{D800}"`, '\xf0\x9f\x98\x80\xed\xa0\x80'],
    [String.raw`b"\{ $ {a}"`, '\\{ $ {a}'],
    ['<<<A\n  \\"x\\ty\n\n   z\n  A', '\\"x\ty\n\n z'],
    ["<<<'A'\r\n $a\\n\r\n AB\r\n A", '$a\\n\r\nAB'],
    ['<<<A\nA', ''],
    ['\\TRUE', true],
  ])('%s', (code, value) => expect(valueOf(code)).toBe(value));

  it.each([
    ['"$a[0] $a[k] $a[$i]"', `"{$a[0]} {$a['k']} {$a[$i]}"`],
    ['"$a[-0] $a[01] $a[0x1]"', `"{$a['-0']} {$a['01']} {$a['0x1']}"`],
    ['"$o->b->c $o?->b $o->"', '"{$o->b}->c {$o?->b} {$o}->"'],
    ['"${a} ${a[1]} ${$b}"', '"{$a} {$a[1]} {$$b}"'],
    ['<<<A\n  x $a\n  {$b} y\n  A', '"x $a\\n$b y"'],
  ])('interpolates %s', (code, same) => expect(shape(code)).toEqual(shape(same)));

  it('rejects a heredoc line that is indented less than its label', () => {
    expect(errorOf(() => parseFile('<?php <<<A\n  a\n b\n  A;'))).toMatchObject({
      code: 'heredoc-indentation',
      line: 3,
    });
  });
});
