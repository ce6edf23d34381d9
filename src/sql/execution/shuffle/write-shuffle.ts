/** Runs the map side of a shuffle: every input partition in turn, dealt a chunk at a time. */

import type { Batch } from "../../columns/batch.ts";
import { joinBatches } from "../../columns/join-batches.ts";
import { materialize } from "../../columns/measure.ts";
import { bucketRows } from "../../columns/row-hash.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { DataType } from "../../types/data-type.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { dealerOf } from "./dealers.ts";
import { ShuffleOutput } from "./shuffle-output.ts";

/** Large enough that a partition's share of a chunk is worth a read, and small enough to be dealt within the caches. */
const CHUNK_ROWS = 1 << 17;
const CHUNK_BYTES = 1 << 23;

function* chunksOf(batches: Iterable<Batch>, types: readonly DataType[]): Iterable<Batch> {
  let parts: Batch[] = [];
  let [rows, bytes] = [0, 0];
  for (const given of batches) {
    if (given.length === 0) continue;
    const measured = materialize(given, types.length);
    parts.push(measured.batch);
    rows += given.length;
    bytes += measured.bytes;
    if (rows < CHUNK_ROWS && bytes < CHUNK_BYTES) continue;
    yield joinBatches(types, parts);
    [parts, rows, bytes] = [[], 0, 0];
  }
  if (rows > 0) yield joinBatches(types, parts);
}

/** A range shuffle may fill fewer partitions than it was asked for: see the output's `partitionCount`. */
export function writeShuffle(
  exchange: PhysicalOf<"exchange">,
  inputs: readonly Partition[],
  query: QueryContext,
): ShuffleOutput {
  const types = exchange.output.map((column) => column.dataType);
  const scope = query.memory;
  const dealer = dealerOf(exchange, inputs, query, scope);
  const output = new ShuffleOutput(types, inputs.length, dealer.count, scope);
  for (const map of inputs.keys()) {
    const { batches, targets } = dealer.start(map);
    for (const chunk of chunksOf(batches, types))
      if (targets) {
        const { rows, starts } = bucketRows(targets(chunk), dealer.count);
        output.add(map, chunk.take(rows), starts);
      } else output.add(map, chunk, Int32Array.of(0, chunk.length));
  }
  return output;
}
