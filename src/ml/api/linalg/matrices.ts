/** Dense and sparse matrices as Scala code sees them. Both store column after column, or row after row if transposed. */

import { iteratorOf } from "../../../scala/collection/build.ts";
import { boxDouble, unbox } from "../../../scala/runtime/boxes.ts";
import { doubleHash } from "../../../scala/runtime/equality.ts";
import { requireThat } from "../../../scala/runtime/exceptions.ts";
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import type { CaseClass } from "../../../scala/runtime/product.ts";
import { DEFAULT_WIDTH, DENSE_LINES, denseText, SPARSE_LINES, sparseText } from "./matrix-text.ts";
import { type Draws, randomPlaces } from "./random-places.ts";
import { DenseVector, SparseVector, type Vector } from "./vectors.ts";

type Entry = [row: number, col: number, value: number];
type Visitor = (row: number, col: number, value: number) => void;

export abstract class Matrix {
  constructor(
    protected readonly $rows: number,
    protected readonly $cols: number,
    readonly values: Float64Array,
    readonly isTransposed: boolean,
  ) {
    checkShape($rows, $cols);
  }

  /** Visits the stored entries in the order of `values`. */
  abstract $eachActive(visit: Visitor): void;
  abstract $columns(): Vector[];
  abstract copy(): Matrix;
  abstract transpose(): Matrix;
  abstract toString(maxLines?: number, maxLineWidth?: number): string;
  protected abstract $at(row: number, col: number): number;

  numRows(): number {
    return this.$rows;
  }

  numCols(): number {
    return this.$cols;
  }

  apply(row: number, col: number): number {
    if (row >>> 0 >= this.$rows || col >>> 0 >= this.$cols)
      requireThat(false, `A ${this.$shape()} matrix has no entry (${row}, ${col}).`);
    return this.$at(row, col);
  }

  $shape(): string {
    return `${this.$rows} x ${this.$cols}`;
  }

  $entries(): Entry[] {
    const entries: Entry[] = [];
    this.$eachActive((row, col, value) => value !== 0 && entries.push([row, col, value]));
    return entries;
  }

  toArray(): Float64Array {
    const all = storage(this.$rows, this.$cols);
    this.$eachActive((row, col, value) => {
      all[col * this.$rows + row] = value;
    });
    return all;
  }

  colIter(): unknown {
    return iteratorOf(this.$columns());
  }

  rowIter(): unknown {
    return this.transpose().colIter();
  }

  foreachActive(visit: (row: number, col: number, value: unknown) => void): void {
    this.$eachActive((row, col, value) => visit(row, col, boxDouble(value)));
  }

  numActives(): number {
    return this.values.length;
  }

  numNonzeros(): number {
    return this.values.reduce((count, value) => count + +(value !== 0), 0);
  }

  multiply(that: DenseMatrix): DenseMatrix {
    const { $rows: height, $cols: inner } = this;
    requireThat(inner === that.$rows, () => `A ${this.$shape()} matrix cannot multiply a ${that.$shape()} one.`);
    const [right, product] = [that.toArray(), storage(height, that.$cols)];
    this.$eachActive((row, k, value) => {
      for (let col = 0; col < that.$cols; col++) product[col * height + row] += value * right[col * inner + k];
    });
    return new DenseMatrix(height, that.$cols, product);
  }

  multiplyVector(vector: Vector): DenseVector {
    const size = vector.size();
    requireThat(size === this.$cols, () => `A ${this.$shape()} matrix cannot multiply a vector of size ${size}.`);
    return new DenseVector(this.multiply(new DenseMatrix(size, 1, vector.toArray())).values);
  }

  toSparseColMajor(): SparseMatrix {
    return sparseMatrixOf(this.$rows, this.$cols, this.$entries());
  }

  toSparseRowMajor(): SparseMatrix {
    return this.transpose().toSparseColMajor().transpose();
  }

  toSparse(): SparseMatrix {
    return this.isTransposed ? this.toSparseRowMajor() : this.toSparseColMajor();
  }

