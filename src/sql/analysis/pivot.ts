/** A pivot, as a plan of plain aggregations. */

import { AnalysisException } from "../errors/exceptions.ts";
import { castNode } from "../evaluation/calls.ts";
import { evaluateOnce } from "../evaluation/compile.ts";
import { alias, call, type Expression, literal } from "../expressions/expression.ts";
import { findFunction } from "../functions/registry.ts";
import type { Plan } from "../plan/written.ts";
import { BooleanType, isNumeric, StringType } from "../types/data-type.ts";
import { columnsOfPlan, resolverFor } from "./analyse.ts";
import type { Resolver } from "./expressions.ts";
import { hasAggregate } from "./selection.ts";

export function resolverWithAggregates(plan: Plan): Resolver {
  const rows = resolverFor(plan);
  return rows.within({ aggregated: rows.scope });
}

export interface Pivot {
  readonly column: Expression;
  /** Constants, each of which may have an alias. */
  readonly values: readonly Expression[];
}

/** The expression with its aggregates confined to some rows. Within a pivot, `first` and `last` pass over nulls. */
function confined(expression: Expression, filter: Expression): Expression {
  if (expression.kind === "alias" || expression.kind === "cast")
    return { ...expression, child: confined(expression.child, filter) };
  if (expression.kind !== "call" && expression.kind !== "computed") return expression;
  if (expression.kind === "computed" || !findFunction(expression.name)?.aggregate)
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
  if (!aggregates.every((aggregate) => hasAggregate(resolverWithAggregates(child).resolve(aggregate))))
    throw new AnalysisException("Each column of a pivot needs an aggregate function");
  const keys = [...groups, pivot.column];
  const byValue: Plan = { kind: "aggregate", child, groups: keys, columns: [...keys, ...aggregates] };
  const output = columnsOfPlan(byValue);
  const results = output.slice(keys.length);
  const spread = (column: Expression, pick: (index: number, filter: Expression) => Expression): Expression[] =>
    pivot.values.flatMap((value) => {
      const label =
        value.kind === "alias"
          ? value.name
          : (evaluateOnce(castNode(resolverFor().value(value), StringType)) ?? "null");
      const filter = call("<=>", column, { kind: "cast", child: value, dataType: output[groups.length].dataType });
      return results.map(({ name }, i) => alias(pick(i, filter), results.length > 1 ? `${label}_${name}` : `${label}`));
    });

  if (!results.every(({ dataType }) => isNumeric(dataType) || dataType === BooleanType)) {
    const columns = spread(pivot.column, (index, filter) => confined(aggregates[index], filter));
    return { kind: "aggregate", child, groups, columns: [...groups, ...columns] };
  }
  const outer = output.slice(0, groups.length);
  const columns = spread(output[groups.length], (index, filter) =>
    confined(call("first", output[keys.length + index]), filter),
  );
  return { kind: "aggregate", child: byValue, groups: outer, columns: [...outer, ...columns] };
}
