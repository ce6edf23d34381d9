/** Keeps the rows for which a condition is true. Each conjunct is tested only on the rows that passed those before it. */

import { type Batch, rowRange } from "../../columns/batch.ts";
import { hasFixedWidth } from "../../columns/binary-row.ts";
import { type BooleanColumn, bothValid, takeInts, type Validity } from "../../columns/column.ts";
import { flaggedRows } from "../../columns/flags.ts";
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

interface Test {
  /** 1 for each row that passes, or null if all do. */
  passing(batch: Batch, task: Task): Validity;
  /** Whether testing a row costs less than leaving it out. Such tests in a row all run on the same rows. */
  readonly isCheap: boolean;
}

const COMPARISONS = ["=", "<", "<=", ">", ">="];

const isPlainNumber = ({ kind, dataType }: Resolved): boolean =>
  (kind === "attribute" || kind === "literal") && hasFixedWidth(dataType);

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
    const passing = (batch: Batch): Validity => (batch.column(place).hasNulls() ? batch.column(place).valid : null);
    return { passing, isCheap: true };
  }
  const { evaluate } = compile(conjunct, input, query.runSubquery);
  return {
    passing(batch, task) {
      const { values, valid } = evaluate(batch, task) as BooleanColumn;
      return bothValid(values, valid);
    },
    isCheap: COMPARISONS.some((name) => isCall(conjunct, name) && conjunct.args.every(isPlainNumber)),
  };
}

export function compileCondition(condition: Resolved, input: readonly Attribute[], query: QueryContext): Condition {
  const tests = inTestingOrder(conjunctsOf(condition)).map((conjunct) => compileTest(conjunct, input, query));
  const keep = (batch: Batch, task: Task, onNarrowing?: (passed: Int32Array) => void): Batch => {
    let kept = batch;
    let passing: Validity = null;
    for (let i = 0; i < tests.length && kept.length > 0; i++) {
      passing = bothValid(passing, tests[i].passing(kept, task));
      if (!passing || (tests[i].isCheap && tests[i + 1]?.isCheap)) continue;
      const passed = flaggedRows(passing);
      passing = null;
      if (passed.length === kept.length) continue;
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
