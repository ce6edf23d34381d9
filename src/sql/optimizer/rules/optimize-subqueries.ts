/**
 * Optimizes the plan of each subquery by itself, and drops its last sort, which nothing can observe.
 *
 *     a IN (Sort(Project(b)))  →  a IN (the optimized Project(b))
 */

import { type LogicalPlan, outputOf } from "../../plan/logical.ts";
import type { Resolved } from "../../plan/resolved.ts";
import { mapExpressions, substitute, transformUp } from "../../plan/rewriting.ts";
import { mapChildren, rewriteUp } from "../../plan/tree.ts";
import { byPosition } from "../facts/columns.ts";

function unsorted(plan: LogicalPlan): LogicalPlan {
  if (plan.kind === "sort") return plan.child;
  return plan.kind === "project" ? mapChildren<LogicalPlan>(plan, unsorted) : plan;
}

export function optimizeSubqueries(plan: LogicalPlan, optimizePlan: (plan: LogicalPlan) => LogicalPlan): LogicalPlan {
  const optimized = (part: Resolved): Resolved | undefined => {
    if (part.kind !== "subquery") return undefined;
    const inner = unsorted(optimizePlan(part.plan));
    const columns = byPosition(outputOf(part.plan), outputOf(inner));
    return { ...part, plan: inner, correlation: part.correlation?.map((condition) => substitute(condition, columns)) };
  };
  return rewriteUp(plan, (node) => mapExpressions(node, (value) => transformUp(value, optimized)));
}
