/** Computes one list of columns from each row, or several lists, each of which makes a row. */

import { Batch } from "../../columns/batch.ts";
import { compileAll } from "../../evaluation/compile.ts";
import { compileProjection, projectBatch } from "../../evaluation/project-batch.ts";
import { typesOf } from "../../expressions/attribute.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { flatMapBatches, mapBatches, piecesOf } from "./partitions.ts";

/** About the most rows that an expanded batch has. */
const EXPANDED_ROWS = 1 << 18;

export function projectPartitions(node: PhysicalOf<"project">, inputs: Partition[], query: QueryContext): Partition[] {
  const columns = compileProjection(node.columns, node.child.output, query.runSubquery);
  return mapBatches(inputs, (batch, task) => projectBatch(columns, batch, task));
}

/** Of `count` runs of `length` rows: the first row of each, then the second of each, and so on. */
function takingTurns(count: number, length: number): Int32Array {
  const rows = new Int32Array(count * length);
  for (let row = 0, at = 0; row < length; row++) for (let run = 0; run < count; run++) rows[at++] = run * length + row;
  return rows;
}

export function expandPartitions(node: PhysicalOf<"expand">, inputs: Partition[], query: QueryContext): Partition[] {
  const projections = node.projections.map((columns) => compileAll(columns, node.child.output, query.runSubquery));
  const types = typesOf(node.output);
  return flatMapBatches(inputs, function* (batch, task) {
    for (const piece of piecesOf(batch, Math.ceil(EXPANDED_ROWS / projections.length))) {
      const runs = projections.map((columns) => projectBatch(columns, piece, task));
      yield Batch.concat(types, runs).take(takingTurns(runs.length, piece.length));
    }
  });
}
