/** Fits the logarithm of a Weibull lifetime as a linear function, by maximum likelihood. */
import type { Instances } from "../numeric/instances.ts";
import type { Limits, Objective } from "../optimize/descent.ts";
import { lbfgs } from "../optimize/lbfgs.ts";
import { addScaled, dot } from "../optimize/vector-math.ts";
import { designOf, rangeLoss } from "./design.ts";
import type { Loss } from "./losses.ts";

export interface SurvivalFit {
  readonly coefficients: Float64Array;
  readonly intercept: number;
  readonly scale: number;
}

/** `ended` is 1 for a row whose lifetime was seen to end, and 0 for one that was censored. */
export function fitSurvival(data: Instances, ended: Float64Array, fitIntercept: boolean, limits: Limits): SurvivalFit {
  const n = data.numFeatures;
  const { ranges, deviations, means } = designOf({ ...data, labels: data.labels.map(Math.log) });
  const interceptAt = (x: Float64Array): number => (fitIntercept ? x[n] - dot(means, x) : 0);
  const part = new Float64Array(n + 1);

  // A point is the coefficients of the scaled features, the intercept at their means, and the logarithm of the scale.
  const objective: Objective = (x, gradient) => {
    const [scale, intercepts] = [Math.exp(x[n + 1]), Float64Array.of(interceptAt(x))];
    const slopes = gradient.fill(0).subarray(0, n + 1);
    let [total, next] = [0, 0];
    const loss: Loss = (scores, logTimes) => {
      let sum = 0;
      for (let row = 0; row < scores.length; row++) {
        const event = ended[next++];
        const error = (logTimes[row] - scores[row]) / scale;
        const hazard = Math.exp(error);
        sum += event * x[n + 1] - event * error + hazard;
        scores[row] = (event - hazard) / scale;
        gradient[n + 1] += event + scores[row] * scale * error;
      }
      return sum;
    };
    for (const range of ranges) {
      total += rangeLoss(range, loss, x, intercepts, part);
      addScaled(slopes, 1, part);
    }
    if (fitIntercept) addScaled(gradient.subarray(0, n), -gradient[n], means);
    else gradient[n] = 0;
    for (let j = 0; j < gradient.length; j++) gradient[j] /= data.numRows;
    return total / data.numRows;
  };

  const { x } = lbfgs(objective, new Float64Array(n + 2), limits);
  const coefficients = deviations.map((deviation, j) => deviation && x[j] / deviation);
  return { coefficients, intercept: interceptAt(x), scale: Math.exp(x[n + 1]) };
}
