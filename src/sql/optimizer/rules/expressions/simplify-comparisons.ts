/**
 * Settles the comparisons of a value with itself, with a boolean, or of `rand()` with a number outside its range.
 *
 *     a <=> a  →  true
 *     (a > 1) = false  →  NOT (a > 1)
 */

import type { LogicalPlan } from "../../../plan/logical.ts";
import { conjunctsOf, FALSE, isNotNull, not, TRUE } from "../../../plan/predicates.ts";
import { isCall, type Resolved } from "../../../plan/resolved.ts";
import { mapExpressions, replaceParts } from "../../../plan/rewriting.ts";
import { sameExpression } from "../../../plan/same-plan.ts";
import { rewriteUp } from "../../../plan/tree.ts";
import { BooleanType } from "../../../types/data-type.ts";
import { COMPARISONS, mirrored } from "../../facts/functions.ts";
import { alwaysEqual, isBuiltIn } from "../../facts/values.ts";

function withItself(value: Resolved, isNeverNull: (operand: Resolved) => boolean): Resolved | undefined {
  if (!isBuiltIn(value) || !COMPARISONS.has(value.name)) return undefined;
  const [left, right] = value.args;
  if (left.kind !== right.kind || !alwaysEqual(left, right) || (value.name !== "<=>" && !isNeverNull(left)))
    return undefined;
  return value.name.includes("=") ? TRUE : FALSE;
}

export function simplifyComparisons(value: Resolved): Resolved | undefined {
  if ((isCall(value, "=") || isCall(value, "<=>")) && value.args.every(({ dataType }) => dataType === BooleanType)) {
    const [flag, other] = value.args[1].kind === "literal" ? value.args : value.args.toReversed();
    if (other.kind === "literal" && other.value !== null && (value.name === "=" || !flag.nullable))
      return other.value ? flag : not(flag);
  }
  return withItself(value, ({ nullable }) => !nullable);
}

/** A filter's own tests for null tell which of its values are never null. */
export const settleSelfComparisons = (plan: LogicalPlan): LogicalPlan =>
  rewriteUp(plan, (node) => {
    if (node.kind !== "filter") return undefined;
    const isTested = (operand: Resolved): boolean =>
      conjunctsOf(node.condition).some((part) => sameExpression(part, isNotNull(operand)));
    return mapExpressions(node, (condition) => replaceParts(condition, (part) => withItself(part, isTested)));
  });

export function settleRandomComparisons(value: Resolved): Resolved | undefined {
  if (!isBuiltIn(value) || !COMPARISONS.has(value.name)) return undefined;
  const isFirst = isCall(value.args[0], "rand");
  const [draw, bound] = isFirst ? value.args : value.args.toReversed();
  if (!isCall(draw, "rand") || bound.kind !== "literal" || typeof bound.value !== "number") return undefined;
  const operator = isFirst ? value.name : mirrored(value.name);
  if (operator === "=" || operator === "<=>") return undefined;
  const wantsLess = operator.startsWith("<");
  if (bound.value >= 1) return wantsLess ? TRUE : FALSE;
  const isBelowAll = bound.value < 0 || (bound.value === 0 && (operator === "<" || operator === ">="));
  return isBelowAll ? (wantsLess ? FALSE : TRUE) : undefined;
}
