/**
 * Where only a true condition counts, writes false for null, which other rules can then remove.
 *
 *     Filter(a OR null)  →  Filter(a OR false)
 */

import type { LogicalPlan } from "../../../plan/logical.ts";
import { FALSE } from "../../../plan/predicates.ts";
import { isCall, type Resolved } from "../../../plan/resolved.ts";
import { mapArguments, mapExpressions } from "../../../plan/rewriting.ts";
import { mapSame, rewriteUp } from "../../../plan/tree.ts";
import { isLiteralOf } from "../../facts/values.ts";
import { conditionalOf, isConditionAt, isConditional, withElse } from "./calls.ts";

function nullAsFalse(condition: Resolved): Resolved {
  if (isLiteralOf(condition, null)) return FALSE;
  if (isCall(condition, "and") || isCall(condition, "or")) return mapArguments(condition, nullAsFalse);
  if (isConditional(condition)) {
    const args = mapSame(withElse(condition), nullAsFalse);
    return args === condition.args ? condition : conditionalOf(condition, args);
  }
  const negated = isCall(condition, "not") && condition.args[0];
  const isNeverTrue =
    negated &&
    (isCall(negated, "in") || isCall(negated, "inset")) &&
    negated.args.some((arg) => isLiteralOf(arg, null));
  return isNeverTrue ? FALSE : condition;
}

/** For the conditions of IF and CASE, and what is compared by `<=> true`. */
export function treatNullBranchConditionsAsFalse(value: Resolved): Resolved | undefined {
  if (isCall(value, "<=>") && isLiteralOf(value.args[1], true)) return mapArguments(value, nullAsFalse);
  if (!isConditional(value)) return undefined;
  const args = mapSame(value.args, (arg, i) => (isConditionAt(value, i) ? nullAsFalse(arg) : arg));
  return args === value.args ? undefined : { ...value, args };
}

export const treatNullConditionsAsFalse = (plan: LogicalPlan): LogicalPlan =>
  rewriteUp(plan, (node) =>
    node.kind === "filter" || node.kind === "join" ? mapExpressions(node, nullAsFalse) : undefined,
  );
