import { buildRules, type Rule } from './grammar.js';
import { ParsedDate } from './parsed-date.js';
import { Reader } from './reader.js';
import { Token } from './token.js';

const ISO_DATE =
  /^(\d{4})-(0\d|1[0-2])-([0-2]\d|3[01])(?:[T ]([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.(\d+))?(Z|[+-][01]\d:?[0-5]\d)?)?$/;

const RECENT_LIMIT = 256;
/** Programs pass the same few phrases, such as `+1 day`, again and again. */
const recent = /* @__PURE__ */ new Map<string, ParsedDate>();

let cachedRules: Rule[] | undefined;

/** The commonest form, read without trying each rule. */
function readIsoDate(date: ParsedDate): boolean {
  const match = ISO_DATE.exec(date.text);
  if (match === null) return false;
  date.setDate(Number(match[1]), Number(match[2]), Number(match[3]));
  date.hasDate = true;
  if (match[4] === undefined) return true;
  const microsecond = match[7] === undefined ? 0 : Number(match[7].padEnd(6, '0').slice(0, 6));
  date.setTime(Number(match[4]), Number(match[5]), Number(match[6]), microsecond);
  date.times = 1;
  if (match[8] === undefined) return true;
  date.zone = new Reader(match[8]).zone() ?? null;
  date.zones = 1;
  return true;
}

function readTokens(date: ParsedDate): void {
  const rules = (cachedRules ??= buildRules());
  const text = `${date.text}\0`;
  for (let start = 0; start < date.text.length;) {
    let end = start;
    let best: Rule | undefined;
    // A rule is compiled when it is first tried, which for all of them takes longer than many a program.
    const isSigned = text[start] === '+' || text[start] === '-';
    // Of all the rules, only a relative amount can start with a blank, and none with a comma.
    for (let index = text[start] === ' ' || text[start] === ',' ? rules.length - 1 : 0; index < rules.length; index++) {
      if (isSigned && !rules[index][2]) continue;
      const pattern = rules[index][0];
      pattern.lastIndex = start;
      if (!pattern.test(text) || pattern.lastIndex <= end) continue;
      end = pattern.lastIndex;
      best = rules[index];
    }
    if (best !== undefined) best[1](new Token(text.slice(start, text[end - 1] === '\0' ? end - 1 : end), start, date));
    else if (text.startsWith('\xc2\xa0', start)) end += 2;
    else if (text.startsWith('\xe2\x80\xaf', start)) end += 3;
    else if (!' .,\t\n\0'.includes(text[end++])) date.errors.push({ position: start, message: 'Unexpected character' });
    start = end;
  }
}

/** Reads what `strtotime` and `new DateTime` accept. The result may be shared, so do not change it. */
export function parseDate(text: string): ParsedDate {
  const known = recent.get(text);
  if (known !== undefined) return known;
  const date = new ParsedDate(/^[^!-~]|[^!-~]$/.test(text) ? text.replace(/^[ \t-\r]+|[ \t-\r]+$/g, '') : text);
  if (text === '') date.errors.push({ position: 0, message: 'Empty string' });
  else if (!readIsoDate(date)) {
    readTokens(date);
    if (recent.size >= RECENT_LIMIT) recent.clear();
    if (text.length < 100) recent.set(text, date);
  }
  date.warnIfInvalid(date.text.length + 1, date.times > 0, date.hasDate);
  return date;
}
