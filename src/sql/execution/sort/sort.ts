/** The sort operator: each partition by itself. */
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { keptForReuse } from "./reuse.ts";
import { sortBatches } from "./sort-batches.ts";
import { KeyedInput } from "./sort-keys.ts";

export function sortPartitions(
  node: PhysicalOf<"sort">,
  inputs: readonly Partition[],
  query: QueryContext,
): Partition[] {
  if (node.order.length === 0) return [...inputs];
  const input = new KeyedInput(node.order, node.child.output, query);
  const scope = query.memory;
  const { nullable } = node.order[0].child;
  const sorted = inputs.map(
    (partition, index) => () =>
      sortBatches(input.withKeys(partition(), index), input.types, input.keys, scope, nullable),
  );
  return node.reuse ? keptForReuse(node, node.reuse, sorted) : sorted;
}
