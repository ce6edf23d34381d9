/**
 * Drops the branches of IF and CASE that no row reaches, and the choice itself where it makes no difference.
 *
 *     CASE WHEN false THEN 1 WHEN a THEN 2 ELSE null END  →  CASE WHEN a THEN 2 END
 *     IF(a, true, false)  →  a <=> true
 */

import { and, equalOrBothNull, not, or, TRUE } from "../../../plan/predicates.ts";
import type { Resolved, ResolvedCall } from "../../../plan/resolved.ts";
import { isDeterministic } from "../../../plan/rewriting.ts";
import { BooleanType } from "../../../types/data-type.ts";
import { alwaysEqual, isLiteralOf } from "../../facts/values.ts";
import { conditionalOf, isConditionAt, isConditional, withElse } from "./calls.ts";

/** For one condition between two boolean literals. */
function asLogic({ name, args: [condition, yes, no] }: ResolvedCall): Resolved | undefined {
  if (yes.kind !== "literal" || no.kind !== "literal" || yes.value === no.value) return undefined;
  const holds = condition.nullable ? equalOrBothNull(condition, TRUE) : condition;
  if (yes.value !== null && no.value !== null) return yes.value ? holds : not(holds);
  if (name !== "if" || condition.nullable) return undefined;
  if (yes.value === null) return no.value ? or(not(condition), yes) : and(condition, yes);
  return yes.value ? or(condition, no) : and(not(condition), no);
}

function reachable(call: ResolvedCall): Resolved[] {
  const kept: Resolved[] = [];
  for (let i = 0; isConditionAt(call, i); i += 2) {
    const [condition, value] = [call.args[i], call.args[i + 1]];
    if (isLiteralOf(condition, true)) return kept.length === 0 ? [value] : [...kept, condition, value];
    if (condition.kind !== "literal") kept.push(condition, value);
  }
  const last = withElse(call).at(-1) as Resolved;
  return kept.length > 0 && call.name === "when" && isLiteralOf(last, null) ? kept : [...kept, last];
}

export function simplifyConditionals(value: Resolved): Resolved | undefined {
  if (!isConditional(value)) return undefined;
  const args = reachable(value);
  if (args.length === 1) return args[0];
  if (args.length < value.args.length) return conditionalOf(value, args);
  const all = withElse(value);
  const last = all[all.length - 1];
  const isIdle = (arg: Resolved, i: number): boolean =>
    i % 2 === 0 || (arg.kind === last.kind && alwaysEqual(arg, last));
  if (all.every(isIdle) && isDeterministic(value)) return last;
  return args.length === 3 && value.dataType === BooleanType ? asLogic(value) : undefined;
}
