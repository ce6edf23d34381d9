/**
 * A semi or an anti join only drops rows of its left side, so it moves down that side as a filter would.
 *
 *     SemiJoin(Sort(a), b)  →  Sort(SemiJoin(a, b))
 *     SemiJoin(Join(a, b), c, a.x = c.x)  →  Join(SemiJoin(a, c, a.x = c.x), b)
 */

import { application } from "../../application/application.ts";
import { isInner, type LogicalOf, type LogicalPlan, outputOf } from "../../plan/logical.ts";
import { conjunctsOf } from "../../plan/predicates.ts";
import type { Named, Resolved } from "../../plan/resolved.ts";
import { argumentsOf, isDeterministic, readsOnly, substitute } from "../../plan/rewriting.ts";
import { childrenOf, mapChildren, rewriteDown } from "../../plan/tree.ts";
import { aliasedValues, byPosition, outputIds, readsFrom } from "../facts/columns.ts";
import { SizeEstimator } from "../facts/sizes.ts";
import { hasCorrelatedSubquery } from "../facts/values.ts";
import { groupValues, isTransparent, partitionColumns } from "./push-down-filters.ts";

type Join = LogicalOf<"join">;

const isFiltering = (node: LogicalPlan): node is Join & { readonly type: "semi" | "anti" } =>
  node.kind === "join" && (node.type === "semi" || node.type === "anti");

/** Moves the join beneath its left node, if all that it reads there is among `passing`. */
function beneath(
  join: Join,
  passing: { has(id: number): boolean },
  valuesIn?: (input: LogicalPlan) => ReadonlyMap<number, Resolved>,
): LogicalPlan | undefined {
  const rightIds = outputIds(join.right);
  if (childrenOf(join.left).some((input) => outputOf(input).some(({ id }) => rightIds.has(id)))) return undefined;
  if (join.condition && !readsOnly(join.condition, { has: (id) => passing.has(id) || rightIds.has(id) }))
    return undefined;
  return mapChildren(join.left, (left) => ({
    ...join,
    left,
    condition: join.condition && valuesIn ? substitute(join.condition, valuesIn(left)) : join.condition,
  }));
}

/** Beneath an aggregate the join sees more rows, which pays only if it needs no shuffle. */
const isBroadcast = ({ right, rightHint }: Join): boolean =>
  rightHint === "broadcast" ||
  new SizeEstimator().of(right).bytes <= application().value("spark.sql.autoBroadcastJoinThreshold");

const isPlain = (columns: readonly Named[]): boolean =>
  columns.every((column) => isDeterministic(column) && !hasCorrelatedSubquery(column));

function pushed(join: LogicalPlan): LogicalPlan | undefined {
  if (!isFiltering(join)) return undefined;
  const node = join.left;
  switch (node.kind) {
    case "project": {
      const values = aliasedValues(node.columns);
      const computes = [...values.values()].some((value) => argumentsOf(value).length > 0);
      return isPlain(node.columns) && !(join.condition && computes)
        ? beneath(join, outputIds(node), () => values)
        : undefined;
    }
    case "aggregate": {
      const values = groupValues(node);
      return node.groups.length > 0 && isPlain(node.columns) && isBroadcast(join)
        ? beneath(join, values, () => values)
        : undefined;
    }
    case "window": {
      const keys = partitionColumns(node);
      return keys && beneath(join, keys);
    }
    case "union":
      return beneath(join, outputIds(node), (input) => byPosition(outputOf(node), outputOf(input)));
    default:
      return isTransparent(node) ? beneath(join, outputIds(node.child)) : undefined;
  }
}

export const pushDownSemiJoins = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, pushed);

function pushedThroughJoin(join: LogicalPlan): LogicalPlan | undefined {
  if (!isFiltering(join) || join.left.kind !== "join") return undefined;
  const lower = join.left;
  const conditions = conjunctsOf(join.condition);
  const fits = (side: LogicalPlan): boolean => conditions.every((part) => readsFrom(part, side, join.right));
  if ((isInner(lower.type) || lower.type === "left") && fits(lower.left))
    return { ...lower, left: { ...join, left: lower.left } };
  const fitsRightOnly = fits(lower.right) && !conditions.some((part) => readsFrom(part, join.right));
  return (isInner(lower.type) || lower.type === "right") && fitsRightOnly
    ? { ...lower, right: { ...join, left: lower.right } }
    : undefined;
}

export const pushSemiJoinsThroughJoins = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, pushedThroughJoin);
