/** The orders in which Scala's mutable maps list small integers, which fix the order of Spark's patterns. */
import { ChainedTable } from "../../../scala/collection/stores/chained-table.ts";
import { listEntries } from "../../../scala/collection/stores/store.ts";

/** The keys, added in this order to a table of this first capacity. */
export function hashOrder(keys: Iterable<number>, capacity?: number): number[] {
  const table = new ChainedTable<number, null>(capacity);
  for (const key of keys) table.with(key, null);
  return listEntries(table, (key) => key);
}

/** A map that has been serialized comes back with the smallest table that holds its entries. */
export const shippedCapacity = (size: number): number =>
  size === 0 ? 1 : 2 ** (32 - Math.clz32(Math.floor((size * 4) / 3) - 1));

/** Numbers boxed items from 0, by Scala's equality. The function gives -1 for any other item. */
export function ranksOf(items: readonly unknown[]): (item: unknown) => number {
  const ranks = new ChainedTable<unknown, number>();
  for (const [rank, item] of items.entries()) ranks.with(item, rank);
  return (item) => {
    const rank = ranks.get(item);
    return typeof rank === "number" ? rank : -1;
  };
}
