/**
 * Takes out of a subquery the conditions that use the outer query's columns, so that they can be those of a join.
 *
 *     EXISTS (Filter (b.k = outer(a.k) AND b.x > 0))  →  EXISTS (Filter (b.x > 0)), correlated by b.k = outer(a.k)
 *
 * Where they cannot be lifted as they are, `domain-join.ts` serves.
 */

import { evaluateOnce } from "../../../evaluation/compile.ts";
import { type Attribute, idsOf } from "../../../expressions/attribute.ts";
import { textOf } from "../../../plan/column-names.ts";
import { holdsCorrelation, innerSideOf, isCorrelated } from "../../../plan/correlation.ts";
import { type LogicalPlan, limited, outputOf, projected } from "../../../plan/logical.ts";
import { conjunctsOf, filteredBy, isNotNull } from "../../../plan/predicates.ts";
import {
  type Alias,
  aliasNode,
  attributeOf,
  literalNode,
  type Resolved,
  type ResolvedSubquery,
} from "../../../plan/resolved.ts";
import {
  expressionsOf,
  hasPart,
  isDeterministic,
  isFoldable,
  isSubquery,
  mapArguments,
  mapExpressions,
  referencesOf,
  replaceParts,
  substitute,
  transformUp,
} from "../../../plan/rewriting.ts";
import { nodesOf, rewriteUp } from "../../../plan/tree.ts";
import { IntegerType } from "../../../types/data-type.ts";
import { aliasedValues, partitioned, readsAnyColumn } from "../../facts/columns.ts";
import { overDomain } from "./domain-join.ts";
import { type Holder, mapMeant, rewriteHolders, type SubqueryTest } from "./isolate.ts";
import { valueOverNoRows } from "./over-no-rows.ts";

interface Lifted {
  /** Its output starts with the old one. */
  readonly plan: LogicalPlan;
  readonly conditions: readonly Resolved[];
}

function missingFrom(columns: readonly Resolved[], conditions: readonly Resolved[]): Attribute[] {
  const present = idsOf(columns.filter((column) => column.kind === "attribute"));
  return [...referencesOf(conditions).values()].filter(({ id }) => !present.has(id));
}

/** Beneath a grouping only a condition that keeps or drops whole groups can move, with its side as a further key. */
function liftedFromFilter(child: LogicalPlan, correlated: readonly Resolved[], isGrouped: boolean): Lifted | undefined {
  if (!correlated.every((condition) => isDeterministic(condition) && !hasPart(condition, isSubquery))) return undefined;
  if (!isGrouped) return { plan: child, conditions: correlated };
  const keys: Alias[] = [];
  const conditions = correlated.map((condition) => {
    const side = innerSideOf(condition);
    if (!side) return readsAnyColumn(condition) ? undefined : condition;
    if (side.kind === "attribute") return condition;
    keys.push(aliasNode(side, textOf(side)));
    return mapArguments(condition, (part) => (part === side ? attributeOf(keys[keys.length - 1]) : part));
  });
  if (!conditions.every((condition) => condition !== undefined)) return undefined;
  return { plan: keys.length > 0 ? projected(child, [...outputOf(child), ...keys]) : child, conditions };
}

function lifted(node: LogicalPlan, isGrouped: boolean): Lifted | undefined {
  if (!holdsCorrelation(node)) return { plan: node, conditions: [] };
  if (node.kind === "filter") {
    const below = lifted(node.child, isGrouped);
    const [correlated, plain] = partitioned(conjunctsOf(node.condition), isCorrelated);
    const own = below && liftedFromFilter(filteredBy(below.plan, plain), correlated, isGrouped);
    return own && { plan: own.plan, conditions: [...below.conditions, ...own.conditions] };
  }
  if (expressionsOf(node).some(isCorrelated)) return undefined;
  if (node.kind === "sort") return lifted(node.child, isGrouped);
  if (node.kind !== "project" && node.kind !== "aggregate" && node.kind !== "distinct") return undefined;
  const below = lifted(node.child, isGrouped || node.kind === "aggregate");
  if (!below || (node.kind === "distinct" && node.keys)) return undefined;
  const { plan: child, conditions } = below;
  if (node.kind === "distinct") return { plan: { ...node, child }, conditions };
  const columns = [...node.columns, ...missingFrom(node.columns, conditions)];
  if (node.kind === "project") return { plan: projected(child, columns), conditions };
  return {
    plan: { ...node, child, columns, groups: [...node.groups, ...missingFrom(node.groups, conditions)] },
    conditions,
  };
}

const aggregatesAll = (node: LogicalPlan): boolean =>
  node.kind === "aggregate" && node.groups.length === 0 && holdsCorrelation(node);

/** The value of the first column over no rows, if the plan only computes on one aggregate of all its rows. */
function whenEmptyOf(plan: LogicalPlan, value: Resolved = outputOf(plan)[0]): Resolved | undefined {
  if (plan.kind !== "project" && plan.kind !== "aggregate") return undefined;
  const below = substitute(value, aliasedValues(plan.columns));
  if (plan.kind === "project") return whenEmptyOf(plan.child, below);
  if (plan.groups.length > 0 || [...nodesOf(plan.child)].some(aggregatesAll)) return undefined;
  return replaceParts(below, (part) => (part.kind === "aggregate" ? valueOverNoRows(part, plan.child) : undefined));
}

function pulledUp(subquery: ResolvedSubquery): ResolvedSubquery | undefined {
  const result = lifted(subquery.plan, false);
  if (!result) return undefined;
  const pulled = { ...subquery, plan: result.plan, correlation: result.conditions };
  if (![...nodesOf(subquery.plan)].some(aggregatesAll)) return pulled;
  const whenEmpty = subquery.use === "scalar" ? whenEmptyOf(subquery.plan) : undefined;
  if (!whenEmpty) return undefined;
  return isFoldable(whenEmpty) && evaluateOnce(whenEmpty) === null ? pulled : { ...pulled, whenEmpty };
}

/** It needs no join: one row settles it. */
function asScalar(exists: ResolvedSubquery): Resolved {
  const plan = limited(projected(exists.plan, [aliasNode(literalNode(1, IntegerType), "col")]), 1);
  return isNotNull({ ...exists, use: "scalar", plan, dataType: IntegerType, nullable: true });
}

/** The rows for which the node computes its subqueries. A filter's plain conditions keep a product of tables small. */
const outerRows = (node: Holder): LogicalPlan =>
  node.kind === "project"
    ? node.child
    : filteredBy(
        node.child,
        conjunctsOf(node.condition).filter((part) => isDeterministic(part) && !hasPart(part, isSubquery)),
      );

const isPending: SubqueryTest = ({ outer, correlation }) => outer.length > 0 && !correlation;

export function pullUpCorrelation(plan: LogicalPlan): LogicalPlan {
  const plain = rewriteUp(plan, (node) =>
    mapExpressions(node, (value) =>
      transformUp(value, (part) =>
        part.kind === "subquery" && part.use === "exists" && part.outer.length === 0 ? asScalar(part) : undefined,
      ),
    ),
  );
  return rewriteHolders(plain, isPending, (node) =>
    mapMeant(node, isPending, (subquery) => pulledUp(subquery) ?? overDomain(subquery, outerRows(node))),
  );
}
