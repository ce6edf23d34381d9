/**
 * Moves the conditions that read one side of a join, its own or those of a filter above it, onto that side.
 *
 *     Filter(a.x > 1 AND a.k = b.k, Join(a, b))  →  Join(Filter(a.x > 1, a), b, a.k = b.k)
 */

import { isInner, type LogicalOf, type LogicalPlan } from "../../plan/logical.ts";
import { allOf, conjunctsOf, filteredBy } from "../../plan/predicates.ts";
import type { Resolved } from "../../plan/resolved.ts";
import { isDeterministic } from "../../plan/rewriting.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { partitioned, readsFrom } from "../facts/columns.ts";
import { fitsInJoin } from "../facts/values.ts";

type Join = LogicalOf<"join">;

/** Whether a row of that side which fails the join's own condition can be dropped beforehand. */
export const dropsUnmatched = ({ type }: Join, side: "left" | "right"): boolean =>
  type !== "full" && (side === "left" ? isInner(type) || type === "semi" || type === "right" : type !== "right");

/** The join with filters on the sides that may have them, and the conditions that remain. */
function distributed(
  join: Join,
  condition: Resolved | undefined,
  toLeft: boolean,
  toRight: boolean,
): [Join, Resolved[]] {
  const [plain, random] = partitioned(conjunctsOf(condition), isDeterministic);
  const [ofLeft, others] = partitioned(plain, (part) => readsFrom(part, join.left));
  const [ofRight, ofBoth] = partitioned(others, (part) => readsFrom(part, join.right));
  const [left, right] = [filteredBy(join.left, toLeft ? ofLeft : []), filteredBy(join.right, toRight ? ofRight : [])];
  return [{ ...join, left, right }, [...(toLeft ? [] : ofLeft), ...(toRight ? [] : ofRight), ...ofBoth, ...random]];
}

export function throughJoin(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind === "join" && node.type !== "full") {
    const [join, rest] = distributed(node, node.condition, dropsUnmatched(node, "left"), dropsUnmatched(node, "right"));
    return { ...join, condition: allOf(rest) };
  }
  if (node.kind !== "filter" || node.child.kind !== "join" || node.child.type === "full") return undefined;
  const { type, condition } = node.child;
  const [join, rest] = distributed(node.child, node.condition, type !== "right", isInner(type) || type === "right");
  if (!isInner(type)) return filteredBy(join, rest);
  const [within, above] = partitioned(rest, fitsInJoin);
  return filteredBy({ ...join, condition: allOf(condition ? [...within, condition] : within) }, above);
}

export const pushFiltersThroughJoins = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, throughJoin);
