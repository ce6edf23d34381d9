/** Computes the windows of a `select`: sorts the rows for each window in turn, and adds a column for each function. */
import { Batch } from "../columns/batch.ts";
import type { Bound } from "../expressions/bound.ts";
import type { Expression } from "../expressions/expression.ts";
import type { Scope } from "../expressions/scope.ts";
import { type AddedColumn, type AddedColumns, withAdded } from "../plan/added-columns.ts";
import { evaluateAll, type SortKey, shuffled, sortedRows } from "../plan/exchange.ts";
import { columnsOf, mapPartitions, type Partition, type Relation } from "../plan/relation.ts";
import { type BoundWindow, bindWindow } from "../windows/bind.ts";
import { framesOf, type Layout, layoutOf } from "../windows/frames.ts";
import { projectBatch } from "./project.ts";

export function hasWindow(expression: Expression): boolean {
  if (expression.kind === "window") return true;
  return "args" in expression ? expression.args.some(hasWindow) : "child" in expression && hasWindow(expression.child);
}

/** The functions that share one partitioning and order, and so one sort. */
interface Stage extends Pick<BoundWindow, "partitionBy" | "orderBy"> {
  readonly functions: BoundWindow[];
  readonly results: AddedColumn[];
}

function runStage({ partitionBy, orderBy, functions, results }: Stage, rows: Batch): Batch {
  const keysOf = (batch: Batch, keys: Stage["orderBy"]): SortKey[] =>
    keys.map((order) => ({ ...order, dataType: order.key.dataType, column: evaluateAll([order.key], batch)[0] }));
  const grouping = partitionBy.map((key) => ({ key, ascending: true, nullsFirst: true }));
  const sorted = rows.take(sortedRows(keysOf(rows, [...grouping, ...orderBy]), rows.length));
  let layout: Layout | undefined;
  const values = new Batch(rows.length, (index) => {
    const { compute, inputs, frame } = functions[index];
    layout ??= layoutOf(evaluateAll(partitionBy, sorted), keysOf(sorted, orderBy), rows.length);
    return compute(evaluateAll(inputs, sorted), layout, framesOf(layout, frame));
  });
  return withAdded(sorted, results, values);
}

export class Windows {
  /** Binds as the given scope does, and takes note of every window. */
  readonly scope: Scope;
  private readonly stages = new Map<string, Stage>();
  /** Keys and arguments travel as columns, so that a random one is drawn once, in its row's own partition. */
  private readonly inputs = new Map<AddedColumn, Bound>();

  constructor(
    rows: Scope,
    private readonly added: AddedColumns,
  ) {
    const intercept = (expression: Expression): Bound | undefined =>
      expression.kind === "window" ? this.add(bindWindow(expression, rows)) : rows.intercept?.(expression);
    this.scope = { ...rows, intercept };
  }

  /** The child's rows with the columns of the windows that were bound. */
  over(child: Relation): Relation {
    if (this.stages.size === 0) return child;
    const scope = columnsOf(child);
    const withInputs = mapPartitions(child, scope, (batch, task) =>
      withAdded(batch, [...this.inputs.keys()], projectBatch([...this.inputs.values()], batch, task)),
    );
    const through = (partitions: Partition[], stage: Stage): Partition[] => [
      () => {
        const rows = shuffled(scope, partitions, stage.partitionBy);
        return rows.length > 0 ? [runStage(stage, rows)] : [];
      },
    ];
    return { ...scope, partitions: () => [...this.stages.values()].reduce(through, withInputs.partitions()) };
  }

  private add(window: BoundWindow): Bound {
    const carry = (input: Bound): Bound => {
      const column = this.added.next(input);
      this.inputs.set(column, input);
      return column;
    };
    const identity = (key: Bound): unknown => key.attribute?.id ?? key.text;
    const name = JSON.stringify([
      window.partitionBy.map(identity),
      window.orderBy.map(({ key, ascending, nullsFirst }) => [identity(key), ascending, nullsFirst]),
    ]);
    const stage = this.stages.get(name) ?? {
      partitionBy: window.partitionBy.map(carry),
      orderBy: window.orderBy.map((order) => ({ ...order, key: carry(order.key) })),
      functions: [],
      results: [],
    };
    this.stages.set(name, stage);
    const result = this.added.next(window);
    stage.functions.push({ ...window, inputs: window.inputs.map(carry) });
    stage.results.push(result);
    return result;
  }
}
