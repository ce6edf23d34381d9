/** mllib's matrices: those of spark.ml under other names. */
import * as ml from "../../api/linalg/matrices.ts";
import type { Vector } from "../../api/linalg/vectors.ts";
import { converting, separateFromMl } from "./shared-methods.ts";
import { fromML as oldVector } from "./vectors.ts";

export type Matrix = DenseMatrix | SparseMatrix;

const dense = (matrix: ml.Matrix): DenseMatrix =>
  new DenseMatrix(matrix.numRows(), matrix.numCols(), matrix.values, matrix.isTransposed);

const sparse = (matrix: ml.SparseMatrix): SparseMatrix =>
  new SparseMatrix(
    matrix.numRows(),
    matrix.numCols(),
    matrix.colPtrs,
    matrix.rowIndices,
    matrix.values,
    matrix.isTransposed,
  );

export const fromML = (matrix: ml.Matrix): Matrix =>
  matrix instanceof ml.SparseMatrix ? sparse(matrix) : dense(matrix);

export class DenseMatrix extends ml.DenseMatrix {
  /** In a confusion matrix, the class of each row and column. */
  declare $classLabels?: Float64Array;

  static fromML = dense;
  static override zeros = converting(ml.DenseMatrix.zeros, dense);
  static override ones = converting(ml.DenseMatrix.ones, dense);
  static override eye = converting(ml.DenseMatrix.eye, dense);
  static override diag = converting(ml.DenseMatrix.diag, dense);
  static override rand = converting(ml.DenseMatrix.rand, dense);
  static override randn = converting(ml.DenseMatrix.randn, dense);

  asML(): ml.DenseMatrix {
    return new ml.DenseMatrix(this.$rows, this.$cols, this.values, this.isTransposed);
  }
}

export class SparseMatrix extends ml.SparseMatrix {
  static fromML = sparse;
  static override fromCOO = converting(ml.SparseMatrix.fromCOO, sparse);
  static override speye = converting(ml.SparseMatrix.speye, sparse);
  static override spdiag = converting(ml.SparseMatrix.spdiag, sparse);
  static override sprand = converting(ml.SparseMatrix.sprand, sparse);
  static override sprandn = converting(ml.SparseMatrix.sprandn, sparse);

  asML(): ml.SparseMatrix {
    return new ml.SparseMatrix(this.$rows, this.$cols, this.colPtrs, this.rowIndices, this.values, this.isTransposed);
  }
}

for (const twin of [DenseMatrix, SparseMatrix]) {
  separateFromMl(
    twin,
    ["Matrix", "DenseMatrix", "SparseMatrix"],
    ["copy", "transpose", "multiply", "toSparse", "toDense"],
    fromML,
  );
  separateFromMl(twin, [], ["multiplyVector"], oldVector);
  separateFromMl(twin, [], ["$columns"], (columns: Vector[]) => columns.map(oldVector));
}

export const Matrices = {
  dense: converting(ml.Matrices.dense, fromML),
  sparse: converting(ml.Matrices.sparse, fromML),
  horzcat: converting(ml.Matrices.horzcat, fromML),
  vertcat: converting(ml.Matrices.vertcat, fromML),
  zeros: DenseMatrix.zeros,
  ones: DenseMatrix.ones,
  eye: DenseMatrix.eye,
  diag: DenseMatrix.diag,
  rand: DenseMatrix.rand,
  randn: DenseMatrix.randn,
  speye: SparseMatrix.speye,
  sprand: SparseMatrix.sprand,
  sprandn: SparseMatrix.sprandn,
  fromML,
};
