/** Arithmetic on single rows of a block of vectors, dense or sparse. */
import type { VectorColumn } from "../../../sql/columns/vector-column.ts";
import type { Points } from "./instances.ts";
import type { Rows } from "./row-ranges.ts";

export function squaredNorm(values: Float64Array, at = 0, size = values.length): number {
  let sum = 0;
  for (let i = at; i < at + size; i++) sum += values[i] * values[i];
  return sum;
}

export const rowNorm = ({ values, offsets }: Rows, row: number): number =>
  Math.sqrt(squaredNorm(values, offsets[row], offsets[row + 1] - offsets[row]));

export function dotRow({ values, offsets, indices }: Rows, row: number, other: Float64Array, at: number): number {
  const end = offsets[row + 1];
  let sum = 0;
  if (indices) for (let k = offsets[row]; k < end; k++) sum += values[k] * other[at + indices[k]];
  else for (let k = offsets[row], i = at; k < end; k++, i++) sum += values[k] * other[i];
  return sum;
}

export function addRow(block: Rows, row: number, scale: number, sum: Float64Array, at: number): void {
  const { values, offsets, indices } = block;
  const end = offsets[row + 1];
  if (indices) for (let k = offsets[row]; k < end; k++) sum[at + indices[k]] += scale * values[k];
  else for (let k = offsets[row], i = at; k < end; k++, i++) sum[i] += scale * values[k];
}

export function addInto(sum: Float64Array, terms: Float64Array): void {
  for (let i = 0; i < terms.length; i++) sum[i] += terms[i];
}

export function scaleBy(values: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
  return values;
}

export const toUnitLength = (values: Float64Array): Float64Array => scaleBy(values, 1 / Math.sqrt(squaredNorm(values)));

/** Visits each partition's block with the number of its first row. */
export function eachBlock(data: Points, visit: (block: VectorColumn, first: number, partition: number) => void): void {
  for (const [i, block] of data.blocks.entries()) visit(block, data.partitionEnds[i] - block.length, i);
}

/** A dense copy of a row, counted over all partitions. */
export function pointAt({ blocks, partitionEnds, numFeatures }: Points, row: number): Float64Array {
  const i = partitionEnds.findIndex((end) => row < end);
  const point = new Float64Array(numFeatures);
  addRow(blocks[i], row - partitionEnds[i] + blocks[i].length, 1, point, 0);
  return point;
}