  toDenseColMajor(): DenseMatrix {
    return new DenseMatrix(this.$rows, this.$cols, this.toArray());
  }

  toDenseRowMajor(): DenseMatrix {
    return this.transpose().toDenseColMajor().transpose();
  }

  toDense(): DenseMatrix {
    return this.isTransposed ? this.toDenseRowMajor() : this.toDenseColMajor();
  }

  /** Compares the bytes that a JVM would use, where the sparse form has this many lines. */
  private $isSmallerDense(lines: number): boolean {
    return 8 * this.$rows * this.$cols + 21 <= 12 * this.numNonzeros() + 4 * (lines + 1) + 45;
  }

  compressedColMajor(): Matrix {
    return this.$isSmallerDense(this.$cols) ? this.toDenseColMajor() : this.toSparseColMajor();
  }

  compressedRowMajor(): Matrix {
    return this.$isSmallerDense(this.$rows) ? this.toDenseRowMajor() : this.toSparseRowMajor();
  }

  compressed(): Matrix {
    if (this.$isSmallerDense(Math.min(this.$rows, this.$cols))) return this.toDense();
    return this.$cols <= this.$rows ? this.toSparseColMajor() : this.toSparseRowMajor();
  }

  equals(that: unknown): boolean {
    if (!(that instanceof Matrix) || that.$shape() !== this.$shape()) return false;
    if (that.numNonzeros() !== this.numNonzeros()) return false;
    return this.$entries().every(([row, col, value]) => that.$at(row, col) === value);
  }

  /** The same for equal matrices, however they are stored. */
  hashCode(): number {
    const add = (sum: number, [row, col, value]: Entry): number =>
      (sum + Math.imul(doubleHash(value), 2 * (col * this.$rows + row) + 1)) | 0;
    return this.$entries().reduce(add, (31 * this.$rows + this.$cols) | 0);
  }
}

function checkShape(numRows: number, numCols: number): void {
  requireThat(numRows >= 0 && numCols >= 0, () => `A matrix cannot be ${numRows} x ${numCols}.`);
}

function storage(numRows: number, numCols: number): Float64Array {
  checkShape(numRows, numCols);
  requireThat(numRows * numCols < 2 ** 31, () => `A dense ${numRows} x ${numCols} matrix is too large.`);
  return new Float64Array(numRows * numCols);
}

function filled(numRows: number, numCols: number, next: () => number): DenseMatrix {
  return new DenseMatrix(numRows, numCols, storage(numRows, numCols).map(next));
}

export class DenseMatrix extends Matrix {
  constructor(numRows: number, numCols: number, values: Float64Array, isTransposed = false) {
    super(numRows, numCols, values, isTransposed);
    requireThat(
      values.length === numRows * numCols,
      () => `A ${this.$shape()} matrix needs ${numRows * numCols} values, not ${values.length}.`,
    );
  }

  static zeros = (rows: number, cols: number): DenseMatrix => new DenseMatrix(rows, cols, storage(rows, cols));
  static ones = (rows: number, cols: number): DenseMatrix => filled(rows, cols, () => 1);
  static eye = (n: number): DenseMatrix => SparseMatrix.speye(n).toDense();
  static diag = (vector: Vector): DenseMatrix => SparseMatrix.spdiag(vector).toDense();
  static rand = (rows: number, cols: number, rng: Draws): DenseMatrix => filled(rows, cols, () => rng.nextDouble());
  static randn = (rows: number, cols: number, rng: Draws): DenseMatrix => filled(rows, cols, () => rng.nextGaussian());

  protected $at(row: number, col: number): number {
    return this.values[this.isTransposed ? row * this.$cols + col : col * this.$rows + row];
  }

  $eachActive(visit: Visitor): void {
    const { $rows, $cols, values } = this;
    for (let k = 0; k < values.length; k++)
      if (this.isTransposed) visit((k / $cols) | 0, k % $cols, values[k]);
      else visit(k % $rows, (k / $rows) | 0, values[k]);
  }

