/** Feature vectors as the pool's tasks see them: plain data, cut into ranges by its size alone. */

import { shared } from "../../../scala/thread-pool/shared-arrays.ts";
import type { Points } from "./instances.ts";

/** Row `r` holds `values[offsets[r]]` up to `values[offsets[r + 1]]`. `indices` is null if every row is dense. */
export interface Rows {
  readonly offsets: Int32Array;
  readonly values: Float64Array;
  readonly indices: Int32Array | null;
}

export interface Block extends Rows {
  /** Where there are indices, 1 for each row that is a sparse vector. */
  readonly sparse: Uint8Array | null;
}

export interface SharedPoints {
  readonly blocks: readonly Block[];
  readonly numRows: number;
  readonly numFeatures: number;
  /** How many values the rows store in all. */
  readonly numValues: number;
  readonly weights: Float64Array | undefined;
}

export function sharePoints({ blocks, numRows, numFeatures, weights }: Points): SharedPoints {
  return {
    blocks: blocks.map(({ offsets, values, indices, sparse }) => ({
      offsets: shared(offsets),
      values: shared(values),
      indices: indices && shared(indices),
      sparse: sparse && shared(sparse),
    })),
    numRows,
    numFeatures,
    numValues: blocks.reduce((sum, { offsets, length }) => sum + offsets[length] - offsets[0], 0),
    weights: weights && shared(weights),
  };
}

const LEAST_RANGE_ROWS = 4096;
const MOST_RANGES = 64;

/** Each range makes a result of `resultSize` doubles, which must be few beside the values that it reads. */
export function countRanges({ numRows, numValues }: SharedPoints, resultSize: number): number {
  return Math.max(1, Math.floor(Math.min(numRows / LEAST_RANGE_ROWS, numValues / (8 * resultSize), MOST_RANGES)));
}

/** Gets the rows of a block from `start` to `end`. Over all blocks, its row `r` is row `shift + r`. */
export type PieceVisitor = (block: Block, start: number, end: number, shift: number) => void;

/** Visits the piece of each block that lies in one of `count` equal ranges. */
export function eachPiece({ blocks, numRows }: SharedPoints, range: number, count: number, visit: PieceVisitor): void {
  const [from, to] = [Math.floor((numRows * range) / count), Math.floor((numRows * (range + 1)) / count)];
  let shift = 0;
  for (const block of blocks) {
    const length = block.offsets.length - 1;
    const [start, end] = [Math.max(from - shift, 0), Math.min(to - shift, length)];
    if (start < end) visit(block, start, end, shift);
    shift += length;
  }
}
