/**
 * Orders a run of inner joins so that each has a condition, if one can. Otherwise tables keep their written order.
 *
 *     Filter(a.x = c.x AND b.y = c.y, Join(Join(a, b), c))  →  Join(Join(a, c, a.x = c.x), b, b.y = c.y)
 */

import {
  isInner,
  type LogicalJoinType,
  type LogicalOf,
  type LogicalPlan,
  outputOf,
  projected,
} from "../../plan/logical.ts";
import { allOf, conjunctsOf, filteredBy } from "../../plan/predicates.ts";
import type { Resolved } from "../../plan/resolved.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { partitioned, readsAnyColumn, readsFrom, sameColumns } from "../facts/columns.ts";
import { fitsInJoin } from "../facts/values.ts";

interface Table {
  readonly plan: LogicalPlan;
  readonly type: LogicalJoinType;
}

const isFreeJoin = (node: LogicalPlan): node is LogicalOf<"join"> & { readonly leftHint?: undefined } =>
  node.kind === "join" && isInner(node.type) && !node.leftHint && !node.rightHint;

function gather(node: LogicalPlan, type: LogicalJoinType, tables: Table[], conditions: Resolved[]): void {
  if (isFreeJoin(node)) {
    gather(node.left, node.type, tables, conditions);
    tables.push({ plan: node.right, type: node.type });
    conditions.push(...conjunctsOf(node.condition));
  } else if (node.kind === "filter" && isFreeJoin(node.child)) {
    gather(node.child, "inner", tables, conditions);
    conditions.push(...conjunctsOf(node.condition));
  } else tables.push({ plan: node, type });
}

function links(condition: Resolved, left: LogicalPlan, right: LogicalPlan): boolean {
  const isOneSided = readsAnyColumn(condition) && (readsFrom(condition, left) || readsFrom(condition, right));
  return !isOneSided && readsFrom(condition, left, right);
}

function ordered(node: LogicalPlan): LogicalPlan | undefined {
  if (!isFreeJoin(node.kind === "filter" ? node.child : node)) return undefined;
  const tables: Table[] = [];
  let waiting: Resolved[] = [];
  gather(node, "inner", tables, waiting);
  if (tables.length <= 2 || waiting.length === 0) return undefined;
  let joined = tables[0].plan;
  const rest = tables.slice(1);
  while (rest.length > 0) {
    const left = joined;
    const linked = rest.findIndex(({ plan }) => waiting.some((condition) => links(condition, left, plan)));
    const [{ plan: right, type }] = rest.splice(Math.max(linked, 0), 1);
    const [ready, later] = partitioned(
      waiting,
      (condition) => readsFrom(condition, left, right) && fitsInJoin(condition),
    );
    joined = { kind: "join", left, right, type, condition: allOf(ready) };
    waiting = later;
  }
  const result = filteredBy(joined, waiting);
  return sameColumns(outputOf(node), outputOf(result)) ? result : projected(result, outputOf(node));
}

export const orderJoins = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, ordered);
