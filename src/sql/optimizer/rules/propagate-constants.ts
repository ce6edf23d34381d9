/**
 * Within a filter, uses what one equality says of a column in the other equalities.
 *
 *     Filter(a = 3 AND b = a + 1)  →  Filter(a = 3 AND b = 3 + 1)
 */

import type { LogicalPlan } from "../../plan/logical.ts";
import { isCall, type Resolved, type ResolvedCall } from "../../plan/resolved.ts";
import { mapArguments, mapExpressions, replaceParts, substitute } from "../../plan/rewriting.ts";
import { rewriteUp } from "../../plan/tree.ts";

const isEquality = (value: Resolved): value is ResolvedCall & { readonly origin?: undefined } =>
  isCall(value, "=") || isCall(value, "<=>");

/** Beneath a NOT, a null differs from false, so only columns with no nulls are replaced there. */
function propagated(condition: Resolved, nullIsFalse: boolean): Resolved {
  if (isCall(condition, "or")) return mapArguments(condition, (operand) => propagated(operand, nullIsFalse));
  if (isCall(condition, "not")) return mapArguments(condition, (operand) => propagated(operand, false));
  if (!isCall(condition, "and")) return condition;
  const constants = new Map<number, Resolved>();
  const sources = new Set<Resolved>();
  const gathered = (part: Resolved): Resolved => {
    if (isCall(part, "and")) return mapArguments(part, gathered);
    if (!isEquality(part)) return propagated(part, nullIsFalse);
    const [column, value] = part.args[0].kind === "literal" ? part.args.toReversed() : part.args;
    if (
      column.kind === "attribute" &&
      value.kind === "literal" &&
      (nullIsFalse || !column.nullable) &&
      column.dataType.sameType(value.dataType)
    ) {
      constants.set(column.id, value);
      sources.add(part);
    }
    return part;
  };
  const inner = gathered(condition);
  if (constants.size === 0) return inner;
  return replaceParts(inner, (part) =>
    sources.has(part) ? part : isEquality(part) ? substitute(part, constants) : undefined,
  );
}

export const propagateConstants = (plan: LogicalPlan): LogicalPlan =>
  rewriteUp(plan, (node) =>
    node.kind === "filter" ? mapExpressions(node, (condition) => propagated(condition, true)) : undefined,
  );
