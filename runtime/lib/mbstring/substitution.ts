import { argumentError } from '../../core/errors/throwing.js';
import { iniValues } from '../../core/program/settings.js';
import { asciiLower } from '../../core/values/text.js';
import { byteCodes, encodeKnown, isSurrogate, MALFORMED, type Codec } from './encodings/codec.js';

type Mode = 'none' | 'long' | 'entity';

/** What is written for a character that is malformed, or that an encoding lacks. */
export const substitution: { mode?: Mode | 'character'; code: number; count: number } = { code: 63, count: 0 };

function isMode(name: string): name is Mode {
  return name === 'none' || name === 'long' || name === 'entity';
}

function currentMode(): Mode | 'character' {
  if (substitution.mode !== undefined) return substitution.mode;
  const setting = asciiLower(iniValues.get('mbstring.substitute_character') ?? '');
  if (isMode(setting)) return setting;
  substitution.code = Number(setting || NaN) >= 0 ? Number(setting) : 63;
  return 'character';
}

function substituteFor(code: number, codec: Codec): number[] {
  const mode = currentMode();
  substitution.count++;
  if (mode === 'none') return [];
  if (mode === 'character' || code === MALFORMED)
    return [codec.encodeChar(substitution.code) === undefined ? 63 : substitution.code];
  const digits = code.toString(16).toUpperCase();
  return byteCodes(mode === 'long' ? `U+${digits}` : `&#x${digits};`);
}

/** The bytes of the code points, with substitutes where needed. */
export function encodeText(codec: Codec, codes: readonly number[]): string {
  if (codec.encodeAll)
    return codec.encodeAll(
      codes.flatMap((code) => (codec.encodeChar(code) === undefined ? substituteFor(code, codec) : code)),
    );
  let bytes = '';
  for (const code of codes) bytes += codec.encodeChar(code) ?? encodeKnown(codec, substituteFor(code, codec));
  return bytes;
}

export function currentSubstitute(): string | number {
  const mode = currentMode();
  return mode === 'character' ? substitution.code : mode;
}

/** @php mb_substitute_character(string|int|null $substitute_character = null): string|int|bool */
export function mb_substitute_character(substitute: string | number | null = null): string | number | boolean {
  if (substitute === null) return currentSubstitute();
  const refusal = (complaint: string): Error =>
    argumentError('mb_substitute_character', 1, 'substitute_character', complaint);
  if (typeof substitute === 'string') {
    const mode = asciiLower(substitute);
    if (!isMode(mode)) throw refusal('must be "none", "long", "entity" or a valid codepoint');
    substitution.mode = mode;
  } else {
    if (substitute < 0 || substitute > 0x10ffff || isSurrogate(substitute)) throw refusal('is not a valid codepoint');
    substitution.mode = 'character';
    substitution.code = substitute;
  }
  return true;
}
