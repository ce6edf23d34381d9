/** `java.util.Random`: the same 48-bit sequence for the same seed, kept in two 24-bit halves to avoid bigints. */
import { IllegalArgumentException } from "../runtime/exceptions.ts";

const HALF = 2 ** 24;
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;

export class JavaRandom {
  private $high = 0;
  private $low = 0;
  private $spareGaussian: number | undefined;

  constructor(seed: bigint | number = Math.floor(Math.random() * 2 ** 48)) {
    this.$high = Number(((BigInt(seed) >> 24n) & 0xffffffn) ^ BigInt(MULTIPLIER_HIGH));
    this.$low = Number((BigInt(seed) & 0xffffffn) ^ BigInt(MULTIPLIER_LOW));
  }

  setSeed(seed: bigint | number): void {
    const fresh = new JavaRandom(seed);
    this.$high = fresh.$high;
    this.$low = fresh.$low;
    this.$spareGaussian = undefined;
  }

  /** The next `bits` random bits. Every other draw is made from these, so a subclass may replace the generator. */
  next(bits: number): number {
    const low = this.$low * MULTIPLIER_LOW + 11;
    const carry = Math.floor(low / HALF);
    this.$high = (Math.imul(this.$high, MULTIPLIER_LOW) + Math.imul(this.$low, MULTIPLIER_HIGH) + carry) & 0xffffff;
    this.$low = low - carry * HALF;
    return (((this.$high << 8) | (this.$low >>> 16)) >>> (32 - bits)) | 0;
  }

  nextInt(bound?: number): number {
    if (bound === undefined) return this.next(32);
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    if ((bound & (bound - 1)) === 0) return Math.floor(this.next(31) / (2 ** 31 / bound));
    for (;;) {
      const draw = this.next(31);
      const value = draw % bound;
      if (draw - value + bound - 1 <= 0x7fffffff) return value;
    }
  }

  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): number {
    return this.next(24) / HALF;
  }

  nextDouble(): number {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  nextBytes(bytes: Int8Array): void {
    let draw = 0;
    for (let i = 0; i < bytes.length; i++) {
      draw = i % 4 === 0 ? this.next(32) : draw >> 8;
      bytes[i] = draw;
    }
  }

  /** Marsaglia's polar method, which gives two values at a time. */
  nextGaussian(): number {
    const spare = this.$spareGaussian;
    this.$spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.$spareGaussian = y * scale;
      return x * scale;
    }
  }
}
