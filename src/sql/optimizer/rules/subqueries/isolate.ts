/**
 * Moves subqueries into a filter or a projection, the two nodes whose input can be joined with them.
 *
 *     Sort [a IN (...)]  →  Project [a] over Sort [s] over Project [a, a IN (...) AS s]
 */

import { notSupported } from "../../../../scala/runtime/exceptions.ts";
import { textOf } from "../../../plan/column-names.ts";
import { isInner, type LogicalOf, type LogicalPlan, outputOf, projected } from "../../../plan/logical.ts";
import { allOf, conjunctsOf, filteredBy } from "../../../plan/predicates.ts";
import {
  type Alias,
  aliasNode,
  attributeOf,
  isCall,
  type Named,
  type Resolved,
  type ResolvedSubquery,
} from "../../../plan/resolved.ts";
import { expressionsOf, hasPart, mapExpressions, replaceParts, transformUp } from "../../../plan/rewriting.ts";
import { sameExpression } from "../../../plan/same-plan.ts";
import { childrenOf, mapChildren, rewriteDown, rewriteUp } from "../../../plan/tree.ts";
import { partitioned, readsFrom } from "../../facts/columns.ts";
import { inAsScalars } from "./in-as-scalars.ts";

export type SubqueryTest = (subquery: ResolvedSubquery) => boolean;

const meant =
  (test: SubqueryTest) =>
  (part: Resolved): part is ResolvedSubquery =>
    part.kind === "subquery" && test(part);

/** What is computed of the groups goes above the aggregate, and what is aggregated beneath it. */
function splitAggregate(node: LogicalOf<"aggregate">, isMeant: (part: Resolved) => boolean): LogicalPlan | undefined {
  const results: Named[] = [];
  const isResult = (part: Resolved): boolean =>
    part.kind === "aggregate" || (part.kind !== "alias" && node.groups.some((group) => sameExpression(group, part)));
  const asResult = (part: Resolved): Resolved | undefined => {
    if (!isResult(part)) return undefined;
    const known = results.find((result) => sameExpression(result, part));
    return attributeOf(
      known ?? results[results.push(part.kind === "attribute" ? part : aliasNode(part, textOf(part))) - 1],
    );
  };
  const columns = node.columns.map((column) => replaceParts(column, asResult) as Named);
  return columns.some((column) => hasPart(column, isMeant))
    ? projected({ ...node, columns: results }, columns)
    : undefined;
}

function betweenSides(subquery: ResolvedSubquery): Resolved {
  const value = inAsScalars(subquery);
  if (value) return value;
  throw notSupported(
    "A correlated subquery, or an IN of several columns, that uses both sides of an outer join's condition",
  );
}

function computedBeneath(node: LogicalPlan, isMeant: (part: Resolved) => boolean): LogicalPlan {
  const inputs = childrenOf(node);
  const added = inputs.map((): Alias[] => []);
  const reading = mapExpressions(node, (value) =>
    replaceParts(value, (part) => {
      // NOT IN is no mere negation of IN, since it heeds nulls.
      if (!isMeant(isCall(part, "not") ? part.args[0] : part)) return undefined;
      const side = inputs.findIndex((input) => readsFrom(part, input));
      if (side < 0) return part.kind === "subquery" ? betweenSides(part) : undefined;
      const known = added[side].find((column) => sameExpression(column, part));
      return attributeOf(known ?? added[side][added[side].push(aliasNode(part, "_subquery")) - 1]);
    }),
  );
  const fed = mapChildren(reading, (input, side) =>
    added[side].length > 0 ? projected(input, [...outputOf(input), ...added[side]]) : input,
  );
  return node.kind === "aggregate" ? fed : projected(fed, outputOf(node));
}

function isolated(node: LogicalPlan, isMeant: (part: Resolved) => boolean): LogicalPlan | undefined {
  if (node.kind === "filter" || node.kind === "project") return undefined;
  if (node.kind === "join" && isInner(node.type)) {
    const [moved, kept] = partitioned(conjunctsOf(node.condition), (condition) => hasPart(condition, isMeant));
    return filteredBy({ ...node, condition: allOf(kept) }, moved);
  }
  return (node.kind === "aggregate" && splitAggregate(node, isMeant)) || computedBeneath(node, isMeant);
}

export type Holder = LogicalOf<"filter"> | LogicalOf<"project">;

/** Rewrites each node that holds such a subquery, from the leaves up. */
export function rewriteHolders(
  plan: LogicalPlan,
  test: SubqueryTest,
  rewrite: (node: Holder) => LogicalPlan,
): LogicalPlan {
  const isMeant = meant(test);
  const holds = (node: LogicalPlan): boolean => expressionsOf(node).some((value) => hasPart(value, isMeant));
  const placed = rewriteDown(plan, (node) => (holds(node) ? isolated(node, isMeant) : undefined));
  if (placed !== plan) return rewriteHolders(placed, test, rewrite);
  return rewriteUp(plan, (node) => (holds(node) ? rewrite(node as Holder) : undefined));
}

/** Changes each such subquery in a node's expressions, the inner ones first. */
export const mapMeant = <Node extends Holder>(
  node: Node,
  test: SubqueryTest,
  change: (subquery: ResolvedSubquery) => Resolved,
): Node =>
  mapExpressions(node, (value) => transformUp(value, (part) => (meant(test)(part) ? change(part) : undefined)));
