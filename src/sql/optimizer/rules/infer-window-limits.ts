/**
 * Drops early the rows whose rank a later filter refuses.
 *
 *     Filter(r <= 2, Window [rank() AS r] over a)  →  Filter(r <= 2, Window [rank() AS r] over WindowLimit(2, a))
 */

import { type LogicalPlan, limited } from "../../plan/logical.ts";
import { conjunctsOf } from "../../plan/predicates.ts";
import type { Alias, Resolved } from "../../plan/resolved.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { emptyLike } from "../facts/columns.ts";
import { COMPARISONS, isRanking, mirrored } from "../facts/functions.ts";
import { mostRows } from "../facts/most-rows.ts";
import { isBuiltIn } from "../facts/values.ts";

/** Spark's default for `spark.sql.optimizer.windowGroupLimitThreshold`. */
const HIGHEST_LIMIT = 1000;

/** The highest value of that column which the condition allows. */
function highestAllowed(condition: Resolved, id: number): number {
  if (!isBuiltIn(condition) || !COMPARISONS.has(condition.name)) return Infinity;
  const isFirst = condition.args[0].kind === "attribute";
  const [column, bound] = isFirst ? condition.args : condition.args.toReversed();
  if (column.kind !== "attribute" || column.id !== id || bound.kind !== "literal" || typeof bound.value !== "number")
    return Infinity;
  const operator = isFirst ? condition.name : mirrored(condition.name);
  return operator === "<" ? bound.value - 1 : operator === "<=" || operator === "=" ? bound.value : Infinity;
}

const endsAtItsRow = ({ child }: Alias): boolean =>
  child.kind === "window" && child.frame.unit === "rows" && child.frame.lower === -Infinity && child.frame.upper === 0;

function inferred(filter: LogicalPlan): LogicalPlan | undefined {
  if (filter.kind !== "filter" || filter.child.kind !== "window") return undefined;
  const window = filter.child;
  const { child, functions, partitionBy, orderBy } = window;
  if (child.kind === "windowLimit" || orderBy.length === 0 || !functions.every(endsAtItsRow)) return undefined;
  const limits = functions.flatMap(({ id, child: call }) => {
    const count = Math.min(...conjunctsOf(filter.condition).map((part) => highestAllowed(part, id)));
    return call.kind === "window" && isRanking(call.child) && count < Infinity ? [{ ranking: call.child, count }] : [];
  });
  // Row numbers have no ties, so they drop the most.
  const numbered = limits.filter(({ ranking }) => ranking.name === "row_number");
  const [best] = (numbered.length > 0 ? numbered : limits).sort((a, b) => a.count - b.count);
  if (!best || best.count > HIGHEST_LIMIT || mostRows(child) <= best.count) return undefined;
  if (best.count <= 0) return emptyLike(filter);
  if (numbered.length > 0 && partitionBy.length === 0) return { ...filter, child: limited(window, best.count) };
  return { ...filter, child: { ...window, child: { kind: "windowLimit", child, partitionBy, orderBy, ...best } } };
}

export const inferWindowLimits = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, inferred);
