/** A label with its features, and the way from an RDD of either to the flat arrays that numeric code reads. */

import type { RDD } from "../../../rdd/core/rdd.ts";
import { boxDouble } from "../../../scala/runtime/boxes.ts";
import { IllegalArgumentException, requireThat } from "../../../scala/runtime/exceptions.ts";
import { RuntimeType } from "../../../scala/runtime/runtime-type.ts";
import { parseDouble } from "../../../scala/text/parse-number.ts";
import { VectorColumnBuilder } from "../../../sql/columns/vector-column.ts";
import type { Instances, Points } from "../../algorithms/data/instances.ts";
import { Labelled } from "../../api/data/labelled.ts";
import { cannotParse, parseNumeric } from "../linalg/numeric-parser.ts";
import { DenseVector, type Vector, vectorOfNumeric } from "../linalg/vectors.ts";

export class LabeledPoint extends Labelled<Vector> {
  static parse(text: string): LabeledPoint {
    if (!text.startsWith("(")) {
      const [label, features = ""] = text.split(",");
      return new LabeledPoint(
        parseDouble(label),
        new DenseVector(Float64Array.from(features.trim().split(" "), parseDouble)),
      );
    }
    const parsed = parseNumeric(text);
    if (!Array.isArray(parsed) || parsed.length !== 2 || typeof parsed[0] !== "number") throw cannotParse(text);
    return new LabeledPoint(parsed[0], vectorOfNumeric(parsed[1], text));
  }
}

export const partitionsOf = <T>(rdd: RDD<T>): T[][] => rdd.$parts().map((part) => [...part()]);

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

export const featuresOf = (partitions: readonly LabeledPoint[][]): Vector[][] =>
  partitions.map((part) => part.map((point) => point.features));

export function instancesOf(partitions: readonly LabeledPoint[][]): Instances {
  const labels = Float64Array.from(partitions.flat(), (point) => point.label);
  return { ...pointsOf(featuresOf(partitions)), labels };
}

/** The first label that is not one of the classes. */
export const strayLabel = (partitions: readonly LabeledPoint[][], numClasses: number): number | undefined =>
  partitions.flat().find(({ label }) => label >>> 0 !== label || label >= numClasses)?.label;

/** A model that gives each vector a Double. */
export abstract class Predicting {
  abstract predict(features: Vector): number;

  predictAll(vectors: RDD<Vector>): RDD {
    return vectors.map((vector) => boxDouble(this.predict(vector)), new RuntimeType("scala.Double"));
  }
}
