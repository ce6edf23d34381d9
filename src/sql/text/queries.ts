/** Translates SQL's queries into the plans that the Dataset API builds. */

import type { Aliased, Join, Name, OrderedQuery, Ordering, Query, Term } from "../../../grammar/sql/syntax/tree.ts";
import { columnFor } from "../api/dataset.ts";
import { catalog } from "../catalog/catalog.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { alias, type Expression, type SortOrder, sortOrder } from "../expressions/expression.ts";
import type { JoinType, Plan } from "../plan/written.ts";
import { IntegerType } from "../types/data-type.ts";
import { type Context, over } from "./context.ts";
import { cellOf, expressionOf, orderOf } from "./expressions.ts";
import { afterSelect, atOrdinal, isWord, selectPlan } from "./select.ts";
import { filesPlan, lateralViewPlan, pivotPlan, tableFunctionPlan, valuesPlan } from "./sources.ts";

export function renamed(child: Plan, names: Name, owner: string): Plan {
  const { output } = analyse(child);
  if (names.length !== output.length)
    throw new AnalysisException(`${owner} has ${output.length} columns, and ${names.length} names are given for them`);
  return { kind: "project", child, columns: output.map((attribute, i) => alias(columnFor(attribute), names[i])) };
}

function aliasedPlan({ child, name, columns }: Aliased, context: Context): Plan {
  const plan = planOf(child, context);
  return { kind: "alias", name, child: columns ? renamed(plan, columns, name) : plan };
}

/** What follows FROM or JOIN. A subquery there shows only the columns that it selects. */
export function tablePlan(query: Query, context: Context): Plan {
  const isSubquery = query.kind === "ordered" || query.kind === "with";
  return isSubquery ? aliasedPlan({ kind: "aliased", child: query, name: "" }, context) : planOf(query, context);
}

function joinPlan({ left, right, type, natural, on, using }: Join, context: Context): Plan {
  const sides = { left: tablePlan(left, context), right: tablePlan(right, context) };
  const output = [...analyse(sides.left).output, ...analyse(sides.right).output];
  const condition = on && expressionOf(on, over({ output }, context));
  return { kind: "join", ...sides, type: type as JoinType, condition, using: natural ? "natural" : using };
}

function countOf(term: Term, clause: string, context: Context): number {
  const bound = bind(expressionOf(term, context), { output: [] });
  const count = bound.dataType === IntegerType ? cellOf(bound) : null;
  if (count === null) throw new AnalysisException(`${clause} needs an int, and ${bound.text} is not one`);
  return count as number;
}

function orderedPlan({ child, orderBy, distributeBy, sortBy, limit, offset }: OrderedQuery, around: Context): Plan {
  const inner = child.kind === "select" ? selectPlan(child, around) : { plan: planOf(child, around), context: around };
  let { plan } = inner;
  const context = afterSelect(plan, inner.context);
  const columns: Expression[] = analyse(plan).output.map(columnFor);
  const ordersOf = (orderings: Ordering[]): SortOrder[] =>
    orderings.flatMap((ordering) => {
      const by = (key: Expression): SortOrder => sortOrder(key, ordering.ascending, ordering.nullsFirst);
      if (isWord(ordering.key, "all") && !findColumn(analyse(inner.plan), ["all"])) return columns.map(by);
      const column = atOrdinal(ordering.key, columns, "ORDER BY");
      return column ? by(column) : orderOf(ordering, context);
    });
  if (orderBy) plan = { kind: "sort", child: plan, order: ordersOf(orderBy), global: true };
  if (distributeBy)
    plan = {
      kind: "repartition",
      child: plan,
      method: "hash",
      keys: distributeBy.map((key) => expressionOf(key, context)),
    };
  if (sortBy) plan = { kind: "sort", child: plan, order: ordersOf(sortBy), global: false };
  if (offset) plan = { kind: "offset", child: plan, count: countOf(offset, "OFFSET", around) };
  return limit ? { kind: "limit", child: plan, count: countOf(limit, "LIMIT", around) } : plan;
}

export function planOf(query: Query, context: Context): Plan {
  switch (query.kind) {
    case "select":
      return selectPlan(query, context).plan;
    case "ordered":
      return orderedPlan(query, context);
    case "aliased":
      return aliasedPlan(query, context);
    case "join":
      return joinPlan(query, context);
    case "table": {
      const common = query.name.length === 1 ? context.tables?.get(query.name[0].toLowerCase()) : undefined;
      return common ?? filesPlan(query.name) ?? catalog().plan(query.name);
    }
    case "with": {
      const tables = new Map(context.tables);
      for (const table of query.tables)
        tables.set(table.name.toLowerCase(), aliasedPlan(table, { ...context, tables }));
      return planOf(query.body, { ...context, tables });
    }
    case "setOperation": {
      const { operator, all } = query;
      const [left, right] = [planOf(query.left, context), planOf(query.right, context)];
      if (operator !== "union") return { kind: operator, left, right, all };
      const union: Plan = { kind: "union", children: [left, right] };
      return all ? union : { kind: "distinct", child: union };
    }
    case "values":
      return valuesPlan(query.rows, context);
    case "tableFunction":
      return tableFunctionPlan(query, context);
    case "lateralView":
      return lateralViewPlan(query, tablePlan(query.child, context), context);
    case "pivot":
      return pivotPlan(query, tablePlan(query.child, context), context);
  }
}
