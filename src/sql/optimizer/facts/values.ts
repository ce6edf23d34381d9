/** What can be told of an expression without computing it. */

import type { Attribute } from "../../expressions/attribute.ts";
import type { LogicalOf } from "../../plan/logical.ts";
import { type AggregateCall, isCall, type Resolved, type ResolvedCall, unaliased } from "../../plan/resolved.ts";
import { hasPart, isAggregate, isDeterministic, isFoldable, partsOf } from "../../plan/rewriting.ts";
import { expressionKey, sameExpression } from "../../plan/same-plan.ts";
import { StringType } from "../../types/data-type.ts";

export const isBuiltIn = (value: Resolved): value is ResolvedCall & { readonly origin?: undefined } =>
  value.kind === "call" && !value.origin;

export const isLiteralOf = (value: Resolved, cell: boolean | null): boolean =>
  value.kind === "literal" && value.value === cell;

/** Whether the two always have the same value, which two draws of a random function do not. */
export const alwaysEqual = (left: Resolved, right: Resolved): boolean =>
  sameExpression(left, right) && isDeterministic(left);

/** Whether computing it twice costs next to nothing. */
export const isCheap = (value: Resolved): boolean =>
  value.kind === "attribute" ||
  value.kind === "outer" ||
  (isCall(value, "[]") ? value.args.every(isCheap) : isFoldable(value));

/** A column, or a field of one at any depth. */
export const isColumnOrField = (
  value: Resolved,
): value is (Attribute | ResolvedCall) & { readonly origin?: undefined } =>
  value.kind === "attribute" ||
  (isCall(value, "[]") &&
    value.args[0].dataType.kind !== "map" &&
    value.args[1].kind === "literal" &&
    value.args[1].dataType === StringType &&
    isColumnOrField(value.args[0]));

export const hasCorrelatedSubquery = (value: Resolved): boolean =>
  hasPart(value, (part) => part.kind === "subquery" && part.outer.length > 0);

/** A join's condition holds nothing random, and no subquery that has yet to become a join itself. */
export const fitsInJoin = (condition: Resolved): boolean =>
  isDeterministic(condition) &&
  !hasPart(condition, (part) => part.kind === "subquery" && (part.use !== "scalar" || part.outer.length > 0));

export const aggregateCallsOf = (columns: readonly Resolved[]): AggregateCall[] =>
  columns.flatMap((column) => partsOf(column, isAggregate));

const UNMOVED_BY_REPEATS = new Set([
  "min",
  "max",
  "bit_and",
  "bit_or",
  "collect_set",
  "first",
  "first_value",
  "last",
  "last_value",
]);

/** Whether the aggregate gives the same if some of its rows come twice. */
export const ignoresRepeats = ({ distinct, origin, name }: AggregateCall): boolean =>
  distinct || (!origin && UNMOVED_BY_REPEATS.has(name));

/** Whether the node only finds the distinct groups. */
export const onlyGroups = ({ groups, columns }: LogicalOf<"aggregate">): boolean => {
  const keys = new Set(groups.map(expressionKey));
  return (
    groups.length > 0 && columns.every((column) => keys.has(expressionKey(column)) || isFoldable(unaliased(column)))
  );
};
