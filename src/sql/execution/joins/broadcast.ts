/** Gathers all the rows of a join's side in memory, once for the query. They cannot spill. */

import { OutOfMemoryError } from "../../../scala/runtime/exceptions.ts";
import { budgetBytes, type Reservation, reservedBytes } from "../../../scala/runtime/memory-budget.ts";
import { MB } from "../../../scala/runtime/memory-limit.ts";
import { requireMemory } from "../../../scala/runtime/require-memory.ts";
import { Batch } from "../../columns/batch.ts";
import { materialize } from "../../columns/measure.ts";
import { typesOf } from "../../expressions/attribute.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { DataType } from "../../types/data-type.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { batchesOf } from "../operators/partitions.ts";

/** So little is held whatever the budget says. */
export const FREE_BYTES = 4 * MB;

/** Reserves for something that a broadcast needs, or fails. */
export function reserveForBroadcast(reservation: Reservation, bytes: number): void {
  const isFree = reservation.bytes + bytes <= FREE_BYTES;
  if (!isFree && reservation.tryGrow(bytes)) return;
  if (!isFree && reservedBytes() + bytes > budgetBytes())
    throw new OutOfMemoryError(
      `The table that a join broadcasts does not fit in the ${Math.round(budgetBytes() / MB)} MB that Kindling keeps for rows here.`,
    ).$withHint(
      'Join on equal keys, with no broadcast hint, after spark.conf.set("spark.sql.autoBroadcastJoinThreshold", -1).',
    );
  // A refusal within the budget only says that memory is tight, and there may still be room.
  if (!isFree) requireMemory("the table that a join broadcasts", bytes);
  reservation.resize(reservation.bytes + bytes);
}

export function gatherBroadcast({ output }: PhysicalOf<"broadcast">, inputs: Partition[], query: QueryContext): Batch {
  const reservation = query.memory.reserve();
  const parts: Batch[] = [];
  for (const given of batchesOf(inputs)) {
    const { batch, bytes } = materialize(given, output.length);
    reserveForBroadcast(reservation, bytes);
    parts.push(batch);
  }
  return wholeBatch(typesOf(output), parts);
}

/** As one batch, which does not keep the parts alive. */
export const wholeBatch = (types: readonly DataType[], parts: readonly Batch[]): Batch =>
  materialize(Batch.concat(types, parts), types.length).batch;
