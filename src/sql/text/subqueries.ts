/** Subqueries within expressions. A correlated one runs once for each combination of the outer values that it names. */
import type { Subquery } from "../../../grammar/sql/syntax/tree.ts";
import { literalOf } from "../api/literals.ts";
import { Batch } from "../columns/batch.ts";
import { columnOf, constantColumn } from "../columns/build.ts";
import type { Cell, ColumnData } from "../columns/column.ts";
import { compareCells } from "../columns/ordering.ts";
import { AnalysisException, SparkException } from "../errors/exceptions.ts";
import { bind } from "../expressions/bind.ts";
import { Task } from "../expressions/bound.ts";
import { cast } from "../expressions/cast.ts";
import type { Expression } from "../expressions/expression.ts";
import { findColumn } from "../expressions/scope.ts";
import { expressionText } from "../expressions/text.ts";
import { analyse } from "../plan/analyse.ts";
import { allRows, firstRows, type Relation } from "../plan/relation.ts";
import { widerType } from "../types/coercion.ts";
import { BooleanType, type DataType } from "../types/data-type.ts";
import { StructField } from "../types/struct-type.ts";
import type { Context, Resolver } from "./context.ts";
import { expressionOf } from "./expressions.ts";
import { planOf } from "./queries.ts";

/** Runs the subquery, and gives the result for each row of the outer query. */
type Answer = (row: number) => Cell;

const keyOf = (cells: readonly Cell[]): unknown =>
  cells.length === 1 && typeof cells[0] !== "object"
    ? cells[0]
    : JSON.stringify(cells, (_, cell) => (typeof cell === "bigint" || typeof cell === "number" ? `${cell}` : cell));

function scalar(relation: Relation): Answer {
  const rows = firstRows(relation, 2);
  if (rows.length > 1) throw new SparkException("A subquery that stands for one value gave more than one row");
  const value = rows.length === 0 ? null : rows.column(0).get(0);
  return () => value;
}

function exists(relation: Relation): Answer {
  const found = firstRows(relation, 1).length > 0;
  return () => found;
}

function widened(column: ColumnData, dataType: DataType, other: DataType): ColumnData {
  const wider = widerType(dataType, other);
  if (!wider) throw new AnalysisException(`IN cannot compare ${dataType.simpleString()} with ${other.simpleString()}`);
  const bound = cast({ dataType, nullable: true, text: "", evaluate: () => column }, wider);
  return bound.evaluate(Batch.of([], column.length), new Task(0));
}

/** Null where no row is equal, but one might be if its nulls or those of the sought values were known. */
function membership(relation: Relation, sought: readonly ColumnData[], types: readonly DataType[]): Answer {
  const batch = allRows(relation);
  const columns = relation.output.map(({ dataType }, i) => widened(batch.column(i), dataType, types[i]));
  const rows = Array.from({ length: batch.length }, (_, row) => columns.map((column) => column.get(row)));
  const keys = new Set(rows.map(keyOf));
  const partial = rows.filter((cells) => cells.includes(null));
  return (row) => {
    const cells = sought.map((column) => column.get(row));
    const isWhole = !cells.includes(null);
    if (isWhole && keys.has(keyOf(cells))) return true;
    const mightEqual = (other: Cell[]): boolean =>
      other.every((cell, i) => cell === null || cells[i] === null || compareCells(cell, cells[i]) === 0);
    return (isWhole ? partial : rows).some(mightEqual) ? null : false;
  };
}

function resultField(
  use: Subquery["use"],
  { output }: Relation,
  values: Expression[],
  outer: Expression[],
): StructField {
  const listed = (expressions: Expression[]): string => expressions.map(expressionText).join(", ");
  if (use === "exists") return new StructField(`exists(${listed(outer)})`, BooleanType, false);
  const wanted = Math.max(values.length, 1);
  if (output.length !== wanted)
    throw new AnalysisException(`This subquery must give ${wanted} column(s), and it gives ${output.length}`);
  return use === "in"
    ? new StructField(`(${listed(values)} IN (listquery(${listed(outer)})))`, BooleanType)
    : new StructField(`scalarsubquery(${listed(outer)})`, output[0].dataType);
}

let subqueries = 0;

export function subqueryOf({ use, query, values: written }: Subquery, context: Context): Expression {
  const { scope, parameters, tables } = context;
  const correlated: Expression[] = [];
  let current: Cell[] = [];
  const outer: Resolver = (parts) => {
    if (!scope || !findColumn(scope, parts)) return context.outer?.(parts);
    const index = correlated.push({ kind: "name", parts }) - 1;
    const { dataType, nullable } = bind(correlated[index], scope);
    const field = new StructField(`outer(${parts.join(".")})`, dataType, nullable);
    const compute = (_: unknown, length: number): ColumnData =>
      constantColumn(dataType, current[index] ?? null, length);
    return { kind: "computed", field, args: [], compute };
  };
  const relation = analyse(planOf(query, { parameters, tables, outer }));
  const values = written.map((value) => expressionOf(value, context));
  const field = resultField(use, relation, values, correlated);

  const compute = (columns: ColumnData[], length: number, types: DataType[]): ColumnData => {
    const sought = values.map((_, i) => widened(columns[i], types[i], relation.output[i].dataType));
    const outerColumns = columns.slice(values.length, -1);
    const answers = new Map<unknown, Answer>();
    const cells = Array.from({ length }, (_, row) => {
      current = outerColumns.map((column) => column.get(row));
      const key = current.length === 0 ? 0 : keyOf(current);
      const answer = answers.get(key) ?? { scalar, exists, in: membership }[use](relation, sought, types);
      answers.set(key, answer);
      return answer(row);
    });
    return columnOf(field.dataType, cells);
  };
  // The last argument tells apart subqueries that have the same generated name.
  return { kind: "computed", field, args: [...values, ...correlated, literalOf(++subqueries)], compute };
}
