/**
 * Adds the conditions that others imply, so that they too can sink: tests for null, and what an equality carries from one
 * column to another.
 *
 *     Join(Filter(x > 1, a), b, x = y)  →  Join(Filter(isnotnull(x) AND x > 1, a), Filter(y > 1 AND isnotnull(y), b), x = y)
 */

import type { LogicalPlan } from "../../plan/logical.ts";
import { allOf, and, conjunctsOf, filteredBy } from "../../plan/predicates.ts";
import type { Resolved } from "../../plan/resolved.ts";
import { expressionKey } from "../../plan/same-plan.ts";
import { mapChildren, rewriteDown } from "../../plan/tree.ts";
import { type Constraints, conditionsOf, constraintsOf, constraintsOn, withEqualities } from "../facts/constraints.ts";
import { dropsUnmatched } from "./push-filters-through-joins.ts";

const beyond = (constraints: Constraints, known: { has(key: string): boolean }): Resolved[] =>
  [...constraints].filter(([key]) => !known.has(key)).map(([, condition]) => condition);

function inferred(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind === "filter") {
    const known = new Set([...constraintsOf(node.child).keys(), ...conjunctsOf(node.condition).map(expressionKey)]);
    const added = allOf(beyond(constraintsOf(node), known));
    return added && { ...node, condition: and(added, node.condition) };
  }
  if (node.kind !== "join" || node.type === "full" || node.type === "existence") return undefined;
  const conditions = withEqualities([
    ...conditionsOf(node.left),
    ...conditionsOf(node.right),
    ...conjunctsOf(node.condition),
  ]);
  return mapChildren<LogicalPlan>(node, (side, i) =>
    dropsUnmatched(node, i === 0 ? "left" : "right")
      ? filteredBy(side, beyond(constraintsOn(side, conditions), constraintsOf(side)))
      : side,
  );
}

export const inferFilters = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, inferred);
