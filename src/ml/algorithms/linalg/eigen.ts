/** The eigenvalues and eigenvectors of a symmetric matrix, by Jacobi's rotations. */
import { identity, ROUNDOFF, rotate, signOf } from "./rotations.ts";

const MOST_SWEEPS = 60;

export interface Eigen {
  /** Ascending. */
  readonly values: Float64Array;
  /** A unit vector for each value, of either sign. */
  readonly vectors: Float64Array[];
}

/** Clears the entry at (p, q), unless it is negligible. */
function clear(rows: Float64Array[], vectors: Float64Array[], p: number, q: number): boolean {
  const [first, second, across] = [rows[p][p], rows[q][q], rows[p][q]];
  if (!(Math.abs(across) > ROUNDOFF * Math.sqrt(Math.abs(first * second)))) return false;
  const cot = (first - second) / (2 * across);
  const tan = signOf(cot) / (Math.abs(cot) + Math.hypot(cot, 1));
  const cos = 1 / Math.hypot(tan, 1);
  rotate(rows[p], rows[q], cos, tan * cos);
  rotate(vectors[p], vectors[q], cos, tan * cos);
  rows[p][p] = first + tan * across;
  rows[q][q] = second - tan * across;
  rows[p][q] = rows[q][p] = 0;
  for (let i = 0; i < rows.length; i++) {
    rows[i][p] = rows[p][i];
    rows[i][q] = rows[q][i];
  }
  return true;
}

/** `matrix` holds all `size * size` entries. */
export function symmetricEigen(matrix: Float64Array, size: number): Eigen {
  const rows = Array.from({ length: size }, (_, i) => matrix.slice(i * size, (i + 1) * size));
  const vectors = identity(size);
  for (let sweep = 0, changed = true; changed && sweep < MOST_SWEEPS; sweep++) {
    changed = false;
    for (let p = 0; p < size; p++) for (let q = p + 1; q < size; q++) if (clear(rows, vectors, p, q)) changed = true;
  }
  const order = Array.from(rows.keys()).sort((a, b) => rows[a][a] - rows[b][b]);
  return { values: Float64Array.from(order, (k) => rows[k][k]), vectors: order.map((k) => vectors[k]) };
}
