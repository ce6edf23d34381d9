/**
 * Limits each partition of the inputs whose further rows could never be wanted.
 *
 *     LocalLimit(5, Union(a, b))  →  LocalLimit(5, Union(LocalLimit(5, a), LocalLimit(5, b)))
 */

import { type LogicalOf, type LogicalPlan, projected } from "../../plan/logical.ts";
import { mapChildren, rewriteDown } from "../../plan/tree.ts";
import { mostRows, mostRowsInPartition } from "../facts/most-rows.ts";
import { onlyGroups } from "../facts/values.ts";

function capped(plan: LogicalPlan, count: number): LogicalPlan {
  if (mostRowsInPartition(plan) <= count) return plan;
  return { kind: "localLimit", count, child: plan.kind === "globalLimit" ? plan.child : plan };
}

function cappedJoin(join: LogicalOf<"join">, count: number): LogicalPlan {
  const { type, condition } = join;
  const sides = condition
    ? [type === "left", type === "right"]
    : [type !== "existence", type !== "existence" && type !== "semi" && type !== "anti"];
  return mapChildren<LogicalPlan>(join, (side, i) => (sides[i] ? capped(side, count) : side));
}

/** Changes the node, or its input if it is a projection. */
export const pastProject = (node: LogicalPlan, change: (node: LogicalPlan) => LogicalPlan): LogicalPlan =>
  node.kind === "project" ? mapChildren<LogicalPlan>(node, change) : change(node);

/** Any one row is a distinct row. */
const anyOneGroup = (node: LogicalPlan): LogicalPlan =>
  node.kind === "aggregate" && onlyGroups(node)
    ? projected({ kind: "localLimit", count: 1, child: node.child }, node.columns)
    : node;

function pushed(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind === "join") {
    const onlyAsksIfEmpty =
      (node.type === "semi" || node.type === "anti") && !node.condition && mostRows(node.right) > 1;
    return onlyAsksIfEmpty ? { ...node, right: capped(node.right, 1) } : undefined;
  }
  if (node.kind === "globalLimit" && node.count === 1 && node.child.kind === "localLimit")
    return mapChildren<LogicalPlan>(node, (local) => mapChildren(local, (input) => pastProject(input, anyOneGroup)));
  if (node.kind !== "localLimit") return undefined;
  const { child, count } = node;
  if (child.kind === "offset") return { ...child, child: { ...node, count: count + child.count, child: child.child } };
  return mapChildren<LogicalPlan>(node, () =>
    child.kind === "union"
      ? mapChildren<LogicalPlan>(child, (input) => capped(input, count))
      : pastProject(child, (input) => (input.kind === "join" ? cappedJoin(input, count) : input)),
  );
}

export const pushDownLimits = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, pushed);
