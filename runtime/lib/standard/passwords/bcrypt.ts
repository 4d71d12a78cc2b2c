import { toBytes } from '../../../core/values/text.js';
import { scaledPi } from '../../hash/algorithms/pi.js';
import { bytesOfWords } from '../../hash/hasher.js';

const ALPHABET = './ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
/** Blowfish's 18 round keys, followed by its four boxes. */
const KEYS = 18;
const STATE_WORDS = KEYS + 1024;
const SETTING = /^\$2[aby]\$(0[4-9]|[12]\d|3[01])\$([./A-Za-z\d]{22})/;

let initialState: Int32Array | undefined;

function fractionOfPi(): Int32Array {
  const digits = scaledPi(1n << BigInt(STATE_WORDS * 32)).toString(16);
  return new Int32Array(STATE_WORDS).map((_, index) => parseInt(digits.slice(1 + index * 8, 9 + index * 8), 16));
}

export function encodeBcrypt(bytes: Uint8Array): string {
  let text = '';
  for (let bit = 0; bit < bytes.length * 8; bit += 6) {
    text += ALPHABET[(((bytes[bit >> 3] << 8) | bytes[(bit >> 3) + 1]) >> (10 - (bit & 7))) & 63];
  }
  return text;
}

function decodeSalt(text: string): Uint8Array {
  return new Uint8Array(16).map((_, index) => {
    const at = Math.floor((index * 8) / 6);
    return ((ALPHABET.indexOf(text[at]) << 6) | ALPHABET.indexOf(text[at + 1])) >> (4 - ((index * 8) % 6));
  });
}

/** As many words as there are round keys, from bytes that repeat. */
function cycledWords(bytes: Uint8Array): Int32Array {
  const words = new Int32Array(KEYS);
  for (let at = 0; at < KEYS * 4; at++) words[at >> 2] = (words[at >> 2] << 8) | bytes[at % bytes.length];
  return words;
}

function encrypt(state: Int32Array, left: number, right: number, output: Int32Array, at: number): void {
  left ^= state[0];
  for (let round = 1; round <= 16; round++) {
    const high = state[KEYS + (left >>> 24)] + state[KEYS + 256 + ((left >> 16) & 255)];
    const mixed = (high ^ state[KEYS + 512 + ((left >> 8) & 255)]) + state[KEYS + 768 + (left & 255)];
    const next = right ^ mixed ^ state[round];
    right = left;
    left = next;
  }
  output[at] = right ^ state[17];
  output[at + 1] = left;
}

function expand(state: Int32Array, key: Int32Array, salt: Int32Array): void {
  for (let at = 0; at < KEYS; at++) state[at] ^= key[at];
  encrypt(state, salt[0], salt[1], state, 0);
  for (let at = 2; at < STATE_WORDS; at += 2) {
    encrypt(state, state[at - 2] ^ salt[at & 2], state[at - 1] ^ salt[(at & 2) + 1], state, at);
  }
}

/** `setting` starts as a hash does: `$2y$10$` and 22 characters of salt. `undefined` if it does not. */
export function bcrypt(password: string, setting: string): string | undefined {
  const match = SETTING.exec(setting);
  if (match === null) return undefined;
  const saltBytes = decodeSalt(match[2]);
  const salt = cycledWords(saltBytes);
  const key = cycledWords(toBytes(`${password.split('\0')[0]}\0`));
  const noSalt = new Int32Array(4);
  const state = (initialState ??= fractionOfPi()).slice();
  expand(state, key, salt);
  for (let rounds = 2 ** Number(match[1]); rounds > 0; rounds--) {
    expand(state, key, noSalt);
    expand(state, salt, noSalt);
  }
  const text = cycledWords(toBytes('OrpheanBeholderScryDoubt'));
  for (let step = 0; step < 64 * 6; step += 2) encrypt(state, text[step % 6], text[(step % 6) + 1], text, step % 6);
  return setting.slice(0, 7) + encodeBcrypt(saltBytes) + encodeBcrypt(bytesOfWords(text, false).subarray(0, 23));
}
