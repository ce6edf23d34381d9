/**
 * The way that rows take through Spark's aggregation: each partition makes a partial state for each of its groups, and a
 * shuffle brings those together. That way fixes the order of the groups, and the order in which sums are rounded.
 */
import { rowRange } from "../columns/batch.ts";
import { type ColumnData, takeInts } from "../columns/column.ts";
import { columnOrder, orderByKeys } from "../columns/ordering.ts";
import { bucketRows, shufflePartitionCount, shufflePartitions } from "../shuffle.ts";
import type { DataType } from "../types/data-type.ts";
import type { Strategy } from "./definition.ts";
import { crossGroups, firstRowOfEach, type Groups, groupRows } from "./groups.ts";

/** With this many groups, Spark stops hashing states that are objects, and sorts them. */
const OBJECT_HASH_LIMIT = 128;

export interface Exchange {
  /** The partial state of each row. */
  readonly partials: Groups;
  /** The group of each partial state; these are in the order of the partitions. */
  readonly groupOfPartial: Int32Array;
  /** A row of each group. */
  readonly firstRows: Int32Array;
  /** The groups in the order that they come out. */
  readonly order: Int32Array;
}

export interface Keys {
  readonly columns: readonly ColumnData[];
  readonly types: readonly DataType[];
}

export const takeKeys = ({ columns, types }: Keys, rows: Int32Array): Keys => ({
  columns: columns.map((column) => column.take(rows)),
  types,
});

/** The merged partitions of a shuffle are read sender by sender, and each sender's in the order of their numbers. */
function arrivalOrder({ columns, types }: Keys, senders: Groups): Int32Array {
  const count = shufflePartitionCount();
  const byReceiver = bucketRows(shufflePartitions(columns, types, senders.ids.length, count), count).rows;
  return takeInts(byReceiver, bucketRows(takeInts(senders.ids, byReceiver), senders.count).rows);
}

/** `partitions` gives each row's partition. Rows that are not `shuffled` are already together with their group. */
export function exchange(keys: Keys, partitions: Groups, strategy: Strategy, shuffled: boolean): Exchange {
  const groups = groupRows(keys.columns, partitions.ids.length);
  const partials = partitions.count > 1 ? crossGroups(partitions, groups) : groups;
  const firstRows = firstRowOfEach(groups);
  const groupOfPartial =
    partials === groups ? rowRange(0, groups.count) : takeInts(groups.ids, firstRowOfEach(partials));
  let order = rowRange(0, groups.count);
  if (keys.columns.length > 0) {
    const groupKeys = takeKeys(keys, firstRows);
    if (strategy === "sort" || (strategy === "objectHash" && groups.count >= OBJECT_HASH_LIMIT))
      order.sort(orderByKeys(groupKeys.columns.map((column) => () => columnOrder(column, true, true))));
    else if (shuffled)
      order = arrivalOrder(groupKeys, { ids: takeInts(partitions.ids, firstRows), count: partitions.count });
  }
  return { partials, groupOfPartial, firstRows, order };
}
