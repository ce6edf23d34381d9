/**
 * Removes the nodes that only analysis needs: table names, views and hints. A hint moves onto the nearest join above it.
 *
 *     Join(Alias(a), Filter(Hint(broadcast, b)))  →  Join(a, Filter(b), rightHint = broadcast)
 */

import type { JoinHint, LogicalPlan } from "../../plan/logical.ts";
import { mapChildren } from "../../plan/tree.ts";

/** The outermost one counts. */
function hintWithin(plan: LogicalPlan): JoinHint | undefined {
  if (plan.kind === "hint") return plan.hint;
  if (plan.kind === "intersect" || plan.kind === "except") return hintWithin(plan.left);
  return "child" in plan ? hintWithin(plan.child) : undefined;
}

export function removeAnnotations(plan: LogicalPlan): LogicalPlan {
  if (plan.kind === "alias" || plan.kind === "view" || plan.kind === "hint") return removeAnnotations(plan.child);
  if (plan.kind !== "join") return mapChildren<LogicalPlan>(plan, removeAnnotations);
  const [leftHint, rightHint] = [plan.leftHint ?? hintWithin(plan.left), plan.rightHint ?? hintWithin(plan.right)];
  return mapChildren<LogicalPlan>({ ...plan, leftHint, rightHint }, removeAnnotations);
}
