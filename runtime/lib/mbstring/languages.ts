import { argumentError } from '../../core/errors/throwing.js';
import { iniValues } from '../../core/program/settings.js';
import { asciiLower } from '../../core/values/text.js';
import { knownEncoding, type Encoding } from './encodings/catalogue.js';

export interface Language {
  names: string[];
  /** The charset, header encoding and body encoding of mail. */
  mail: string[];
  /** What `auto` stands for. */
  detected: Encoding[];
}

const LANGUAGES = `neutral;UTF-8 BASE64 BASE64;UTF-8
uni,universal;UTF-8 BASE64 BASE64;UTF-8
English,en;ISO-8859-1 Quoted-Printable 8bit;UTF-8
German,de,Deutsch;ISO-8859-15 Quoted-Printable 8bit;UTF-8
Japanese,ja;ISO-2022-JP BASE64 7bit;JIS UTF-8 EUC-JP SJIS
Korean,ko;ISO-2022-KR BASE64 7bit;UTF-8 EUC-KR UHC
Russian,ru;KOI8-R Quoted-Printable 8bit;UTF-8 KOI8-R Windows-1251 CP866
Simplified Chinese,zh-cn;HZ BASE64 7bit;UTF-8 EUC-CN CP936
Traditional Chinese,zh-tw;BIG-5 BASE64 8bit;UTF-8 BIG-5
Armenian,hy;ArmSCII-8 Quoted-Printable 8bit;UTF-8 ArmSCII-8
Turkish,tr;ISO-8859-9 Quoted-Printable 8bit;UTF-8 Windows-1254 ISO-8859-9
Ukrainian,ua;KOI8-U Quoted-Printable 8bit;UTF-8 KOI8-U`;

function findLanguage(name: string): Language | undefined {
  for (const line of LANGUAGES.split('\n')) {
    const [names, mail, detected] = line.split(';');
    if (!names.toLowerCase().split(',').includes(asciiLower(name))) continue;
    return {
      names: names.split(','),
      mail: mail.split(' '),
      detected: `ASCII ${detected}`.split(' ').map(knownEncoding),
    };
  }
  return undefined;
}

let current: { name: string; language: Language } | undefined;

export function currentLanguage(): Language {
  const name = iniValues.get('mbstring.language') ?? '';
  if (current?.name !== name) current = { name, language: findLanguage(name) ?? (findLanguage('neutral') as Language) };
  return current.language;
}

/** @php mb_language(?string $language = null): string|bool */
export function mb_language(name: string | null = null): string | boolean {
  if (name === null) return currentLanguage().names[0];
  if (!findLanguage(name))
    throw argumentError('mb_language', 1, 'language', `must be a valid language, "${name}" given`);
  iniValues.set('mbstring.language', name);
  return true;
}
