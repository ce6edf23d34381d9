/** Union, intersection and difference of tables, whose columns are matched by position. */

import { type Batch, rowRange } from "../columns/batch.ts";
import type { ColumnData } from "../columns/column.ts";
import { KeyIndex } from "../columns/key-index.ts";
import { isOrderable } from "../columns/ordering.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { type Attribute, fieldOf, newAttribute } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import { reference } from "../expressions/scope.ts";
import { shuffled, typesOf } from "../plan/exchange.ts";
import { allRows, mapPartitions, type Partition, type Relation } from "../plan/relation.ts";
import type { Plan, PlanOf } from "../plan/written.ts";
import { widestType } from "../types/coercion.ts";
import { distinct } from "./aggregate.ts";
import { projectBatch } from "./project.ts";

/** The first table's columns, each in the type that holds the values of all the tables. */
function commonColumns(operation: string, tables: readonly Relation[]): Attribute[] {
  const widths = tables.map(({ output }) => output.length);
  if (widths.some((width) => width !== widths[0]))
    throw new AnalysisException(
      `${operation} needs tables of the same number of columns, and these have ${widths.join(" and ")}`,
    );
  return tables[0].output.map((first, i) => {
    const column = tables.map(({ output }) => output[i]);
    const dataType = widestType(typesOf(column));
    if (!dataType) {
      const types = column.map((attribute) => attribute.dataType.simpleString()).join(" and ");
      throw new AnalysisException(`${operation} cannot put ${types} in one column, \`${first.name}\``).$withHint(
        "Columns are matched by position; unionByName matches them by name.",
      );
    }
    const widened = { ...first, dataType, nullable: column.some((attribute) => attribute.nullable) };
    return dataType.sameType(first.dataType) ? widened : newAttribute(fieldOf(widened));
  });
}

function widen(table: Relation, output: readonly Attribute[]): Relation {
  const columns = table.output.map((attribute, i) => cast(reference(attribute, i), output[i].dataType));
  return mapPartitions(table, { output }, (batch, task) => projectBatch(columns, batch, task));
}

export function union(tables: readonly Relation[]): Relation {
  const output = commonColumns("A union", tables);
  const widened = tables.map((table) => widen(table, output));
  return { output, partitions: () => widened.flatMap((table) => table.partitions()) };
}

/** The two tables in their common types. */
function comparable(operation: string, tables: readonly Relation[]): Relation[] {
  const common = commonColumns(operation, tables);
  const unfit = common.find(({ dataType }) => !isOrderable(dataType));
  if (unfit) throw new AnalysisException(`${operation} cannot compare the maps in the column \`${unfit.name}\``);
  return tables.map((table) => widen(table, common));
}

const keysOf = ({ output }: Relation, batch: Batch): ColumnData[] => output.map((_, i) => batch.column(i));

const indexOf = (table: Relation, batch: Batch): KeyIndex =>
  new KeyIndex(keysOf(table, batch), typesOf(table.output), batch.length);

/** The distinct left rows that the right table has, or else those that it lacks. */
function byPresence(plan: Plan, [left, right]: readonly Relation[], present: boolean): Partition[] {
  const index = indexOf(right, allRows(right));
  const kept = mapPartitions(left, left, (batch) => {
    const found = index.find(keysOf(left, batch), batch.length);
    return batch.keep(rowRange(0, batch.length).filter((row) => found[row] >= 0 === present));
  });
  return distinct({ kind: "distinct", child: plan }, kept).partitions();
}

/** Gives each distinct left row as many times as `copies` says, from how often each side has it. */
function byCounts([left, right]: readonly Relation[], copies: (left: number, right: number) => number): Batch {
  const own = shuffled(
    left,
    left.partitions(),
    left.output.map((attribute, i) => reference(attribute, i)),
  );
  const others = allRows(right);
  const index = indexOf(left, own);
  const [ownCounts, otherCounts] = [index.groups, index.find(keysOf(right, others), others.length)].map((groups) => {
    const counts = new Int32Array(index.firstRows.length);
    for (const group of groups) if (group >= 0) counts[group]++;
    return counts;
  });
  const kept = new Int32Array(own.length);
  let count = 0;
  for (let group = 0; group < ownCounts.length; group++)
    for (let n = copies(ownCounts[group], otherCounts[group]); n > 0; n--) kept[count++] = index.firstRows[group];
  return own.take(kept.subarray(0, count));
}

export function intersect(plan: PlanOf<"intersect">, left: Relation, right: Relation): Relation {
  const tables = comparable("An intersection", [left, right]);
  return {
    output: tables[0].output.map((column, i) => ({
      ...column,
      nullable: left.output[i].nullable && right.output[i].nullable,
    })),
    partitions: () => (plan.all ? [() => [byCounts(tables, Math.min)]] : byPresence(plan, tables, true)),
  };
}

export function except(plan: PlanOf<"except">, left: Relation, right: Relation): Relation {
  const tables = comparable("A difference", [left, right]);
  return {
    output: tables[0].output.map((column, i) => ({ ...column, nullable: left.output[i].nullable })),
    partitions: () =>
      plan.all ? [() => [byCounts(tables, (own, others) => own - others)]] : byPresence(plan, tables, false),
  };
}
