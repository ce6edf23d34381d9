/** Reads a dataset's labels, weights and features into flat arrays, and refuses values that nothing can learn from. */

import { IllegalArgumentException, RuntimeException } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import { shareableArray } from "../../../scala/thread-pool/shared-arrays.ts";
import { numbersOf, readPartitions } from "../../../sql/api/column-access.ts";
import type { Dataset } from "../../../sql/api/dataset.ts";
import type { ColumnData } from "../../../sql/columns/column.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import {
  eachVector,
  type Instances,
  type Labelled,
  type Partitioned,
  type Points,
} from "../../algorithms/data/instances.ts";
import type { Params } from "../param/params.ts";
import { requireNumeric, requireVector } from "./schema.ts";

const DROP_HINT = "Drop such rows with na.drop(), or fill them in with na.fill(...) or an Imputer.";

/** Some columns of a dataset, computed in one pass. */
export class Table {
  readonly shape: Partitioned;
  private readonly names: string[];
  private readonly partitions: readonly (readonly ColumnData[])[];

  constructor(
    private readonly dataset: Dataset,
    names: readonly (string | undefined)[],
  ) {
    this.names = [...new Set(names)].filter((name) => name !== undefined);
    for (const name of this.names) dataset.schema().apply(name);
    const partitions = readPartitions(dataset, this.names);
    this.partitions = partitions.map((partition) => partition.columns);
    let numRows = 0;
    const partitionEnds: number[] = [];
    for (const { length } of partitions) {
      numRows += length;
      partitionEnds.push(numRows);
    }
    this.shape = { numRows, partitionEnds };
  }

  /** A column's part in each partition. */
  parts(name: string): ColumnData[] {
    const parts = this.partitions.map((columns) => columns[this.names.indexOf(name)]);
    if (!parts.some((part) => part.hasNulls())) return parts;
    throw new RuntimeException(`Column ${name} must not hold null, but it does.`).$withHint(DROP_HINT);
  }

  numbers(name: string): Float64Array {
    requireNumeric(this.dataset.schema(), name);
    const all = shareableArray(Float64Array, this.shape.numRows);
    for (const [i, part] of this.parts(name).entries())
      all.set(numbersOf(part), this.shape.partitionEnds[i] - part.length);
    return all;
  }

  finiteNumbers(name: string): Float64Array {
    const values = this.numbers(name);
    checkFinite(values, 0, values.length, name);
    return values;
  }

  weights(name: string | undefined): Float64Array | undefined {
    if (name === undefined) return undefined;
    const weights = this.finiteNumbers(name);
    const negative = weights.find((weight) => weight < 0);
    if (negative === undefined) return weights;
    throw new RuntimeException(
      `The weights in column ${name} must not be negative, but one is ${doubleToString(negative)}.`,
    );
  }

  /** Vectors of one size, which is 0 if there are no rows. */
  vectors(name: string): Pick<Points, "blocks" | "numFeatures"> {
    requireVector(this.dataset.schema(), name);
    const blocks = this.parts(name) as VectorColumn[];
    const numFeatures = blocks.find((block) => block.length > 0)?.sizes[0] ?? 0;
    for (const { sizes } of blocks)
      for (let row = 0; row < sizes.length; row++)
        if (sizes[row] !== numFeatures)
          throw new IllegalArgumentException(
            `The vectors in column ${name} must have one size, but some have ${numFeatures} entries and some ${sizes[row]}.`,
          );
    return { blocks, numFeatures };
  }

  /** The entry at `index` of each vector. */
  entries(name: string, index: number): Float64Array {
    const { numRows, partitionEnds } = this.shape;
    const all = new Float64Array(numRows);
    const keep = (values: Float64Array, at: number, row: number): void => {
      all[row] = values[at + index];
    };
    for (const [i, block] of this.vectors(name).blocks.entries())
      eachVector(block, index + 1, keep, partitionEnds[i] - block.length);
    return all;
  }

  finiteVectors(name: string): Pick<Points, "blocks" | "numFeatures"> {
    const vectors = this.vectors(name);
    for (const { values, offsets, length } of vectors.blocks) checkFinite(values, offsets[0], offsets[length], name);
    return vectors;
  }
}

function checkFinite(values: Float64Array, start: number, end: number, name: string): void {
  for (let i = start; i < end; i++)
    // Only NaN and the infinities give other than zero.
    if (values[i] * 0 !== 0)
      throw new RuntimeException(`Column ${name} must hold finite numbers, but it holds ${values[i]}.`).$withHint(
        DROP_HINT,
      );
}

/** What a stage's `featuresCol` and `weightCol` name. */
export function readPoints(dataset: Dataset, stage: Params & { getFeaturesCol(): string }): Points {
  const [features, weights] = [stage.getFeaturesCol(), stage.$column("weightCol")];
  const table = new Table(dataset, [features, weights]);
  return { ...table.shape, weights: table.weights(weights), ...table.finiteVectors(features) };
}

/** What a stage's `labelCol`, `featuresCol` and `weightCol` name. */
export function readInstances(
  dataset: Dataset,
  stage: Params & { getLabelCol(): string; getFeaturesCol(): string },
): Instances {
  const [labels, features, weights] = [stage.getLabelCol(), stage.getFeaturesCol(), stage.$column("weightCol")];
  const table = new Table(dataset, [labels, features, weights]);
  const labelled = { ...table.shape, labels: table.finiteNumbers(labels), weights: table.weights(weights) };
  return { ...labelled, ...table.finiteVectors(features) };
}

/** Labels and weights to score against, and the table from which the column `scored` can be taken. */
export function readScored(dataset: Dataset, scored: string, labels: string, weights?: string): [Labelled, Table] {
  const table = new Table(dataset, [scored, labels, weights]);
  return [{ ...table.shape, labels: table.numbers(labels), weights: table.weights(weights) }, table];
}
