/**
 * Writes the functions that are short forms of others in terms of those, so that later rules know them. The present
 * moment becomes one literal for the whole query.
 *
 *     nvl(a, b), to_date(c), bool_and(d)  →  coalesce(a, b), cast(c as date), min(d)
 */

import { castNode, coercedTo, makeAggregate, makeCall } from "../../evaluation/calls.ts";
import { evaluateOnce } from "../../evaluation/compile.ts";
import type { LogicalPlan } from "../../plan/logical.ts";
import { FALSE, isNotNull, isNull } from "../../plan/predicates.ts";
import { type AggregateCall, literalNode, type Resolved, type ResolvedCall } from "../../plan/resolved.ts";
import { mapExpressions, transformUp } from "../../plan/rewriting.ts";
import { rewriteUp } from "../../plan/tree.ts";
import {
  DateType,
  DoubleType,
  IntegerType,
  isIntegral,
  isNumeric,
  LongType,
  StringType,
} from "../../types/data-type.ts";
import { IntervalType, UNIT_SIZES } from "../../types/interval.ts";
import { isBuiltIn } from "../facts/values.ts";

const int = (value: number): Resolved => literalNode(value, IntegerType);

const nullIf = (value: Resolved, other: Resolved): Resolved =>
  makeCall("if", makeCall("=", value, other), literalNode(null, value.dataType), value);

function parsedTime({ args: [text, pattern], dataType }: ResolvedCall): Resolved {
  return castNode(pattern && text.dataType === StringType ? makeCall("gettimestamp", text, pattern) : text, dataType);
}

function lastCharacters(text: Resolved, count: Resolved): Resolved {
  const last = makeCall("substring", text, makeCall("negate", count), int(2 ** 31 - 1));
  const unlessNone = makeCall("if", makeCall("<=", count, int(0)), literalNode("", StringType), last);
  return makeCall("if", isNull(text), literalNode(null, StringType), unlessNone);
}

const DATE_FIELDS = new Set(["year", "quarter", "month", "day", "hour", "minute"]);

function timeField([field, source]: readonly Resolved[]): Resolved | undefined {
  const name = field.kind === "literal" ? String(field.value).toLowerCase() : "";
  return DATE_FIELDS.has(name) && source.dataType.kind !== "interval" ? makeCall(name, source) : undefined;
}

/** A date plus or minus a number of days, or a literal interval of them. */
function shiftedDate({ name, args, dataType }: ResolvedCall): Resolved | undefined {
  if (dataType !== DateType) return undefined;
  const [date, days] = args[0].dataType === DateType ? args : args.toReversed();
  if (isIntegral(days.dataType)) return makeCall(name === "+" ? "date_add" : "date_sub", date, days);
  const isDays = days.dataType instanceof IntervalType && !days.dataType.inMonths;
  if (!isDays || days.kind !== "literal" || typeof days.value !== "bigint") return undefined;
  return makeCall("date_add", date, int(Number((name === "+" ? days.value : -days.value) / UNIT_SIZES.day)));
}

function scalarReplacement(call: ResolvedCall): Resolved | undefined {
  const { args } = call;
  switch (call.name) {
    case "+":
    case "-":
      return shiftedDate(call);
    case "nvl":
    case "ifnull":
      return makeCall("coalesce", ...args);
    case "nvl2":
      return makeCall("if", isNotNull(args[0]), args[1], args[2]);
    case "nullif":
      return nullIf(args[0], args[1]);
    case "equal_null":
      return makeCall("<=>", ...args);
    case "to_date":
    case "to_timestamp":
      return parsedTime(call);
    case "left":
      return makeCall("substring", args[0], int(1), args[1]);
    case "right":
      return lastCharacters(args[0], args[1]);
    case "btrim":
      return args.length === 1 ? makeCall("trim", args[0]) : undefined;
    case "ilike":
      return makeCall("like", ...args.map((arg) => makeCall("lower", arg)));
    case "map_contains_key":
      return makeCall("array_contains", makeCall("map_keys", args[0]), args[1]);
    case "extract":
    case "date_part":
    case "datepart":
      return timeField(args);
    default:
      return undefined;
  }
}

function aggregateReplacement({ name, args, filter, distinct }: AggregateCall): Resolved | undefined {
  const as = (other: string, ...given: Resolved[]): Resolved => ({ ...makeAggregate(other, given, filter), distinct });
  switch (name) {
    case "bool_and":
    case "every":
      return as("min", ...args);
    case "bool_or":
    case "any":
    case "some":
      return as("max", ...args);
    case "any_value":
      return as("first", ...args);
    case "count_if":
      return as("count", nullIf(args[0], FALSE));
    case "median":
      return isNumeric(args[0].dataType)
        ? as("percentile", args[0], literalNode(0.5, DoubleType), literalNode(1n, LongType))
        : undefined;
    default:
      return undefined;
  }
}

type Replacer = (plan: LogicalPlan, inSubquery: (plan: LogicalPlan) => LogicalPlan) => LogicalPlan;

/** Makes the rule for one query. It also meets every subquery, whose plan it hands to `inSubquery`. */
export function functionReplacer(): Replacer {
  let now: Resolved | undefined;
  return (plan, inSubquery) => {
    const replace = (value: Resolved): Resolved | undefined => {
      if (value.kind === "subquery") return { ...value, plan: inSubquery(value.plan) };
      if (value.kind === "aggregate") return value.origin ? undefined : aggregateReplacement(value);
      if (!isBuiltIn(value)) return undefined;
      if (value.name === "current_timestamp" || value.name === "now") {
        now ??= literalNode(evaluateOnce(value), value.dataType);
        return now;
      }
      const replacement = scalarReplacement(value);
      return replacement && coercedTo(replacement, value.dataType);
    };
    const inValue = (value: Resolved): Resolved => (value.kind === "attribute" ? value : transformUp(value, replace));
    return rewriteUp(plan, (node) => mapExpressions(node, inValue));
  };
}
