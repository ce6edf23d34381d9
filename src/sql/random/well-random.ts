/** The WELL19937c generator, seeded as commons-math seeds it. */

const STATE_WORDS = 624;
/** Uniforms are made this many at a time, from two words each. */
const BATCH = 256;

export class WellRandom {
  /** The state is a window that slides down this array, one word a step, so that no index has to wrap around. */
  private readonly words = new Int32Array(2 * BATCH + STATE_WORDS);
  protected readonly uniforms = new Float64Array(BATCH);
  protected used = BATCH;

  constructor(seed: bigint) {
    const words = this.words;
    words[0] = Number(BigInt.asIntN(32, seed >> 32n));
    words[1] = Number(BigInt.asIntN(32, seed));
    for (let i = 2; i < STATE_WORDS; i++) words[i] = Math.imul(1812433253, words[i - 2] ^ (words[i - 2] >> 30)) + i;
  }

  uniform(): number {
    if (this.used === BATCH) this.refill();
    return this.uniforms[this.used++];
  }

  private refill(): void {
    const { words, uniforms } = this;
    words.copyWithin(2 * BATCH, 0, STATE_WORDS);
    const size = uniforms.length | 0;
    let newest = words[2 * size];
    for (let i = 0, at = (2 * size) | 0; i < size; i++, at = (at - 2) | 0) {
      const first = step(words, at, newest);
      newest = step(words, (at - 1) | 0, first);
      uniforms[i] = (top26Bits(first) + top26Bits(newest) / 0x4000000) / 0x4000000;
    }
    words[0] = newest;
    this.used = 0;
  }
}

/** The word that comes before the state at `at`, whose first word is `newest`. */
function step(words: Int32Array, at: number, newest: number): number {
  const near = words[(at + 70) | 0];
  const far = words[(at + 449) | 0];
  const a = newest ^ (newest << 25) ^ near ^ (near >>> 27);
  const b = (words[(at + 179) | 0] >>> 9) ^ far ^ (far >>> 1);
  words[at] = a ^ b;
  return (
    (words[(at + 623) | 0] & (1 << 31)) ^ (words[(at + 622) | 0] & 0x7fffffff) ^ (a << 9) ^ (b << 21) ^ ((a ^ b) >>> 21)
  );
}

function top26Bits(word: number): number {
  const bits = word ^ ((word << 7) & 0xe46e1700);
  return (bits ^ ((bits << 15) & 0x9b868000)) >>> 6;
}
