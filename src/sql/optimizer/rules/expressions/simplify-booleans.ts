/**
 * The laws of AND, OR and NOT that hold with nulls too. Taking out a common factor is what finds a join's key within an OR.
 *
 *     (k AND a) OR (k AND b)  →  k AND (a OR b)
 *     NOT (a > b)  →  a <= b
 */

import { makeCall } from "../../../evaluation/calls.ts";
import { and, conjunctsOf, disjunctsOf, isNull, not, or } from "../../../plan/predicates.ts";
import { isCall, literalNode, type Resolved, type ResolvedCall } from "../../../plan/resolved.ts";
import { isDeterministic } from "../../../plan/rewriting.ts";
import { distinctExpressions, sameExpression } from "../../../plan/same-plan.ts";
import { BooleanType } from "../../../types/data-type.ts";
import { alwaysEqual, isBuiltIn, isLiteralOf } from "../../facts/values.ts";
import { renamedCall } from "./calls.ts";

/** AND or OR. Every law of one holds of the other, with true and false swapped. */
interface Connective {
  readonly name: string;
  /** The operand that decides the result. */
  readonly decisive: boolean;
  join(left: Resolved, right: Resolved): Resolved;
  split(value: Resolved): Resolved[];
}

const AND: Connective = { name: "and", decisive: false, join: and, split: conjunctsOf };
const OR: Connective = { name: "or", decisive: true, join: or, split: disjunctsOf };

const negates = (value: Resolved, other: Resolved): boolean =>
  isCall(value, "not") && alwaysEqual(value.args[0], other);

const OPPOSITES: Readonly<Record<string, string>> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  isnull: "isnotnull",
  isnotnull: "isnull",
};

function balanced(operands: readonly Resolved[], { join }: Connective): Resolved {
  let level = operands;
  while (level.length > 1)
    level = level.flatMap((item, i, all) => (i % 2 === 1 ? [] : i + 1 < all.length ? join(item, all[i + 1]) : item));
  return level[0];
}

/** `a AND (NOT a OR b)` needs only `b` of its second operand, unless `a` can be null. */
function givenOther(operand: Resolved, other: Resolved, inner: Connective): Resolved {
  if (other.nullable || !isCall(operand, inner.name)) return operand;
  const refuted = operand.args.findIndex((part) => negates(part, other));
  return refuted < 0 ? operand : operand.args[1 - refuted];
}

function factored(left: Resolved, right: Resolved, outer: Connective, inner: Connective): Resolved | undefined {
  const [lefts, rights] = [inner.split(left), inner.split(right)];
  const common = lefts.filter((part) => rights.some((other) => other.kind === part.kind && alwaysEqual(part, other)));
  if (common.length === 0) return undefined;
  const rests = [lefts, rights].map((parts) =>
    parts.filter((part) => !common.some((other) => sameExpression(part, other))),
  );
  if (rests.some((parts) => parts.length === 0)) return common.reduce(inner.join);
  return [...common, outer.join(rests[0].reduce(inner.join), rests[1].reduce(inner.join))].reduce(inner.join);
}

function simplerConnection(call: ResolvedCall, outer: Connective, inner: Connective): Resolved | undefined {
  const [left, right] = call.args;
  if (isLiteralOf(left, !outer.decisive) || isLiteralOf(right, outer.decisive)) return right;
  if (isLiteralOf(right, !outer.decisive) || isLiteralOf(left, outer.decisive)) return left;
  if (negates(left, right) || negates(right, left)) {
    const tested = negates(left, right) ? right : left;
    return makeCall("if", isNull(tested), literalNode(null, BooleanType), literalNode(outer.decisive, BooleanType));
  }
  const [first, second] = [givenOther(left, right, inner), givenOther(right, left, inner)];
  if (second !== right) return outer.join(left, second);
  if (first !== left) return outer.join(first, right);
  const withoutCommon = factored(left, right, outer, inner);
  if (withoutCommon) return withoutCommon;
  const operands = outer.split(call);
  const distinct = distinctExpressions(operands);
  return distinct.length < operands.length && isDeterministic(call) ? balanced(distinct, outer) : undefined;
}

function negation(value: Resolved): Resolved | undefined {
  if (!isBuiltIn(value)) return undefined;
  const { name, args } = value;
  if (name === "not") return args[0];
  if (name === "and" || name === "or") return (name === "and" ? or : and)(not(args[0]), not(args[1]));
  return Object.hasOwn(OPPOSITES, name) ? renamedCall(value, OPPOSITES[name]) : undefined;
}

export function simplifyBooleans(value: Resolved): Resolved | undefined {
  if (!isBuiltIn(value)) return undefined;
  if (value.name === "and") return simplerConnection(value, AND, OR);
  if (value.name === "or") return simplerConnection(value, OR, AND);
  return value.name === "not" ? negation(value.args[0]) : undefined;
}
