/** A linear classifier's loss as an optimizer sees it: over one vector of scaled coefficients, with any intercepts last. */

import { addScaled } from "../linalg/vector-math.ts";
import type { Objective } from "../optimization/descent.ts";
import type { Loss } from "../simd/passes.ts";
import { type Design, designLoss } from "./design.ts";

export interface LinearModel {
  /** Feature by feature, with one for each intercept. */
  readonly coefficients: Float64Array;
  readonly intercepts: Float64Array;
}

export interface LinearSettings {
  /** How many scores a row gets. */
  readonly width: number;
  readonly fitIntercept: boolean;
  /** Whether the optimizer's intercepts are those of centred features, which converges faster. */
  readonly centre: boolean;
  /** Whether penalties apply to the scaled coefficients and not to those of the features as given. */
  readonly standardization: boolean;
}

export class LinearProblem {
  readonly numCoefficients: number;
  readonly size: number;

  constructor(
    private readonly design: Design,
    private readonly settings: LinearSettings,
  ) {
    this.numCoefficients = design.deviations.length * settings.width;
    this.size = this.numCoefficients + (settings.fitIntercept ? settings.width : 0);
  }

  /** The mean loss plus half of `l2` times the sum of squared coefficients. */
  objective(loss: Loss, l2: number): Objective {
    const measure = this.measurer(l2);
    return (x, gradient) => measure(x, gradient, loss).value;
  }

  /** The same for a loss whose scale changes, with the mean slope in that scale. */
  measurer(l2: number): (x: Float64Array, gradient: Float64Array, loss: Loss) => { value: number; scaleSlope: number } {
    const { totalWeight, means } = this.design;
    const { width, centre } = this.settings;
    const { numCoefficients, size } = this;
    const lossAt = designLoss(this.design, width);
    const ridge = this.penalties(l2, 2);
    return (x, gradient, loss) => {
      const { value, scaleSlope, gradient: sum } = lossAt(x, this.interceptsOf(x), loss);
      if (centre)
        for (let j = 0, i = 0; j < means.length; j++)
          for (let k = 0; k < width; k++) sum[i++] -= means[j] * sum[numCoefficients + k];
      let penalty = 0;
      for (let i = 0; i < size; i++) {
        gradient[i] = sum[i] * (1 / totalWeight) + ridge[i] * x[i];
        penalty += ridge[i] * x[i] * x[i];
      }
      return { value: value / totalWeight + penalty / 2, scaleSlope: scaleSlope / totalWeight };
    };
  }

  /** The factor on each entry's magnitude to this power. Intercepts go free. */
  penalties(strength: number, power: 1 | 2): Float64Array {
    const factors = new Float64Array(this.size).fill(strength, 0, this.numCoefficients);
    if (this.settings.standardization) return factors;
    return factors.map((factor, i) => (factor && this.deviationAt(i) ? factor / this.deviationAt(i) ** power : 0));
  }

  pointOf({ coefficients, intercepts }: LinearModel): Float64Array {
    const x = new Float64Array(this.size);
    x.set(coefficients.map((value, i) => (this.deviationAt(i) ? value * this.deviationAt(i) : 0)));
    if (this.settings.fitIntercept) x.set(intercepts, this.numCoefficients);
    return x;
  }

  /** The same model, with the intercepts that the optimizer works on. */
  centred(x: Float64Array): Float64Array {
    if (!this.settings.centre) return x;
    const moved = x.slice();
    addScaled(moved.subarray(this.numCoefficients), 1, this.scoresAtMean(x));
    return moved;
  }

  modelAt(x: Float64Array): LinearModel {
    const unscaled = (value: number, i: number): number => (this.deviationAt(i) ? value / this.deviationAt(i) : 0);
    return { coefficients: x.subarray(0, this.numCoefficients).map(unscaled), intercepts: this.interceptsOf(x) };
  }

  private deviationAt(i: number): number {
    return this.design.deviations[Math.floor(i / this.settings.width)];
  }

  private interceptsOf(x: Float64Array): Float64Array {
    const { width, fitIntercept, centre } = this.settings;
    const intercepts = fitIntercept ? x.slice(this.numCoefficients) : new Float64Array(width);
    return centre ? addScaled(intercepts, -1, this.scoresAtMean(x)) : intercepts;
  }

  private scoresAtMean(x: Float64Array): Float64Array {
    const { means } = this.design;
    const scores = new Float64Array(this.settings.width);
    for (let j = 0, i = 0; j < means.length; j++)
      for (let k = 0; k < scores.length; k++) scores[k] += means[j] * x[i++];
    return scores;
  }
}
