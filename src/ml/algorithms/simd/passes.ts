/** Passes of rows through a network, for its scores or for its loss and gradient. A linear model has just two layers. */

import type { Kernel } from "../../../scala/thread-pool/job.ts";
import { eachPiece, type Rows, type SharedPoints } from "../data/row-ranges.ts";
import { MOST_STRIPS, Workspace } from "./workspace.ts";

/** In the order of `Kind` in `assembly/losses.ts`, which says what `scale` and `setting` mean to each. */
const LOSSES = ["hinge", "logistic", "softmax", "strictSoftmax", "squares", "huber", "weibull"] as const;

export interface Loss {
  readonly kind: (typeof LOSSES)[number];
  readonly scale?: number;
  readonly setting?: number;
}

export interface Pass {
  readonly points: SharedPoints;
  readonly labels: Float64Array;
  readonly layers: Int32Array;
  /** A layer has each input's weights in turn, then its biases. */
  readonly weights: Float64Array;
  readonly loss: Loss;
  readonly count: number;
  /** For each range: its gradient, its loss, and the loss's slope in the scale. */
  readonly sums: Float64Array;
}

/** Strips hold the zeros too, and are about this many times as quick for each value. */
const STRIP_GAIN = 4;

function loadNetwork(layers: Int32Array, weights: Float64Array, storedPerRow: number): Workspace {
  const space = Workspace.emptied();
  const isSpread = layers[0] <= Math.min(MOST_STRIPS, STRIP_GAIN * storedPerRow);
  const inputs = isSpread ? space.strips(layers[0] + 1) : 0;
  const outputs = space.strips(layers.subarray(1).reduce((sum, size) => sum + size + 1, 0));
  space.kernels.setNetwork(space.putInts(layers), layers.length, space.put(weights), inputs, outputs);
  return space;
}

export const rangeGradient: Kernel<Pass, void> = {
  name: "dense.gradient",
  run({ points, labels, layers, weights, loss, count, sums }, range) {
    const space = loadNetwork(layers, weights, points.numValues / points.numRows);
    const size = weights.length + 2;
    const gradient = space.zeros(size);
    space.kernels.setLoss(LOSSES.indexOf(loss.kind), loss.scale ?? 1, loss.setting ?? 0, gradient + weights.length * 8);
    eachPiece(points, range, count, (block, start, end, shift) =>
      space.eachBatch(block, start, end, (first, rows) => {
        const labelsAt = space.putColumn(labels, shift + first, rows);
        space.kernels.trainBatch(rows, labelsAt, space.putColumn(points.weights, shift + first, rows), gradient);
      }),
    );
    sums.set(space.view(gradient, size), range * size);
  },
};

/** The top layer's scores, row after row. Every row must have the size of the first layer. */
export function networkScores(layers: Int32Array, weights: Float64Array, block: Rows): Float64Array {
  const { offsets } = block;
  const [length, width] = [offsets.length - 1, layers[layers.length - 1]];
  const scores = new Float64Array(length * width);
  const space = loadNetwork(layers, weights, (offsets[length] - offsets[0]) / length);
  space.eachBatch(block, 0, length, (first, rows) => {
    const at = space.reserve(rows * width);
    space.kernels.scoreBatch(rows, at);
    scores.set(space.view(at, rows * width), first * width);
  });
  return scores;
}
