/**
 * Turns subqueries whose correlation has been pulled up into joins.
 *
 *     Filter (a > (SELECT max(x) ... k = outer(k)))  →  Filter (a > max) over LeftOuter join on k
 *     Filter (EXISTS ...), Filter (a NOT IN ...)     →  LeftSemi join, LeftAnti join
 *     EXISTS or IN anywhere else                     →  a column that an existence join adds
 */

import { type Attribute, withNullability } from "../../../expressions/attribute.ts";
import { type LogicalPlan, outputOf, projected } from "../../../plan/logical.ts";
import { allOf, comparing, conjunctsOf, filteredBy, isNull, not, or } from "../../../plan/predicates.ts";
import { Renumbering } from "../../../plan/renumber.ts";
import { attributeNode, isCall, type Resolved, type ResolvedSubquery } from "../../../plan/resolved.ts";
import { argumentsOf, hasPart, mapArguments, mapExpressions, replaceParts } from "../../../plan/rewriting.ts";
import { BooleanType } from "../../../types/data-type.ts";
import { partitioned } from "../../facts/columns.ts";
import { type Holder, mapMeant, rewriteHolders, type SubqueryTest } from "./isolate.ts";
import { foundMarker, unlessMissing } from "./over-no-rows.ts";

interface JoinSide {
  readonly right: LogicalPlan;
  readonly conditions: readonly Resolved[];
  /** For IN: each sought value against its column. */
  readonly equalities: readonly Resolved[];
}

/** A rule may have copied the subquery, and a view may stand inside it and outside, so each use has ids of its own. */
function sideOf({ plan, correlation = [], parameters, outer, args }: ResolvedSubquery): JoinSide {
  const fresh = new Renumbering(() => true);
  const right = fresh.plan(plan);
  const outerValue = (part: Resolved): Resolved | undefined =>
    part.kind === "outer" ? outer[parameters.findIndex(({ id }) => id === part.id)] : undefined;
  return {
    right,
    conditions: correlation.map((condition) => replaceParts(fresh.expression(condition), outerValue)),
    equalities: args.map((arg, i) => comparing("=", arg, outputOf(right)[i])),
  };
}

/** A filter gives none of the columns that its joins added. */
function over(node: Holder, child: LogicalPlan, before: LogicalPlan): LogicalPlan {
  const moved = { ...node, child };
  return node.kind === "filter" && outputOf(child).length > outputOf(before).length
    ? projected(moved, outputOf(before))
    : moved;
}

const isCorrelatedScalar: SubqueryTest = ({ use, correlation }) => use === "scalar" && correlation !== undefined;

export const joinScalarSubqueries = (plan: LogicalPlan): LogicalPlan =>
  rewriteHolders(plan, isCorrelatedScalar, (node) => {
    let left = node.child;
    const reading = mapMeant(node, isCorrelatedScalar, (subquery) => {
      const { right: rows, conditions } = sideOf(subquery);
      const { whenEmpty } = subquery;
      const [value, marker] = [outputOf(rows)[0], foundMarker()];
      const right = whenEmpty ? projected(rows, [...outputOf(rows), marker]) : rows;
      left = { kind: "join", type: "left", left, right, condition: allOf(conditions) };
      return whenEmpty ? unlessMissing(marker, value, whenEmpty) : withNullability(value, true);
    });
    return over(reading, left, node.child);
  });

const isPredicate: SubqueryTest = ({ use }) => use !== "scalar";

/** The subquery that a condition consists of, perhaps negated. */
function asPredicate(condition: Resolved): { subquery: ResolvedSubquery; isNegated: boolean } | undefined {
  const isNegated = condition.kind === "call" && isCall(condition, "not");
  const subquery = isNegated ? argumentsOf(condition)[0] : condition;
  return subquery.kind === "subquery" && isPredicate(subquery) ? { subquery, isNegated } : undefined;
}

/** NOT IN is true only if every row surely differs, so a comparison with null counts as a match. */
function joinedWith(
  left: LogicalPlan,
  subquery: ResolvedSubquery,
  isNegated: boolean,
  exists?: Attribute,
): LogicalPlan {
  const { right, conditions, equalities } = sideOf(subquery);
  const matches = isNegated ? equalities.map((equal) => or(equal, isNull(equal))) : equalities;
  const type = exists ? "existence" : isNegated ? "anti" : "semi";
  return { kind: "join", type, left, right, condition: allOf([...matches, ...conditions]), exists };
}

function withExistenceJoins(node: Holder): LogicalPlan {
  let left = node.child;
  const asColumn = (part: Resolved): Resolved | undefined => {
    const found = asPredicate(part);
    if (!found) return undefined;
    const subquery = mapArguments(found.subquery, (argument) => replaceParts(argument, asColumn)) as ResolvedSubquery;
    const exists = attributeNode("exists", BooleanType, false);
    left = joinedWith(left, subquery, found.isNegated, exists);
    return found.isNegated ? not(exists) : exists;
  };
  const reading = mapExpressions(node, (value) => replaceParts(value, asColumn));
  return over(reading, left, node.child);
}

const holdsPredicate = (value: Resolved): boolean =>
  hasPart(value, (part) => part.kind === "subquery" && isPredicate(part));

export const joinPredicateSubqueries = (plan: LogicalPlan): LogicalPlan =>
  rewriteHolders(plan, isPredicate, (node) => {
    if (node.kind === "project") return withExistenceJoins(node);
    const [holding, plain] = partitioned(conjunctsOf(node.condition), holdsPredicate);
    return holding.reduce(
      (child, condition) => {
        const found = asPredicate(condition);
        return found && !argumentsOf(found.subquery).some(holdsPredicate)
          ? joinedWith(child, found.subquery, found.isNegated)
          : withExistenceJoins({ kind: "filter", child, condition });
      },
      filteredBy(node.child, plain),
    );
  });
