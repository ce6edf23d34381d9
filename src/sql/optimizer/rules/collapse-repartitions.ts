/**
 * Drops a repartition, or a sort, whose work the next repartition undoes.
 *
 *     Repartition(2, Repartition(4, a))  →  Repartition(2, a)
 */

import { application } from "../../application/application.ts";
import type { LogicalOf, LogicalPlan } from "../../plan/logical.ts";
import { rewriteUp } from "../../plan/tree.ts";

const countOf = ({ count }: LogicalOf<"repartition">): number =>
  count ?? application().value("spark.sql.shuffle.partitions");

function collapsed(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind !== "repartition") return undefined;
  const { child, method, keys } = node;
  if (child.kind === "sort")
    return method === "rebalance" || (keys.length > 0 && child.global) ? { ...node, child: child.child } : undefined;
  if (child.kind !== "repartition" || (child.method === "rebalance" && method !== "rebalance")) return undefined;
  if (method === "coalesce" && child.method !== "coalesce") return countOf(node) >= countOf(child) ? child : undefined;
  return { ...node, child: child.child };
}

export const collapseRepartitions = (plan: LogicalPlan): LogicalPlan => rewriteUp(plan, collapsed);
