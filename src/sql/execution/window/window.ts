/**
 * Runs a window node over sorted rows. It holds rows only until their window partition ends, in a store that may spill,
 * and computes each function for all the partitions that have ended at once.
 */

import { Batch } from "../../columns/batch.ts";
import { concatColumns } from "../../columns/build.ts";
import type { ColumnData } from "../../columns/column.ts";
import { compile, compileAggregate, compileAll, compileWindowFunction } from "../../evaluation/compile.ts";
import { evaluateAll } from "../../evaluation/project-batch.ts";
import { type Bound, Task } from "../../expressions/bound.ts";
import type { WindowFrame } from "../../expressions/expression.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import type { WindowCall } from "../../plan/resolved.ts";
import { overFrames } from "../../windows/aggregates.ts";
import { framesOf, layoutOf, type OrderColumn } from "../../windows/frames.ts";
import type { WindowFunction } from "../../windows/functions.ts";
import { piecesOf } from "../aggregate/key-runs.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { BatchStore } from "../memory/batch-store.ts";

interface Windows {
  readonly width: number;
  readonly partitionBy: readonly Bound[];
  readonly orderBy: readonly (Omit<OrderColumn, "column"> & { readonly key: Bound })[];
  readonly functions: readonly (WindowFunction & { readonly frame: WindowFrame })[];
}

function windowsOf(
  { child, partitionBy, orderBy, functions }: PhysicalOf<"window">,
  { runSubquery }: QueryContext,
): Windows {
  const input = child.output;
  return {
    width: input.length,
    partitionBy: compileAll(partitionBy, input, runSubquery),
    orderBy: orderBy.map((order) => ({ ...order, key: compile(order, input, runSubquery) })),
    functions: functions.map((alias) => {
      const { child: call, frame } = alias.child as WindowCall;
      const compiled =
        call.kind === "aggregate"
          ? overFrames(compileAggregate(call, input, runSubquery))
          : compileWindowFunction(call, input, runSubquery);
      return { ...compiled, frame };
    }),
  };
}

/** The held rows, which are whole window partitions, with a column for each function. */
function* withResults(
  held: BatchStore,
  { width, partitionBy, orderBy, functions }: Windows,
  task: Task,
): Iterable<Batch> {
  const operands = [...partitionBy, ...orderBy.map(({ key }) => key), ...functions.flatMap(({ inputs }) => inputs)];
  const parts = Array.from(held, (batch) => evaluateAll(operands, batch, task));
  const whole = new Map(operands.map((operand, i) => [operand, concatColumns(parts.map((part) => part[i]))]));
  const columnFor = (operand: Bound): ColumnData => whole.get(operand) as ColumnData;
  const order = orderBy.map((item) => ({ ...item, column: columnFor(item.key) }));
  const layout = layoutOf(partitionBy.map(columnFor), order, held.rows);
  const results = new Batch(held.rows, (index) => {
    const { compute, inputs, frame } = functions[index];
    return compute(inputs.map(columnFor), layout, framesOf(layout, frame));
  });
  let start = 0;
  for (const batch of held) {
    const own = results.slice(start, start + batch.length);
    yield new Batch(batch.length, (index) => (index < width ? batch.column(index) : own.column(index - width)));
    start += batch.length;
  }
  held.release();
}

export function windowPartitions(
  node: PhysicalOf<"window">,
  inputs: readonly Partition[],
  query: QueryContext,
): Partition[] {
  const windows = windowsOf(node, query);
  return inputs.map(
    (input, index) =>
      function* () {
        const task = new Task(index);
        const held = new BatchStore(query.memory, windows.width);
        for (const { batch, isFresh } of piecesOf(input(), (rows) => evaluateAll(windows.partitionBy, rows, task))) {
          if (isFresh && held.rows > 0) yield* withResults(held, windows, task);
          held.add(batch);
        }
        if (held.rows > 0) yield* withResults(held, windows, task);
      },
  );
}
