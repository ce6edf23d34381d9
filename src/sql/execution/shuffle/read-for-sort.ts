/**
 * Reads a shuffle for a sort. If the keys of the shuffle are among those of the sort, rows that tie are in one partition.
 * The order of the partitions then leaves no trace, so the rows can come as they arrived, which is often sorted already.
 */

import type { Batch } from "../../columns/batch.ts";
import { positionOf } from "../../evaluation/compile.ts";
import type { Attribute } from "../../expressions/attribute.ts";
import { exchangeOf, type PhysicalOf, type ShuffleRange } from "../../physical/nodes.ts";
import type { Resolved } from "../../plan/resolved.ts";
import type { ShuffleOutput } from "./shuffle-output.ts";

/** -1 for a key that has to be computed. */
const placeOf = (key: Resolved, columns: readonly Attribute[]): number =>
  key.kind === "attribute" ? positionOf(key, columns) : -1;

/** The places of the sort's keys, if the order of the partitions leaves no trace in its output. */
export function keysThatMix({ order, child }: PhysicalOf<"sort">): number[] | undefined {
  const exchange = exchangeOf(child);
  if (exchange?.kind !== "exchange" || exchange.shuffle.kind !== "hash") return undefined;
  const sorted = order.map((key) => placeOf(key.child, child.output));
  const isSorted = (key: Resolved): boolean => sorted.includes(placeOf(key, exchange.child.output));
  return !sorted.includes(-1) && exchange.shuffle.keys.every(isSorted) ? sorted : undefined;
}

export function readForSort(keys: readonly number[], output: ShuffleOutput, range: ShuffleRange): Iterable<Batch> {
  // In a sort by one key, nulls move other rows: see `sort/arrival-order.ts`.
  return keys.length === 1 && output.hasNulls(keys[0]) ? output.read(range) : output.readMixed(range);
}
