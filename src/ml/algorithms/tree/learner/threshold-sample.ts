/** Gathers the sample of rows from which thresholds are chosen, feature by feature. */

import { shareableArray } from "../../../../scala/thread-pool/shared-arrays.ts";
import { type Instances, totalWeight } from "../../data/instances.ts";
import { sampleRows } from "./sampling.ts";
import type { Sample } from "./thresholds.ts";

/** The values of `features`, in that order. `mostBins` sizes the sample. */
export function sampleFeatures(data: Instances, features: readonly number[], mostBins: number, seed: bigint): Sample {
  const fraction = Math.min(1, Math.max(Math.imul(mostBins, mostBins), 10000) / data.numRows);
  const sampled = fraction < 1 ? sampleRows(data.partitionEnds, fraction, seed) : undefined;
  const places = new Int32Array(data.numFeatures).fill(-1);
  for (let i = 0; i < features.length; i++) places[features[i]] = i;
  const starts = new Int32Array(features.length + 1);
  gather(data, sampled, places, starts.subarray(1));
  for (let i = 0; i < features.length; i++) starts[i + 1] += starts[i];
  const values = shareableArray(Float64Array, starts[features.length]);
  const weights = data.weights && shareableArray(Float64Array, values.length);
  gather(data, sampled, places, starts.slice(), values, weights);
  return { starts, values, weights, expectedWeight: fraction * totalWeight(data) };
}

/** Advances a feature's entry in `next` for each of its values that is not zero, and writes them if given where to. */
function gather(
  data: Instances,
  sampled: Uint8Array | undefined,
  places: Int32Array,
  next: Int32Array,
  into?: Float64Array,
  weightsInto?: Float64Array,
): void {
  const { blocks, partitionEnds, weights } = data;
  const following = (row: number): number => (sampled ? sampled.indexOf(1, row) : row);
  let row = following(0);
  for (let block = 0; block < blocks.length; block++) {
    const { offsets, values, indices, length } = blocks[block];
    const firstRow = partitionEnds[block] - length;
    for (; row >= 0 && row < partitionEnds[block]; row = following(row + 1)) {
      const start = offsets[row - firstRow];
      for (let k = start, end = offsets[row - firstRow + 1]; k < end; k++) {
        const place = places[indices ? indices[k] : k - start];
        if (place < 0 || values[k] === 0) continue;
        const at = next[place]++;
        if (into) into[at] = values[k];
        if (weightsInto && weights) weightsInto[at] = weights[row];
      }
    }
  }
}
