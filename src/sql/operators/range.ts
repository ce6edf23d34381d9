/** Counts from one number to another, in batches, so that a long range never lies in memory. */
import { requireThat } from "../../scala/runtime/exceptions.ts";
import { application } from "../application/application.ts";
import { Batch } from "../columns/batch.ts";
import { LongColumn } from "../columns/column.ts";
import { newAttribute } from "../expressions/bound.ts";
import type { Partition, Relation } from "../plan/relation.ts";
import type { PlanOf } from "../plan/written.ts";
import { LongType } from "../types/data-type.ts";
import { StructField } from "../types/struct-type.ts";

const BATCH_ROWS = 65536n;

function steps(first: bigint, step: bigint, length: number): LongColumn {
  const values = new BigInt64Array(length);
  values[0] = first;
  for (let i = 1; i < length; i++) values[i] = values[i - 1] + step;
  return new LongColumn(values);
}

export function range({ start, end, step, slices }: PlanOf<"range">): Relation {
  requireThat(step !== 0n, "A range with a step of 0 would never end.");
  requireThat(slices === undefined || slices > 0, `Ask for 1 or more partitions, not ${slices}.`);
  const total = (end - start + step - (step > 0n ? 1n : -1n)) / step;
  function* batches(from: bigint, until: bigint): Iterable<Batch> {
    for (let row = from; row < until; row += BATCH_ROWS) {
      const length = Number(until - row < BATCH_ROWS ? until - row : BATCH_ROWS);
      yield new Batch(length, () => steps(start + row * step, step, length));
    }
  }
  const partitions = (): Partition[] => {
    const count = total > 0n ? (slices ?? application().parallelism) : 0;
    const edge = (index: number): bigint => (BigInt(index) * total) / BigInt(count);
    return Array.from({ length: count }, (_, index) => () => batches(edge(index), edge(index + 1)));
  };
  return { output: [newAttribute(new StructField("id", LongType, false))], partitions };
}
