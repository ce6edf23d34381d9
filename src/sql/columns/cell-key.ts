/** Cells as keys of JavaScript's maps and sets. */
import type { Cell } from "./column.ts";

function structureText(cell: Cell): string {
  if (typeof cell === "string") return JSON.stringify(cell);
  if (cell === null || typeof cell !== "object") return String(cell);
  return `[${Object.values(cell).map(structureText)}]`;
}

/** A key for a JavaScript Map, the same for equal cells of one type. */
export const cellKey = (cell: Cell): Cell => (cell !== null && typeof cell === "object" ? structureText(cell) : cell);
