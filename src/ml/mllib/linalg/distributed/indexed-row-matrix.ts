/** A matrix whose rows have indices. */

import type { RDD } from "../../../../rdd/core/rdd.ts";
import { UnsupportedOperationException } from "../../../../scala/runtime/exceptions.ts";
import { CaseClass } from "../../../../scala/runtime/product.ts";
import { DenseMatrix, fromML, type Matrix } from "../matrices.ts";
import type { Vector } from "../vectors.ts";
import { BlockMatrix } from "./block-matrix.ts";
import { CoordinateMatrix, extentOf, MatrixEntry } from "./coordinate-matrix.ts";
import { DEFAULT_BLOCK_SIZE, type Entry, gather } from "./grid.ts";
import { RowMatrix, SingularValueDecomposition } from "./row-matrix.ts";

/** A block in which a smaller share of the entries is given becomes sparse. */
const DENSE_SHARE = 0.1;

export class IndexedRow extends CaseClass {
  constructor(
    readonly index: bigint,
    readonly vector: Vector,
  ) {
    super();
  }

  $fields(): unknown[] {
    return [this.index, this.vector];
  }

  productPrefix(): string {
    return "IndexedRow";
  }
}

function blockOf(rows: number, cols: number, entries: Entry[]): Matrix {
  const block = DenseMatrix.zeros(rows, cols);
  for (const [row, col, value] of entries) block.values[col * rows + row] = value;
  return entries.length / (rows * cols) >= DENSE_SHARE ? block : fromML(block.toSparse());
}

export class IndexedRowMatrix {
  constructor(
    readonly rows: RDD<IndexedRow>,
    private height = 0n,
    private width = 0,
  ) {}

  numRows(): bigint {
    if (this.height <= 0n) this.height = extentOf(this.rows, ({ index }) => index + 1n);
    return this.height;
  }

  numCols(): bigint {
    if (this.width <= 0) {
      const [first] = this.rows.$elements();
      if (!first) throw new UnsupportedOperationException("The RDD is empty, so the matrix has no size.");
      this.width = first.vector.size();
    }
    return BigInt(this.width);
  }

  toRowMatrix(): RowMatrix {
    return new RowMatrix(
      this.rows.map(({ vector }) => vector),
      0n,
      this.width,
    );
  }

  toCoordinateMatrix(): CoordinateMatrix {
    const entries = this.rows.flatMap(({ index, vector: { indices, values } }) =>
      Array.from(values, (value, k) => new MatrixEntry(index, BigInt(indices ? indices[k] : k), value)),
    );
    return new CoordinateMatrix(entries, this.numRows(), this.numCols());
  }

  toBlockMatrix(height = DEFAULT_BLOCK_SIZE, width = DEFAULT_BLOCK_SIZE): BlockMatrix {
    const size = [this.numRows(), this.numCols()] as const;
    return new BlockMatrix(
      gather(this.toCoordinateMatrix().entries, size, [height, width], blockOf),
      height,
      width,
      ...size,
    );
  }

  columnSimilarities(): CoordinateMatrix {
    return this.toRowMatrix().columnSimilarities();
  }

  computeGramianMatrix(): Matrix {
    return this.toRowMatrix().computeGramianMatrix();
  }

  /** Gives this matrix's indices to rows that were made from its own. */
  private indexed(made: RowMatrix): IndexedRowMatrix {
    const rows = this.rows
      .zip(made.rows)
      .map(({ _1: own, _2: row }) => new IndexedRow((own as IndexedRow).index, row as Vector));
    return new IndexedRowMatrix(rows, this.height, Number(made.numCols()));
  }

  computeSVD(k: number, computeU?: boolean, rCond?: number): SingularValueDecomposition {
    const { U, s, V } = this.toRowMatrix().computeSVD(k, computeU, rCond);
    return new SingularValueDecomposition(U instanceof RowMatrix ? this.indexed(U) : null, s, V);
  }

  multiply(right: Matrix): IndexedRowMatrix {
    return this.indexed(this.toRowMatrix().multiply(right));
  }
}
