/** Repeats each row once for every row that a generator, such as `explode`, makes from it. */

import { Batch, selectColumns, sideBySide } from "../../columns/batch.ts";
import { type Cell, takeInts } from "../../columns/column.ts";
import { compileGenerator, positionOf } from "../../evaluation/compile.ts";
import { evaluateAll } from "../../evaluation/project-batch.ts";
import { typesOf } from "../../expressions/attribute.ts";
import type { Task } from "../../expressions/bound.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { flatMapBatches, piecesOf } from "./partitions.ts";

/** The rows that are expanded at a time. */
const PIECE_ROWS = 8192;

/** Like `take`, but a column is computed once for all of a row's copies, so that a function gives them the same value. */
function repeated(batch: Batch, rows: Int32Array): Batch {
  const distinct = new Int32Array(rows.length);
  const places = new Int32Array(rows.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    if (i === 0 || rows[i] !== rows[i - 1]) distinct[count++] = rows[i];
    places[i] = count - 1;
  }
  const originals = batch.take(distinct.subarray(0, count));
  return new Batch(
    rows.length,
    (index) => originals.column(index).take(places),
    (subset) => repeated(batch, takeInts(rows, subset)),
  );
}

export function generatePartitions(
  node: PhysicalOf<"generate">,
  inputs: Partition[],
  query: QueryContext,
): Partition[] {
  const generation = compileGenerator(node.generator, node.child.output, query.runSubquery);
  const kept = node.kept.map((column) => positionOf(column, node.child.output));
  const types = typesOf(node.generated);
  const expanded = (batch: Batch, task: Task): Batch => {
    const values = evaluateAll(generation.inputs, batch, task);
    const sources: number[] = [];
    const made: (readonly Cell[])[] = [];
    for (let row = 0; row < batch.length; row++)
      for (const cells of generation.rows(values.map((value) => value.get(row)))) {
        sources.push(row);
        made.push(cells);
      }
    return sideBySide(
      repeated(selectColumns(batch, kept), new Int32Array(sources)),
      kept.length,
      Batch.ofRows(types, made),
    );
  };
  /** A batch that fails is halved, so that an action fails only if it gets as far as the bad row. */
  function* untilFailure(batch: Batch, task: Task): Iterable<Batch> {
    try {
      yield expanded(batch, task);
    } catch (error) {
      if (batch.length <= 1 || generation.inputs.some((input) => input.stateful)) throw error;
      for (const half of piecesOf(batch, Math.ceil(batch.length / 2))) yield* untilFailure(half, task);
    }
  }
  return flatMapBatches(inputs, function* (batch, task) {
    for (const piece of piecesOf(batch, PIECE_ROWS)) yield* untilFailure(piece, task);
  });
}
