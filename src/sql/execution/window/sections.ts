/** Computes a function over one large window partition a section at a time, so that its rows can stay on disk. */

import { Batch, rowRange } from "../../columns/batch.ts";
import { concatColumns, constantColumn } from "../../columns/build.ts";
import type { ColumnData } from "../../columns/column.ts";
import { materialize } from "../../columns/measure.ts";
import { projectBatch } from "../../evaluation/project-batch.ts";
import type { Bound, Task } from "../../expressions/bound.ts";
import type { WindowFrame } from "../../expressions/expression.ts";
import { framesOf, type Layout, layoutOf, type OrderColumn } from "../../functions/window-frames.ts";
import type { Compute, WindowFunction } from "../../functions/window-function.ts";
import { cutAtKeys } from "../aggregate/key-runs.ts";
import type { BatchStore } from "../memory/batch-store.ts";

const SECTION_ROWS = 65_536;

export interface CompiledWindow extends WindowFunction {
  readonly frame: WindowFrame;
  /** Empty if the function does not look at peers. */
  readonly order: readonly Omit<OrderColumn, "column">[];
  /** The keys of `order`, then the inputs. */
  readonly operands: readonly Bound[];
}

/** The batches of operands, cut only between rows that are not peers. */
function* wholePeers(batches: Iterable<Batch>, keyCount: number): Iterable<Batch> {
  let parts: Batch[] = [];
  const keysOf = (batch: Batch): ColumnData[] => Array.from({ length: keyCount }, (_, i) => batch.column(i));
  for (const { batch, isFresh } of cutAtKeys(batches, keysOf)) {
    if (isFresh && parts.length > 0) {
      yield Batch.concat([], parts);
      parts = [];
    }
    parts.push(batch);
  }
  yield Batch.concat([], parts);
}

/** Takes columns of any lengths, and gives their rows in the lengths that are asked for. */
export function rowReader(columns: Iterable<ColumnData>): (count: number) => ColumnData {
  const source = columns[Symbol.iterator]();
  let [current, used] = [source.next().value as ColumnData, 0];
  return (count) => {
    const parts: ColumnData[] = [];
    for (let left = count; left > 0; ) {
      if (used === current.length) [current, used] = [source.next().value as ColumnData, 0];
      const length = Math.min(left, current.length - used);
      parts.push(length === current.length ? current : current.take(rowRange(used, used + length)));
      used += length;
      left -= length;
    }
    return concatColumns(parts);
  };
}

/** Each section of a running function is told where it stands in the partition of `size` rows. */
function* running(
  operands: Iterable<Batch>,
  call: CompiledWindow,
  compute: Compute,
  size: number,
): Iterable<ColumnData> {
  let offset = 0;
  for (const section of call.order.length > 0 ? wholePeers(operands, call.order.length) : operands) {
    const { length } = section;
    const { inputs, layout } = unpack(section, call);
    const partitions = {
      starts: new Int32Array(length).fill(-offset),
      ends: new Int32Array(length).fill(size - offset),
    };
    yield compute(inputs, { ...layout, partitions }, framesOf(layout, call.frame));
    offset += length;
  }
}

/** Each section is computed together with the `reach` rows on either side of it. */
function* overlapping(
  operands: Iterable<Batch>,
  call: CompiledWindow,
  reach: number,
  size: number,
): Iterable<ColumnData> {
  let rows: Batch[] = [];
  // Places in the partition: where `rows` starts and ends, and how far the results have come.
  let [start, end, done] = [0, 0, 0];
  for (const batch of operands) {
    rows.push(batch);
    end += batch.length;
    const ready = end === size ? size : end - reach;
    if (end < size && ready - done <= reach) continue;
    const section = Batch.concat([], rows);
    yield computeAtOnce(section, call).take(rowRange(done - start, ready - start));
    const keptFrom = Math.max(ready - reach, start);
    rows = [materialize(section.slice(keptFrom - start, end - start), call.operands.length).batch];
    [start, done] = [keptFrom, ready];
  }
}

function unpack(operands: Batch, { order, inputs }: CompiledWindow): { inputs: ColumnData[]; layout: Layout } {
  const keys = order.map((item, i) => ({ ...item, column: operands.column(i) }));
  return {
    inputs: inputs.map((_, i) => operands.column(order.length + i)),
    layout: layoutOf([], keys, operands.length),
  };
}

function computeAtOnce(operands: Batch, call: CompiledWindow): ColumnData {
  const { inputs, layout } = unpack(operands, call);
  return call.compute(inputs, layout, framesOf(layout, call.frame));
}

/** The function's values, in order. One that has no way to take sections holds its own operands, and no other column. */
export function* inSections(held: BatchStore, call: CompiledWindow, task: Task): Iterable<ColumnData> {
  function* operands(): Iterable<Batch> {
    for (const batch of held) yield materialize(projectBatch(call.operands, batch, task), call.operands.length).batch;
  }
  const { sectioning } = call;
  if (!sectioning) yield computeAtOnce(Batch.concat([], operands()), call);
  else if (sectioning.kind === "running") yield* running(operands(), call, sectioning.start(), held.rows);
  else if (sectioning.kind === "near") yield* overlapping(operands(), call, sectioning.reach, held.rows);
  else {
    const total = sectioning.start();
    for (const batch of operands())
      total.add(
        call.inputs.map((_, i) => batch.column(call.order.length + i)),
        batch.length,
      );
    const [value, length] = [total.result(), Math.min(held.rows, SECTION_ROWS)];
    for (const column = constantColumn(call.dataType, value, length); ; ) yield column;
  }
}
