/** Poisson counts as commons-math draws them: Knuth's product of uniforms from a WELL19937c generator. */
import { WellRandom } from "./well-random.ts";

/** For means under 40, above which commons-math changes its method. */
export class PoissonSampler extends WellRandom {
  private readonly floor: number;
  private readonly mostEvents: number;

  constructor(mean: number, seed: bigint) {
    super(seed);
    this.floor = Math.exp(-mean);
    this.mostEvents = 1000 * mean;
  }

  next(): number {
    let events = 0;
    for (let product = 1; events < this.mostEvents; events++) {
      product *= this.uniform();
      if (product < this.floor) break;
    }
    return events;
  }

  /** The next `length` counts. Looking four uniforms ahead settles most of them with no branch to mispredict. */
  drawInto(counts: Uint8Array, length: number): void {
    for (let drawn = 0; drawn < length; ) {
      if (this.mostEvents >= 4) drawn = this.drawSmallCounts(counts, drawn, length);
      if (drawn < length) counts[drawn++] = this.next();
    }
  }

  /** Stops at a count of 4 or more, or near the end of the uniforms in hand, and gives how far it came. */
  private drawSmallCounts(counts: Uint8Array, from: number, length: number): number {
    const { uniforms, floor } = this;
    const last = uniforms.length - 4;
    let used = this.used;
    let drawn = from;
    for (; drawn < length && used <= last; drawn++) {
      const one = uniforms[used];
      const two = one * uniforms[used + 1];
      const three = two * uniforms[used + 2];
      if (three * uniforms[used + 3] >= floor) break;
      const events = (+(one >= floor) + +(two >= floor) + +(three >= floor)) | 0;
      counts[drawn] = events;
      used = (used + events + 1) | 0;
    }
    this.used = used;
    return drawn;
  }
}
