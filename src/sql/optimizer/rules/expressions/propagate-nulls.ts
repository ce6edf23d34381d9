/**
 * Uses what is known of nulls: that a literal is one, or that a value cannot be.
 *
 *     a + null  →  null
 *     coalesce(null, a, 0, b)  →  coalesce(a, 0)
 *     isnull(a > b)  →  isnull(a) OR isnull(b)
 */

import { and, FALSE, isNotNull, isNull, or, TRUE } from "../../../plan/predicates.ts";
import { type AggregateCall, isCall, literalNode, type Resolved, type ResolvedCall } from "../../../plan/resolved.ts";
import { argumentsOf, isDeterministic } from "../../../plan/rewriting.ts";
import { BooleanType, IntegerType, LongType } from "../../../types/data-type.ts";
import { passesNulls } from "../../facts/functions.ts";
import { isBuiltIn, isLiteralOf } from "../../facts/values.ts";

const isNullLiteral = (value: Resolved): boolean => isLiteralOf(value, null);

function simplerCount(call: AggregateCall): Resolved | undefined {
  const { name, origin, args, distinct } = call;
  if (name !== "count" || origin) return undefined;
  if (args.every(isNullLiteral)) return literalNode(0n, LongType);
  const isOfOne = args.length === 1 && args[0].kind === "literal" && args[0].value === 1;
  return distinct || isOfOne || args.some(({ nullable }) => nullable)
    ? undefined
    : { ...call, args: [literalNode(1, IntegerType)] };
}

function simplerCoalesce(call: ResolvedCall): Resolved | undefined {
  const possible = call.args.filter((arg) => !isNullLiteral(arg));
  const args = possible.slice(0, possible.findIndex(({ nullable }) => !nullable) + 1 || undefined);
  if (args.length <= 1) return args[0] ?? literalNode(null, call.dataType);
  return args.length < call.args.length ? { ...call, args } : undefined;
}

export function propagateNulls(value: Resolved): Resolved | undefined {
  if (value.kind === "aggregate") return simplerCount(value);
  const args = argumentsOf(value);
  if (passesNulls(value)) return args.some(isNullLiteral) ? literalNode(null, value.dataType) : undefined;
  if (!isBuiltIn(value)) return undefined;
  switch (value.name) {
    case "isnull":
      return args[0].nullable ? undefined : FALSE;
    case "isnotnull":
      return args[0].nullable ? undefined : TRUE;
    case "<=>":
      return args.some(isNullLiteral) ? isNull(args[isNullLiteral(args[0]) ? 1 : 0]) : undefined;
    case "in":
      return isNullLiteral(args[0]) ? literalNode(null, BooleanType) : undefined;
    case "coalesce":
      return simplerCoalesce(value);
    default:
      return undefined;
  }
}

const NULL_ONLY_FOR_NULL = new Set(["not", "<", "<=", ">", ">="]);

export function pushDownNullTests(value: Resolved): Resolved | undefined {
  if (!isCall(value, "isnull") && !isCall(value, "isnotnull")) return undefined;
  const [tested] = value.args;
  if (!isBuiltIn(tested) || !NULL_ONLY_FOR_NULL.has(tested.name) || !isDeterministic(tested)) return undefined;
  return value.name === "isnull" ? tested.args.map(isNull).reduce(or) : tested.args.map(isNotNull).reduce(and);
}
