/** A pivot, as a plan of plain aggregations. */

import { application } from "../application/application.ts";
import { cellsOf } from "../columns/build.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { cast } from "../expressions/cast.ts";
import { alias, call, type Expression, literal, sortOrder } from "../expressions/expression.ts";
import type { Plan } from "../plan/written.ts";
import { BooleanType, isNumeric, StringType } from "../types/data-type.ts";
import { hasAggregate, isAggregateCall } from "./calls.ts";

export interface Pivot {
  readonly column: Expression;
  /** Constants, each of which may have an alias. */
  readonly values: readonly Expression[];
}

const outputOf = (plan: Plan): Expression[] =>
  analyse(plan).output.map(({ id, name }) => ({ kind: "attribute", id, name }));

/** The column's different values, in order. */
export function pivotValues(child: Plan, column: Expression): Expression[] {
  const distinct: Plan = { kind: "distinct", child: { kind: "project", child, columns: [column] } };
  const order = outputOf(distinct).map((key) => sortOrder(key));
  const sorted = analyse({ kind: "sort", child: distinct, order, global: true });
  const values = allRows(sorted).column(0);
  const most = Number(application().setting("spark.sql.pivotMaxValues") ?? 10_000);
  if (values.length > most)
    throw new AnalysisException(
      `The pivot column has ${values.length} different values, and at most ${most} may be columns`,
    ).$withHint("List the values that you want, or raise spark.sql.pivotMaxValues.");
  return cellsOf(values).map((cell) => literal(cell, sorted.output[0].dataType));
}

/** The expression with its aggregates confined to some rows. Within a pivot, `first` and `last` pass over nulls. */
function confined(expression: Expression, filter: Expression): Expression {
  if (expression.kind === "alias" || expression.kind === "cast")
    return { ...expression, child: confined(expression.child, filter) };
  if (expression.kind !== "call" && expression.kind !== "computed") return expression;
  if (expression.kind === "computed" || !isAggregateCall(expression))
    return { ...expression, args: expression.args.map((arg) => confined(arg, filter)) };
  const isPositional = /^(first|last)(_value)?$/i.test(expression.name);
  return {
    ...expression,
    args: isPositional ? [expression.args[0], literal(true, BooleanType)] : expression.args,
    filter: expression.filter ? call("and", expression.filter, filter) : filter,
  };
}

/**
 * Numbers and booleans are aggregated by the groups and the pivot column, and then spread, so a missing pair is null even
 * for a count. Other types are aggregated once for each value. Spark does the same, and the order of rows shows it.
 */
export function pivotPlan(
  child: Plan,
  groups: readonly Expression[],
  pivot: Pivot,
  aggregates: readonly Expression[],
): Plan {
  if (!aggregates.every(hasAggregate))
    throw new AnalysisException("Each column of a pivot needs an aggregate function");
  const keys = [...groups, pivot.column];
  const byValue: Plan = { kind: "aggregate", child, groups: keys, columns: [...keys, ...aggregates] };
  const { output } = analyse(byValue);
  const results = output.slice(keys.length);
  const spread = (column: Expression, pick: (index: number, filter: Expression) => Expression): Expression[] =>
    pivot.values.flatMap((value) => {
      const label =
        value.kind === "alias" ? value.name : (cast(bind(value, { output: [] }), StringType).constant ?? "null");
      const filter = call("<=>", column, { kind: "cast", child: value, dataType: output[groups.length].dataType });
      return results.map(({ name }, i) => alias(pick(i, filter), results.length > 1 ? `${label}_${name}` : `${label}`));
    });

  if (!results.every(({ dataType }) => isNumeric(dataType) || dataType === BooleanType)) {
    const columns = spread(pivot.column, (index, filter) => confined(aggregates[index], filter));
    return { kind: "aggregate", child, groups, columns: [...groups, ...columns] };
  }
  const names = outputOf(byValue);
  const outer = names.slice(0, groups.length);
  const columns = spread(names[groups.length], (index, filter) =>
    confined(call("first", names[keys.length + index]), filter),
  );
  return { kind: "aggregate", child: byValue, groups: outer, columns: [...outer, ...columns] };
}
