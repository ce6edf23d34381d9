/** A pivot, as a plan of plain aggregations. */

import type { Cell } from "../columns/column.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { castNode } from "../evaluation/calls.ts";
import { evaluateOnce } from "../evaluation/compile.ts";
import { alias, call, type Expression, literal } from "../expressions/expression.ts";
import { textOf } from "../plan/column-names.ts";
import type { Plan } from "../plan/written.ts";
import { findFunction } from "../registry/registry.ts";
import { BooleanType, type DataType, isNumeric, NullType, StringType } from "../types/data-type.ts";
import { quoteIfNeeded } from "../types/struct-type.ts";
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

function isConstant(expression: Expression): boolean {
  if (expression.kind === "cast") return isConstant(expression.child);
  return expression.kind === "literal" || (expression.kind === "call" && expression.args.every(isConstant));
}

/** The expression with its aggregates' arguments null outside some rows. Within a pivot, `first` and `last` pass over nulls. */
function confined(expression: Expression, rows: Expression): Expression {
  if (expression.kind === "alias" || expression.kind === "cast")
    return { ...expression, child: confined(expression.child, rows) };
  if (expression.kind !== "call" && expression.kind !== "computed") return expression;
  if (expression.kind === "computed" || !findFunction(expression.name)?.aggregate)
    return { ...expression, args: expression.args.map((arg) => confined(arg, rows)) };
  if (expression.args.some((arg) => arg.kind === "star")) return { ...expression, filter: rows };
  const [first, ...others] = expression.args;
  const orNull = (arg: Expression): Expression => call("if", rows, arg, literal(null, NullType));
  const rest = /^(first|last)(_value)?$/i.test(expression.name)
    ? [literal(true, BooleanType)]
    : others.map((arg) => (isConstant(arg) ? arg : orNull(arg)));
  return first ? { ...expression, args: [orNull(first), ...rest] } : expression;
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
  const rows = resolverWithAggregates(child);
  if (!aggregates.every((aggregate) => hasAggregate(rows.resolve(aggregate))))
    throw new AnalysisException("Each column of a pivot needs an aggregate function");
  const output = columnsOfPlan({
    kind: "aggregate",
    child,
    groups: [...groups, pivot.column],
    columns: [...groups, pivot.column, ...aggregates],
  });
  const keyCount = output.length - aggregates.length - 1;
  const [{ dataType }, ...results] = output.slice(keyCount);
  const constant = (value: Expression, type: DataType): Cell =>
    evaluateOnce(castNode(resolverFor().value(value), type));
  const names = pivot.values.flatMap((value) => {
    const label = value.kind === "alias" ? value.name : (constant(value, StringType) ?? "null");
    return results.map(({ name }) => (results.length > 1 ? `${label}_${name}` : `${label}`));
  });
  const spread = (column: Expression, each: readonly Expression[]): Expression[] =>
    pivot.values
      .flatMap((value) =>
        each.map((one) => confined(one, call("<=>", column, { kind: "cast", child: value, dataType }))),
      )
      .map((value, i) => alias(value, names[i]));

  if (!results.every((result) => isNumeric(result.dataType) || result.dataType === BooleanType))
    return { kind: "aggregate", child, groups, columns: [...groups, ...spread(pivot.column, aggregates)] };

  const isNamed = ["name", "attribute", "alias"].includes(pivot.column.kind);
  const keys = [...groups, isNamed ? pivot.column : alias(pivot.column, "__pivot_col")];
  const named = aggregates.map((aggregate, i) =>
    aggregate.kind === "alias"
      ? alias(aggregate.child, `${textOf(rows.resolve(aggregate.child))} AS ${quoteIfNeeded(aggregate.name)}`)
      : alias(aggregate, results[i].name),
  );
  const byValue: Plan = { kind: "aggregate", child, groups: keys, columns: [...keys, ...named] };
  const inner = columnsOfPlan(byValue);
  const outer = inner.slice(0, keyCount);
  const firsts = inner.slice(keyCount + 1).map((result) => call("first", result));
  return {
    kind: "aggregate",
    child: byValue,
    groups: outer,
    columns: [...outer, ...spread(inner[keyCount], firsts)],
    spread: { values: pivot.values.map((value) => constant(value, dataType)), names },
  };
}
