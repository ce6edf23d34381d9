/** Computes a list of columns over a batch, each only when it is read. */

import { Batch } from "../columns/batch.ts";
import type { ColumnData } from "../columns/column.ts";
import type { Attribute } from "../expressions/attribute.ts";
import { type Bound, Task } from "../expressions/bound.ts";
import type { Resolved } from "../plan/resolved.ts";
import { partsOf } from "../plan/rewriting.ts";
import { compileAll, positionOf, type SubqueryRunner } from "./compile.ts";

/**
 * A branch of a conditional computes its inputs for its own rows alone. In a chain of projections that each read a column
 * twice, that would double the work at every step. So such a column is first computed for the whole batch.
 */
export function compileProjection(
  columns: readonly Resolved[],
  input: readonly Attribute[],
  runSubquery?: SubqueryRunner,
): Bound[] {
  const reads = columns.map((column) => partsOf(column, (part) => part.kind === "attribute"));
  const counts = new Map<number, number>();
  for (const { id } of reads.flat()) counts.set(id, (counts.get(id) ?? 0) + 1);
  return compileAll(columns, input, runSubquery).map((bound, i): Bound => {
    const shared = reads[i].filter(({ id }) => counts.get(id) !== 1).map((column) => positionOf(column, input));
    if (shared.length === 0) return bound;
    const evaluate: Bound["evaluate"] = (batch, task) => {
      for (const position of shared) batch.column(position);
      return bound.evaluate(batch, task);
    };
    return { ...bound, evaluate };
  });
}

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
