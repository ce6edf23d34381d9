/**
 * Saves shuffles and sorts between two windows that do not depend on each other. With the same partitions and order they
 * become one. If the upper one's keys are among the lower one's it goes first, since its partitions serve both.
 *
 *     Window [b] BY k over Window [a] BY k  →  Window [a, b] BY k
 *     Window [b] BY k over Window [a] BY k, j  →  Window [a] BY k, j over Window [b] BY k
 */

import { type LogicalOf, type LogicalPlan, outputOf, projected } from "../../plan/logical.ts";
import { attributeOf, type Resolved } from "../../plan/resolved.ts";
import { expressionsOf, isDeterministic } from "../../plan/rewriting.ts";
import { sameExpression } from "../../plan/same-plan.ts";
import { rewriteUp } from "../../plan/tree.ts";
import { readsFrom, sameColumns } from "../facts/columns.ts";
import { alwaysEqual } from "../facts/values.ts";

type WindowNode = LogicalOf<"window">;

/** Replaces each two such windows, which a projection may part, by what `combine` makes of them. */
function rearranged(
  plan: LogicalPlan,
  combine: (upper: WindowNode, lower: WindowNode) => LogicalPlan | undefined,
): LogicalPlan {
  return rewriteUp(plan, (upper) => {
    if (upper.kind !== "window") return undefined;
    const between = upper.child.kind === "project" ? upper.child : undefined;
    const lower = between?.child ?? upper.child;
    if (lower.kind !== "window" || !expressionsOf(upper).every((value) => readsFrom(value, lower.child)))
      return undefined;
    const combined = combine(upper, lower);
    if (!combined || (!between && sameColumns(outputOf(combined), outputOf(upper)))) return combined;
    return projected(combined, [...(between?.columns ?? outputOf(lower)), ...upper.functions.map(attributeOf)]);
  });
}

const sameLists = (left: readonly Resolved[], right: readonly Resolved[]): boolean =>
  left.length === right.length && left.every((value, i) => alwaysEqual(value, right[i]));

export const collapseWindows = (plan: LogicalPlan): LogicalPlan =>
  rearranged(plan, (upper, lower) =>
    sameLists(upper.partitionBy, lower.partitionBy) && sameLists(upper.orderBy, lower.orderBy)
      ? { ...lower, functions: [...lower.functions, ...upper.functions] }
      : undefined,
  );

export const transposeWindows = (plan: LogicalPlan): LogicalPlan =>
  rearranged(plan, (upper, lower) => {
    const isCoarser =
      upper.partitionBy.length < lower.partitionBy.length &&
      upper.partitionBy.every((key) => lower.partitionBy.some((other) => sameExpression(key, other)));
    const isRepeatable = [...expressionsOf(upper), ...expressionsOf(lower)].every(isDeterministic);
    return isCoarser && isRepeatable ? { ...lower, child: { ...upper, child: lower.child } } : undefined;
  });
