/** The scans whose rows are in this process: a local table, a range of numbers, and the cache. */

import { batchRows } from "../../../scala/runtime/memory-budget.ts";
import { application } from "../../application/application.ts";
import { Batch, selectColumns } from "../../columns/batch.ts";
import { LongColumn } from "../../columns/column.ts";
import { halvesOf } from "../../columns/longs.ts";
import { positionOf } from "../../evaluation/compile.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { Partition } from "../context/query-context.ts";
import { evenRuns, mapBatches } from "./partitions.ts";

export function localPartitions({ rows }: PhysicalOf<"localScan">): Partition[] {
  const count = Math.min(rows.length, application().parallelism);
  return evenRuns(rows.length, count, (start, end) => () => [rows.slice(start, end)]);
}

/** Adds by halves, which makes no bigint. */
function steps(first: bigint, step: bigint, length: number): LongColumn {
  const values = new BigInt64Array(length);
  values[0] = first;
  const halves = halvesOf(values);
  const [stepLow, stepHigh] = halvesOf(BigInt64Array.of(step));
  for (let i = 2; i < halves.length; i += 2) {
    halves[i] = halves[i - 2] + stepLow;
    halves[i + 1] = halves[i - 1] + stepHigh + (halves[i] >>> 0 < stepLow >>> 0 ? 1 : 0);
  }
  return new LongColumn(values);
}

/** Counts in batches, so that a long range never lies in memory. */
export function rangePartitions({ start, end, step, slices }: PhysicalOf<"range">): Partition[] {
  const total = (end - start + step - (step > 0n ? 1n : -1n)) / step;
  const most = BigInt(batchRows());
  function* batches(from: bigint, until: bigint): Iterable<Batch> {
    for (let row = from; row < until; row += most) {
      const length = Number(until - row < most ? until - row : most);
      yield new Batch(length, () => steps(start + row * step, step, length));
    }
  }
  const edge = (index: number): bigint => (BigInt(index) * total) / BigInt(slices);
  return Array.from({ length: total > 0n ? slices : 0 }, (_, index) => () => batches(edge(index), edge(index + 1)));
}

export function cachePartitions({ table, stored, output }: PhysicalOf<"cacheScan">): Partition[] {
  const places = output.map((column) => positionOf(column, stored));
  return mapBatches(table.partitions(), (batch) => selectColumns(batch, places));
}
