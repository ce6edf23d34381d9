/** Training data as if each feature were scaled to a deviation of 1. The coefficients are scaled instead, so no row is copied. */

import { runTasks } from "../../../scala/thread-pool/pool.ts";
import type { Instances } from "../data/instances.ts";
import { countRanges, type SharedPoints, sharePoints } from "../data/row-ranges.ts";
import type { Loss } from "../simd/passes.ts";
import { type LossSums, totalLoss } from "../simd/total-loss.ts";
import { Moments } from "../statistics/moments.ts";
import { rangeSpreads } from "./feature-moments.ts";

export interface Design {
  readonly points: SharedPoints;
  readonly labels: Float64Array;
  readonly totalWeight: number;
  /** Of the features as given. One with no deviation is scaled to zero. */
  readonly deviations: Float64Array;
  /** Of the scaled features, which are not centred, so that sparse rows stay sparse. */
  readonly means: Float64Array;
}

const MS_PER_VALUE = 3e-6;

const factorOf = (deviation: number): number => (deviation === 0 ? 0 : 1 / deviation);

function weightsOf({ weights, numRows }: SharedPoints): Pick<Moments, "weight" | "squaredWeights"> {
  if (!weights) return { weight: numRows, squaredWeights: numRows };
  const all = new Moments();
  for (let row = 0; row < numRows; row++) all.add(0, weights[row]);
  return all;
}

export function designOf(data: Instances): Design {
  const points = sharePoints(data);
  const count = countRanges(points, 3 * data.numFeatures);
  const parts = runTasks(rangeSpreads, { points, count }, { count, milliseconds: points.numValues * MS_PER_VALUE });
  const all = weightsOf(points);
  const [deviations, means] = [0, 1].map(() => new Float64Array(data.numFeatures));
  for (let j = 0; j < data.numFeatures; j++) {
    let moments: Moments | undefined;
    for (const part of parts) {
      if (part[3 * j] === 0) continue;
      moments ??= new Moments();
      moments.mergeNonzeros(part[3 * j], part[3 * j + 1], part[3 * j + 2]);
    }
    if (!moments) continue;
    moments.padWithZerosTo(all);
    deviations[j] = Math.sqrt(moments.variance());
    means[j] = factorOf(deviations[j]) * moments.mean();
  }
  return { points, labels: data.labels, totalWeight: all.weight, deviations, means };
}

/** The gradient is that of the scaled features' coefficients, then that of the intercepts. */
export type DesignLoss = (coefficients: Float64Array, intercepts: Float64Array, loss: Loss) => LossSums;

/** The loss of models that give each row `width` scores. */
export function designLoss({ points, labels, deviations }: Design, width: number): DesignLoss {
  const size = deviations.length * width;
  const [factors, weights] = [deviations.map(factorOf), new Float64Array(size + width)];
  const lossAt = totalLoss(points, labels, Int32Array.of(deviations.length, width), weights.length);
  const scale = (from: Float64Array, to: Float64Array): void => {
    for (let j = 0, i = 0; i < size; j++) for (let k = 0; k < width; k++, i++) to[i] = from[i] * factors[j];
  };
  return (coefficients, intercepts, loss) => {
    scale(coefficients, weights);
    weights.set(intercepts, size);
    const sums = lossAt(weights, loss);
    scale(sums.gradient, sums.gradient);
    return sums;
  };
}
