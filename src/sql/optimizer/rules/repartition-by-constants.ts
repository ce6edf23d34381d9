/**
 * Makes one partition where all the rows have the same key, unless a count was given.
 *
 *     Repartition [1]  →  Repartition [1], 1
 */

import type { LogicalPlan } from "../../plan/logical.ts";
import { isFoldable } from "../../plan/rewriting.ts";
import { rewriteDown } from "../../plan/tree.ts";

export const repartitionByConstants = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) => {
    if (node.kind !== "repartition" || node.method !== "hash" || node.count !== undefined) return undefined;
    return node.keys.length > 0 && node.keys.every(isFoldable) ? { ...node, count: 1 } : undefined;
  });
