/** Keeps the first rows of each window partition by their rank, as the sorted rows pass. */

import type { Batch } from "../../columns/batch.ts";
import type { ColumnData } from "../../columns/column.ts";
import { sameKey } from "../../columns/key-index.ts";
import { compileAll } from "../../evaluation/compile.ts";
import { evaluateAll } from "../../evaluation/project-batch.ts";
import { type Bound, Task } from "../../expressions/bound.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";

/** For batch after batch, a test of whether a row has the keys of the row before it. */
function repeats(keys: readonly Bound[], task: Task): (batch: Batch) => (row: number) => boolean {
  let last: { columns: ColumnData[]; row: number } | undefined;
  return (batch) => {
    const columns = evaluateAll(keys, batch, task);
    const goesOn = last !== undefined && sameKey(last.columns, columns)(last.row, 0);
    const same = sameKey(columns, columns);
    last = { columns, row: batch.length - 1 };
    return (row) => (row === 0 ? goesOn : same(row - 1, row));
  };
}

export function windowLimitPartitions(
  node: PhysicalOf<"windowLimit">,
  inputs: readonly Partition[],
  query: QueryContext,
): Partition[] {
  const { child, ranking, count } = node;
  const [isDense, hasTies] = [ranking.name === "dense_rank", ranking.name !== "row_number"];
  const partitionBy = compileAll(node.partitionBy, child.output, query.runSubquery);
  const orderBy = hasTies ? compileAll(node.orderBy, child.output, query.runSubquery) : [];
  return inputs.map(
    (input, index) =>
      function* () {
        const [partitions, peers] = [partitionBy, orderBy].map((keys) => repeats(keys, new Task(index)));
        let [place, rank] = [0, 0];
        for (const batch of input()) {
          if (batch.length === 0) continue;
          const [samePartition, ties] = [partitions(batch), peers(batch)];
          const kept = new Int32Array(batch.length);
          let keptCount = 0;
          for (let row = 0; row < batch.length; row++) {
            if (!samePartition(row)) place = rank = 0;
            place++;
            if (place === 1 || !hasTies || !ties(row)) rank = isDense ? rank + 1 : place;
            if (rank <= count) kept[keptCount++] = row;
          }
          if (keptCount > 0) yield batch.keep(kept.subarray(0, keptCount));
          if (rank > count && partitionBy.length === 0) return;
        }
      },
  );
}
