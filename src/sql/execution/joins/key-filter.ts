/**
 * Spares a join the sorting or dealing of rows that can match nothing. The keys of the smaller side go in a hash table, by
 * which the larger side is filtered on its way from the shuffle. The output stays just the same.
 */

import type { Reservation } from "../../../scala/runtime/memory-budget.ts";
import { Batch } from "../../columns/batch.ts";
import { materialize } from "../../columns/measure.ts";
import { typesOf } from "../../expressions/attribute.ts";
import { Task } from "../../expressions/bound.ts";
import type { JoinSide, PhysicalOf } from "../../physical/nodes.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { HashTable, TABLE_BYTES_PER_ROW } from "./hash-table.ts";
import { compileJoin, keysOf, type Side } from "./join.ts";

/** Fewer rows are sorted in no time. */
const FEWEST_ROWS = 4096;
/** A side must have so many times the other's rows, or hashing those is likely to cost more than it saves. */
const LEAST_RATIO = 2;
/** The filter gives up, for later partitions too, at a batch of which more than this share passes. */
const MOST_PASSING = 0.75;
/** Likewise for a hash join, which looks up the rows that pass a second time. */
const MOST_PASSING_TWICE = 0.4;

/** A side of the join as it comes from its shuffle, which can be read again at little cost. */
export interface ShuffledSide {
  readonly partitions: readonly Partition[];
  /** Of all the partitions. */
  rows(): number;
}

/** Lists the rows of a batch that may match. */
type RowFilter = (batch: Batch) => Int32Array;

/** The partitions of a shuffle. `choose` may look at the rows of each, in any order, and give a filter for them. */
export type ThinnedSide = (choose: (rows: Iterable<Batch>) => RowFilter | undefined) => Partition[];

/** A filter by the keys of a broadcast, if it drops enough of the first batch. */
export function broadcastFilter(stream: Side, table: HashTable, rows: Iterable<Batch>): RowFilter | undefined {
  if (stream.keys.some((key) => key.stateful || key.mayFail)) return undefined;
  const task = new Task(0);
  const filter: RowFilter = (batch) => foundRows(table.find(keysOf(stream, batch, task), batch.length));
  const [first] = rows;
  const pays = first && first.length >= FEWEST_ROWS && filter(first).length <= MOST_PASSING_TWICE * first.length;
  return pays ? filter : undefined;
}

/** The keys of a partition in a table, if there is memory for one. */
function keyTable(side: Side, partition: Partition, task: Task, reservation: Reservation): HashTable | undefined {
  const types = typesOf(side.keys);
  const parts: Batch[] = [];
  for (const given of partition()) {
    const { batch, bytes } = materialize(Batch.of(keysOf(side, given, task)), types.length);
    if (!reservation.tryGrow(bytes + batch.length * TABLE_BYTES_PER_ROW)) return undefined;
    parts.push(batch);
  }
  const all = Batch.concat(types, parts);
  return new HashTable(
    types.map((_, k) => all.column(k)),
    types,
    all.length,
  );
}

/** In a sort by one key, nulls move other rows, and by how many rows there are: see `sort/arrival-order.ts`. */
function nullsDecideTies(side: Side, partition: Partition, task: Task): boolean {
  if (side.keys.length > 1 || !side.keys[0].nullable) return false;
  for (const batch of partition()) if (keysOf(side, batch, task)[0].hasNulls()) return true;
  return false;
}

function foundRows(heads: Int32Array): Int32Array {
  let count = 0;
  for (let row = 0; row < heads.length; row++) {
    const isFound = ~heads[row] >>> 31;
    heads[count] = row;
    count += isFound;
  }
  return heads.subarray(0, count);
}

/** The partitions of one side, perhaps without some rows that cannot reach the output. */
export function withoutUnmatchable(
  node: PhysicalOf<"sortMergeJoin">,
  side: JoinSide,
  own: ShuffledSide,
  other: ShuffledSide,
  query: QueryContext,
): readonly Partition[] {
  const { type } = node;
  const isKept = type === "full" || type === side || (side === "left" && (type === "anti" || type === "existence"));
  const { build: filtered, stream: filtering } = compileJoin(node, side, query);
  if (isKept || [...filtered.keys, ...filtering.keys].some((key) => key.stateful || key.mayFail)) return own.partitions;
  let hasGivenUp = false;
  function* run(partition: Partition, index: number): Iterable<Batch> {
    const task = new Task(index);
    const reservation = query.memory.reserve();
    const pays =
      !hasGivenUp &&
      own.rows() >= Math.max(FEWEST_ROWS, LEAST_RATIO * other.rows()) &&
      !nullsDecideTies(filtered, partition, task);
    let table = pays ? keyTable(filtering, other.partitions[index], task, reservation) : undefined;
    for (const batch of partition()) {
      const kept = table ? batch.keep(foundRows(table.find(keysOf(filtered, batch, task), batch.length))) : batch;
      if (table && kept.length > MOST_PASSING * batch.length) [table, hasGivenUp] = [undefined, true];
      if (!table) reservation.release();
      yield kept;
    }
    reservation.release();
  }
  return own.partitions.map((partition, index) => () => run(partition, index));
}
