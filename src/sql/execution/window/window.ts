/**
 * Runs a window node over sorted rows. The window partitions that lie within a batch are computed together. One that spans
 * batches is held until it ends, in a store that may spill, and is computed in sections.
 */

import { Batch } from "../../columns/batch.ts";
import { compile, compileAggregate, compileAll, compileWindowFunction } from "../../evaluation/compile.ts";
import { evaluateAll } from "../../evaluation/project-batch.ts";
import { type Bound, Task } from "../../expressions/bound.ts";
import { framesOf, type Layout, layoutOf } from "../../functions/window-frames.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import { attributeNode, type Resolved, type WindowCall } from "../../plan/resolved.ts";
import { partsOf, replaceParts } from "../../plan/rewriting.ts";
import { overFrames } from "../../windows/aggregates.ts";
import { cutAtKeys } from "../aggregate/key-runs.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { BatchStore } from "../memory/batch-store.ts";
import { type CompiledWindow, inSections, rowReader } from "./sections.ts";

const isWindowCall = (value: Resolved): value is WindowCall => value.kind === "window";

function compileWindow(
  { child: call, frame }: WindowCall,
  { child, orderBy }: PhysicalOf<"window">,
  { runSubquery }: QueryContext,
): CompiledWindow {
  const compiled =
    call.kind === "aggregate"
      ? overFrames(compileAggregate(call, child.output, runSubquery), frame)
      : compileWindowFunction(call, child.output, runSubquery);
  const order = compiled.ignoresPeers && frame.unit === "rows" ? [] : orderBy;
  return { ...compiled, frame, order, operands: [...compileAll(order, child.output, runSubquery), ...compiled.inputs] };
}

/** The functions' values for a batch of whole window partitions, each computed when it is read. */
function valuesAtOnce(rows: Batch, partitionBy: readonly Bound[], calls: readonly CompiledWindow[], task: Task): Batch {
  // With the order, and without it.
  const layouts = new Map<number, Layout>();
  return new Batch(rows.length, (index) => {
    const { order, operands, frame, compute } = calls[index];
    const columns = evaluateAll(operands, rows, task);
    const keys = order.map((item, i) => ({ ...item, column: columns[i] }));
    const layout = layouts.get(order.length) ?? layoutOf(evaluateAll(partitionBy, rows, task), keys, rows.length);
    layouts.set(order.length, layout);
    return compute(columns.slice(order.length), layout, framesOf(layout, frame));
  });
}

export function windowPartitions(
  node: PhysicalOf<"window">,
  inputs: readonly Partition[],
  query: QueryContext,
): Partition[] {
  const width = node.child.output.length;
  const partitionBy = compileAll(node.partitionBy, node.child.output, query.runSubquery);
  const windows = node.functions.flatMap((alias) => partsOf(alias, isWindowCall));
  const calls = windows.map((window) => compileWindow(window, node, query));
  // A sum of small decimals is wrapped in the step that makes it a decimal again.
  const results = windows.map(({ dataType, nullable }) => attributeNode("", dataType, nullable));
  const finishers = node.functions.map((alias, i) =>
    compile(
      replaceParts(alias, (part) => (part === windows[i] ? results[i] : undefined)),
      results,
    ),
  );
  const beside = (rows: Batch, values: Batch): Batch =>
    new Batch(rows.length, (index) =>
      index < width ? rows.column(index) : finishers[index - width].evaluate(values, new Task(0)),
    );

  /** Several batches are held only if they are one window partition. */
  function* finish(held: BatchStore, task: Task): Iterable<Batch> {
    if (held.batchCount === 1) {
      const rows = held.batch(0);
      yield beside(rows, valuesAtOnce(rows, partitionBy, calls, task));
    } else {
      const readers = calls.map((call) => rowReader(inSections(held, call, task)));
      for (const rows of held)
        yield beside(
          rows,
          Batch.of(
            readers.map((read) => read(rows.length)),
            rows.length,
          ),
        );
    }
    held.release();
  }

  return inputs.map(
    (input, index) =>
      function* () {
        const task = new Task(index);
        const held = new BatchStore(query.memory, width);
        for (const { batch, isFresh } of cutAtKeys(input(), (rows) => evaluateAll(partitionBy, rows, task))) {
          if (isFresh && held.rows > 0) yield* finish(held, task);
          held.add(batch);
        }
        if (held.rows > 0) yield* finish(held, task);
      },
  );
}
