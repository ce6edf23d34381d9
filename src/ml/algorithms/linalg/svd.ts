/** The singular value decomposition of a dense matrix: Householder reflections make it bidiagonal, as in LAPACK. */
import type { Svd } from "./bidiagonal.ts";
import { bidiagonalSvd } from "./divide-and-conquer.ts";
import { signOf } from "./rotations.ts";

/** I - scale * axis * axisᵀ, on the entries from `start`. */
interface Reflection {
  readonly start: number;
  readonly axis: Float64Array;
  readonly scale: number;
  /** What it leaves at `start` in the vector that it was made to clear. */
  readonly head: number;
}

export function clearing(x: Float64Array, start: number): Reflection {
  const axis = x.slice(start);
  const first = axis[0];
  const rest = Math.hypot(...axis.subarray(1));
  if (rest === 0) return { start, axis, scale: 0, head: first };
  const head = -signOf(first) * Math.hypot(first, rest);
  for (let i = 1; i < axis.length; i++) axis[i] *= 1 / (first - head);
  axis[0] = 1;
  return { start, axis, scale: (head - first) / head, head };
}

export function reflect({ start, axis, scale }: Reflection, x: Float64Array): void {
  let along = 0;
  for (let i = 0; i < axis.length; i++) along += axis[i] * x[start + i];
  along *= scale;
  for (let i = 0; i < axis.length; i++) x[start + i] -= along * axis[i];
}

/** Reflects each row from `firstRow` on, a column at a time. */
function reflectRows({ start, axis, scale }: Reflection, columns: Float64Array[], firstRow: number): void {
  const along = new Float64Array(columns[0].length);
  for (const [j, weight] of axis.entries()) {
    const column = columns[start + j];
    for (let i = firstRow; i < along.length; i++) along[i] += weight * column[i];
  }
  for (const [j, weight] of axis.entries()) {
    const column = columns[start + j];
    for (let i = firstRow; i < along.length; i++) column[i] -= along[i] * (scale * weight);
  }
}

function restored(vector: Float64Array, size: number, reflections: readonly Reflection[]): Float64Array {
  const whole = new Float64Array(size);
  whole.set(vector);
  for (let k = reflections.length - 1; k >= 0; k--) reflect(reflections[k], whole);
  return whole;
}

/**
 * The thin decomposition of a matrix given column after column. For a square matrix the vectors have the signs that
 * Breeze's `svd` gives them.
 */
export function svd(matrix: Float64Array, numRows: number, numCols: number): Svd {
  if (numRows < numCols) {
    const transposed = matrix.map((_, at) => matrix[(at % numCols) * numRows + Math.floor(at / numCols)]);
    const { values, left, right } = svd(transposed, numCols, numRows);
    return { values, left: right, right: left };
  }
  const columns = Array.from({ length: numCols }, (_, j) => matrix.slice(j * numRows, (j + 1) * numRows));
  const ofColumns: Reflection[] = [];
  const ofRows: Reflection[] = [];
  for (let k = 0; k < numCols; k++) {
    ofColumns.push(clearing(columns[k], k));
    if (k + 1 === numCols) break;
    for (let j = k + 1; j < numCols; j++) reflect(ofColumns[k], columns[j]);
    const row = Float64Array.from(columns, (column) => column[k]);
    ofRows.push(clearing(row, k + 1));
    reflectRows(ofRows[k], columns, k + 1);
  }
  const heads = (reflections: Reflection[]): Float64Array => Float64Array.from(reflections, ({ head }) => head);
  const { values, left, right } = bidiagonalSvd(heads(ofColumns), heads(ofRows));
  return {
    values,
    left: left.map((vector) => restored(vector, numRows, ofColumns)),
    right: right.map((vector) => restored(vector, numCols, ofRows)),
  };
}
