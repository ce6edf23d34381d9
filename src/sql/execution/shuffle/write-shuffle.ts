/** Runs the map side of a shuffle: every input partition in turn. */

import { Batch } from "../../columns/batch.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { narrowTargets, type Routed } from "./chunk.ts";
import { dealerOf, type MapTask } from "./dealers.ts";
import { ShuffleOutput } from "./shuffle-output.ts";

/** The columns are computed before the keys, as in Spark. */
function* routed({ batches, targets }: MapTask, width: number, count: number): Iterable<Routed> {
  for (const given of batches) {
    if (given.length === 0) continue;
    const columns = Array.from({ length: width }, (_, index) => given.column(index));
    const batch = Batch.of(columns, given.length);
    yield { batch, targets: targets ? narrowTargets(targets(batch), count) : new Uint8Array(batch.length) };
  }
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
  for (const map of inputs.keys()) output.write(map, routed(dealer.start(map), types.length, dealer.count));
  return output;
}
