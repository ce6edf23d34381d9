/** Predictions beside their labels, which is what the metrics read. */

import { requireThat } from "../../../scala/runtime/exceptions.ts";
import type { Labelled } from "../data/instances.ts";

export interface Scored extends Labelled {
  readonly predictions: Float64Array;
  /** Whether the tuples had no third field. */
  readonly arePairs?: boolean;
  /** The fourth field of each tuple that has one. */
  readonly probabilities: readonly Float64Array[];
}

export function withValidWeights(data: Scored): Scored {
  const wrong = data.weights?.find((weight) => !(weight >= 0));
  requireThat(wrong === undefined, () => `A weight must be 0 or more, not ${wrong}.`);
  return data;
}
