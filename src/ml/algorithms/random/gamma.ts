/** Draws from a gamma distribution of mean 1, in the sequence that Breeze takes from a Mersenne Twister. */
import { normalsFrom } from "./normal.ts";

const WORDS = 624;
const LAG = 397;

/** MT19937 (Matsumoto and Nishimura), keyed with the two halves of the seed. */
class MersenneTwister {
  private readonly state = new Int32Array(WORDS);
  private at = 0;
  readonly normal = normalsFrom(() => this.uniform());

  constructor(seed: bigint) {
    const { state } = this;
    const key = [seed >> 32n, seed].map((half) => Number(BigInt.asIntN(32, half)));
    const mixed = (i: number, factor: number): number => Math.imul(state[i - 1] ^ (state[i - 1] >>> 30), factor);
    state[0] = 19650218;
    for (let i = 1; i < WORDS; i++) state[i] = mixed(i, 1812433253) + i;
    for (let step = 0, i = 1; step < 2 * WORDS - 1; step++) {
      if (step < WORDS) state[i] = (state[i] ^ mixed(i, 1664525)) + key[step & 1] + (step & 1);
      else state[i] = (state[i] ^ mixed(i, 1566083941)) - i;
      if (++i === WORDS) [state[0], i] = [state[WORDS - 1], 1];
    }
    state[0] = 1 << 31;
  }

  private next26Bits(): number {
    const { state, at } = this;
    this.at = (at + 1) % WORDS;
    const joined = (state[at] & (1 << 31)) | (state[this.at] & 0x7fffffff);
    state[at] = state[(at + LAG) % WORDS] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    let word = state[at] ^ (state[at] >>> 11);
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 6;
  }

  uniform(): number {
    return (this.next26Bits() * 2 ** 26 + this.next26Bits()) * 2 ** -52;
  }
}

export const GAMMA_SHAPE = 100;

/** By Marsaglia and Tsang's method. */
export function gammaDraws(count: number, seed: bigint): Float64Array {
  const random = new MersenneTwister(seed);
  const base = GAMMA_SHAPE - 1 / 3;
  const spread = 1 / Math.sqrt(9 * base);
  return new Float64Array(count).map(() => {
    for (;;) {
      const x = random.normal();
      const root = 1 + spread * x;
      if (root <= 0) continue;
      const cube = root * root * root;
      if (Math.log(random.uniform()) < 0.5 * x * x + base * (1 - cube + Math.log(cube)))
        return (1 / GAMMA_SHAPE) * base * cube;
    }
  });
}
