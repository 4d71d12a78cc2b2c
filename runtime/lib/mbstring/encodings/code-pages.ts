import { fromBytes } from '../../../core/values/text.js';

/** The ends of the pages that `TextDecoder` lacks, or gets wrong on some hosts. U+FFFD marks an unassigned byte. */
const PAGE_ENDS: Record<string, string | undefined> = {
  'iso-8859-1': '',
  'iso-8859-16': 'ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ',
  cp850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  cp437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
};
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function armenianEnd(): string {
  const letters = Array.from({ length: 38 }, (_, index) => String.fromCharCode(0x531 + index, 0x561 + index));
  return `\ufffdև։)(»«—.՝,-֊…՜՛՞${letters.join('')}՚\ufffd`;
}

function readPage(label: string): string {
  const bytes = Uint8Array.from({ length: 256 }, (_, code) => code);
  const latin1 = fromBytes(bytes);
  if (label === 'windows-1252') return latin1.slice(0, 128) + WINDOWS_1252 + latin1.slice(160);
  const end = label === 'armscii-8' ? armenianEnd() : PAGE_ENDS[label];
  // `TextDecoder` reads some ISO pages as their Windows supersets.
  const known = end ?? new TextDecoder(label).decode(bytes.subarray(label.startsWith('iso') ? 160 : 128));
  return latin1.slice(0, 256 - known.length) + known;
}

let pages: Map<string, string> | undefined;

/** The character for each byte of a single-byte encoding, named in lower case. */
export function codePage(label: string): string {
  let page = (pages ??= new Map()).get(label);
  if (page === undefined) pages.set(label, (page = readPage(label)));
  return page;
}

/** Without the control characters that fill the gaps of a Windows page. */
export function strictCodePage(label: string): string {
  return codePage(label).replace(/[\x80-\x9f]/g, '\ufffd');
}
