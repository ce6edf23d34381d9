/** A matrix whose entries are the elements of an RDD. */

import type { RDD } from "../../../../rdd/core/rdd.ts";
import { PairRDDFunctions } from "../../../../rdd/operations/pairs.ts";
import { Tuple2 } from "../../../../scala/core/tuples.ts";
import { boxDouble } from "../../../../scala/runtime/boxes.ts";
import { requireThat, UnsupportedOperationException } from "../../../../scala/runtime/exceptions.ts";
import { CaseClass } from "../../../../scala/runtime/product.ts";
import { sparseMatrixOf } from "../../../api/linalg/matrices.ts";
import { sparseFromEntries } from "../../../api/linalg/vectors.ts";
import { fromML as oldMatrix } from "../matrices.ts";
import { fromML as oldVector } from "../vectors.ts";
import { BlockMatrix } from "./block-matrix.ts";
import { DEFAULT_BLOCK_SIZE, gather } from "./grid.ts";
import { IndexedRow, IndexedRowMatrix } from "./indexed-row-matrix.ts";
import type { RowMatrix } from "./row-matrix.ts";

export class MatrixEntry extends CaseClass {
  constructor(
    readonly i: bigint,
    readonly j: bigint,
    readonly value: number,
  ) {
    super();
  }

  $fields(): unknown[] {
    return [this.i, this.j, boxDouble(this.value)];
  }

  productPrefix(): string {
    return "MatrixEntry";
  }
}

/** The greatest of the ends of an RDD's elements along one side of a matrix. */
export function extentOf<T>(elements: RDD<T>, endOf: (element: T) => bigint): bigint {
  let most: bigint | undefined;
  for (const element of elements.$elements()) {
    const end = endOf(element);
    if (most === undefined || end > most) most = end;
  }
  if (most === undefined) throw new UnsupportedOperationException("The RDD is empty, so the matrix has no size.");
  return most;
}

export class CoordinateMatrix {
  constructor(
    readonly entries: RDD<MatrixEntry>,
    private height = 0n,
    private width = 0n,
  ) {}

  numRows(): bigint {
    if (this.height <= 0n) this.height = extentOf(this.entries, ({ i }) => i + 1n);
    return this.height;
  }

  numCols(): bigint {
    if (this.width <= 0n) this.width = extentOf(this.entries, ({ j }) => j + 1n);
    return this.width;
  }

  transpose(): CoordinateMatrix {
    return new CoordinateMatrix(
      this.entries.map(({ i, j, value }) => new MatrixEntry(j, i, value)),
      this.numCols(),
      this.numRows(),
    );
  }

  toIndexedRowMatrix(): IndexedRowMatrix {
    const size = Number(this.numCols());
    requireThat(size < 2 ** 31, `A vector cannot hold ${size} columns.`);
    const rows = new PairRDDFunctions(this.entries.map(({ i, j, value }): Tuple2 => new Tuple2(i, [Number(j), value])))
      .groupByKey()
      .map(
        ({ _1: i, _2: own }) =>
          new IndexedRow(i as bigint, oldVector(sparseFromEntries(size, own as Iterable<[number, number]>))),
      );
    return new IndexedRowMatrix(rows, this.numRows(), size);
  }

  toRowMatrix(): RowMatrix {
    return this.toIndexedRowMatrix().toRowMatrix();
  }

  toBlockMatrix(height = DEFAULT_BLOCK_SIZE, width = DEFAULT_BLOCK_SIZE): BlockMatrix {
    const size = [this.numRows(), this.numCols()] as const;
    const blocks = gather(this.entries, size, [height, width], (...block) => oldMatrix(sparseMatrixOf(...block)));
    return new BlockMatrix(blocks, height, width, ...size);
  }
}
