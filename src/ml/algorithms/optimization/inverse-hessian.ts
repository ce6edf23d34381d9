/** The curvature that the last few steps have shown, applied by the two-loop recursion (Nocedal and Wright, 7.4). */

import { addScaled, dot, minus } from "../linalg/vector-math.ts";
import type { Point } from "./descent.ts";

/** How many steps every Spark estimator remembers. */
export const REMEMBERED_STEPS = 10;

interface Secant {
  readonly step: Float64Array;
  /** The change in the gradient over the step. */
  readonly change: Float64Array;
  readonly curvature: number;
}

export class InverseHessian {
  private newestFirst: Secant[] = [];

  constructor(private readonly memory = REMEMBERED_STEPS) {}

  learn(from: Point, to: Point): void {
    const [step, change] = [minus(to.x, from.x), minus(to.gradient, from.gradient)];
    this.newestFirst = [{ step, change, curvature: dot(step, change) }, ...this.newestFirst].slice(0, this.memory);
  }

  forget(): void {
    this.newestFirst = [];
  }

  /** The Newton direction, or nothing if what was learnt is unusable. */
  downhill(gradient: Float64Array): Float64Array | undefined {
    const secants = this.newestFirst;
    const direction = gradient.map((slope) => -slope);
    if (secants.length === 0) return direction;
    const shares = secants.map(({ step, change, curvature }) => {
      const share = dot(step, direction) / curvature;
      addScaled(direction, -share, change);
      return share;
    });
    const [newest] = secants;
    if (!(newest.curvature >= 0) || shares.some(Number.isNaN)) return undefined;
    const scale = newest.curvature / dot(newest.change, newest.change);
    for (let i = 0; i < direction.length; i++) direction[i] *= scale;
    for (let k = secants.length - 1; k >= 0; k--) {
      const { step, change, curvature } = secants[k];
      addScaled(direction, shares[k] - dot(change, direction) / curvature, step);
    }
    return direction;
  }
}