  $columns(): Vector[] {
    const [all, height] = [this.toArray(), this.$rows];
    return Array.from({ length: this.$cols }, (_, col) => new DenseVector(all.slice(col * height, (col + 1) * height)));
  }

  copy(): DenseMatrix {
    return new DenseMatrix(this.$rows, this.$cols, this.values.slice(), this.isTransposed);
  }

  transpose(): DenseMatrix {
    return new DenseMatrix(this.$cols, this.$rows, this.values, !this.isTransposed);
  }

  toString(maxLines = DENSE_LINES, maxLineWidth = DEFAULT_WIDTH): string {
    return denseText(this, maxLines, maxLineWidth);
  }
}

export class SparseMatrix extends Matrix {
  constructor(
    numRows: number,
    numCols: number,
    readonly colPtrs: Int32Array,
    readonly rowIndices: Int32Array,
    values: Float64Array,
    isTransposed = false,
  ) {
    super(numRows, numCols, values, isTransposed);
    const [lines, count] = [isTransposed ? numRows : numCols, values.length];
    requireThat(rowIndices.length === count, () => `There are ${rowIndices.length} rowIndices for ${count} values.`);
    requireThat(colPtrs.length === lines + 1, () => `There must be ${lines + 1} colPtrs, not ${colPtrs.length}.`);
    requireThat(colPtrs[lines] === count, () => `colPtrs must end with ${count}, the number of values.`);
  }

  static fromCOO(numRows: number, numCols: number, entries: Iterable<CaseClass>): SparseMatrix {
    const entryOf = (triple: CaseClass): Entry => [0, 1, 2].map((i) => unbox(triple.productElement(i))) as Entry;
    return sparseMatrixOf(numRows, numCols, Array.from(entries, entryOf));
  }

  static speye = (n: number): SparseMatrix => SparseMatrix.spdiag(new DenseVector(storage(n, 1).fill(1)));

  static spdiag(vector: Vector): SparseMatrix {
    const entries: Entry[] = [];
    vector.$eachActive((index, value) => entries.push([index, index, value]));
    return sparseMatrixOf(vector.size(), vector.size(), entries);
  }

  static sprand = (rows: number, cols: number, density: number, rng: Draws): SparseMatrix =>
    scattered(rows, cols, density, rng, () => rng.nextDouble());

  static sprandn = (rows: number, cols: number, density: number, rng: Draws): SparseMatrix =>
    scattered(rows, cols, density, rng, () => rng.nextGaussian());

  protected $at(row: number, col: number): number {
    const [line, index] = this.isTransposed ? [row, col] : [col, row];
    const start = this.colPtrs[line];
    const found = this.rowIndices.subarray(start, this.colPtrs[line + 1]).indexOf(index);
    return found < 0 ? 0 : this.values[start + found];
  }

  $eachActive(visit: Visitor): void {
    const { colPtrs, rowIndices, values } = this;
    for (let line = 0; line + 1 < colPtrs.length; line++)
      for (let k = colPtrs[line]; k < colPtrs[line + 1]; k++)
        if (this.isTransposed) visit(line, rowIndices[k], values[k]);
        else visit(rowIndices[k], line, values[k]);
  }

  $columns(): Vector[] {
    const { colPtrs, rowIndices, values } = this.isTransposed ? this.toSparseColMajor() : this;
    return Array.from({ length: this.$cols }, (_, col) => {
      const [start, end] = [colPtrs[col], colPtrs[col + 1]];
      return new SparseVector(this.$rows, rowIndices.slice(start, end), values.slice(start, end));
    });
  }

  copy(): SparseMatrix {
    const { colPtrs, rowIndices, values, isTransposed } = this;
    return new SparseMatrix(this.$rows, this.$cols, colPtrs, rowIndices, values.slice(), isTransposed);
  }

  transpose(): SparseMatrix {
    return new SparseMatrix(this.$cols, this.$rows, this.colPtrs, this.rowIndices, this.values, !this.isTransposed);
  }

