/**
 * Moves a projection beneath a limit, so that the limit ends the plan.
 *
 *     Project(Limit(a))  →  Limit(Project(a))
 */

import type { LogicalPlan } from "../../plan/logical.ts";
import { isDeterministic } from "../../plan/rewriting.ts";
import { rewriteDown } from "../../plan/tree.ts";

/** The limit, local or whole, over a changed input. Undefined for any other node. */
export function beneathLimit(
  node: LogicalPlan,
  change: (input: LogicalPlan) => LogicalPlan | undefined,
): LogicalPlan | undefined {
  if (node.kind !== "localLimit" && !(node.kind === "globalLimit" && node.child.kind === "localLimit"))
    return undefined;
  const child = node.kind === "localLimit" ? change(node.child) : beneathLimit(node.child, change);
  return child && { ...node, child };
}

export const pushProjectsThroughLimits = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) =>
    node.kind === "project"
      ? beneathLimit(node.child, (child) => (node.columns.every(isDeterministic) ? { ...node, child } : undefined))
      : undefined,
  );
