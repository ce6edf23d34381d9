/** The joins without keys, in which every held row is a candidate for every streamed one. */

import { application } from "../../application/application.ts";
import { type Batch, rowRange } from "../../columns/batch.ts";
import { Task } from "../../expressions/bound.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { BatchStore } from "../memory/batch-store.ts";
import { evenRuns, flatMapBatches } from "../operators/partitions.ts";
import { FREE_BYTES, wholeBatch } from "./broadcast.ts";
import { HeldRows, tested } from "./held-rows.ts";
import { compileJoin, type Join } from "./join.ts";

/** The held rows as one chain, from first to last. */
class NestedLoop {
  readonly held: HeldRows;

  constructor(join: Join, rows: Batch) {
    this.held = new HeldRows(join, rows, rowRange(1, rows.length + 1).fill(-1, -1));
  }

  heads(stream: Batch): Int32Array {
    return new Int32Array(stream.length).fill(this.held.batch.length > 0 ? 0 : -1);
  }

  output(stream: Batch, task: Task): Iterable<Batch> {
    return this.held.output(stream, this.heads(stream), task);
  }
}

/** Marks the held rows that match a row of these partitions, apart from those that have `isDone`. */
function markMatches(join: Join, loop: NestedLoop, streamed: Partition[], isDone: boolean[]): void {
  for (const [index, partition] of streamed.entries()) {
    if (isDone[index]) continue;
    const task = new Task(index);
    for (const batch of partition()) {
      if (join.condition) for (const _ of loop.held.pairs(batch, loop.heads(batch), task));
      else if (batch.length > 0) return void loop.held.matched.fill(1);
    }
    isDone[index] = true;
  }
}

export function nestedLoopJoinPartitions(
  node: PhysicalOf<"nestedLoopJoin">,
  streamed: Partition[],
  broadcast: () => Batch,
  query: QueryContext,
): Partition[] {
  const join = compileJoin(node, node.build, query);
  const loop = (): NestedLoop => query.once(join, () => new NestedLoop(join, broadcast()));
  const paired = flatMapBatches(streamed, (batch, task) => loop().output(batch, task));
  if (!join.build.isTracked) return paired;

  const isDone: boolean[] = [];
  const settled = (): HeldRows => {
    markMatches(join, loop(), streamed, isDone);
    return loop().held;
  };
  if (join.test) {
    // Spark tests the left rows in the driver, and then cuts them as it cuts a `Seq`.
    const { batch, matched } = settled();
    const rows = tested(join, batch, matched);
    return evenRuns(rows.length, application().parallelism, (start, end) => () => [rows.slice(start, end)]);
  }
  function* noting(partition: Partition, index: number): Iterable<Batch> {
    yield* partition();
    isDone[index] = true;
  }
  return [...paired.map((partition, index) => () => noting(partition, index)), () => [settled().unmatched()]];
}

/** A partition for each pair of partitions. If the right one has spilled, it is paired a batch at a time, in another order. */
export function cartesianPartitions(
  node: PhysicalOf<"cartesianProduct">,
  lefts: Partition[],
  rights: Partition[],
  query: QueryContext,
): Partition[] {
  const join = compileJoin(node, "right", query);
  const { types } = join.build;
  function* product(left: Partition, right: Partition, task: Task): Iterable<Batch> {
    const store = new BatchStore(query.memory, types.length);
    try {
      store.addAll(right());
      const blocks = store.hasSpilled && store.bytes > FREE_BYTES ? store : [wholeBatch(types, [...store])];
      for (const batch of left()) for (const block of blocks) yield* new NestedLoop(join, block).output(batch, task);
    } finally {
      store.release();
    }
  }
  return lefts.flatMap((left, i) =>
    rights.map((right, j) => () => product(left, right, new Task(i * rights.length + j))),
  );
}
