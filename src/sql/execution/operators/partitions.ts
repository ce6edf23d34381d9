/** Ways to make an operator's partitions from those of its input. */
import type { Batch } from "../../columns/batch.ts";
import { Task } from "../../expressions/bound.ts";
import type { Partition } from "../context/query-context.ts";

/** Turns each batch into any number of others. Every pass over a partition is a task of its own. */
export function flatMapBatches(
  inputs: readonly Partition[],
  transform: (batch: Batch, task: Task) => Iterable<Batch>,
): Partition[] {
  function* run(partition: Partition, task: Task): Iterable<Batch> {
    for (const batch of partition()) yield* transform(batch, task);
  }
  return inputs.map((partition, index) => () => run(partition, new Task(index)));
}

export const mapBatches = (inputs: readonly Partition[], transform: (batch: Batch, task: Task) => Batch): Partition[] =>
  flatMapBatches(inputs, (batch, task) => [transform(batch, task)]);

/** One partition after another. Each is computed only when it is reached. */
export function* batchesOf(partitions: readonly Partition[]): Iterable<Batch> {
  for (const partition of partitions) yield* partition();
}

/** A batch in pieces of no more than `rows`, for an operator that makes many rows of each. */
export function* piecesOf(batch: Batch, rows: number): Iterable<Batch> {
  for (let start = 0; start < batch.length; start += rows)
    yield batch.slice(start, Math.min(start + rows, batch.length));
}

/** Cuts `length` items into `count` runs, as Spark cuts a `Seq`. */
export function evenRuns<Run>(length: number, count: number, run: (start: number, end: number) => Run): Run[] {
  const edge = (index: number): number => Math.floor((index * length) / count);
  return Array.from({ length: count }, (_, index) => run(edge(index), edge(index + 1)));
}

/** Merges neighbours. Asked for one partition, it gives one even of none. */
export function coalescePartitions(inputs: readonly Partition[], wanted: number): Partition[] {
  const count = wanted === 1 ? 1 : Math.min(wanted, inputs.length);
  return evenRuns(inputs.length, count, (start, end) => () => batchesOf(inputs.slice(start, end)));
}
