/**
 * Writes INTERSECT and EXCEPT as joins. With ALL, the copies of each row are counted on both sides, and it is repeated.
 *
 *     Intersect(a, b)  →  Distinct(SemiJoin(a, b, a.x <=> b.x))
 *     Except(a, Filter(p, a))  →  Distinct(Filter(NOT coalesce(p, false), a))
 */

import { generatorCall, makeAggregate, makeCall } from "../../evaluation/calls.ts";
import type { Attribute } from "../../expressions/attribute.ts";
import { type LogicalOf, type LogicalPlan, outputOf, projected } from "../../plan/logical.ts";
import { allOf, comparing, equalOrBothNull, FALSE, filteredBy, not, TRUE } from "../../plan/predicates.ts";
import { aliasNode, attributeOf, literalNode, type Resolved } from "../../plan/resolved.ts";
import { hasPart, isRepeatable, isSubquery, substitute } from "../../plan/rewriting.ts";
import { samePlan } from "../../plan/same-plan.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { builtInFunction } from "../../registry/registry.ts";
import { BooleanType, LongType } from "../../types/data-type.ts";
import { byPosition, outputIds, readsFrom, sameColumns } from "../facts/columns.ts";

type SetOperation = LogicalOf<"intersect" | "except">;

const long = (value: bigint): Resolved => literalNode(value, LongType);

function asJoin({ kind, left, right }: SetOperation): LogicalPlan {
  const leftIds = outputIds(left);
  const renewed = outputOf(right).map((column) => (leftIds.has(column.id) ? aliasNode(column, column.name) : column));
  const other = sameColumns(renewed, outputOf(right)) ? right : projected(right, renewed);
  const condition = allOf(outputOf(left).map((column, i) => equalOrBothNull(column, outputOf(other)[i])));
  return { kind: "join", type: kind === "intersect" ? "semi" : "anti", left, right: other, condition };
}

/** The plan without the filters at its top or beneath its last projection, and their conditions, innermost first. */
function unfiltered(plan: LogicalPlan): { plan: LogicalPlan; conditions: Resolved[] } {
  const conditions: Resolved[] = [];
  let source = plan.kind === "project" ? plan.child : plan;
  for (; source.kind === "filter"; source = source.child) conditions.unshift(source.condition);
  return { plan: projected(source, plan.kind === "project" ? plan.columns : outputOf(plan)), conditions };
}

/** For a right side that is a selection of the same rows as the left, by a condition on its own columns. */
function exceptAsFilter({ left, right }: SetOperation): LogicalPlan | undefined {
  const [kept, removed] = [unfiltered(left), unfiltered(right)];
  const condition = allOf(removed.conditions);
  if (!condition || !readsFrom(condition, right) || hasPart(condition, isSubquery)) return undefined;
  if (!isRepeatable(right) || !samePlan(kept.plan, removed.plan, outputOf)) return undefined;
  const isRemoved = substitute(condition, byPosition(outputOf(right), outputOf(left)));
  return filteredBy(left, [not(makeCall("coalesce", isRemoved, FALSE))]);
}

/** Each row of the child as many times as `count` says. */
function repeated(child: LogicalPlan, count: Attribute, columns: readonly Attribute[]): LogicalPlan {
  const [generator] = generatorCall({ name: "replicaterows", definition: builtInFunction("replicaterows") }, [
    count,
    ...columns,
  ]);
  return projected({ kind: "generate", child, generator, generated: columns, dropped: [] }, columns);
}

/** The rows of both sides, each after its side's marks. */
function marked({ left, right }: SetOperation, names: readonly string[], ...marks: Resolved[][]): LogicalPlan {
  const children = [left, right].map((side, s) =>
    projected(side, [...names.map((name, i) => aliasNode(marks[s][i], name)), ...outputOf(side)]),
  );
  return { kind: "union", children };
}

function exceptAll(node: SetOperation): LogicalPlan {
  const child = marked(node, ["vcol"], [long(1n)], [long(-1n)]);
  const [mark, ...groups] = outputOf(child);
  const surplus = aliasNode(makeAggregate("sum", [mark]), "sum");
  const counted: LogicalPlan = { kind: "aggregate", child, groups, columns: [...groups, surplus] };
  return repeated(filteredBy(counted, [comparing(">", attributeOf(surplus), long(0n))]), attributeOf(surplus), groups);
}

function intersectAll(node: SetOperation): LogicalPlan {
  const absent = literalNode(null, BooleanType);
  const child = marked(node, ["vcol1", "vcol2"], [TRUE, absent], [absent, TRUE]);
  const groups = outputOf(child).slice(2);
  const counts = outputOf(child)
    .slice(0, 2)
    .map((mark) => aliasNode(makeAggregate("count", [mark]), `${mark.name}_count`));
  const [first, second] = counts.map(attributeOf);
  const counted: LogicalPlan = { kind: "aggregate", child, groups, columns: [...counts, ...groups] };
  const inBoth = filteredBy(
    counted,
    [first, second].map((count) => comparing(">=", count, long(1n))),
  );
  const least = aliasNode(makeCall("if", comparing(">", first, second), second, first), "min_count");
  return repeated(projected(inBoth, [...groups, least]), attributeOf(least), groups);
}

export const replaceSetOperations = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) => {
    if (node.kind !== "intersect" && node.kind !== "except") return undefined;
    if (node.all) return node.kind === "except" ? exceptAll(node) : intersectAll(node);
    return { kind: "distinct", child: (node.kind === "except" && exceptAsFilter(node)) || asJoin(node) };
  });
