/** Cells that have no form as bytes, such as a user's buffer. They stay in memory, and a spill file holds their numbers. */
import type { Cell } from "../../columns/column.ts";

const pinned: Cell[] = [];

export const pin = (cell: Cell): number => pinned.push(cell) - 1;

export const pinnedCell = (number: number): Cell => pinned[number];

/** For when no spill file is left. */
export function unpinAll(): void {
  pinned.length = 0;
}
