/** The triangular factor of a QR decomposition, with LAPACK's signs. Matrices are lists of rows. */
import { clearing, reflect } from "./svd.ts";

export function triangleOf(rows: readonly Float64Array[]): Float64Array[] {
  const columns = Array.from(rows[0], (_, col) => Float64Array.from(rows, (row) => row[col]));
  return Array.from({ length: Math.min(rows.length, columns.length) }, (_, i) => {
    const reflection = clearing(columns[i], i);
    for (const column of columns.slice(i + 1)) reflect(reflection, column);
    return Float64Array.from(columns, (column, col) => (col < i ? 0 : col === i ? reflection.head : column[i]));
  });
}

/** By back substitution; nothing if the square triangle is singular. */
export function inverseOfTriangle(rows: readonly Float64Array[]): Float64Array[] | undefined {
  if (rows.some((row, i) => row[i] === 0)) return undefined;
  const inverse = rows.map(() => new Float64Array(rows.length));
  for (let col = 0; col < rows.length; col++)
    for (let i = col; i >= 0; i--) {
      let rest = +(i === col);
      for (let k = i + 1; k <= col; k++) rest -= rows[i][k] * inverse[k][col];
      inverse[i][col] = rest / rows[i][i];
    }
  return inverse;
}
