/** `pivotfirst(column, value, v1, v2, ...)`: the second step of a pivot. It gives the value for each of the constants, as an array. */

import { cellKey } from "../columns/cell-key.ts";
import type { Cell } from "../columns/column.ts";
import type { Bound } from "../expressions/bound.ts";
import type { Aggregation } from "../functions/aggregation.ts";
import { ArgumentMismatch, expectArguments, type Family } from "../functions/definition.ts";
import { ArrayType } from "../types/data-type.ts";
import { StructField } from "../types/struct-type.ts";
import { aggregateFunction } from "./definition.ts";
import { folding } from "./states.ts";

function pivotFirst(args: readonly Bound[]): Aggregation {
  expectArguments(args, 2, Infinity);
  const [column, value, ...wanted] = args;
  const places = new Map<Cell, number[]>();
  for (const [place, { constant }] of wanted.entries()) {
    if (constant === undefined) throw new ArgumentMismatch("constants as the pivot's values");
    const key = cellKey(constant);
    places.set(key, [...(places.get(key) ?? []), place]);
  }
  const state = wanted.map(({ constant }) => new StructField(String(cellKey(constant ?? null)), value.dataType));
  return folding<Cell[]>(
    { dataType: new ArrayType(value.dataType), nullable: false, inputs: [column, value], state, interpreted: true },
    {
      zero: () => wanted.map(() => null),
      add:
        ([keys, values]) =>
        (cells, row) => {
          for (const place of places.get(cellKey(keys.get(row))) ?? []) cells[place] = values.get(row) ?? cells[place];
          return cells;
        },
      merge: (columns) => (cells, row) => cells.map((cell, place) => columns[place].get(row) ?? cell),
      partial: (cells) => cells,
      result: (cells) => cells.slice(),
    },
  );
}

export const pivoting: Family = {
  pivotfirst: aggregateFunction({
    doc: "The values of a pivot's row, in the order of its columns.",
    aggregate: pivotFirst,
  }),
};
