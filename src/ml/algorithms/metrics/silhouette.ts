/** The mean silhouette in linear time: a row's mean distance to a cluster follows from that cluster's sums. */

import { AssertionError } from "../../../scala/runtime/exceptions.ts";
import { type Points, weightedMean } from "../data/instances.ts";
import { addInto, addRow, dotRow, eachBlock, rowNorm } from "../data/rows.ts";

/** `clusters` names each row's cluster by any number. Distances are squared Euclidean, or cosine. */
export function silhouette(data: Points, clusters: Float64Array, cosine: boolean): number {
  const { numFeatures: size, weights } = data;
  const places = new Map([...new Set(clusters)].map((cluster, j) => [cluster, j]));
  if (places.size < 2)
    throw new AssertionError(`assertion failed: A silhouette needs at least two clusters, but found ${places.size}.`);
  const labels = new Int32Array(clusters.map((cluster) => places.get(cluster) as number));
  // For each cluster: the sum of its rows, the sum of their squared norms, and its weight.
  const stride = size + 2;
  const sums = new Float64Array(places.size * stride);
  eachBlock(data, (block, first) => {
    const own = new Float64Array(sums.length);
    for (let row = 0; row < block.length; row++) {
      const weight = weights ? weights[first + row] : 1;
      const at = labels[first + row] * stride;
      const norm = rowNorm(block, row);
      addRow(block, row, cosine ? weight / norm : weight, own, at);
      own[at + size] += norm * norm * weight;
      own[at + size + 1] += weight;
    }
    addInto(sums, own);
  });
  const scores = new Float64Array(data.numRows);
  eachBlock(data, (block, first) => {
    for (let row = 0; row < block.length; row++) {
      const weight = weights ? weights[first + row] : 1;
      const home = labels[first + row] * stride;
      if (sums[home + size + 1] === weight) continue;
      const norm = rowNorm(block, row);
      let inside = 0;
      let outside = Infinity;
      for (let at = 0; at < sums.length; at += stride) {
        const total = sums[at + size + 1];
        const dot = dotRow(block, row, sums, at);
        const distance = cosine ? 1 - dot / norm / total : norm * norm + sums[at + size] / total - (2 * dot) / total;
        if (at === home) inside = (distance * total) / (total - weight);
        else if (distance < outside) outside = distance;
      }
      scores[first + row] = inside < outside ? 1 - inside / outside : inside > outside ? outside / inside - 1 : 0;
    }
  });
  return weightedMean(data, (row) => scores[row]);
}
