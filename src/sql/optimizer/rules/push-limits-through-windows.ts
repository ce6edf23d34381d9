/**
 * Ranks only the first rows, when the ranking is of the whole table and only those are wanted.
 *
 *     LocalLimit(5, Window [rank() ORDER BY x] over a)  →  Window [rank() ORDER BY x] over Limit(5, Sort [x] over a)
 */

import { type LogicalPlan, limited } from "../../plan/logical.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { isRanking } from "../facts/functions.ts";
import { mostRows } from "../facts/most-rows.ts";
import { pastProject } from "./push-down-limits.ts";

function overFirstRows(node: LogicalPlan, count: number): LogicalPlan {
  if (node.kind !== "window" || node.partitionBy.length > 0 || mostRows(node.child) <= count) return node;
  if (!node.functions.every(({ child }) => child.kind === "window" && isRanking(child.child))) return node;
  return { ...node, child: limited({ kind: "sort", order: node.orderBy, global: true, child: node.child }, count) };
}

export const pushLimitsThroughWindows = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) => {
    if (node.kind !== "localLimit") return undefined;
    const pushed = pastProject(node.child, (input) => overFirstRows(input, node.count));
    return pushed === node.child ? undefined : pushed;
  });
