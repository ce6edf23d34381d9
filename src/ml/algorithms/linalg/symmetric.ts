/** Symmetric matrices packed as their upper triangle, column after column, and Cholesky's method for them. */

/** Where a column starts, which is also the size of a matrix of that many columns. */
export const columnStart = (col: number): number => (col * (col + 1)) / 2;

export const diagonalAt = (col: number): number => columnStart(col) + col;

/** Adds the matrix times `x` to `sum`. */
export function addProduct(packed: Float64Array, x: Float64Array, sum: Float64Array): void {
  for (let col = 0, at = 0; col < x.length; at += ++col) {
    let across = 0;
    for (let row = 0; row < col; row++) {
      sum[row] += x[col] * packed[at + row];
      across += packed[at + row] * x[row];
    }
    sum[col] = sum[col] + x[col] * packed[at + col] + across;
  }
}

/** Divides `x[from..]`, up to `size`, by the transposed factor. Earlier entries count as zeros. */
function solveLower(factor: Float64Array, x: Float64Array, size: number, from = 0): void {
  for (let col = from, at = columnStart(from); col < size; at += ++col) {
    let rest = x[col];
    for (let row = from; row < col; row++) rest -= factor[at + row] * x[row];
    x[col] = rest / factor[at + col];
  }
}

/** The upper triangle U for which the matrix is UᵀU, or nothing if it is not positive definite. */
export function cholesky(packed: Float64Array, size: number): Float64Array | undefined {
  const factor = packed.slice();
  for (let col = 0; col < size; col++) {
    const column = factor.subarray(columnStart(col), columnStart(col + 1));
    solveLower(factor, column, col);
    let squares = 0;
    for (let row = 0; row < col; row++) squares += column[row] * column[row];
    if (!(column[col] > squares)) return undefined;
    column[col] = Math.sqrt(column[col] - squares);
  }
  return factor;
}

export function solveFactored(factor: Float64Array, right: Float64Array): Float64Array {
  const x = right.slice();
  solveLower(factor, x, x.length);
  for (let col = x.length - 1; col >= 0; col--) {
    const at = columnStart(col);
    x[col] /= factor[at + col];
    for (let row = 0; row < col; row++) x[row] -= x[col] * factor[at + row];
  }
  return x;
}

export function inverseDiagonal(factor: Float64Array, size: number): Float64Array {
  const unit = new Float64Array(size);
  return unit.slice().map((_, i) => {
    unit.fill(0)[i] = 1;
    solveLower(factor, unit, size, i);
    return unit.reduce((sum, value) => sum + value * value, 0);
  });
}
