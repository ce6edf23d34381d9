/** The generator behind every seeded draw in Spark: Marsaglia's xorshift under `java.util.Random`'s derived draws. */
import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { finalizeHash, mix } from "../../scala/runtime/murmur.ts";

const BYTES_HASH_SEED = 0x3c074a61;

const swapBytes = (word: number): number =>
  (word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24);

export class XORShiftRandom {
  // The 64-bit state is kept as two words, since bigint arithmetic would allocate on every draw.
  private high = 0;
  private low = 0;
  private spareGaussian: number | undefined;

  constructor(seed: bigint | number) {
    this.setSeed(seed);
  }

  /** The state is a Murmur3 hash of the seed's big-endian bytes, so that neighbouring seeds are unrelated. */
  setSeed(seed: bigint | number): void {
    const first = swapBytes(Number(BigInt.asIntN(32, BigInt(seed) >> 32n)));
    const second = swapBytes(Number(BigInt.asIntN(32, BigInt(seed))));
    this.low = finalizeHash(mix(mix(BYTES_HASH_SEED, first), second), 8);
    this.high = finalizeHash(mix(mix(this.low, first), second), 8);
  }

  next(bits: number): number {
    let high = this.high ^ ((this.high << 21) | (this.low >>> 11));
    let low = this.low ^ (this.low << 21);
    low ^= high >>> 3;
    high ^= (high << 4) | (low >>> 28);
    low ^= low << 4;
    this.high = high;
    this.low = low;
    return low & (-1 >>> (32 - bits));
  }

  nextInt(bound?: number): number {
    if (bound === undefined) return this.next(32);
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    if ((bound & (bound - 1)) === 0) return Math.floor(this.next(31) * (bound / 2 ** 31));
    for (;;) {
      const draw = this.next(31);
      const value = draw % bound;
      if (draw - value + bound <= 2 ** 31) return value;
    }
  }

  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): number {
    return this.next(24) / 2 ** 24;
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  /** The polar method, which makes two values at a time. */
  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const squared = x * x + y * y;
      if (squared >= 1 || squared === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(squared)) / squared);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }
}

/** The seed of a call that was given none: the session's `--seed`, or else a fresh one. */
export function defaultSeed(): bigint {
  return host.settings.seed ?? new XORShiftRandom(Math.floor(Math.random() * 2 ** 53)).nextLong();
}

let expressionSeeds: XORShiftRandom | undefined;

/**
 * The seed of a random expression that gets one as it is analysed, such as `uuid()`. No two get the same, since
 * their columns must differ; under `--seed` the sequence is the same in every run.
 */
export function nextExpressionSeed(): bigint {
  expressionSeeds ??= new XORShiftRandom(defaultSeed());
  return expressionSeeds.nextLong();
}
