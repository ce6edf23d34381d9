/**
 * Applies a function to each branch of an IF or a CASE, where all but one of them then fold.
 *
 *     IF(a, 1, 2) + 1  →  IF(a, 1 + 1, 2 + 1)
 */

import { coercedTo } from "../../../evaluation/calls.ts";
import type { Resolved } from "../../../plan/resolved.ts";
import { argumentsOf, isFoldable, mapArguments } from "../../../plan/rewriting.ts";
import { goesIntoBranches } from "../../facts/functions.ts";
import { conditionalOf, isConditionAt, isConditional, withElse } from "./calls.ts";

export function pushIntoBranches(value: Resolved): Resolved | undefined {
  const args = argumentsOf(value);
  const choice = args.find(isConditional);
  if (!choice || !goesIntoBranches(value) || args.filter((arg) => !isFoldable(arg)).length !== 1 || isFoldable(choice))
    return undefined;
  const whole = conditionalOf(choice, withElse(choice));
  if (whole.args.filter((arg, i) => !isConditionAt(whole, i) && !isFoldable(arg)).length > 1) return undefined;
  const applied = (branch: Resolved): Resolved =>
    mapArguments(value, (arg) => (arg === choice ? coercedTo(branch, choice.dataType) : arg));
  return conditionalOf(
    whole,
    whole.args.map((arg, i) => (isConditionAt(whole, i) ? arg : applied(arg))),
    value.dataType,
  );
}
