/** The DES of FIPS 46, with the salt that `crypt` adds. Its tables count bits from 1, the most significant. */
import { CRYPT_DIGITS } from './digits.js';

const KEY_CHOICE = [
  57, 49, 41, 33, 25, 17, 9, 1, 58, 50, 42, 34, 26, 18, 10, 2, 59, 51, 43, 35, 27, 19, 11, 3, 60, 52, 44, 36, 63, 55,
  47, 39, 31, 23, 15, 7, 62, 54, 46, 38, 30, 22, 14, 6, 61, 53, 45, 37, 29, 21, 13, 5, 28, 20, 12, 4,
];
const ROUND_KEY_CHOICE = [
  14, 17, 11, 24, 1, 5, 3, 28, 15, 6, 21, 10, 23, 19, 12, 4, 26, 8, 16, 7, 27, 20, 13, 2, 41, 52, 31, 37, 47, 55, 30,
  40, 51, 45, 33, 48, 44, 49, 39, 56, 34, 53, 46, 42, 50, 36, 29, 32,
];
const ROTATIONS = [1, 2, 4, 6, 8, 10, 12, 14, 15, 17, 19, 21, 23, 25, 27, 28];
const ROUND_PERMUTATION = [
  16, 7, 20, 21, 29, 12, 28, 17, 1, 15, 23, 26, 5, 18, 31, 10, 2, 8, 24, 14, 32, 27, 3, 9, 19, 13, 30, 6, 22, 11, 4, 25,
];
const BOXES = [
  'e4d12fb83a6c59070f74e2d1a6cb953841e8d62bfc973a50fc8249175b3ea06d',
  'f18e6b34972dc05a3d47f28ec01a69b50e7ba4d158c6932fd8a13f42b67c05e9',
  'a09e63f51dc7b428d709346a285ecbf1d6498f30b12c5ae71ad069874fe3b52c',
  '7de3069a1285bc4fd8b56f03472c1ae9a690cb7df13e52843f06a1d8945bc72e',
  '2c417ab6853fd0e9eb2c47d150fa3986421bad78f9c5630eb8c71e2d6f09a453',
  'c1af92680d34e75baf427c9561de0b389ef528c3704a1db6432c95fabe17608d',
  '4b2ef08d3c975a61d0b7491ae35c2f8614bdc37eaf6805926bd814a7950fe23c',
  'd2846fb1a93e50c71fd8a374c56b0e927b419ce206adf35821e74a8dfc90356b',
];

type Bits = number[];

function bitsOf(value: number, count: number): Bits {
  return Array.from({ length: count }, (_, index) => (value >>> (count - 1 - index)) & 1);
}

function numberOf(bits: Bits): number {
  return bits.reduce((value, bit) => (value << 1) | bit, 0);
}

/** Where the initial permutation takes a bit from, counting from 0. */
function initialSource(index: number): number {
  return 56 - 8 * (index & 7) + [1, 3, 5, 7, 0, 2, 4, 6][index >> 3];
}

let boxTable: Int32Array | undefined;

/** For each box and input, its output after the round's permutation. */
function permutedBoxes(): Int32Array {
  return (boxTable ??= Int32Array.from({ length: 512 }, (_, index) => {
    const digit = parseInt(BOXES[index >> 6][(index & 32) | ((index & 1) << 4) | ((index >> 1) & 15)], 16);
    const bits = bitsOf(digit << (28 - 4 * (index >> 6)), 32);
    return numberOf(ROUND_PERMUTATION.map((source) => bits[source - 1]));
  }));
}

/** Each round's key, as two halves of 24 bits. */
function roundKeys(key: Bits): number[][] {
  return ROTATIONS.map((rotation) => {
    const bits = ROUND_KEY_CHOICE.map(
      (source) => key[KEY_CHOICE[(source > 28 ? 28 : 0) + ((source - 1 + rotation) % 28)] - 1],
    );
    return [numberOf(bits.slice(0, 24)), numberOf(bits.slice(24))];
  });
}

/** Four overlapping groups of six, from the low 18 bits. */
function expanded(bits: number): number {
  return (((bits >> 12) & 63) << 18) | (((bits >> 8) & 63) << 12) | (((bits >> 4) & 63) << 6) | (bits & 63);
}

function encrypt(block: Bits, key: Bits, salt: number, count: number): Bits {
  const boxes = permutedBoxes();
  const keys = roundKeys(key);
  const swaps = numberOf(bitsOf(salt, 24).reverse());
  const permuted = block.map((_, index) => block[initialSource(index)]);
  let left = numberOf(permuted.slice(0, 32));
  let right = numberOf(permuted.slice(32));
  for (; count > 0; count--, [left, right] = [right, left]) {
    for (const [highKey, lowKey] of keys) {
      const high = expanded((right << 17) | (right >>> 15));
      const low = expanded((right << 1) | (right >>> 31));
      const swapped = (high ^ low) & swaps;
      let mixed = left;
      for (let box = 0; box < 8; box++) {
        const half = swapped ^ (box < 4 ? high ^ highKey : low ^ lowKey);
        mixed ^= boxes[64 * box + ((half >> (18 - 6 * (box & 3))) & 63)];
      }
      left = right;
      right = mixed;
    }
  }
  const result = block.slice();
  [...bitsOf(left, 32), ...bitsOf(right, 32)].forEach((bit, index) => (result[initialSource(index)] = bit));
  return result;
}

function keyBits(text: string): Bits {
  return [...text.slice(0, 8).padEnd(8, '\0')].flatMap((char) => bitsOf(char.charCodeAt(0) << 1, 8));
}

function littleEndian(digits: string): number {
  return [...digits].reduceRight((value, digit) => value * 64 + CRYPT_DIGITS.indexOf(digit), 0);
}

/** The traditional scheme, with a salt of two digits, or BSD's extended one, which starts with `_`. */
export function desCrypt(password: string, setting: string): string | undefined {
  const match = /^(?:_([./A-Za-z\d]{4})([./A-Za-z\d]{4})|[./A-Za-z\d]{2})/.exec(setting);
  if (match === null) return undefined;
  const isExtended = setting[0] === '_';
  const count = isExtended ? littleEndian(match[1]) : 25;
  if (count === 0) return undefined;
  let key = keyBits(password);
  for (let at = 8; isExtended && at < password.length; at += 8) {
    const next = keyBits(password.slice(at));
    key = encrypt(key, key, 0, 1).map((bit, index) => bit ^ next[index]);
  }
  const bits = [...encrypt(keyBits(''), key, littleEndian(match[2] ?? match[0]), count), 0, 0];
  return (
    match[0] +
    Array.from({ length: 11 }, (_, index) => CRYPT_DIGITS[numberOf(bits.slice(6 * index, 6 * index + 6))]).join('')
  );
}
