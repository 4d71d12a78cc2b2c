import { asciiLower } from '../../../core/values/text.js';
import { beforeNul } from '../../standard/strings/character-mask.js';
import { codePage, strictCodePage } from './code-pages.js';
import type { Codec } from './codec.js';
import { eastAsianCodec } from './east-asian.js';
import { hzCodec, jisCodec, koreanCodec } from './shifting.js';
import { singleByteCodec } from './single-byte.js';
import { base64Codec, entityCodec, quotedPrintableCodec, uuencodeCodec } from './transfer.js';
import { imapCodec, utf7Codec } from './utf7.js';
import { UTF8 } from './utf8.js';
import { wideCodec } from './wide-units.js';
import { usesEncodings } from '../../../core/program/features.js';

export interface Encoding {
  name: string;
  mimeName: string | undefined;
  aliases: string[];
  /** Made on first use: see `codecOf`. */
  codec?: Codec;
}

/** Each line is a name, its MIME name if that differs, and its aliases. */
const NAMES = `BASE64
UUENCODE=x-uuencode
HTML-ENTITIES HTML html
Quoted-Printable qprint
7bit
8bit binary
UCS-4 ISO-10646-UCS-4 UCS4
UCS-4BE byte4be
UCS-4LE byte4le
UCS-2 ISO-10646-UCS-2 UCS2 UNICODE
UCS-2BE byte2be
UCS-2LE byte2le
UTF-32 utf32
UTF-32BE
UTF-32LE
UTF-16 utf16
UTF-16BE
UTF-16LE
UTF-8 utf8
UTF-7 utf7
UTF7-IMAP= mUTF-7
ASCII=US-ASCII ANSI_X3.4-1968 iso-ir-6 ANSI_X3.4-1986 ISO_646.irv:1991 US-ASCII ISO646-US us IBM367 IBM-367 cp367 csASCII
EUC-JP EUC EUC_JP eucJP x-euc-jp
SJIS=Shift_JIS x-sjis SHIFT-JIS
eucJP-win=EUC-JP eucJP-open eucJP-ms
CP932=Shift_JIS MS932 Windows-31J MS_Kanji
SJIS-win=Shift_JIS SJIS-ms SJIS-open
CP51932 cp51932
JIS=ISO-2022-JP
ISO-2022-JP
ISO-2022-JP-MS=ISO-2022-JP ISO2022JPMS
GB18030 gb-18030 gb-18030-2000
Windows-1252 cp1252
Windows-1254 CP1254 CP-1254 WINDOWS-1254
ISO-8859-1 ISO8859-1 latin1
ISO-8859-2 ISO8859-2 latin2
ISO-8859-3 ISO8859-3 latin3
ISO-8859-4 ISO8859-4 latin4
ISO-8859-5 ISO8859-5 cyrillic
ISO-8859-6 ISO8859-6 arabic
ISO-8859-7 ISO8859-7 greek
ISO-8859-8 ISO8859-8 hebrew
ISO-8859-9 ISO8859-9 latin5
ISO-8859-10 ISO8859-10 latin6
ISO-8859-13 ISO8859-13
ISO-8859-14 ISO8859-14 latin8
ISO-8859-15 ISO8859-15
ISO-8859-16 ISO8859-16
EUC-CN=CN-GB CN-GB EUC_CN eucCN x-euc-cn gb2312
CP936 CP-936 GBK
HZ=HZ-GB-2312
BIG-5=BIG5 CN-BIG5 BIG-FIVE BIGFIVE
CP950=BIG5
EUC-KR EUC_KR eucKR x-euc-kr
UHC CP949
ISO-2022-KR
Windows-1251 CP1251 CP-1251 WINDOWS-1251
CP866 CP-866 IBM866 IBM-866
KOI8-R KOI8R
KOI8-U KOI8U
ArmSCII-8 ArmSCII8 ARMSCII-8 ARMSCII8
CP850 CP-850 IBM850 IBM-850
CP50221=ISO-2022-JP`;

let all: Encoding[] | undefined;
let byName: Map<string, Encoding> | undefined;

export function allEncodings(): Encoding[] {
  return (all ??= (usesEncodings ? NAMES : 'UTF-8 utf8').split('\n').map((line) => {
    const [first, ...aliases] = line.split(' ');
    const [name, mimeName = name] = first.split('=');
    return { name, mimeName: mimeName || undefined, aliases };
  }));
}

function indexNames(): Map<string, Encoding> {
  const index = new Map<string, Encoding>();
  for (const encoding of [...allEncodings()].reverse()) {
    for (const alias of [encoding.mimeName ?? encoding.name, ...encoding.aliases])
      index.set(alias.toLowerCase(), encoding);
  }
  for (const encoding of allEncodings()) index.set(encoding.name, encoding).set(encoding.name.toLowerCase(), encoding);
  return index;
}

export function findEncoding(name: string): Encoding | undefined {
  byName ??= indexNames();
  return byName.get(name) ?? byName.get(asciiLower(beforeNul(name)));
}

/** For a name that is in the catalogue. */
export function knownEncoding(name: string): Encoding {
  return findEncoding(name) as Encoding;
}

function newCodec(name: string): Codec {
  const codecFor = (other: string): Codec => codecOf(knownEncoding(other));
  if (name === 'UTF-8') return UTF8;
  if (name === 'UTF-7') return utf7Codec();
  if (name === 'UTF7-IMAP') return imapCodec();
  if (/^U(?:TF|CS)/.test(name)) return wideCodec(name);
  if (/^ASCII|bit/.test(name)) return singleByteCodec(codePage('iso-8859-1').slice(0, name === '8bit' ? 256 : 128));
  if (/^Windows-125[14]/.test(name)) return singleByteCodec(strictCodePage(name.toLowerCase()));
  if (/^(?:Win|ISO-8|KOI|Arm|CP8)/.test(name)) return singleByteCodec(codePage(name.toLowerCase()));
  if (name === 'JIS' || name === 'ISO-2022-JP') return jisCodec(codecFor('EUC-JP'), name !== 'JIS');
  if (name === 'CP50221' || name === 'ISO-2022-JP-MS') return jisCodec(codecFor('CP51932'), false);
  if (name === 'HZ') return hzCodec(codecFor('EUC-CN'));
  if (name === 'ISO-2022-KR') return koreanCodec(codecFor('EUC-KR'));
  if (name === 'BASE64') return base64Codec();
  if (name === 'UUENCODE') return uuencodeCodec();
  if (name === 'Quoted-Printable') return quotedPrintableCodec();
  return name === 'HTML-ENTITIES' ? entityCodec() : eastAsianCodec(name);
}

export function codecOf(encoding: Encoding): Codec {
  return (encoding.codec ??= usesEncodings ? newCodec(encoding.name) : UTF8);
}
