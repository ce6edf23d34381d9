/** Translates SQL's queries into the plans that the Dataset API builds. */

import type { Aliased, Join, Name, OrderedQuery, Ordering, Query, Term } from "../../../grammar/sql/syntax/tree.ts";
import { catalog } from "../catalog/catalog.ts";
import { AnalysisException } from "../errors/exceptions.ts";
import { evaluateOnce } from "../evaluation/compile.ts";
import type { SortOrder } from "../expressions/expression.ts";
import { textOf } from "../plan/column-names.ts";
import type { JoinType, Plan, PlanOf } from "../plan/written.ts";
import { IntegerType } from "../types/data-type.ts";
import { StructField, StructType } from "../types/struct-type.ts";
import type { Context } from "./context.ts";
import { expressionOf, orderOf, resolvedAlone } from "./expressions.ts";
import { selectPlan } from "./select.ts";
import { filesPlan, lateralViewPlan, pivotPlan, tableFunctionPlan, UNNAMED_TABLE, valuesPlan } from "./sources.ts";

export const renamed = (child: Plan, names: Name, owner: string): Plan => ({ kind: "rename", child, names, owner });

let commonTableCount = 0;

function aliasedPlan({ child, name, columns }: Aliased, context: Context): PlanOf<"alias"> {
  const plan = planOf(child, context);
  if (plan.kind === "local" && columns?.length === plan.schema.fields.length) {
    const fields = plan.schema.fields.map(
      ({ dataType, nullable }, i) => new StructField(columns[i], dataType, nullable),
    );
    return { kind: "alias", name, child: { ...plan, schema: new StructType(fields) } };
  }
  return { kind: "alias", name, child: columns ? renamed(plan, columns, name) : plan };
}

/** What follows FROM or JOIN. A subquery there shows only the columns that it selects. */
export function tablePlan(query: Query, context: Context): Plan {
  const isSubquery = query.kind === "ordered" || query.kind === "with";
  return isSubquery
    ? aliasedPlan({ kind: "aliased", child: query, name: UNNAMED_TABLE }, context)
    : planOf(query, context);
}

function joinPlan({ left, right, type, natural, on, using }: Join, context: Context): Plan {
  const sides = { left: tablePlan(left, context), right: tablePlan(right, context) };
  const condition = on && expressionOf(on, context);
  return { kind: "join", ...sides, type: type as JoinType, condition, using: natural ? "natural" : using };
}

function countOf(term: Term, clause: string, context: Context): number {
  const value = resolvedAlone(term, context);
  const count = value.dataType === IntegerType ? evaluateOnce(value) : null;
  if (count === null) throw new AnalysisException(`${clause} needs an int, and ${textOf(value)} is not one`);
  return count as number;
}

function orderedPlan({ child, orderBy, distributeBy, sortBy, limit, offset }: OrderedQuery, around: Context): Plan {
  let plan = planOf(child, around);
  const context = child.kind === "select" ? { ...around, windows: child.windows } : around;
  const ordersOf = (orderings: Ordering[]): SortOrder[] => orderings.map((ordering) => orderOf(ordering, context));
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
      return selectPlan(query, context);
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
        tables.set(table.name.toLowerCase(), {
          ...aliasedPlan(table, { ...context, tables }),
          commonId: commonTableCount++,
        });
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
