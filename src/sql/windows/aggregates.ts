/** Runs an aggregate function over each row's frame. */

import type { Aggregation } from "../aggregates/definition.ts";
import { columnOf } from "../columns/build.ts";
import type { Cell, ColumnData } from "../columns/column.ts";
import type { Spans } from "./frames.ts";
import type { WindowFunction } from "./functions.ts";

const changes = (edges: Int32Array): number =>
  edges.reduce((count, edge, row) => count + Number(row > 0 && edge !== edges[row - 1]), 0);

/**
 * A frame that only grows goes on from the last state. One whose start has moved is added afresh, as Spark adds it, since
 * sums round by their order. Where the order cannot matter, frames that run to the end are grown from the last row back.
 */
function aggregateFrames(
  aggregation: Aggregation,
  columns: readonly ColumnData[],
  { starts, ends }: Spans,
): ColumnData {
  const { length } = starts;
  const goesBack = changes(ends) < changes(starts) && (aggregation.ignoresOrder?.(columns) ?? false);
  const states = aggregation.start();
  states.grow(1);
  const add = states.adder(columns);
  const slots = new Int32Array(length);
  const results: Cell[] = [];
  const resultOfRow = new Int32Array(length);
  // The state holds the rows from `from` up to `to`.
  for (let step = 0, from = -1, to = -1; step < length; step++) {
    const row = goesBack ? length - 1 - step : step;
    const [start, end] = [starts[row], Math.max(starts[row], ends[row])];
    if (start !== from || end !== to) {
      if (goesBack && end === to) add(slots, start, from);
      else if (start === from && end > to) add(slots, to, end);
      else {
        states.clear(0);
        add(slots, start, end);
      }
      from = start;
      to = end;
      results.push(states.result(0));
    }
    resultOfRow[row] = results.length - 1;
  }
  return columnOf(aggregation.dataType, results).take(resultOfRow);
}

export function overFrames(aggregation: Aggregation): WindowFunction {
  const { dataType, nullable, inputs } = aggregation;
  return { dataType, nullable, inputs, compute: (columns, _, frames) => aggregateFrames(aggregation, columns, frames) };
}
