/** The weights of a perceptron: sigmoid layers under a softmax. */
import { XORShiftRandom } from "../../../sql/random/xorshift.ts";

/** Where each layer's weights start, and their number last. A layer has each input's weights in turn, then its biases. */
function weightOffsets(layers: Int32Array): number[] {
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
