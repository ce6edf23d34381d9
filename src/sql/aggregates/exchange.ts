/**
 * The way that rows take through Spark's aggregation: each partition makes a partial state for each of its groups, and a
 * shuffle brings those together. That way fixes the order of the groups, and the order in which sums are rounded.
 */
import { rowRange } from "../columns/batch.ts";
import { type ColumnData, takeInts } from "../columns/column.ts";
import { columnOrder, orderByKeys } from "../columns/ordering.ts";
import { bucketRows, shufflePartitionCount, shufflePartitions } from "../hashing/row-hash.ts";
import { type DataType, isAtomic } from "../types/data-type.ts";
import { type Strategy, validInAll } from "./definition.ts";
import { firstRowOfEach, type Groups, groupRows } from "./groups.ts";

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

export interface Stage {
  readonly strategy: Strategy;
  /** False if each group's rows are already in one partition. */
  readonly shuffled: boolean;
  /** False if nothing is finished after the shuffle: the states are only merged, or there are none. */
  readonly finishes: boolean;
}

/** Before the last step Spark tries a quicker table, which takes no null key and whose groups come out first. */
function nullKeysLast(order: Int32Array, { columns, types }: Keys): Int32Array {
  const valid = validInAll(columns);
  if (valid === null || !types.every(isAtomic)) return order;
  return takeInts(
    order,
    bucketRows(
      order.map((group) => 1 - valid[group]),
      2,
    ).rows,
  );
}

/** The merged partitions of a shuffle are read sender by sender, and each sender's in the order of their numbers. */
function afterShuffle(sent: Int32Array, { columns, types }: Keys, senders: Groups): Int32Array {
  const sortedBy = (order: Int32Array, { ids, count }: Groups): Int32Array =>
    takeInts(order, bucketRows(takeInts(ids, order), count).rows);
  const count = shufflePartitionCount();
  return sortedBy(sortedBy(sent, { ids: shufflePartitions(columns, types, sent.length, count), count }), senders);
}

/** `keys` has a row for each group, and `senders` the first partition that holds it. */
function groupOrder(keys: Keys, senders: Groups, { strategy, shuffled, finishes }: Stage): Int32Array {
  const seen = rowRange(0, senders.ids.length);
  if (keys.columns.length === 0) return seen;
  if (strategy === "sort" || (strategy === "objectHash" && seen.length >= OBJECT_HASH_LIMIT))
    return seen.sort(orderByKeys(keys.columns.map((column) => () => columnOrder(column, true, true))));
  const sent = strategy === "hash" ? nullKeysLast(seen, keys) : seen;
  const received = shuffled ? afterShuffle(sent, keys, senders) : sent;
  return strategy === "hash" && !finishes ? nullKeysLast(received, keys) : received;
}

/** Turns the ids of one partition's groups into those of its partial states, and gives the count of all so far. */
function numberPartials(ids: Int32Array, start: number, latest: Int32Array, groupOfPartial: Int32Array): number {
  let count = start;
  for (let row = 0; row < ids.length; row++) {
    const group = ids[row];
    if (latest[group] < start) {
      groupOfPartial[count] = group;
      latest[group] = count++;
    }
    ids[row] = latest[group];
  }
  return count;
}

/** `ends` has the row after each partition's last. */
export function exchange(keys: Keys, ends: readonly number[], stage: Stage): Exchange {
  const groups = groupRows(keys.columns, ends.at(-1) ?? 0);
  const { ids } = groups;
  const firstRows = firstRowOfEach(groups);
  const latest = new Int32Array(groups.count).fill(-1);
  const groupOfPartial = new Int32Array(Math.min(ids.length, groups.count * ends.length));
  const senders = { ids: new Int32Array(groups.count), count: ends.length };
  let [count, group] = [0, 0];
  for (const [index, end] of ends.entries()) {
    count = numberPartials(ids.subarray(ends[index - 1] ?? 0, end), count, latest, groupOfPartial);
    while (group < groups.count && firstRows[group] < end) senders.ids[group++] = index;
  }
  const order = groupOrder(takeKeys(keys, firstRows), senders, stage);
  return { partials: { ids, count }, groupOfPartial: groupOfPartial.subarray(0, count), firstRows, order };
}
