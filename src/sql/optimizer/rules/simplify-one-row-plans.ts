/**
 * Neither sorts a single row nor looks for its repeats.
 *
 *     Sort(Aggregate [], [max(a)])  →  Aggregate [], [max(a)]
 */

import { type LogicalPlan, projected } from "../../plan/logical.ts";
import { rewriteUp } from "../../plan/tree.ts";
import { mostRows, mostRowsInPartition } from "../facts/most-rows.ts";
import { onlyGroups } from "../facts/values.ts";
import { withoutDistinct } from "./drop-needless-distinct.ts";

function simplified(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind === "sort")
    return (node.global ? mostRows : mostRowsInPartition)(node.child) <= 1 || mostRows(node.child) <= 1
      ? node.child
      : undefined;
  if (node.kind !== "aggregate" || mostRows(node.child) > 1) return undefined;
  return onlyGroups(node) ? projected(node.child, node.columns) : withoutDistinct(node, () => true);
}

export const simplifyOneRowPlans = (plan: LogicalPlan): LogicalPlan => rewriteUp(plan, simplified);
