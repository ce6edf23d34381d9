/** Dataset's random samples and splits. */

import { requireThat } from "../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../scala/runtime/number-text.ts";
import { isOrderable } from "../columns/ordering.ts";
import { sortOrder } from "../expressions/expression.ts";
import type { Plan } from "../plan/written.ts";
import { defaultSeed } from "../random/xorshift.ts";
import type { Dataset } from "./dataset.ts";

export const datasetSampling = {
  sample(dataset: Dataset, withReplacement: boolean, fraction: number, seed = defaultSeed()): Dataset {
    return dataset.withPlan({ kind: "sample", child: dataset.plan, lower: 0, upper: fraction, withReplacement, seed });
  },

  sampleFraction(dataset: Dataset, fraction: number, seed?: bigint): Dataset {
    return datasetSampling.sample(dataset, false, fraction, seed);
  },

  /** Every part repeats the same draws over the same sorted rows and keeps its own range, so no row is in two parts. */
  randomSplit(dataset: Dataset, weights: Float64Array, seed = defaultSeed()): Dataset[] {
    const listed = (): string => `[${Array.from(weights, (weight) => doubleToString(weight))}]`;
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    requireThat(
      weights.every((weight) => weight >= 0),
      () => `Give randomSplit no weight below 0; it has ${listed()}`,
    );
    requireThat(total > 0, () => `Give randomSplit a weight above 0; it has ${listed()}`);
    const order = dataset.output.filter(({ dataType }) => isOrderable(dataType)).map((column) => sortOrder(column));
    // The sort is most of the cost of every action on a part, so its rows are reused.
    const child: Plan = { kind: "sort", child: dataset.plan, order, global: false, reuse: {} };
    let upper = 0;
    return Array.from(weights, (weight) => {
      const lower = upper;
      upper += weight / total;
      return dataset.withPlan({ kind: "sample", child, lower, upper, withReplacement: false, seed });
    });
  },
};
