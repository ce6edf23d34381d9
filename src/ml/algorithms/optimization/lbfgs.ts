/** L-BFGS, step for step as Spark runs it, so that a fit that is cut short ends where Spark's ends. */

import { norm, plusScaled } from "../linalg/vector-math.ts";
import { descend, type Limits, type Minimum, type Objective, type Point, pointAt } from "./descent.ts";
import { InverseHessian } from "./inverse-hessian.ts";
import { lineFrom, strongWolfe } from "./line-search.ts";

const MAX_PROBES = 10;
const SMALLEST_GAIN = 1e-10;

export function lbfgs(objective: Objective, start: Float64Array, limits: Limits & { memory?: number }): Minimum {
  const curvature = new InverseHessian(limits.memory);
  const step = (from: Point, steps: number): Point | undefined => {
    const direction = curvature.downhill(from.gradient);
    if (!direction) return undefined;
    const line = lineFrom(from, direction, (length) => pointAt(objective, plusScaled(from.x, length, direction)));
    const found = strongWolfe(line, steps === 0 ? 1 / norm(direction) : 1, MAX_PROBES);
    return !found || found.length * norm(from.gradient) < SMALLEST_GAIN ? undefined : found.point;
  };
  return descend({ step, curvature }, pointAt(objective, start), limits);
}
