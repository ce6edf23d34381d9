/** The way from an RDD of vectors or labelled points to the flat arrays that the algorithms read. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { IllegalArgumentException, requireThat } from "../../../scala/runtime/exceptions.ts";
import { holdAll } from "../../../scala/runtime/require-memory.ts";
import { VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";
import type { Instances, Points } from "../../algorithms/data/instances.ts";
import type { Labelled } from "../../api/data/labelled.ts";
import type { Vector } from "../../api/linalg/vectors.ts";

export const partitionsOf = <T>(rdd: RDD<T>): T[][] =>
  rdd.$parts().map((part) => holdAll("all the elements of the RDD", part()));

/** The size that all the vectors share. There must be at least one. */
export function commonSize(partitions: readonly Vector[][]): number {
  const size = partitions.find((part) => part.length > 0)?.[0].size();
  requireThat(size !== undefined, "The RDD is empty, so there is nothing to learn from.");
  for (const part of partitions)
    for (const vector of part)
      if (vector.size() !== size)
        throw new IllegalArgumentException(
          `The vectors must have one size, but some have ${size} entries and some ${vector.size()}.`,
        );
  return size;
}

export function pointsOf(partitions: readonly Vector[][]): Points {
  const numFeatures = commonSize(partitions);
  const partitionEnds: number[] = [];
  let numRows = 0;
  const blocks = partitions.map((part) => {
    const builder = new VectorColumnBuilder(part.length);
    for (const vector of part) builder.append(vector.$cell());
    numRows += part.length;
    partitionEnds.push(numRows);
    return builder.build();
  });
  return { numRows, partitionEnds, blocks, numFeatures, weights: undefined };
}

export const featuresOf = <V>(partitions: readonly { readonly features: V }[][]): V[][] =>
  partitions.map((part) => part.map((point) => point.features));

export function instancesOf(partitions: readonly Labelled<Vector>[][]): Instances {
  const labels = Float64Array.from(partitions.flat(), (point) => point.label);
  return { ...pointsOf(featuresOf(partitions)), labels };
}

/** The first label that is not one of the classes. */
export const strayLabel = (partitions: readonly Labelled<Vector>[][], numClasses: number): number | undefined =>
  partitions.flat().find(({ label }) => label >>> 0 !== label || label >= numClasses)?.label;
