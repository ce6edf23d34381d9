/**
 * Drops the steps that change nothing.
 *
 *     +a  →  a
 *     upper(lower(a))  →  upper(a)
 *     concat(concat(a, b), c)  →  concat(a, b, c)
 *     sum(a) FILTER (WHERE true)  →  sum(a)
 */

import { isCall, type Resolved, type ResolvedCall } from "../../../plan/resolved.ts";
import { argumentsOf } from "../../../plan/rewriting.ts";
import { isLiteralOf } from "../../facts/values.ts";

export const dropPlusSigns = (value: Resolved): Resolved | undefined =>
  isCall(value, "positive") ? value.args[0] : undefined;

const changesCase = (value: Resolved): value is ResolvedCall & { readonly origin?: undefined } =>
  isCall(value, "upper") || isCall(value, "lower");

export function dropInnerCaseChanges(value: Resolved): Resolved | undefined {
  return changesCase(value) && changesCase(value.args[0]) ? { ...value, args: value.args[0].args } : undefined;
}

export function flattenConcats(value: Resolved): Resolved | undefined {
  if (!isCall(value, "concat")) return undefined;
  const isNested = (arg: Resolved): boolean => isCall(arg, "concat") && arg.dataType.sameType(value.dataType);
  return value.args.some(isNested)
    ? { ...value, args: value.args.flatMap((arg) => (isNested(arg) ? argumentsOf(arg) : arg)) }
    : undefined;
}

export const dropTrueAggregateFilters = (value: Resolved): Resolved | undefined =>
  value.kind === "aggregate" && value.filter && isLiteralOf(value.filter, true)
    ? { ...value, filter: undefined }
    : undefined;
