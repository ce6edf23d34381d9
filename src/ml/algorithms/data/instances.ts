/** Training data as numeric code reads it: flat arrays over all rows, with the bounds of Spark's partitions. */

import { ArrayIndexOutOfBoundsException } from "../../../scala/runtime/exceptions.ts";
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";

export interface Partitioned {
  readonly numRows: number;
  /** The row after the last of each partition, empty ones too. Seeded draws and sums go partition by partition. */
  readonly partitionEnds: readonly number[];
}

export interface Weighted extends Partitioned {
  /** Absent when every row weighs 1. */
  readonly weights: Float64Array | undefined;
}

export interface Labelled extends Weighted {
  readonly labels: Float64Array;
}

export interface Points extends Weighted {
  /** The feature vectors of each partition, all of size `numFeatures`. */
  readonly blocks: readonly VectorColumn[];
  readonly numFeatures: number;
}

export interface Instances extends Labelled, Points {}

export function eachPartition({ partitionEnds }: Partitioned, visit: (start: number, end: number) => void): void {
  for (let i = 0; i < partitionEnds.length; i++) visit(i === 0 ? 0 : partitionEnds[i - 1], partitionEnds[i]);
}

/** Gets a row whose features start at `values[at]`. It must neither keep nor change them. */
export type RowVisitor = (values: Float64Array, at: number, row: number) => void;

/** Visits the first `width` features of each row as dense values. A sparse row costs only its stored entries. */
export function eachVector(block: VectorColumn, width: number, visit: RowVisitor, firstRow = 0): void {
  const { sizes, offsets, values, indices, length } = block;
  const spread = new Float64Array(indices ? width : 0);
  for (let row = 0; row < length; row++) {
    if (sizes[row] < width)
      throw new ArrayIndexOutOfBoundsException(`The model needs ${width} features, but a vector has ${sizes[row]}.`);
    const start = offsets[row];
    const end = offsets[row + 1];
    if (!indices || end - start === sizes[row]) {
      visit(values, start, firstRow + row);
      continue;
    }
    for (let k = start; k < end && indices[k] < width; k++) spread[indices[k]] = values[k];
    visit(spread, 0, firstRow + row);
    for (let k = start; k < end && indices[k] < width; k++) spread[indices[k]] = 0;
  }
}

export function eachInstance({ blocks, numFeatures, partitionEnds }: Points, visit: RowVisitor): void {
  for (let i = 0; i < blocks.length; i++)
    eachVector(blocks[i], numFeatures, visit, partitionEnds[i] - blocks[i].length);
}

function weightedSum(data: Weighted, term: (row: number) => number): number {
  const { weights } = data;
  let total = 0;
  eachPartition(data, (start, end) => {
    let sum = 0;
    for (let row = start; row < end; row++) sum += weights ? term(row) * weights[row] : term(row);
    total += sum;
  });
  return total;
}

export const totalWeight = (data: Weighted): number => (data.weights ? weightedSum(data, () => 1) : data.numRows);

export const weightedMean = (data: Weighted, term: (row: number) => number): number =>
  weightedSum(data, term) / totalWeight(data);
