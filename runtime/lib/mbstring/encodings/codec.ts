/** Stands, among code points, for bytes that are not valid. */
export const MALFORMED = -1;

/** Converts between the bytes of one encoding and code points. */
export interface Codec {
  decode(bytes: string): number[];
  /** The bytes of one character, outside any shift state; `undefined` if the encoding lacks it. */
  encodeChar(code: number): string | undefined;
  /** For an encoding with shift states: the bytes of characters that it has. */
  encodeAll?(codes: readonly number[]): string;
  /** The size of every character, where all are alike. */
  unit?: number;
  /** The size of a character, where its first byte tells. */
  sizeAt?(lead: number): number;
}

export function byteCodes(bytes: string): number[] {
  const codes: number[] = [];
  for (let at = 0; at < bytes.length; at++) codes.push(bytes.charCodeAt(at));
  return codes;
}

/** Characters that the encoding lacks are left out. */
export function encodeKnown(codec: Codec, codes: readonly number[]): string {
  if (codec.encodeAll) return codec.encodeAll(codes.filter((code) => codec.encodeChar(code) !== undefined));
  let bytes = '';
  for (const code of codes) bytes += codec.encodeChar(code) ?? '';
  return bytes;
}

export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code < 0xe000;
}
