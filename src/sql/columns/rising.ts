/** Tells whether columns are sorted already. */

import { type ColumnData, DecimalColumn, LongColumn, NumberColumn } from "./column.ts";
import { halvesOf } from "./longs.ts";
import { compareCells } from "./ordering.ts";

function doublesRise(values: Float64Array): boolean {
  for (let row = 1; row < values.length; row++) if (!(values[row - 1] <= values[row])) return false;
  return true;
}

function longsRise(halves: Int32Array): boolean {
  for (let at = 2; at < halves.length; at += 2) {
    const rises =
      halves[at - 1] === halves[at + 1] ? halves[at - 2] >>> 0 <= halves[at] >>> 0 : halves[at - 1] < halves[at + 1];
    if (!rises) return false;
  }
  return true;
}

function rises(column: ColumnData): boolean {
  if (column.hasNulls()) return false;
  if (column instanceof LongColumn) return longsRise(halvesOf(column.values));
  return (column instanceof NumberColumn || column instanceof DecimalColumn) && doublesRise(column.values);
}

/** Whether the parts, of which none is empty, hold numbers that are never null and never less than the one before. */
export const neverFalls = (parts: readonly ColumnData[]): boolean =>
  parts.every(
    (part, i) => rises(part) && (i === 0 || compareCells(parts[i - 1].get(parts[i - 1].length - 1), part.get(0)) <= 0),
  );
