/** Draws from named distributions, by the methods and in the order of commons-math. */

import { WellRandom } from "../../../sql/random/well-random.ts";
import { logGamma } from "../statistics/special-functions.ts";
import { normalsFrom } from "./normal.ts";

/** From this mean up, a count is no longer found by multiplying uniforms. */
const LARGE_MEAN = 40;

export class Draws extends WellRandom {
  readonly normal = normalsFrom(() => this.uniform());

  /** Of mean 1, by Ahrens and Dieter's algorithm SA (1972). */
  exponential(): number {
    let [whole, rest] = [0, this.uniform()];
    for (; rest < 0.5; rest *= 2) whole += Math.LN2;
    rest = 2 * rest - 1;
    if (rest <= Math.LN2) return whole + rest;
    let least = this.uniform();
    // The series of e to the power ln 2, without its first term, tends to 1.
    for (let n = 2, term = Math.LN2, sum = term; rest > sum && term > 0; n++) {
      least = Math.min(least, this.uniform());
      term *= Math.LN2 / n;
      sum += term;
    }
    return whole + least * Math.LN2;
  }

  /** Of scale 1: below a shape of 1 by Ahrens and Dieter's algorithm GS (1974), else by Marsaglia and Tsang's (2000). */
  gamma(shape: number): number {
    for (const bound = 1 + shape / Math.E; shape < 1; ) {
      const p = bound * this.uniform();
      const x = p <= 1 ? p ** (1 / shape) : -Math.log((bound - p) / shape);
      if (this.uniform() <= (p <= 1 ? Math.exp(-x) : x ** (shape - 1))) return x;
    }
    for (const base = shape - 1 / 3; ; ) {
      const x = this.normal();
      const cube = (1 + x / (3 * Math.sqrt(base))) ** 3;
      if (cube > 0 && Math.log(this.uniform()) < 0.5 * x * x + base * (1 - cube + Math.log(cube))) return base * cube;
    }
  }

  poisson(mean: number): number {
    if (mean >= LARGE_MEAN) return this.poisson(mean % 1) + this.largePoisson(Math.floor(mean));
    const floor = Math.exp(-mean);
    let events = 0;
    for (let product = 1; events < 1000 * mean; events++) {
      product *= this.uniform();
      if (product < floor) break;
    }
    return events;
  }

  /** For a whole mean, by Devroye's rejection (1981) under a normal body, an exponential tail and the mode itself. */
  private largePoisson(mean: number): number {
    const cut = Math.sqrt(mean * Math.log((32 * mean) / Math.PI + 1));
    const span = 2 * mean + cut;
    const body = Math.sqrt(Math.PI * span) * Math.exp(1 / (8 * mean));
    const tail = (span / cut) * Math.exp((-cut * (1 + cut)) / span);
    const accepts = (offset: number, logHeight: number): boolean =>
      logHeight < offset * Math.log(mean) - logGamma(mean + offset + 1) + logGamma(mean + 1);
    for (;;) {
      const pick = this.uniform() * (body + tail + 1);
      if (pick > body + tail) return mean;
      if (pick > body) {
        const x = cut + (span / cut) * this.exponential();
        if (accepts(Math.ceil(x), -this.exponential() - (cut * (x + 1)) / span)) return mean + Math.ceil(x);
        continue;
      }
      const z = this.normal();
      const x = z * Math.sqrt(span / 2) - 0.5;
      if (x > cut || x < -mean) continue;
      const offset = x < 0 ? Math.floor(x) : Math.ceil(x);
      if (accepts(offset, -this.exponential() - (z * z) / 2 + 1 / (8 * mean))) return mean + offset;
    }
  }
}
