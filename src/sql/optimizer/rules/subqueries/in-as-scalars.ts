/**
 * Writes an uncorrelated IN with scalar subqueries, for where no join can compute it: between the sides of an outer join.
 *
 *     a IN (SELECT x ...)  →  array_contains((SELECT collect_set(x) ...), a), or null where a null leaves that open
 */

import { makeAggregate, makeCall } from "../../../evaluation/calls.ts";
import { newId } from "../../../expressions/attribute.ts";
import { outputOf } from "../../../plan/logical.ts";
import { and, comparing, equalOrBothNull, isNull, or, TRUE } from "../../../plan/predicates.ts";
import { aliasNode, literalNode, type Resolved, type ResolvedSubquery } from "../../../plan/resolved.ts";
import { BooleanType } from "../../../types/data-type.ts";

export function inAsScalars(subquery: ResolvedSubquery): Resolved | undefined {
  const { use, args, outer, plan: child } = subquery;
  if (use !== "in" || args.length !== 1 || outer.length > 0) return undefined;
  const [sought, column] = [args[0], outputOf(child)[0]];
  const total = (name: string, value: Resolved): Resolved => {
    const result = aliasNode(makeAggregate(name, [value]), name);
    const plan = { kind: "aggregate", child, groups: [], columns: [result] } as const;
    return { ...subquery, use: "scalar", id: newId(), plan, args: [], dataType: result.dataType, nullable: true };
  };
  const isFound = equalOrBothNull(makeCall("array_contains", total("collect_set", column), sought), TRUE);
  // Here Spark gives null for a null even against no rows.
  const isOpen = or(isNull(sought), comparing(">", total("count", TRUE), total("count", column)));
  return or(isFound, and(isOpen, literalNode(null, BooleanType)));
}
