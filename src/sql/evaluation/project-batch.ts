/** Computes a list of columns over a batch, each only when it is read. */

import { Batch } from "../columns/batch.ts";
import type { ColumnData } from "../columns/column.ts";
import { type Bound, Task } from "../expressions/bound.ts";

/** A column that depends on the order of rows, such as a random draw, is computed at once. */
export function projectBatch(columns: readonly Bound[], input: Batch, task: Task): Batch {
  const lazily = (rows: Batch, ready: readonly (ColumnData | undefined)[]): Batch =>
    new Batch(
      rows.length,
      (index) => ready[index] ?? columns[index].evaluate(rows, task),
      (subset) =>
        lazily(
          rows.take(subset),
          ready.map((column) => column?.take(subset)),
        ),
    );
  const hasState = columns.some((column) => column.stateful);
  return lazily(
    input,
    hasState ? columns.map((column) => (column.stateful ? column.evaluate(input, task) : undefined)) : [],
  );
}

export const evaluateAll = (values: readonly Bound[], batch: Batch, task = new Task(0)): ColumnData[] =>
  values.map((value) => value.evaluate(batch, task));
