/** Fits the logarithm of a Weibull lifetime as a linear function, by maximum likelihood. */

import { shared } from "../../../scala/thread-pool/shared-arrays.ts";
import type { Instances } from "../data/instances.ts";
import { addScaled, dot } from "../linalg/vector-math.ts";
import type { Limits, Objective } from "../optimization/descent.ts";
import { lbfgs } from "../optimization/lbfgs.ts";
import { designLoss, designOf } from "./design.ts";

export interface SurvivalFit {
  readonly coefficients: Float64Array;
  readonly intercept: number;
  readonly scale: number;
}

/** `ended` is 1 for a row whose lifetime was seen to end, and 0 for one that was censored. */
export function fitSurvival(data: Instances, ended: Float64Array, fitIntercept: boolean, limits: Limits): SurvivalFit {
  const n = data.numFeatures;
  const design = designOf({ ...data, labels: data.labels.map(Math.log) });
  const { deviations, means } = design;
  const interceptAt = (x: Float64Array): number => (fitIntercept ? x[n] - dot(means, x) : 0);
  // This loss reads the events where others read weights.
  const lossAt = designLoss({ ...design, points: { ...design.points, weights: shared(ended) } }, 1);

  // A point is the coefficients of the scaled features, the intercept at their means, and the logarithm of the scale.
  const objective: Objective = (x, gradient) => {
    const sums = lossAt(x, Float64Array.of(interceptAt(x)), {
      kind: "weibull",
      scale: Math.exp(x[n + 1]),
      setting: x[n + 1],
    });
    gradient.set(sums.gradient);
    gradient[n + 1] = sums.scaleSlope;
    if (fitIntercept) addScaled(gradient.subarray(0, n), -gradient[n], means);
    else gradient[n] = 0;
    for (let j = 0; j < gradient.length; j++) gradient[j] /= data.numRows;
    return sums.value / data.numRows;
  };

  const { x } = lbfgs(objective, new Float64Array(n + 2), limits);
  const coefficients = deviations.map((deviation, j) => deviation && x[j] / deviation);
  return { coefficients, intercept: interceptAt(x), scale: Math.exp(x[n + 1]) };
}
