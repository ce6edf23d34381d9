/**
 * Removes the conditions that every row is known to meet, and the input of a filter that none can.
 *
 *     Filter(a > 1 AND b > 2, Limit(Filter(a > 1)))  →  Filter(b > 2, Limit(Filter(a > 1)))
 *     Filter(false, a)  →  empty
 */

import type { LogicalPlan } from "../../plan/logical.ts";
import { conjunctsOf, filteredBy } from "../../plan/predicates.ts";
import { expressionKey } from "../../plan/same-plan.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { emptyLike, partitioned } from "../facts/columns.ts";
import { constraintsOf } from "../facts/constraints.ts";

function pruned(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind !== "filter") return undefined;
  const { condition, child } = node;
  if (condition.kind === "literal") return condition.value ? child : emptyLike(node);
  const known = constraintsOf(child);
  if (known.size === 0) return undefined;
  const [met, open] = partitioned(conjunctsOf(condition), (part) => known.has(expressionKey(part)));
  return met.length > 0 ? filteredBy(child, open) : undefined;
}

export const pruneFilters = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, pruned);
