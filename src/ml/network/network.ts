/** Forward and backward passes through sigmoid layers under a softmax. Each thread needs its own `Network`. */
import type { VectorColumn } from "../../sql/columns/vector-column.ts";
import { XORShiftRandom } from "../../sql/random.ts";
import { eachVector } from "../numeric/instances.ts";
import { combine, correlate, crossEntropy, type Strips, squash, unsquash } from "./strips.ts";

/** Training rows in flat arrays. */
export interface Examples {
  /** One feature after another, each for all rows. */
  readonly features: Float64Array;
  readonly labels: Float64Array;
  /** How much each row counts in the loss. */
  readonly shares: Float64Array;
}

/** The rows that pass together, few enough to stay in the processor's cache. */
const RUN = 256;

/** Where each layer's weights start, and their number last. A layer has each input's weights in turn, then its biases. */
export function weightOffsets(layers: Int32Array): number[] {
  const offsets = [0];
  for (let i = 1; i < layers.length; i++) offsets.push(offsets[i - 1] + (layers[i - 1] + 1) * layers[i]);
  return offsets;
}

export const countWeights = (layers: Int32Array): number => weightOffsets(layers)[layers.length - 1];

export function randomWeights(layers: Int32Array, seed: bigint): Float64Array {
  const random = new XORShiftRandom(seed);
  const offsets = weightOffsets(layers);
  const weights = new Float64Array(countWeights(layers));
  for (let layer = 0; layer + 1 < layers.length; layer++)
    for (let k = offsets[layer]; k < offsets[layer + 1]; k++)
      weights[k] = (random.nextDouble() * 4.8 - 2.4) / Math.sqrt(layers[layer]);
  return weights;
}

const stripsOf = (count: number, stride: number, values: Float64Array = new Float64Array(count * stride)): Strips => ({
  values,
  count,
  stride,
  at: 0,
});

export class Network {
  private readonly offsets: number[];
  /** The outputs and the errors of each layer after the input. */
  private readonly outputs: Strips[];
  private readonly errors: Strips[];

  constructor(
    private readonly layers: Int32Array,
    private readonly run = RUN,
  ) {
    this.offsets = weightOffsets(layers);
    this.outputs = Array.from(layers.subarray(1), (size) => stripsOf(size, run));
    this.errors = Array.from(layers.subarray(1), (size) => stripsOf(size, run));
  }

  /** The loss of a range of rows. Its slopes are added to `gradient`. */
  loss(weights: Float64Array, examples: Examples, start: number, end: number, gradient: Float64Array): number {
    const { features, labels, shares } = examples;
    const input = stripsOf(this.layers[0], labels.length, features);
    const topErrors = this.errors[this.errors.length - 1].values;
    let loss = 0;
    for (input.at = start; input.at < end; input.at += this.run) {
      const rows = Math.min(this.run, end - input.at);
      loss += crossEntropy(this.forward(weights, input, rows), rows, labels, shares, input.at, topErrors);
      this.backward(weights, input, rows, gradient);
    }
    return loss;
  }

  /** The scores before the softmax, row after row. */
  static scores(layers: Int32Array, weights: Float64Array, block: VectorColumn): Float64Array {
    const [width, classes, run] = [layers[0], layers[layers.length - 1], Math.min(RUN, block.length)];
    const [network, input] = [new Network(layers, run), stripsOf(width, run)];
    const scores = new Float64Array(block.length * classes);
    eachVector(block, width, (values, at, row) => {
      const place = row % run;
      for (let i = 0; i < width; i++) input.values[i * run + place] = values[at + i];
      if (place < run - 1 && row < block.length - 1) return;
      const top = network.forward(weights, input, place + 1).values;
      for (let r = 0; r <= place; r++)
        for (let k = 0; k < classes; k++) scores[(row - place + r) * classes + k] = top[k * run + r];
    });
    return scores;
  }

  private forward(weights: Float64Array, input: Strips, rows: number): Strips {
    const { outputs, offsets, run } = this;
    let below = input;
    for (let layer = 0; layer < outputs.length; layer++) {
      const { values, count } = outputs[layer];
      for (let unit = 0; unit < count; unit++) {
        const bias = weights[offsets[layer + 1] - count + unit];
        combine(below, rows, weights, offsets[layer] + unit, count, bias, values, unit * run);
        if (layer < outputs.length - 1) squash(values, unit * run, unit * run + rows);
      }
      below = outputs[layer];
    }
    return below;
  }

  private backward(weights: Float64Array, input: Strips, rows: number, gradient: Float64Array): void {
    const { outputs, errors, offsets, run } = this;
    for (let layer = outputs.length - 1; layer >= 0; layer--) {
      const { values, count } = errors[layer];
      const below = layer === 0 ? input : outputs[layer - 1];
      for (let unit = 0; unit < count; unit++)
        correlate(below, rows, values, unit * run, gradient, offsets[layer] + unit, count);
      if (layer === 0) return;
      const blame = errors[layer - 1].values;
      for (let unit = 0; unit < below.count; unit++) {
        combine(errors[layer], rows, weights, offsets[layer] + unit * count, 1, 0, blame, unit * run);
        unsquash(blame, below.values, unit * run, unit * run + rows);
      }
    }
  }
}
