/** The keys of a sort as columns of its batches, and comparisons between rows of different batches. */

import { Batch } from "../../columns/batch.ts";
import { compareCells } from "../../columns/ordering.ts";
import { sortRows } from "../../columns/sort-rows.ts";
import { compile, positionOf } from "../../evaluation/compile.ts";
import type { Attribute } from "../../expressions/attribute.ts";
import { type Bound, Task } from "../../expressions/bound.ts";
import type { ResolvedOrder } from "../../plan/resolved.ts";
import type { DataType } from "../../types/data-type.ts";
import type { QueryContext } from "../context/query-context.ts";

export interface SortKey {
  /** Of the column in a batch. */
  readonly index: number;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

/** The rows in order. Ties keep theirs. */
export const orderOfRows = (batch: Batch, keys: readonly SortKey[]): Int32Array =>
  sortRows(
    keys.map((key) => ({ ...key, column: () => batch.column(key.index) })),
    batch.length,
  );

/** It makes cells, so it suits a search and not a sort. */
export function compareRows(keys: readonly SortKey[], left: Batch, i: number, right: Batch, j: number): number {
  for (const { index, ascending, nullsFirst } of keys) {
    const a = left.column(index).get(i);
    const b = right.column(index).get(j);
    const order = compareCells(a, b);
    if (order !== 0) return (a === null || b === null ? nullsFirst : ascending) ? order : -order;
  }
  return 0;
}

/** An order over some input. Keys that are no column of the input travel as further columns. */
export class KeyedInput {
  readonly keys: readonly SortKey[];
  /** Of the input's columns, and then of the computed keys. */
  readonly types: readonly DataType[];
  private readonly computed: Bound[] = [];

  constructor(
    order: readonly ResolvedOrder[],
    private readonly input: readonly Attribute[],
    query: QueryContext,
  ) {
    this.keys = order.map(({ child, ascending, nullsFirst }) => ({
      index:
        child.kind === "attribute"
          ? positionOf(child, input)
          : input.length + this.computed.push(compile(child, input, query.runSubquery)) - 1,
      ascending,
      nullsFirst,
    }));
    this.types = [...input, ...this.computed].map((column) => column.dataType);
  }

  *withKeys(batches: Iterable<Batch>, partition: number): Iterable<Batch> {
    const task = new Task(partition);
    const width = this.input.length;
    for (const batch of batches) {
      const keys = this.computed.map((key) => key.evaluate(batch, task));
      yield keys.length === 0
        ? batch
        : new Batch(batch.length, (index) => (index < width ? batch.column(index) : keys[index - width]));
    }
  }
}
