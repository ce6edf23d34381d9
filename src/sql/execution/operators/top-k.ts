/** Finds the first rows of an order without sorting them all, and breaks ties as Spark does. */

import { Batch, sideBySide } from "../../columns/batch.ts";
import { leastCandidates, leastRows, mergeRuns } from "../../columns/least-rows.ts";
import { materialize } from "../../columns/measure.ts";
import type { RowOrder } from "../../columns/ordering.ts";
import { rowOrder } from "../../columns/sort-rows.ts";
import { compileAll } from "../../evaluation/compile.ts";
import { projectBatch } from "../../evaluation/project-batch.ts";
import { typesOf } from "../../expressions/attribute.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { limitedBatches } from "./limit.ts";
import { mapBatches } from "./partitions.ts";

/**
 * Each partition finds its leaders. Spark's driver then merges those if it collects this very node, and otherwise one
 * task selects from them all, which leaves other tied rows.
 */
export function topKPartitions(
  node: PhysicalOf<"topK">,
  inputs: Partition[],
  query: QueryContext,
  isCollected: boolean,
): Partition[] {
  const { child, count, offset, order } = node;
  const keys = compileAll(order, child.output, query.runSubquery);
  const columns = compileAll(node.columns, child.output, query.runSubquery);
  // The keys travel as further columns, so that each is computed once.
  const width = child.output.length;
  const types = typesOf([...child.output, ...keys]);
  const keyed = mapBatches(inputs, (batch, task) => sideBySide(batch, width, projectBatch(keys, batch, task)));
  const orderOf = (batch: Batch): RowOrder =>
    rowOrder(
      order.map(({ ascending, nullsFirst }, i) => ({ column: () => batch.column(width + i), ascending, nullsFirst })),
    );

  const leadersOf = (batches: Iterable<Batch>): Batch => {
    let parts: Batch[] = [];
    let rows = 0;
    for (const batch of batches) {
      if (rows > 4 * count) {
        const seen = Batch.concat(types, parts);
        parts = [materialize(seen.take(leastCandidates(rows, count, orderOf(seen))), types.length).batch];
        rows = parts[0].length;
      }
      parts.push(batch);
      rows += batch.length;
    }
    const seen = Batch.concat(types, parts);
    return seen.take(leastRows(rows, count, orderOf(seen)));
  };
  const merged = (best: Batch, next: Batch): Batch => {
    const both = Batch.concat(types, [best, next]);
    return both.take(mergeRuns(best.length, both.length, count, orderOf(both)));
  };
  const first = (): Batch => {
    if (keyed.length === 1) return leadersOf(keyed[0]());
    const leaders = keyed.map((partition) => materialize(leadersOf(partition()), types.length).batch);
    return isCollected ? leaders.reduce(merged, Batch.ofRows(types, [])) : leadersOf(leaders);
  };
  const result: Partition = () => limitedBatches(() => [first()], count, offset);
  return mapBatches([result], (batch, task) => projectBatch(columns, batch, task));
}
