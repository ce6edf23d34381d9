/** Runs an aggregate function over each row's frame. */

import type { Scope } from "../../compiler/typer/scope.ts";
import { type BoundAggregate, bindAggregate, type Call } from "../aggregates/calls.ts";
import type { States } from "../aggregates/definition.ts";
import { columnOf } from "../columns/build.ts";
import type { Cell } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import type { Spans } from "./frames.ts";
import type { WindowFunction } from "./functions.ts";

/** A frame that only grows goes on from the last state. One whose start has moved is added afresh, as Spark adds it. */
function forward(states: States, { starts, ends }: Spans): Cell[] {
  const cells = new Array<Cell>(starts.length);
  for (let row = 0, slot = -1, next = 0; row < starts.length; row++) {
    const isFresh = row === 0 || starts[row] !== starts[row - 1];
    if (isFresh) {
      slot++;
      next = starts[row];
    }
    const isChanged = isFresh || next < ends[row];
    while (next < ends[row]) states.add(slot, next++);
    cells[row] = isChanged ? states.result(slot) : cells[row - 1];
  }
  return cells;
}

/** The same from the last row back, for frames that run to the end of their partition. */
function backward(states: States, { starts, ends }: Spans): Cell[] {
  const last = starts.length;
  const mirror = (edges: Int32Array): Int32Array => edges.toReversed().map((edge) => last - edge);
  const mirrored: States = { ...states, add: (slot, row) => states.add(slot, last - 1 - row) };
  return forward(mirrored, { starts: mirror(ends), ends: mirror(starts) }).reverse();
}

/** A sum of doubles is not among these, since its rounding depends on the order. */
const ignoresOrder = ({ name }: Call, { dataType }: BoundAggregate): boolean =>
  /^(count|min|max)$/i.test(name) || (/^sum$/i.test(name) && dataType.kind !== "double");

const changes = (edges: Int32Array): number =>
  edges.reduce((count, edge, row) => count + Number(edge !== edges[row - 1]), 0);

export function overFrames(call: Call, scope: Scope): WindowFunction {
  const aggregate = bindAggregate(call, scope);
  const { dataType, nullable, inputs, text } = aggregate;
  if (aggregate.distinctOn || aggregate.filter)
    throw new AnalysisException(`${text} cannot run over a window, which allows neither DISTINCT nor FILTER`);
  const compute: WindowFunction["compute"] = (columns, _, frames) => {
    const [starts, ends] = [changes(frames.starts), changes(frames.ends)];
    const goesBack = ends < starts && ignoresOrder(call, aggregate);
    return columnOf(
      dataType,
      (goesBack ? backward : forward)(aggregate.start(columns, goesBack ? ends : starts), frames),
    );
  };
  return { dataType, nullable, inputs, text, compute };
}
