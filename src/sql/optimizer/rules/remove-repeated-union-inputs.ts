/**
 * Beneath a DISTINCT, reads each input of a union once.
 *
 *     Distinct(Union(a, b, a))  →  Distinct(Union(a, b))
 */

import { type LogicalPlan, outputOf } from "../../plan/logical.ts";
import { isRepeatable } from "../../plan/rewriting.ts";
import { sameExpression, samePlan } from "../../plan/same-plan.ts";
import { mapChildren, rewriteUp } from "../../plan/tree.ts";

function withoutRenaming(plan: LogicalPlan): LogicalPlan {
  if (plan.kind !== "project") return plan;
  const input = outputOf(plan.child);
  const onlyRenames =
    input.length === plan.columns.length && plan.columns.every((column, i) => sameExpression(column, input[i]));
  return onlyRenames ? plan.child : plan;
}

function withoutRepeats(union: LogicalPlan): LogicalPlan {
  if (union.kind !== "union") return union;
  const inputs = union.children.map(withoutRenaming);
  const isRepeat = (i: number): boolean =>
    inputs.findIndex((other) => samePlan(other, inputs[i], outputOf)) < i && isRepeatable(inputs[i]);
  const children = union.children.filter((_, i) => !isRepeat(i));
  if (children.length === inputs.length) return union;
  return children.length === 1 ? children[0] : { ...union, children };
}

export const removeRepeatedUnionInputs = (plan: LogicalPlan): LogicalPlan =>
  rewriteUp(plan, (node) => (node.kind === "distinct" ? mapChildren<LogicalPlan>(node, withoutRepeats) : undefined));
