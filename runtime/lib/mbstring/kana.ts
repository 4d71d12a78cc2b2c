import { argumentError } from '../../core/errors/throwing.js';
import { decodeUtf8, utf8 } from '../../core/values/text.js';
import { codecArgument } from './encoding-arguments.js';
import { UTF8 } from './encodings/utf8.js';
import { searchable } from './searching.js';
import { encodeText } from './substitution.js';

const HALF_KANA = /[\uff61-\uff9f]/g;

function shifted(char: string, distance: number): string {
  return String.fromCharCode(char.charCodeAt(0) + distance);
}

function widened(half: string): string {
  return half.normalize('NFKC').replace('\u3099', '゛').replace('\u309a', '゜');
}

/** Katakana and their punctuation, as half-width forms. */
function narrowed(char: string): string {
  const halves = Array.from({ length: 63 }, (_, index) => shifted('\uff61', index));
  const parts = ({ ヮ: 'ワ', ヰ: 'イ', ヱ: 'エ' }[char] ?? char).normalize('NFD');
  return parts.replace(
    /./g,
    (part) => halves.find((half) => half.normalize('NFKC') === part || widened(half) === part) ?? part,
  );
}

function hiragana(text: string): string {
  return text.replace(/[ァ-ンヽヾ]/g, (char) => shifted(char, -0x60));
}

type Rule = readonly [flag: string, pattern: RegExp, convert: (text: string) => string];

function rulesFor(mode: string): Rule[] {
  const toFull = (char: string): string => shifted(char, 0xfee0);
  const toHalf = (char: string): string => shifted(char, -0xfee0);
  const joinsMarks = mode.includes('V');
  const all: Rule[] = [
    ['A', /[!#-&(-[\]-}]/, toFull],
    ['R', /[A-Za-z]/, toFull],
    ['N', /\d/, toFull],
    ['S', / /, () => '\u3000'],
    ['K', joinsMarks ? /[ｳｶ-ﾄﾊ-ﾎ]ﾞ|[ﾊ-ﾎ]ﾟ|[\uff61-\uff9f]/ : HALF_KANA, widened],
    ['H', joinsMarks ? /[ｶ-ﾄﾊ-ﾎ]ﾞ|[ﾊ-ﾎ]ﾟ|[\uff61-\uff9f]/ : HALF_KANA, (half) => hiragana(widened(half))],
    ['M', /[\\\xa5~\u203e'"]/, (char) => '￥￥￣￣’”'['\\\xa5~\u203e\'"'.indexOf(char)]],
    ['a', /[！＃-＆（-［］-｝\u2212]/, (char) => (char === '\u2212' ? '-' : toHalf(char))],
    ['r', /[Ａ-Ｚａ-ｚ]/, toHalf],
    ['n', /[０-９]/, toHalf],
    ['s', /\u3000/, () => ' '],
    ['k', /[ァ-ヴ、。「」゛゜ー・]/, narrowed],
    ['h', /[ぁ-ん、。「」゛゜ー・]/, (char) => narrowed(/[ぁ-ん]/.test(char) ? shifted(char, 0x60) : char)],
    ['C', /[ぁ-んゝゞ]/, (char) => shifted(char, 0x60)],
    ['c', /[ァ-ンヽヾ]/, hiragana],
    ['m', /[￥＼￣\u203e‘’“”]/, (char) => '\\\\~~\'\'""'['￥＼￣\u203e‘’“”'.indexOf(char)]],
  ];
  return all.filter(([flag]) => mode.includes(flag));
}

const CONFLICTS = 'Aa Ar An Ra Na Rr Nn Ss Kk Hh Mm Cc HK hC hc kC kc';

function checkMode(mode: string): void {
  const invalid = /[^ARNSKHMCVarnskhmc]/.exec(mode)?.[0];
  if (invalid !== undefined) throw argumentError('mb_convert_kana', 2, 'mode', `contains invalid flag: '${invalid}'`);
  const conflict = CONFLICTS.split(' ').find((pair) => mode.includes(pair[0]) && mode.includes(pair[1]));
  if (conflict !== undefined)
    throw argumentError('mb_convert_kana', 2, 'mode', `must not combine '${conflict[0]}' and '${conflict[1]}' flags`);
}

/** @php mb_convert_kana(string $string, string $mode = "KV", ?string $encoding = null): string */
export function mb_convert_kana(text: string, mode = 'KV', encoding: string | null = null): string {
  checkMode(mode);
  const codec = codecArgument('mb_convert_kana', 3, encoding);
  const rules = rulesFor(mode);
  const pattern = new RegExp(rules.map(([, { source }]) => `(${source})`).join('|') || '(?!)', 'g');
  const converted = decodeUtf8(searchable(codec.decode(text))).replace(pattern, (found, ...groups: unknown[]) =>
    rules[groups.indexOf(found)][2](found),
  );
  return encodeText(codec, UTF8.decode(utf8(converted)));
}
