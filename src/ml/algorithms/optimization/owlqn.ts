/** OWL-QN (Andrew and Gao, 2007): L-BFGS with an L1 penalty, step for step as Spark runs it. */

import { norm } from "../linalg/vector-math.ts";
import { descend, type Limits, type Minimum, type Objective, type Point, pointAt } from "./descent.ts";
import { InverseHessian } from "./inverse-hessian.ts";
import { backtrack, lineFrom } from "./line-search.ts";

/** At zero, where the penalty has a corner, the slope is that of the side that goes down, if either does. */
function penalize(point: Point, l1: Float64Array): Point {
  const penalizedGradient = point.gradient.slice();
  let penalizedValue = point.value;
  for (let i = 0; i < l1.length; i++) {
    const [at, slope] = [point.x[i], point.gradient[i]];
    penalizedValue += Math.abs(l1[i] * at);
    if (at !== 0) penalizedGradient[i] += Math.sign(at) * l1[i];
    else penalizedGradient[i] = Math.sign(slope) * Math.max(Math.abs(slope) - l1[i], 0);
  }
  return { ...point, penalizedValue, penalizedGradient };
}

/** A coordinate that would cross zero stops there. */
function moveWithinOrthant({ x, penalizedGradient }: Point, length: number, direction: Float64Array): Float64Array {
  return x.map((at, i) => {
    const moved = at + direction[i] * length;
    return Math.sign(moved) === Math.sign(at !== 0 ? at : -penalizedGradient[i]) ? moved : moved * 0;
  });
}

/** Minimizes the objective plus the sum of `l1[i] * |x[i]|`. */
export function owlqn(objective: Objective, start: Float64Array, l1: Float64Array, limits: Limits): Minimum {
  const curvature = new InverseHessian();
  const visit = (x: Float64Array): Point => penalize(pointAt(objective, x), l1);
  const step = (from: Point, steps: number): Point | undefined => {
    const slopes = from.penalizedGradient;
    const direction = curvature.downhill(slopes)?.map((part, i) => (part * slopes[i] < 0 ? part : 0));
    if (!direction) return undefined;
    const line = lineFrom(from, direction, (length) => visit(moveWithinOrthant(from, length, direction)));
    return (steps === 0 ? backtrack(line, 0.5 / norm(from.gradient), 0.1) : backtrack(line, 1, 0.5))?.point;
  };
  return descend({ step, curvature }, visit(start), limits);
}
