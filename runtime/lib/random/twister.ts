export const STATE_WORDS = 624;
const SHIFT = 397;

/** The Mersenne Twister MT19937. `legacy` selects the faulty twist that PHP had before 7.1. */
export class Twister {
  readonly state = new Int32Array(STATE_WORDS);
  position = 0;

  constructor(
    seed: number,
    public legacy = false,
  ) {
    const { state } = this;
    state[0] = seed;
    for (let index = 1; index < STATE_WORDS; index++) {
      const previous = state[index - 1];
      state[index] = Math.imul(1812433253, previous ^ (previous >>> 30)) + index;
    }
    this.twist();
  }

  private twist(): void {
    const { state, legacy } = this;
    for (let index = 0; index < STATE_WORDS; index++) {
      const here = state[index];
      const next = state[index === STATE_WORDS - 1 ? 0 : index + 1];
      const far = state[index < STATE_WORDS - SHIFT ? index + SHIFT : index + SHIFT - STATE_WORDS];
      const mixed = (here & 0x80000000) | (next & 0x7fffffff);
      state[index] = far ^ (mixed >>> 1) ^ (-((legacy ? here : next) & 1) & 0x9908b0df);
    }
    this.position = 0;
  }

  /** 32 bits, unsigned. */
  nextWord(): number {
    if (this.position >= STATE_WORDS) this.twist();
    let word = this.state[this.position++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }
}
