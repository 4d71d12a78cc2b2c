/** Each word is a character and its stand-in, for those that Unicode does not decompose. */
const STAND_INS = `€EUR £GBP ¥JPY ¢c ßss ẞSS æae ÆAE œoe ŒOE øo ØO ðd ÐD þth ÞTH đd ĐD ħh ĦH ıi łl ŁL ŋn ŊN ŧt ŦT ĸq ƒf ©(C) ®(R) ™(TM)
«<< »>> ‹< ›> ‘' ’' ‚, ‛' “" ”" „,, ‟" ´' ʼ' ˆ^ ˜~ ¸, ‐- ‑- ‒- –- —-- ―- −- \xad- ×x ÷/ ±+- µu ·. •o †+ ¡! ¦| ⁄/ ←<- →-> ↔<-> ⇐<= ⇒=> ⇔<=> ≤<= ≥>= ≠!= \u200b \ufeff`;

let standIns: Map<string, string> | undefined;

/** A look-alike in plain letters, as `//TRANSLIT` gives in a UTF-8 locale. It may still be beyond ASCII. */
export function transliterate(code: number): string {
  standIns ??= new Map(STAND_INS.split(/[ \n]/).map((word) => [word[0], word.slice(1)]));
  const char = String.fromCodePoint(code);
  const known = standIns.get(char);
  if (known !== undefined) return known;
  const parts = [...char.normalize('NFKD').replace(/[\u0300-\u036f]/g, '')];
  const text = parts.map((part) => standIns?.get(part) ?? part).join('');
  return parts.includes('⁄') ? ` ${text} ` : text === ' ' && !/\s/.test(char) ? '?' : text;
}
