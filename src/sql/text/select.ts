/** Translates a SELECT: its condition, its grouping, its columns and its windows. */

import type { Grouping, Select, Term } from "../../../grammar/sql/syntax/tree.ts";
import type { Expression } from "../expressions/expression.ts";
import type { Plan, PlanOf } from "../plan/written.ts";
import type { Context } from "./context.ts";
import { expressionOf, selected } from "./expressions.ts";
import { readHints, withResultHints, withTableHints } from "./hints.ts";
import { tablePlan } from "./queries.ts";

function setsOf({ form, items }: Grouping): Term[][] {
  const elements = items.map((item) => (item.kind === "row" && form !== "plain" ? item.items : [item]));
  if (form === "plain") return [items];
  if (form === "sets") return elements;
  if (form === "rollup") return [...elements.map((_, i) => elements.slice(0, elements.length - i).flat()), []];
  return elements.reduce<Term[][]>((sets, element) => sets.flatMap((set) => [set.concat(element), set]), [[]]);
}

function keysOf(groupBy: readonly Grouping[], context: Context): Pick<PlanOf<"aggregate">, "groups" | "sets"> {
  const of = (term: Term): Expression => expressionOf(term, context);
  if (groupBy.every(({ form }) => form === "plain")) return { groups: groupBy.flatMap(({ items }) => items.map(of)) };
  const written = groupBy
    .map(setsOf)
    .reduce((sets, next) => sets.flatMap((set) => next.map((more) => [...set, ...more])));
  const keys = [...new Set(written.flat())];
  return { groups: keys.map(of), sets: written.map((set) => set.map((term) => keys.indexOf(term))) };
}

export function selectPlan(select: Select, around: Context): Plan {
  const context = { ...around, windows: select.windows };
  const hints = readHints(select.hints);
  let plan: Plan = select.from ? withTableHints(tablePlan(select.from, around), hints) : { kind: "oneRow" };
  if (select.where) plan = { kind: "filter", child: plan, condition: expressionOf(select.where, context) };
  const columns = select.columns.map((term) => selected(term, context));
  if (select.groupBy || select.having) {
    plan = { kind: "aggregate", child: plan, columns, ...keysOf(select.groupBy ?? [], context), inSql: true };
    if (select.having) plan = { kind: "having", child: plan, condition: expressionOf(select.having, context) };
  } else plan = { kind: "project", child: plan, columns };
  if (select.distinct) plan = { kind: "distinct", child: plan };
  return withResultHints(plan, hints, context);
}
