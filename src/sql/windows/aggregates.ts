/** Runs an aggregate function over each row's frame. */

import { columnOf } from "../columns/build.ts";
import type { Cell, ColumnData } from "../columns/column.ts";
import type { WindowFrame } from "../expressions/expression.ts";
import type { Aggregation, States } from "../functions/aggregation.ts";
import type { Spans } from "../functions/window-frames.ts";
import type { Compute, Sectioning, WindowFunction } from "../functions/window-function.ts";

function changes(edges: Int32Array): number {
  let count = 0;
  for (let row = 1; row < edges.length; row++) if (edges[row] !== edges[row - 1]) count++;
  return count;
}

function oneState(aggregation: Aggregation): States {
  const states = aggregation.start();
  states.grow(1);
  return states;
}

/**
 * A frame that only grows goes on from the last state. One whose start has moved is added afresh, as Spark adds it, since
 * sums round by their order. Where the order cannot matter, frames that run to the end are grown from the last row back.
 * The state that is given counts as lying before the first row.
 */
function aggregateFrames(
  aggregation: Aggregation,
  states: States,
  columns: readonly ColumnData[],
  { starts, ends }: Spans,
): ColumnData {
  const { length } = starts;
  const goesBack = changes(ends) < changes(starts) && (aggregation.ignoresOrder?.(columns) ?? false);
  const add = states.adder(columns);
  const slots = new Int32Array(length);
  const results: Cell[] = [];
  const resultOfRow = new Int32Array(length);
  // The state holds the rows from `from` up to `to`.
  for (let step = 0, from = 0, to = 0; step < length; step++) {
    const row = goesBack ? length - 1 - step : step;
    const start = starts[row];
    const end = Math.max(start, ends[row]);
    if (step === 0 || start !== from || end !== to) {
      if (goesBack && end === to) add(slots, start, from);
      else if (start === from && end >= to) add(slots, to, end);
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

function sectioningOf(aggregation: Aggregation, { unit, lower, upper }: WindowFrame): Sectioning | undefined {
  if (lower === -Infinity && upper === Infinity)
    return {
      kind: "whole",
      start() {
        const states = oneState(aggregation);
        return {
          add: (columns, length) => states.adder(columns)(new Int32Array(length), 0, length),
          result: () => states.result(0),
        };
      },
    };
  if (lower === -Infinity && upper === 0)
    return {
      kind: "running",
      start() {
        const states = oneState(aggregation);
        return (columns, _, frames) => aggregateFrames(aggregation, states, columns, frames);
      },
    };
  const reach = Math.max(Math.abs(lower), Math.abs(upper));
  return unit === "rows" && Number.isFinite(reach) ? { kind: "near", reach } : undefined;
}

export function overFrames(aggregation: Aggregation, frame: WindowFrame): WindowFunction {
  const { dataType, nullable, inputs } = aggregation;
  const compute: Compute = (columns, _, frames) => aggregateFrames(aggregation, oneState(aggregation), columns, frames);
  return { dataType, nullable, inputs, ignoresPeers: true, compute, sectioning: sectioningOf(aggregation, frame) };
}
