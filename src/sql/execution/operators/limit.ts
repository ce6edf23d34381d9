/** Keeps the first rows, and asks its input for no batch beyond them. */

import type { Batch } from "../../columns/batch.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { Partition } from "../context/query-context.ts";
import { batchesOf } from "./partitions.ts";

/** The rows from `offset` until `count`, which is -1 for no limit. */
export function* limitedBatches(batches: Partition, count: number, offset = 0): Iterable<Batch> {
  const end = count < 0 ? Infinity : count;
  if (end === 0) return;
  let seen = 0;
  for (const batch of batches()) {
    const [from, until] = [Math.max(offset - seen, 0), Math.min(end - seen, batch.length)];
    if (from < until) yield batch.slice(from, until);
    seen += batch.length;
    if (seen >= end) return;
  }
}

export const localLimitPartitions = ({ count }: PhysicalOf<"localLimit">, inputs: Partition[]): Partition[] =>
  inputs.map((partition) => () => limitedBatches(partition, count));

export function globalLimitPartitions(
  { count, offset }: PhysicalOf<"globalLimit" | "collectLimit">,
  inputs: Partition[],
): Partition[] {
  return [() => limitedBatches(() => batchesOf(inputs), count, offset)];
}
