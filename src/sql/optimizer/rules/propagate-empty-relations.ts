/**
 * Removes the work that an input with no rows makes needless. The adaptive planner runs it too, as stages turn out empty.
 *
 *     Join(a, empty)  →  empty
 *     Union(a, empty)  →  a
 */

import { type LogicalOf, type LogicalPlan, outputOf, projected } from "../../plan/logical.ts";
import { aliasNode, isCall, literalNode, type Named } from "../../plan/resolved.ts";
import { mapChildren } from "../../plan/tree.ts";
import { emptyLike, sameColumns } from "../facts/columns.ts";
import { isLiteralOf } from "../facts/values.ts";

/** What only the adaptive planner knows of its `planned` leaves. */
export interface PlannedLeaves {
  /** Whether it is a repartition that the user asked for. */
  isRepartition(plan: LogicalPlan): boolean;
  /** Whether it is a broadcast, which only a join can read. */
  needsJoin(plan: LogicalPlan): boolean;
}

const rowCountOf = (plan: LogicalPlan): number | undefined =>
  plan.kind === "local" ? plan.rows.length : plan.kind === "planned" ? plan.rows : undefined;

const isEmpty = (plan: LogicalPlan): boolean => rowCountOf(plan) === 0;

function ofUnion(union: LogicalOf<"union">): LogicalPlan {
  const children = union.children.filter((child) => !isEmpty(child));
  if (children.length === union.children.length) return union;
  if (children.length === 0) return emptyLike(union);
  const rest: LogicalPlan = children.length > 1 ? { ...union, children } : children[0];
  const [wanted, found] = [outputOf(union), outputOf(rest)];
  if (sameColumns(wanted, found)) return rest;
  return projected(
    rest,
    wanted.map(({ id, name, metadata }, i) =>
      id === found[i].id ? found[i] : aliasNode(found[i], name, id, metadata),
    ),
  );
}

function ofJoin(join: LogicalOf<"join">, leaves?: PlannedLeaves): LogicalPlan {
  const { type, left, right, condition } = join;
  const alone = (side: LogicalPlan): LogicalPlan => {
    if (leaves?.needsJoin(side)) return join;
    if (type === "semi" || type === "anti") return side;
    const padded = (input: LogicalPlan): readonly Named[] =>
      input === side
        ? outputOf(side)
        : outputOf(input).map(({ name, id, dataType }) => aliasNode(literalNode(null, dataType), name, id));
    return projected(side, [...padded(left), ...padded(right)]);
  };
  if (type === "existence") return join;
  if (isEmpty(left) || isEmpty(right) || (condition && isLiteralOf(condition, false))) {
    const keepsLeft = (type === "left" || type === "full" || type === "anti") && !isEmpty(left);
    const keepsRight = (type === "right" || type === "full") && !isEmpty(right);
    if (keepsLeft && keepsRight) return join;
    return keepsLeft ? alone(left) : keepsRight ? alone(right) : emptyLike(join);
  }
  if (condition || rowCountOf(right) === undefined) return join;
  return type === "semi" ? alone(left) : type === "anti" ? emptyLike(join) : join;
}

function givesNothingForNothing(node: LogicalPlan): boolean {
  if (node.kind === "aggregate") return node.groups.length > 0;
  if (node.kind === "generate") return isCall(node.generator, "explode") || isCall(node.generator, "explode_outer");
  return node.kind !== "distinct";
}

export function propagateEmptyRelations(plan: LogicalPlan, leaves?: PlannedLeaves): LogicalPlan {
  // The user sees the partitions of a last repartition, so it stays even with no rows.
  const visit = (original: LogicalPlan, isLast: boolean): LogicalPlan => {
    const staysLast = isLast && (original.kind === "project" || original.kind === "filter");
    const node = mapChildren(original, (child) => visit(child, staysLast));
    if (node.kind === "union") return ofUnion(node);
    if (node.kind === "join") return ofJoin(node, leaves);
    if (isLast && (node.kind === "repartition" ? node.method !== "rebalance" : leaves?.isRepartition(node)))
      return node;
    // A join that stays would broadcast the empty table anew, and so plan again without end.
    if (node.kind === "planned") return isEmpty(node) && !leaves?.needsJoin(node) ? emptyLike(node) : node;
    const hasNoInput = "child" in node && node.child.kind === "local" && isEmpty(node.child);
    return hasNoInput && givesNothingForNothing(node) ? emptyLike(node) : node;
  };
  return visit(plan, true);
}
