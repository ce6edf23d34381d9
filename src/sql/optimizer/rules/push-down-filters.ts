/**
 * Moves each condition as near to the data as it can go, and merges filters that meet.
 *
 *     Filter(b > 1, Project [a + 1 AS b])  →  Project [a + 1 AS b] over Filter(a + 1 > 1)
 */

import type { Attribute } from "../../expressions/attribute.ts";
import { type LogicalOf, type LogicalPlan, outputOf } from "../../plan/logical.ts";
import { allOf, and, conjunctsOf, filteredBy } from "../../plan/predicates.ts";
import { type Resolved, unaliased } from "../../plan/resolved.ts";
import {
  argumentsOf,
  expressionsOf,
  hasPart,
  isAggregate,
  isDeterministic,
  partsOf,
  readsOnly,
  referencesOf,
  substitute,
} from "../../plan/rewriting.ts";
import { distinctExpressions, expressionKey } from "../../plan/same-plan.ts";
import { mapChildren, rewriteDown } from "../../plan/tree.ts";
import { aliasedValues, byPosition, partitioned, readsAnyColumn, readsFrom } from "../facts/columns.ts";
import { throughJoin } from "./push-filters-through-joins.ts";

type Filter = LogicalOf<"filter">;

/** Aliases that each use the one before twice would double a condition at every step. It stops at this many nodes. */
const MOST_COPIED_NODES = 500;

const sizeOf = (value: Resolved): number => argumentsOf(value).reduce((size, argument) => size + sizeOf(argument), 1);

/** The nodes that writing out these aliases adds, beyond one copy of each. */
function copiedNodes(condition: Resolved, values: ReadonlyMap<number, Resolved>): number {
  const extras = new Map<number, number>();
  let copied = 0;
  for (const { id } of partsOf(condition, (part): part is Attribute => part.kind === "attribute")) {
    const value = values.get(id);
    if (extras.has(id)) copied += extras.get(id) as number;
    else if (value) extras.set(id, sizeOf(value) - 1);
  }
  return copied;
}

function merged(upper: Filter, lower: Filter): LogicalPlan | undefined {
  if (!isDeterministic(lower.condition)) return undefined;
  const [plain, random] = partitioned(conjunctsOf(upper.condition), isDeterministic);
  const tested = new Set(conjunctsOf(lower.condition).map(expressionKey));
  const added = allOf(distinctExpressions(plain).filter((part) => !tested.has(expressionKey(part))));
  return filteredBy(added ? { ...lower, condition: and(lower.condition, added) } : lower, random);
}

/** Moves the conditions that `canPass` beneath the filter's child, each in the form that `restate` gives for an input. */
function passed(
  filter: Filter,
  canPass: (condition: Resolved) => boolean,
  restate: (condition: Resolved, input: LogicalPlan) => Resolved = (condition) => condition,
): LogicalPlan | undefined {
  const [plain, random] = partitioned(conjunctsOf(filter.condition), isDeterministic);
  const [moved, kept] = partitioned(plain, canPass);
  const condition = allOf(moved);
  if (!condition) return undefined;
  const node = mapChildren(filter.child, (input) => filteredBy(input, [restate(condition, input)]));
  return filteredBy(node, [...kept, ...random]);
}

/** Of an aggregate's columns, the values of those that are the same for all the rows of a group. */
export function groupValues({ columns }: LogicalOf<"aggregate">): Map<number, Resolved> {
  return new Map(
    columns.filter((column) => !hasPart(column, isAggregate)).map((column) => [column.id, unaliased(column)]),
  );
}

/** The ids of a window's partitioning, if that is by columns alone. */
export const partitionColumns = ({ partitionBy }: LogicalOf<"window">): ReadonlyMap<number, Attribute> | undefined =>
  partitionBy.every(({ kind }) => kind === "attribute") ? referencesOf(partitionBy) : undefined;

/** Whether dropping rows of the node's input drops just the rows that it makes from them. */
export const isTransparent = (
  node: LogicalPlan,
): node is LogicalOf<"sort"> | LogicalOf<"repartition"> | LogicalOf<"generate"> | LogicalOf<"expand"> =>
  (node.kind === "sort" || node.kind === "repartition" || node.kind === "generate" || node.kind === "expand") &&
  expressionsOf(node).every(isDeterministic);

function throughUnaryNode(filter: LogicalPlan): LogicalPlan | undefined {
  if (filter.kind !== "filter") return undefined;
  const node = filter.child;
  switch (node.kind) {
    case "project": {
      const values = aliasedValues(node.columns);
      if (!node.columns.every(isDeterministic) || copiedNodes(filter.condition, values) > MOST_COPIED_NODES)
        return undefined;
      return { ...node, child: filteredBy(node.child, [substitute(filter.condition, values)]) };
    }
    case "aggregate": {
      if (node.groups.length === 0 || !node.columns.every(isDeterministic)) return undefined;
      const values = groupValues(node);
      return passed(
        filter,
        (part) => readsAnyColumn(part) && readsOnly(part, values),
        (moved) => substitute(moved, values),
      );
    }
    case "window": {
      const keys = partitionColumns(node);
      return keys && passed(filter, (part) => readsOnly(part, keys));
    }
    case "union":
      return passed(
        filter,
        () => true,
        (moved, input) => substitute(moved, byPosition(outputOf(node), outputOf(input))),
      );
    default:
      return isTransparent(node) ? passed(filter, (part) => readsFrom(part, node.child)) : undefined;
  }
}

export const pushFiltersThroughUnaryNodes = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, throughUnaryNode);

export const pushDownFilters = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) =>
    node.kind === "filter" && node.child.kind === "filter"
      ? merged(node, node.child)
      : (throughUnaryNode(node) ?? throughJoin(node)),
  );
