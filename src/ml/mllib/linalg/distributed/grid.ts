/** How a matrix is cut into blocks, and how the blocks are dealt to partitions. */

import { Partitioner } from "../../../../rdd/core/partitioner.ts";
import type { RDD } from "../../../../rdd/core/rdd.ts";
import { PairRDDFunctions } from "../../../../rdd/operations/pairs.ts";
import { Tuple2 } from "../../../../scala/core/tuples.ts";
import { requireThat } from "../../../../scala/runtime/exceptions.ts";
import type { Matrix } from "../matrices.ts";
import type { MatrixEntry } from "./coordinate-matrix.ts";

/** The row and the column of a block in the grid. */
export type Place = Tuple2<number, number>;
export type Block = Tuple2<Place, Matrix>;
export type Entry = [row: number, col: number, value: number];

export const DEFAULT_BLOCK_SIZE = 1024;

/** Gives each partition a rectangle of blocks, so that there are about `wanted` partitions. */
export class GridPartitioner extends Partitioner {
  private readonly height: number;
  private readonly width: number;

  constructor(
    private readonly rows: number,
    private readonly cols: number,
    wanted: number,
  ) {
    super();
    const share = 1 / Math.sqrt(Math.max(wanted, 1));
    [this.height, this.width] = [rows, cols].map((count) => Math.round(Math.max(share * count, 1)));
  }

  numPartitions(): number {
    return Math.ceil(this.rows / this.height) * Math.ceil(this.cols / this.width);
  }

  getPartition({ _1: row, _2: col }: Place): number {
    const { rows, cols, height, width } = this;
    requireThat(
      row >= 0 && row < rows && col >= 0 && col < cols,
      () => `A grid of ${rows} x ${cols} blocks has no block (${row},${col}).`,
    );
    return Math.floor(row / height) + Math.floor(col / width) * Math.ceil(rows / height);
  }
}

export function countBlocks(length: bigint, perBlock: number): number {
  requireThat(perBlock > 0, `A block needs at least one row and one column, not ${perBlock}.`);
  const count = Math.ceil(Number(length) / perBlock);
  requireThat(count < 2 ** 31, `${count} blocks are too many for one side; make them larger.`);
  return count;
}

/** Gathers entries into the blocks that hold any. `make` is given a block's size and its entries. */
export function gather(
  entries: RDD<MatrixEntry>,
  [numRows, numCols]: readonly [bigint, bigint],
  [height, width]: readonly [number, number],
  make: (rows: number, cols: number, entries: Entry[]) => Matrix,
): RDD<Block> {
  const grid = new GridPartitioner(
    countBlocks(numRows, height),
    countBlocks(numCols, width),
    entries.getNumPartitions(),
  );
  const [tall, wide] = [BigInt(height), BigInt(width)];
  const placed = entries.map(({ i, j, value }): Tuple2 => {
    requireThat(
      i >= 0n && i < numRows && j >= 0n && j < numCols,
      () => `A ${numRows} x ${numCols} matrix has no entry (${i}, ${j}).`,
    );
    return new Tuple2(new Tuple2(Number(i / tall), Number(j / wide)), [Number(i % tall), Number(j % wide), value]);
  });
  return new PairRDDFunctions(placed).groupByKey(grid).map((group) => {
    const place = group._1 as Place;
    const rows = Math.min(Number(numRows) - place._1 * height, height);
    const cols = Math.min(Number(numCols) - place._2 * width, width);
    return new Tuple2(place, make(rows, cols, [...(group._2 as Iterable<Entry>)]));
  });
}
