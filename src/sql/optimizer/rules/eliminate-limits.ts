/**
 * Removes the limits and offsets that cannot matter, and merges those that meet.
 *
 *     Limit(3, Limit(5, a))  →  Limit(3, a)
 *     Limit(5, Range(3))  →  Range(3)
 */

import { type LogicalOf, type LogicalPlan, limited } from "../../plan/logical.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { emptyLike } from "../facts/columns.ts";
import { mostRows } from "../facts/most-rows.ts";

/** The input of a global limit, past the local one that goes with it. */
const inputOf = ({ child, count }: LogicalOf<"globalLimit">): LogicalPlan =>
  child.kind === "localLimit" && child.count === count ? child.child : child;

function withoutLimit(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind !== "globalLimit" && node.kind !== "localLimit") return undefined;
  const input = node.kind === "globalLimit" ? inputOf(node) : node.child;
  if (node.kind === "globalLimit" && mostRows(input) <= node.count) return input;
  if (node.count === 0) return emptyLike(node);
  if (input.kind !== node.kind) return undefined;
  const count = Math.min(node.count, input.count);
  if (input === node.child) return { ...input, count };
  return input.kind === "globalLimit" && inputOf(input) !== input.child ? limited(inputOf(input), count) : undefined;
}

export const eliminateLimits = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, withoutLimit);

export const eliminateOffsets = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) => {
    if (node.kind !== "offset") return undefined;
    const { child, count } = node;
    if (count === 0) return child;
    if (mostRows(child) <= count) return emptyLike(node);
    return child.kind === "offset" ? { ...child, count: count + child.count } : undefined;
  });
