/** Keeps the rows for which a condition is true. Each conjunct is tested only on the rows that passed those before it. */

import { type Batch, rowRange, trueRows } from "../../columns/batch.ts";
import { BooleanColumn, takeInts } from "../../columns/column.ts";
import { compile, positionOf } from "../../evaluation/compile.ts";
import type { Attribute } from "../../expressions/attribute.ts";
import type { Task } from "../../expressions/bound.ts";
import type { PhysicalOf } from "../../physical/nodes.ts";
import { conjunctsOf } from "../../plan/predicates.ts";
import { isCall, type Resolved } from "../../plan/resolved.ts";
import { referencesOf } from "../../plan/rewriting.ts";
import type { Partition, QueryContext } from "../context/query-context.ts";
import { mapBatches } from "./partitions.ts";

export interface Condition {
  /** The rows that pass, as a batch that has the columns which the tests computed. */
  keep(batch: Batch, task: Task): Batch;
  /** Their numbers. */
  rows(batch: Batch, task: Task): Int32Array;
}

/** Gives the rows that pass, or nothing if all do. */
type Test = (batch: Batch, task: Task) => Int32Array | undefined;

function columnNotNull(conjunct: Resolved): Attribute | undefined {
  const operand = isCall(conjunct, "isnotnull") ? conjunct.args[0] : undefined;
  return operand?.kind === "attribute" ? operand : undefined;
}

/** As in Spark, a column is tested for null just before a conjunct reads it, or else last, when the fewest rows are left. */
function inTestingOrder(conjuncts: readonly Resolved[]): Resolved[] {
  const waiting = new Map<number, Resolved>();
  const others = conjuncts.filter((conjunct) => {
    const column = columnNotNull(conjunct);
    if (column) waiting.set(column.id, conjunct);
    return !column;
  });
  const due = (id: number): Resolved[] => {
    const test = waiting.get(id);
    waiting.delete(id);
    return test ? [test] : [];
  };
  const ordered = others.flatMap((conjunct) => [...[...referencesOf([conjunct]).keys()].flatMap(due), conjunct]);
  return [...ordered, ...waiting.values()];
}

function compileTest(conjunct: Resolved, input: readonly Attribute[], query: QueryContext): Test {
  const column = columnNotNull(conjunct);
  if (column) {
    const place = positionOf(column, input);
    return (batch) => {
      const { valid } = batch.column(place);
      return valid?.includes(0) ? trueRows(new BooleanColumn(valid)) : undefined;
    };
  }
  const { evaluate } = compile(conjunct, input, query.runSubquery);
  return (batch, task) => {
    const rows = trueRows(evaluate(batch, task) as BooleanColumn);
    return rows.length < batch.length ? rows : undefined;
  };
}

export function compileCondition(condition: Resolved, input: readonly Attribute[], query: QueryContext): Condition {
  const tests = inTestingOrder(conjunctsOf(condition)).map((conjunct) => compileTest(conjunct, input, query));
  const keep = (batch: Batch, task: Task, onNarrowing?: (passed: Int32Array) => void): Batch => {
    let kept = batch;
    for (let i = 0; i < tests.length && kept.length > 0; i++) {
      const passed = tests[i](kept, task);
      if (!passed) continue;
      kept = kept.take(passed);
      onNarrowing?.(passed);
    }
    return kept;
  };
  const rows = (batch: Batch, task: Task): Int32Array => {
    let numbers: Int32Array | undefined;
    keep(batch, task, (passed) => {
      numbers = numbers ? takeInts(numbers, passed) : passed;
    });
    return numbers ?? rowRange(0, batch.length);
  };
  return { keep, rows };
}

export const filterPartitions = (node: PhysicalOf<"filter">, inputs: Partition[], query: QueryContext): Partition[] =>
  mapBatches(inputs, compileCondition(node.condition, node.child.output, query).keep);
