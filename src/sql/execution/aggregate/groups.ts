/** The groups that an aggregate holds in memory: their keys, and each function's states. */

import { batchRows } from "../../../scala/runtime/memory-budget.ts";
import { GroupTable } from "../../aggregates/group-table.ts";
import { Batch, rowRange, trueRows } from "../../columns/batch.ts";
import { type BooleanColumn, type ColumnData, takeInts } from "../../columns/column.ts";
import type { States } from "../../functions/aggregation.ts";
import type { Recipe, Step } from "./steps.ts";

export class Groups {
  private readonly table: GroupTable;
  private readonly states: States[];

  constructor(private readonly recipe: Recipe) {
    this.table = new GroupTable(recipe.keyTypes);
    this.states = recipe.steps.map((step) => step.aggregation.start());
    for (const states of this.states) states.grow(this.table.count);
  }

  get count(): number {
    return this.table.count;
  }

  /** The group of each row of a batch that starts with the keys. See `GroupTable` for `admits`. */
  number(batch: Batch, admits = true): Int32Array {
    const keys = this.recipe.keyTypes.map((_, i) => batch.column(i));
    const groups = this.table.number(keys, batch.length, admits);
    for (const states of this.states) states.grow(this.table.count);
    return groups;
  }

  /** Adds a batch of operands. A function's arguments are computed only for the rows that pass its filter. */
  add(operands: Batch, groups = this.number(operands)): void {
    for (const [i, { merges, reads, filter }] of this.recipe.steps.entries()) {
      const passing = filter === undefined ? undefined : trueRows(operands.column(filter) as BooleanColumn);
      const rows = passing ? operands.keep(passing) : operands;
      const columns = reads.map((place) => rows.column(place));
      const add = merges ? this.states[i].merger(columns) : this.states[i].adder(columns);
      add(passing ? takeInts(groups, passing) : groups, 0, rows.length);
    }
  }

  /** Takes in a batch that `save` gave. */
  restore(saved: Batch, groups: Int32Array): void {
    let place = this.recipe.keyTypes.length;
    for (const [i, { aggregation }] of this.recipe.steps.entries())
      this.states[i].merger(aggregation.state.map(() => saved.column(place++)))(groups, 0, saved.length);
  }

  /** The keys and the partial states. */
  save(): Iterable<Batch> {
    return this.batches(rowRange(0, this.count), () => false);
  }

  /** The keys and what each step gives, for these groups. */
  output(order = rowRange(0, this.count)): Iterable<Batch> {
    return this.batches(order, (step) => step.finishes);
  }

  keys(groups = rowRange(0, this.count)): ColumnData[] {
    return this.table.keys(groups);
  }

  bytes(): number {
    return this.states.reduce((sum, states) => sum + states.bytes(), this.table.bytes());
  }

  private *batches(order: Int32Array, finishes: (step: Step) => boolean): Iterable<Batch> {
    const rows = batchRows();
    for (let start = 0; start < order.length; start += rows) {
      const groups = order.subarray(start, start + rows);
      const values = this.recipe.steps.flatMap((step, i) =>
        finishes(step) ? [this.states[i].results(groups)] : this.states[i].partial(groups),
      );
      yield Batch.of([...this.table.keys(groups), ...values], groups.length);
    }
  }
}
