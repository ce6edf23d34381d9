/** The running moments of each feature's values other than zero, over a range of rows. */

import type { Kernel } from "../../../scala/thread-pool/job.ts";
import { eachPiece, type Rows, type SharedPoints } from "../data/row-ranges.ts";

function addRows(block: Rows, start: number, end: number, weights: Float64Array | undefined, out: Float64Array): void {
  const { offsets, values, indices } = block;
  for (let row = start; row < end; row++) {
    const weight = weights ? weights[row] : 1;
    if (weight === 0) continue;
    const first = offsets[row];
    const last = offsets[row + 1];
    for (let at = first; at < last; at++) {
      const value = values[at];
      if (value === 0) continue;
      const j = 3 * (indices ? indices[at] : at - first);
      const total = out[j] + weight;
      const distance = value - out[j + 1];
      const mean = out[j + 1] + (weight * distance) / total;
      out[j] = total;
      out[j + 1] = mean;
      out[j + 2] += weight * (value - mean) * distance;
    }
  }
}

/** Gives for each feature the weight, the mean, and the sum of squared distances from it. */
export const rangeSpreads: Kernel<{ points: SharedPoints; count: number }, Float64Array> = {
  name: "dense.spreads",
  run({ points, count }, range) {
    const out = new Float64Array(3 * points.numFeatures);
    eachPiece(points, range, count, (block, start, end, shift) =>
      addRows(block, start, end, points.weights?.subarray(shift), out),
    );
    return out;
  },
};
