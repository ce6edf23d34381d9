/** Prints matrices as Spark does, cut to a number of lines and a width. */
import { doubleToString } from "../../../scala/runtime/number-text.ts";
import type { Matrix, SparseMatrix } from "./matrices.ts";

export const DENSE_LINES = 80;
export const SPARSE_LINES = 77;
export const DEFAULT_WIDTH = 80;
const GAP = 2;
/** The width of "... ( total)". */
const NOTE_WIDTH = 12;

export function denseText(matrix: Matrix, maxLines: number, maxWidth: number): string {
  const [numRows, numCols] = [matrix.numRows(), matrix.numCols()];
  const shownRows = Math.max(0, numRows > maxLines ? maxLines - 1 : numRows);
  const columns: string[][] = [];
  let used = 0;
  while (columns.length < numCols && used < maxWidth) {
    const cells = Array.from({ length: shownRows }, (_, row) => doubleToString(matrix.apply(row, columns.length)));
    const width = cells.reduce((most, cell) => Math.max(most, cell.length + GAP), 0);
    columns.push(cells.map((cell) => cell.padEnd(width)));
    used += width;
  }
  const isCut = columns.length < numCols;
  while (isCut && used + String(numCols).length + NOTE_WIDTH >= maxWidth) {
    if (columns.length === 0) return `${numRows} x ${numCols} matrix`;
    used -= columns.pop()?.[0]?.length ?? 0;
  }
  const lines = Array.from({ length: columns.length === 0 ? 0 : shownRows }, (_, row) => {
    const ending = row === 0 ? `... (${numCols} total)` : "...";
    return columns.map((cells) => cells[row]).join("") + (isCut ? ending : "");
  });
  return lines.join("\n") + (numRows > shownRows ? `\n... (${numRows} total)` : "");
}

export function sparseText(matrix: SparseMatrix, maxLines: number): string {
  const lines = [`${matrix.numRows()} x ${matrix.numCols()} CSCMatrix`];
  (matrix.isTransposed ? matrix.toSparseColMajor() : matrix).$eachActive((row, col, value) => {
    if (lines.length < maxLines) lines.push(`(${row},${col}) ${doubleToString(value)}`);
  });
  return lines.join("\n");
}
