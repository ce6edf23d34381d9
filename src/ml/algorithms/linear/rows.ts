/** Products of a range of rows with a linear model's coefficients. That of feature `j` for score `k` is at `j * width + k`. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { Rows } from "../data/row-ranges.ts";
import { fusedDot } from "../linalg/fused-multiply-add.ts";
import type { LinearModel } from "./objective.ts";

/** The scores of the rows from `start` to `end`, one for each intercept, row after row. */
export function scoreRows(
  { offsets, values, indices }: Rows,
  start: number,
  end: number,
  coefficients: Float64Array,
  intercepts: Float64Array,
): Float64Array {
  const width = intercepts.length;
  const scores = new Float64Array((end - start) * width);
  for (let row = start, out = 0; row < end; row++) {
    const first = offsets[row];
    const last = offsets[row + 1];
    for (let k = 0; k < width; k++) {
      let sum = 0;
      if (indices) for (let at = first; at < last; at++) sum += values[at] * coefficients[indices[at] * width + k];
      else for (let at = first, j = k; at < last; at++, j += width) sum += values[at] * coefficients[j];
      scores[out++] = sum + intercepts[k];
    }
  }
  return scores;
}

export function requireSize({ sizes }: VectorColumn, numFeatures: number): void {
  const other = sizes.find((size) => size !== numFeatures);
  requireThat(other === undefined, () => `The model needs ${numFeatures} features, but a vector has ${other}.`);
}

/** Slower than `scoreRows`, but Spark's to the last bit, which shows in the residuals of a close fit. */
export function predictRows(rows: VectorColumn, coefficients: Float64Array, intercept: number): Float64Array {
  requireSize(rows, coefficients.length);
  const { offsets, values, sparse, length } = rows;
  const intercepts = Float64Array.of(intercept);
  const scores = sparse ? scoreRows(rows, 0, length, coefficients, intercepts) : new Float64Array(length);
  for (let row = 0; row < length; row++)
    if (!sparse?.[row]) scores[row] = fusedDot(values, offsets[row], coefficients, 0, coefficients.length) + intercept;
  return scores;
}

export function linearScores({ coefficients, intercepts }: LinearModel, features: VectorColumn): Float64Array {
  requireSize(features, coefficients.length / intercepts.length);
  return scoreRows(features, 0, features.length, coefficients, intercepts);
}
