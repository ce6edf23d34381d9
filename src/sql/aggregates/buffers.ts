/** The partial state of a function for which Spark holds an object: one column, which plans call `buf`. */

import { type Cell, OpaqueCell } from "../columns/column.ts";
import type { VectorCell } from "../columns/vector-column.ts";
import type { Aggregation } from "../functions/aggregation.ts";
import type { DataType } from "../types/data-type.ts";
import { StructField } from "../types/struct-type.ts";
import { type Fold, roughBytes } from "./states.ts";

export const buffered = (type: DataType): Pick<Aggregation, "strategy" | "interpreted" | "state"> => ({
  strategy: "objectHash",
  interpreted: true,
  state: [new StructField("buf", type)],
});

/** Many doubles travel as a vector, whose column is one flat block. */
export const packed = (numbers: ArrayLike<number>): Cell[] => [
  { size: numbers.length, indices: null, values: Float64Array.from(numbers) } satisfies VectorCell,
];

/** For states that are objects of a user's or a library's own classes. They travel as they are, in a binary column. */
export const opaquely = <State>(
  merge: (state: State, other: State) => State,
): Pick<Fold<State>, "merge" | "partial"> => ({
  merge:
    ([column]) =>
    (state, row) =>
      merge(state, (column.get(row) as OpaqueCell).value as State),
  partial: (state) => [new OpaqueCell(state, roughBytes(state))],
});
