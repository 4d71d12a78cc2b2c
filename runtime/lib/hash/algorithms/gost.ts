/** GOST R 34.11-94. A block is 32 bytes, the lowest first. */
import { BlockHasher, digitAt, rotateLeft, viewOf } from '../hasher.js';

export const TEST_BOXES =
  '4a92d80e6b1c7f53eb4c6dfa23810759581da342efc7609b7da1089fe46cb253' +
  '6c715fd84a9e03b24ba0721d36859cfedb413f590ae7682c1fd057a4923e6b8c';
export const CRYPTO_PRO_BOXES =
  'a4568137dce092bf5f402db91763cea87fce94103b526a8d4a7c0f28e165db93' +
  '764b9c2a180efd357624d9f0a15b8ec3de41705a3c8f629b13a95b4f867ed02c';
/** Which bytes are inverted before the third key is made. */
const INVERTED_BYTES = 0b10110001100101100101010110101010;

const xor = (left: Uint8Array, right: Uint8Array): Uint8Array => left.map((byte, index) => byte ^ right[index]);
const advance = (block: Uint8Array): Uint8Array =>
  block.map((_, at) => (at < 24 ? block[at + 8] : block[at - 24] ^ block[at - 16]));

function shuffle(block: Uint8Array, times: number): Uint8Array {
  const tape = new Uint8Array(32 + times * 2);
  tape.set(block);
  for (let at = 0; at < times * 2; at++) {
    tape[at + 32] = tape[at] ^ tape[at + 2] ^ tape[at + 4] ^ tape[at + 6] ^ tape[at + 24] ^ tape[at + 30];
  }
  return tape.subarray(-32);
}

function encrypt(data: DataView, offset: number, key: DataView, boxes: string): void {
  let low = data.getInt32(offset, true);
  let high = data.getInt32(offset + 4, true);
  for (let round = 0; round < 32; round++) {
    const sum = low + key.getInt32((round < 24 ? round & 7 : 31 - round) * 4, true);
    let substituted = 0;
    for (let box = 0; box < 8; box++) substituted |= digitAt(boxes, box * 16 + ((sum >>> (box * 4)) & 15)) << (box * 4);
    [low, high] = [high ^ rotateLeft(substituted, 11), low];
  }
  data.setInt32(offset, high, true);
  data.setInt32(offset + 4, low, true);
}

export class Gost extends BlockHasher {
  private readonly state = new Uint8Array(32);
  private readonly sum = new Uint8Array(32);
  readonly #boxes: string;

  constructor(boxes: string) {
    super(32);
    this.#boxes = boxes;
  }

  private absorb(block: Uint8Array): void {
    const encrypted = this.state.slice();
    let fromState: Uint8Array = this.state;
    let fromBlock = block;
    for (let part = 0; part < 4; part++) {
      if (part === 2) fromState = fromState.map((byte, at) => ((INVERTED_BYTES >>> at) & 1 ? ~byte : byte));
      const key = xor(fromState, fromBlock).map((_, at, mixed) => mixed[(at & 3) * 8 + (at >> 2)]);
      encrypt(viewOf(encrypted), part * 8, viewOf(key), this.#boxes);
      fromState = advance(fromState);
      fromBlock = advance(advance(fromBlock));
    }
    this.state.set(shuffle(xor(this.state, shuffle(xor(block, shuffle(encrypted, 12)), 1)), 61));
  }

  protected compress(view: DataView, offset: number): void {
    const block = new Uint8Array(view.buffer, view.byteOffset + offset, 32);
    for (let at = 0, carry = 0; at < 32; at++, carry >>= 8) this.sum[at] = carry += this.sum[at] + block[at];
    this.absorb(block);
  }

  digest(): Uint8Array {
    if (this.pending > 0) this.compress(viewOf(this.buffer), 0);
    const bits = new Uint8Array(32);
    viewOf(bits).setBigUint64(0, BigInt(this.length) * 8n, true);
    this.absorb(bits);
    this.absorb(this.sum);
    return this.state;
  }
}
