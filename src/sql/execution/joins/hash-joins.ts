/** The joins that hold one side in a hash table: all of it if it is broadcast, or else a partition at a time. */

import type { Batch } from "../../columns/batch.ts";
import type { ColumnData } from "../../columns/column.ts";
import { flaggedRows } from "../../columns/flags.ts";
import { typesOf } from "../../expressions/attribute.ts";
import { Task } from "../../expressions/bound.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { BatchStore } from "../memory/batch-store.ts";
import { flatMapBatches } from "../operators/partitions.ts";
import { reserveForBroadcast, wholeBatch } from "./broadcast.ts";
import { HashTable, matchable, TABLE_BYTES_PER_ROW } from "./hash-table.ts";
import { HeldRows } from "./held-rows.ts";
import { compileJoin, type Join, keysOf } from "./join.ts";
import { joinBySorting } from "./join-by-sorting.ts";
import { broadcastFilter, type ThinnedSide } from "./key-filter.ts";
import { tableOrder } from "./table-order.ts";

class HashedRows {
  readonly keys: ColumnData[];
  readonly table: HashTable;
  readonly held: HeldRows;

  constructor(
    private readonly join: Join,
    rows: Batch,
    task: Task,
  ) {
    this.keys = keysOf(join.build, rows, task);
    this.table = new HashTable(this.keys, typesOf(join.build.keys), rows.length);
    this.held = new HeldRows(join, rows, this.table.next);
  }

  output(stream: Batch, task: Task): Iterable<Batch> {
    const heads = this.table.find(keysOf(this.join.stream, stream, task), stream.length);
    return this.held.output(stream, heads, task);
  }
}

/** NOT IN is true of anything if the list is empty. Otherwise it is never true of a null, or if the list has one. */
function notIn(join: Join, hashed: HashedRows, stream: Batch, task: Task): Iterable<Batch> {
  if (hashed.held.batch.length === 0) return [stream];
  if (hashed.keys[0].hasNulls()) return [];
  const valid = matchable(keysOf(join.stream, stream, task));
  return hashed.output(valid ? stream.keep(flaggedRows(valid)) : stream, task);
}

export function broadcastHashJoinPartitions(
  node: PhysicalOf<"broadcastHashJoin">,
  streamed: Partition[],
  broadcast: () => Batch,
  query: QueryContext,
  thinned?: ThinnedSide,
): Partition[] {
  const join = compileJoin(node, node.build, query);
  const hashed = (): HashedRows =>
    query.once(join, () => {
      const rows = new HashedRows(join, broadcast(), new Task(0));
      reserveForBroadcast(query.memory.reserve(), rows.table.bytes);
      return rows;
    });
  const needsMatches = !join.stream.isTracked && (join.test ?? "semi") === "semi";
  const inputs =
    needsMatches && thinned ? thinned((rows) => broadcastFilter(join.stream, hashed().table, rows)) : streamed;
  const outputs = flatMapBatches(inputs, (batch, task) =>
    node.nullAware ? notIn(join, hashed(), batch, task) : hashed().output(batch, task),
  );
  return outputs.map((partition) => () => (hashed().held.batch.length === 0 && needsMatches ? [] : partition()));
}

export function shuffledHashJoinPartitions(
  node: PhysicalOf<"shuffledHashJoin">,
  streamed: Partition[],
  built: Partition[],
  query: QueryContext,
): Partition[] {
  const join = compileJoin(node, node.build, query);
  const { types, keys, isTracked } = join.build;
  function* inMemory(stream: Partition, rows: Batch, task: Task): Iterable<Batch> {
    const hashed = new HashedRows(join, rows, task);
    for (const batch of stream()) yield* hashed.output(batch, task);
    if (isTracked && hashed.held.matched.includes(0))
      yield hashed.held.unmatched(tableOrder(hashed.keys, typesOf(keys), rows.length));
  }
  function* run(index: number): Iterable<Batch> {
    const store = new BatchStore(query.memory, types.length);
    const reservation = query.memory.reserve();
    try {
      store.addAll(built[index]());
      if (store.hasSpilled || !reservation.tryGrow(store.bytes + store.rows * TABLE_BYTES_PER_ROW))
        return yield* joinBySorting(node, streamed[index], () => store, new Task(index), query);
      const rows = wholeBatch(types, [...store]);
      store.release();
      yield* inMemory(streamed[index], rows, new Task(index));
    } finally {
      store.release();
      reservation.release();
    }
  }
  return streamed.map((_, index) => () => run(index));
}
