/**
 * Stops a join from padding with nulls the rows that a filter then drops, and removes an outer join whose optional side
 * cannot show in the result.
 *
 *     Filter(b.x > 1, LeftJoin(a, b))  →  Filter(b.x > 1, InnerJoin(a, b))
 *     Distinct [a.x] over LeftJoin(a, b)  →  Distinct [a.x] over a
 */

import { Batch } from "../../columns/batch.ts";
import { compile } from "../../evaluation/compile.ts";
import { Task } from "../../expressions/bound.ts";
import type { LogicalJoinType, LogicalOf, LogicalPlan } from "../../plan/logical.ts";
import { conjunctsOf } from "../../plan/predicates.ts";
import type { Resolved } from "../../plan/resolved.ts";
import { expressionsOf, hasPart, isDeterministic, referencesOf } from "../../plan/rewriting.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { readsFrom } from "../facts/columns.ts";
import { conditionsOf } from "../facts/constraints.ts";
import { uniqueSides } from "../facts/unique-keys.ts";
import { aggregateCallsOf, ignoresRepeats } from "../facts/values.ts";

const isOpaque = (part: Resolved): boolean =>
  part.kind === "subquery" ||
  part.kind === "outer" ||
  (part.kind === "call" && Boolean(part.origin || part.stateful || part.mayFail));

/** Whether the condition fails for a row of nulls. */
function rejectsNulls(condition: Resolved): boolean {
  if (hasPart(condition, isOpaque)) return false;
  const columns = [...referencesOf([condition]).values()].map((column) => ({ ...column, nullable: true }));
  const nulls = Batch.ofRows(
    columns.map(({ dataType }) => dataType),
    [columns.map(() => null)],
  );
  try {
    return compile(condition, columns).evaluate(nulls, new Task(0)).get(0) !== true;
  } catch {
    // Such as a map with a null key. The real rows may hold no such case.
    return false;
  }
}

function narrowedType(filter: LogicalOf<"filter">, { type, left, right }: LogicalOf<"join">): LogicalJoinType {
  const conditions = [...conjunctsOf(filter.condition), ...conditionsOf(filter)];
  const allowsNulls = (side: LogicalPlan): boolean =>
    !conditions.some((condition) => readsFrom(condition, side) && rejectsNulls(condition));
  const keepsLeft = type !== "right" && allowsNulls(right);
  const keepsRight = type !== "left" && allowsNulls(left);
  return keepsLeft ? (keepsRight ? "full" : "left") : keepsRight ? "right" : "inner";
}

/** The side of an outer join that is kept whole, if the node reads only that. */
function onlySideRead(node: LogicalPlan, join: LogicalPlan): LogicalPlan | undefined {
  if (join.kind !== "join" || (join.type !== "left" && join.type !== "right")) return undefined;
  const side = join[join.type];
  return expressionsOf(node).every((value) => readsFrom(value, side)) ? side : undefined;
}

function withoutJoinBeneath(aggregate: LogicalOf<"aggregate">): LogicalPlan | undefined {
  const reader = aggregate.child.kind === "project" ? aggregate.child : aggregate;
  const side = onlySideRead(reader, reader.child);
  if (!side || !reader.columns.every(isDeterministic) || !aggregateCallsOf(aggregate.columns).every(ignoresRepeats))
    return undefined;
  return { ...aggregate, child: reader === aggregate ? side : { ...reader, child: side } };
}

function simplified(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind === "aggregate") return withoutJoinBeneath(node);
  if (!("child" in node) || node.child.kind !== "join") return undefined;
  const join = node.child;
  if (node.kind === "filter" && (join.type === "left" || join.type === "right" || join.type === "full")) {
    const type = narrowedType(node, join);
    return type === join.type ? undefined : { ...node, child: { ...join, type } };
  }
  const side = node.kind === "project" && onlySideRead(node, join);
  return side && uniqueSides(join)[join.type === "left" ? 1 : 0] ? { ...node, child: side } : undefined;
}

export const simplifyOuterJoins = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, simplified);
