/** Sorts all rows, or each partition's. Ties keep their order. */
import type { Batch } from "../columns/batch.ts";
import { leastRows, mergeRuns } from "../columns/least-rows.ts";
import { isOrderable, type RowOrder } from "../columns/ordering.ts";
import { rowOrder, type SortColumn, sortRows } from "../columns/sort-rows.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { bind } from "../expressions/bind.ts";
import { allAttributes, reference } from "../expressions/scope.ts";
import { allRows, columnsOf, gather, mapPartitions, type Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";
import { attributeOf, projectBatch } from "./project.ts";

export function sort({ child: below, order, global }: PlanOf<"sort">, child: Relation): Relation {
  // Spark lets a sort ask for aggregates only when no filter stands between it and the grouping.
  const scope = below.kind === "filter" ? child : (child.grouped ?? child);
  const keys = order.map((key) => bind(key.child, scope));
  for (const { dataType, text } of keys)
    if (!isOrderable(dataType))
      throw new AnalysisException(`Cannot sort by ${text}: a ${dataType.simpleString()} has no order`);

  // The keys travel as further columns, so that each is computed in its row's own partition.
  const carried = allAttributes(child).map((attribute, index) => reference(attribute, index));
  const columns = [...carried, ...keys];
  const keyed = mapPartitions(child, { output: columns.map(attributeOf) }, (batch, task) =>
    projectBatch(columns, batch, task),
  );
  const keysOf = (batch: Batch): SortColumn[] =>
    order.map(({ ascending, nullsFirst }, i) => ({
      column: () => batch.column(carried.length + i),
      ascending,
      nullsFirst,
    }));
  const orderOf = (batch: Batch): RowOrder => rowOrder(keysOf(batch));
  const sorted = (batch: Batch): Batch => batch.take(sortRows(keysOf(batch), batch.length));

  if (!global)
    return {
      ...columnsOf(child),
      partitions: () => keyed.partitions().map((partition) => () => [sorted(gather(keyed, partition()))]),
    };
  const firstRows = (count: number): Batch => {
    const leaders = keyed.partitions().map((partition) => {
      const batch = gather(keyed, partition());
      return batch.take(leastRows(batch.length, count, orderOf(batch)));
    });
    return leaders.reduce(
      (best, next) => {
        const both = gather(keyed, [best, next]);
        return both.take(mergeRuns(best.length, both.length, count, orderOf(both)));
      },
      gather(keyed, []),
    );
  };
  // Spark merges the small partitions of a shuffle into one.
  return { ...columnsOf(child), partitions: () => [() => [sorted(allRows(keyed))]], firstRows };
}
