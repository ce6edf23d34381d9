/** Spark's three ways to aggregate a partition. Each gives the groups in its own order, and that order is what users see. */

import { GroupTable } from "../../aggregates/group-table.ts";
import type { Batch } from "../../columns/batch.ts";
import type { ColumnData } from "../../columns/column.ts";
import { sortRows } from "../../columns/sort-rows.ts";
import { typesOf } from "../../expressions/attribute.ts";
import type { Strategy } from "../../functions/aggregation.ts";
import type { MemoryScope } from "../memory/scope.ts";
import { sortStably } from "../sort/sort-batches.ts";
import { Groups } from "./groups.ts";
import { cutAtKeys } from "./key-runs.ts";
import { hasQuickTable, quickTableOrder } from "./quick-table.ts";
import { SpillingGroups } from "./spilling.ts";
import type { Recipe } from "./steps.ts";

/** From batches of operands to batches of keys and of what each step gives. */
type Aggregator = (operands: Iterable<Batch>, recipe: Recipe, memory: MemoryScope) => Iterable<Batch>;

/** With this many groups, Spark stops hashing states that are objects, and sorts them. */
const OBJECT_HASH_LIMIT = 128;

function byKeys(groups: Groups): Int32Array {
  const keys = groups.keys().map((column) => ({ column: () => column, ascending: true, nullsFirst: true }));
  return sortRows(keys, groups.count);
}

/** Groups come in the order that they first appear, but see `quickTableOrder`. */
const hashing: Aggregator = function* (operands, recipe, memory) {
  const all = new SpillingGroups(recipe, memory);
  for (const batch of operands) all.add(batch);
  for (const groups of all.finish())
    yield* groups.output(groups.count > 1 && hasQuickTable(recipe) ? quickTableOrder(groups, recipe) : undefined);
};

/**
 * Likewise, unless a row follows the one that makes the 128th group. Then the groups are sorted, and in each the rows after
 * that one are added first, and the state of the earlier rows is merged into theirs.
 */
const hashingObjects: Aggregator = function* (operands, recipe, memory) {
  const keys = new GroupTable(recipe.keyTypes);
  const early = new SpillingGroups(recipe, memory);
  let late: SpillingGroups | undefined;
  for (const batch of operands) {
    let cut = 0;
    if (keys.count < OBJECT_HASH_LIMIT) {
      const numbers = keys.number(
        recipe.keyTypes.map((_, i) => batch.column(i)),
        batch.length,
      );
      cut = numbers.indexOf(OBJECT_HASH_LIMIT - 1) + 1 || batch.length;
      early.add(batch.slice(0, cut));
    }
    if (cut === batch.length) continue;
    late ??= new SpillingGroups(recipe, memory);
    late.add(cut === 0 ? batch : batch.slice(cut, batch.length));
  }
  for (const groups of early.finish()) {
    if (!late) yield* groups.output();
    else for (const saved of groups.save()) late.add(saved, true);
  }
  for (const groups of late?.finish() ?? []) yield* groups.output(byKeys(groups));
};

/** The input is sorted, so the groups of a batch are finished as soon as another key follows them. */
const streaming: Aggregator = function* (operands, recipe) {
  let groups = new Groups(recipe);
  const keysOf = (batch: Batch): ColumnData[] => recipe.keyTypes.map((_, i) => batch.column(i));
  for (const { batch, isFresh } of cutAtKeys(operands, keysOf)) {
    if (isFresh && groups.count > 0 && recipe.keyTypes.length > 0) {
      yield* groups.output();
      groups = new Groups(recipe);
    }
    groups.add(batch);
  }
  yield* groups.output();
};

/** What `streaming` gives over a stable sort by the keys, from the unsorted rows: it sorts the groups, which are fewer. */
export const sortingGroups: Aggregator = (operands, recipe, memory) => {
  const { keyTypes, steps } = recipe;
  const given = steps.flatMap(({ aggregation, finishes }) =>
    finishes ? [aggregation.dataType] : typesOf(aggregation.state),
  );
  const keys = keyTypes.map((_, index) => ({ index, ascending: true, nullsFirst: true }));
  function* unsorted(): Iterable<Batch> {
    const all = new SpillingGroups(recipe, memory);
    for (const batch of operands) all.add(batch);
    for (const groups of all.finish()) yield* groups.output();
  }
  return sortStably(unsorted(), [...keyTypes, ...given], keys, memory);
};

export const STRATEGIES: Readonly<Record<Strategy, Aggregator>> = {
  hash: hashing,
  objectHash: hashingObjects,
  sort: streaming,
};