  toString(maxLines = SPARSE_LINES, _maxLineWidth?: number): string {
    return sparseText(this, maxLines);
  }
}

/** Entries at one place are summed, and zeros are left out. */
export function sparseMatrixOf(numRows: number, numCols: number, entries: readonly Entry[]): SparseMatrix {
  checkShape(numRows, numCols);
  const merged: Entry[] = [];
  for (const [row, col, value] of [...entries].sort((a, b) => a[1] - b[1] || a[0] - b[0])) {
    if (row >>> 0 >= numRows || col >>> 0 >= numCols)
      requireThat(false, `A ${numRows} x ${numCols} matrix has no entry (${row}, ${col}).`);
    const last = merged.at(-1);
    if (last?.[0] === row && last[1] === col) last[2] += value;
    else merged.push([row, col, value]);
  }
  const kept = merged.filter(([, , value]) => value !== 0);
  const colPtrs = new Int32Array(numCols + 1);
  for (const [, col] of kept) colPtrs[col + 1]++;
  for (let col = 0; col < numCols; col++) colPtrs[col + 1] += colPtrs[col];
  const rowIndices = Int32Array.from(kept, ([row]) => row);
  const values = Float64Array.from(kept, ([, , value]) => value);
  return new SparseMatrix(numRows, numCols, colPtrs, rowIndices, values);
}

function scattered(numRows: number, numCols: number, density: number, rng: Draws, next: () => number): SparseMatrix {
  requireThat(numRows > 0 && numCols > 0, () => `A random matrix cannot be ${numRows} x ${numCols}.`);
  requireThat(density >= 0 && density <= 1, () => `density must be in [0, 1], not ${doubleToString(density)}.`);
  const places = randomPlaces(numRows, numCols, density, rng);
  const entries = places.map((place): Entry => [place % numRows, Math.floor(place / numRows), next()]);
  return sparseMatrixOf(numRows, numCols, entries);
}

function sideBySide(matrices: readonly Matrix[], shared: "rows" | "columns"): Matrix {
  if (matrices.length <= 1) return matrices[0] ?? DenseMatrix.zeros(0, 0);
  const numRows = matrices[0].numRows();
  const entries: Entry[] = [];
  let numCols = 0;
  for (const matrix of matrices) {
    const other = matrix.numRows();
    requireThat(other === numRows, `The matrices must have equally many ${shared}, not ${numRows} and ${other}.`);
    matrix.$eachActive((row, col, value) => entries.push([row, numCols + col, value]));
    numCols += matrix.numCols();
  }
  const joined = sparseMatrixOf(numRows, numCols, entries);
  return matrices.some((matrix) => matrix instanceof SparseMatrix) ? joined : joined.toDense();
}

export const Matrices = {
  dense: (numRows: number, numCols: number, values: Float64Array): Matrix => new DenseMatrix(numRows, numCols, values),
  sparse: (rows: number, cols: number, colPtrs: Int32Array, rowIndices: Int32Array, values: Float64Array): Matrix =>
    new SparseMatrix(rows, cols, colPtrs, rowIndices, values),
  zeros: DenseMatrix.zeros,
  ones: DenseMatrix.ones,
  eye: DenseMatrix.eye,
  diag: DenseMatrix.diag,
  rand: DenseMatrix.rand,
  randn: DenseMatrix.randn,
  speye: SparseMatrix.speye,
  sprand: SparseMatrix.sprand,
  sprandn: SparseMatrix.sprandn,
  horzcat: (matrices: readonly Matrix[]): Matrix => sideBySide(matrices, "rows"),

  vertcat(matrices: readonly Matrix[]): Matrix {
    const turned = matrices.map((matrix) => matrix.transpose());
    const stacked = sideBySide(turned, "columns").transpose();
    return stacked instanceof SparseMatrix ? stacked.toSparseColMajor() : stacked.toDenseColMajor();
  },
};
