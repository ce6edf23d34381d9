/** The axes of greatest variance, from the SVD of the covariance matrix. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Points } from "../data/instances.ts";
import { sumOf } from "../linalg/arrays.ts";
import { svd } from "../linalg/svd.ts";
import { covarianceOf } from "../statistics/correlation.ts";

export interface Components {
  /** Unit vectors, end to end. */
  readonly axes: Float64Array;
  /** The share of the whole variance that lies along each. */
  readonly shares: Float64Array;
}

export function principalComponents(points: Points, count: number): Components {
  const size = points.numFeatures;
  requireThat(count <= size, `k cannot be ${count}, since the vectors have only ${size} entries.`);
  const { values, left } = svd(covarianceOf(points), size, size);
  const axes = new Float64Array(size * count);
  for (let k = 0; k < count; k++) axes.set(left[k], k * size);
  const total = sumOf(values);
  return { axes, shares: values.slice(0, count).map((value) => value / total) };
}
