import { argumentError } from '../../../core/errors/throwing.js';
import { asciiUpper } from '../../../core/values/text.js';
import { beforeNul } from './character-mask.js';

/** By letter: its digit, or 0 for one that only separates equal digits. */
const SOUNDEX_DIGITS = '01230120022455012623010202';

/** @php soundex(string $string): string */
export function soundex(text: string): string {
  const letters = text.replace(/[^a-z]/gi, '').toUpperCase();
  let result = letters.slice(0, 1);
  let last = SOUNDEX_DIGITS[letters.charCodeAt(0) - 65];
  for (let at = 1; at < letters.length && result.length < 4; at++) {
    const digit = SOUNDEX_DIGITS[letters.charCodeAt(at) - 65];
    if (digit !== '0' && digit !== last) result += digit;
    last = digit;
  }
  return result.padEnd(4, '0');
}

/** A pattern that consumes letters, and their sound. The first rule that matches counts; other letters stay. */
type Rule = readonly [RegExp, string];

const OPENING_RULES: readonly Rule[] = [
  [/AE/y, 'E'],
  [/[GKP]N/y, 'N'],
  [/WR/y, 'R'],
  [/W[HAEIOU]/y, 'W'],
  [/X/y, 'S'],
];

const RULES: readonly Rule[] = [
  [/[^A-Z]|[AEIOU]|([^C])(?<=\1\1)/y, ''],
  [/(?<=M)B/y, ''],
  [/CI(?=A)/y, 'X'],
  [/(?<=S)C(?=[EIY])/y, ''],
  [/C[EIY]/y, 'S'],
  [/CH/y, 'X'],
  [/C/y, 'K'],
  [/DG(?=[EIY])/y, 'J'],
  [/D/y, 'T'],
  [/(?<=[BDH]..|H...)G(?=H)/sy, ''],
  [/GH/y, 'F'],
  [/G(?=N(?![A-Z])|NED)/y, ''],
  [/G(?=[EIY])/y, 'J'],
  [/G|Q/y, 'K'],
  [/(?<=[CGPST])H|[HWY](?![AEIOU])|(?<=C)K/y, ''],
  [/P(?=H)|V/y, 'F'],
  [/SCH(?=W)|[ST](?=I[OA])|SH/y, 'X'],

  [/TH/y, '0'],
  [/T(?=CH)/y, ''],
  [/X/y, 'KS'],
  [/Z/y, 'S'],
];

function applyRules(rules: readonly Rule[], word: string, at: number): [sound: string, next: number] | undefined {
  for (const [pattern, sound] of rules) {
    pattern.lastIndex = at;
    if (pattern.test(word)) return [sound, pattern.lastIndex];
  }
  return undefined;
}

/** @php metaphone(string $string, int $max_phonemes = 0): string */
export function metaphone(text: string, limit = 0): string {
  if (limit < 0) throw argumentError('metaphone', 2, 'max_phonemes', 'must be greater than or equal to 0');
  const word = asciiUpper(beforeNul(text));
  const start = word.search(/[A-Z]/);
  if (start < 0) return '';
  let [result, at] =
    applyRules(OPENING_RULES, word, start) ?? ('AEIOU'.includes(word[start]) ? [word[start], start + 1] : ['', start]);
  while (at < word.length && (limit === 0 || result.length < limit)) {
    const [sound, next] = applyRules(RULES, word, at) ?? [word[at], at + 1];
    result += sound;
    at = next;
  }
  return result;
}
