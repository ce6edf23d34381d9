/** Reads the tuples of prediction, label and perhaps weight that the metrics classes take. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { Box, unbox } from "../../../scala/runtime/boxes.ts";
import { IllegalArgumentException } from "../../../scala/runtime/exceptions.ts";
import type { CaseClass } from "../../../scala/runtime/product.ts";
import { toText } from "../../../scala/runtime/text.ts";
import type { Scored } from "../../algorithms/metrics/scored.ts";

const isDouble = (value: unknown): boolean =>
  typeof value === "number" ? !Object.is(value, value | 0) : value instanceof Box;

export function readScored(rdd: RDD<CaseClass>): Scored {
  const [predictions, labels, weights, partitionEnds]: number[][] = [[], [], [], []];
  const probabilities: Float64Array[] = [];
  let arePairs = true;
  for (const part of rdd.$parts()) {
    for (const tuple of part()) {
      const fields = tuple.$fields();
      if (fields.length < 2 || !fields.slice(0, 3).every(isDouble))
        throw new IllegalArgumentException(
          `Expected a prediction, a label and perhaps a weight, all Doubles, but found ${toText(tuple)}.`,
        );
      predictions.push(unbox(fields[0]));
      labels.push(unbox(fields[1]));
      arePairs &&= fields.length === 2;
      weights.push(fields.length > 2 ? unbox(fields[2]) : 1);
      if (fields.length > 3) probabilities.push(fields[3] as Float64Array);
    }
    partitionEnds.push(labels.length);
  }
  return {
    numRows: labels.length,
    partitionEnds,
    predictions: Float64Array.from(predictions),
    labels: Float64Array.from(labels),
    weights: Float64Array.from(weights),
    arePairs,
    probabilities,
  };
}
