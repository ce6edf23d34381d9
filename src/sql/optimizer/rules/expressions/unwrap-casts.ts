/**
 * Compares a value with a literal in the value's own type, so that a scan can test the condition.
 *
 *     cast(int as bigint) > 2L  →  int > 2
 *     cast(int as double) >= 2.5  →  int > 2
 *     cast(time as date) < DATE'2020-01-01'  →  time < TIMESTAMP'2020-01-01 00:00:00'
 */

import type { Cell } from "../../../columns/column.ts";
import { compareCells } from "../../../columns/ordering.ts";
import { castNode } from "../../../evaluation/calls.ts";
import { converter } from "../../../expressions/cast.ts";
import { and, FALSE, isNotNull, isNull, not, or } from "../../../plan/predicates.ts";
import { type Literal, literalNode, type Resolved, type ResolvedCall } from "../../../plan/resolved.ts";
import { isDeterministic } from "../../../plan/rewriting.ts";
import {
  BooleanType,
  type DataType,
  DateType,
  DoubleType,
  FloatType,
  IntegerType,
  isNumeric,
  LongType,
  TimestampType,
} from "../../../types/data-type.ts";
import { partitioned } from "../../facts/columns.ts";
import { COMPARISONS, mirrored } from "../../facts/functions.ts";
import { isBuiltIn } from "../../facts/values.ts";
import { renamedCall } from "./calls.ts";
import { isWidening } from "./simplify-casts.ts";

const RANGES: Readonly<Record<string, readonly [Cell, Cell]>> = {
  boolean: [false, true],
  byte: [-128, 127],
  short: [-32768, 32767],
  integer: [-(2 ** 31), 2 ** 31 - 1],
  long: [-(2n ** 63n), 2n ** 63n - 1n],
  float: [-Infinity, NaN],
};

/** Makes a comparison of the bare value with another, by this operator. */
type Compare = (operator: string, other: Resolved) => Resolved;

function keepsEveryValue(from: DataType, to: DataType): boolean {
  if (from === BooleanType) return isNumeric(to);
  const losesDigits =
    to === FloatType ? from === IntegerType || from === LongType : to === DoubleType && from === LongType;
  return !losesDigits && isWidening(from, to);
}

const converted = (cell: Cell, from: DataType, to: DataType): Cell =>
  cell === null ? null : (converter(from, to)?.(cell) ?? null);

/** This answer, or null where the value is. */
function unlessNull(value: Resolved, answer: boolean): Resolved {
  const unknown = literalNode(null, BooleanType);
  return answer ? or(isNotNull(value), unknown) : and(isNull(value), unknown);
}

/** Whether the operator holds when its left side is less (-1), equal (0) or greater (1). */
const holdsFor = (operator: string, sign: number): boolean =>
  sign === 0 ? operator.includes("=") : operator !== "<=>" && operator.startsWith(sign < 0 ? "<" : ">");

function withNumber(
  operator: string,
  bare: Resolved,
  { value, dataType: wide }: Literal,
  compare: Compare,
): Resolved | undefined {
  const narrow = bare.dataType;
  const always = (answer: boolean): Resolved => (operator === "<=>" ? FALSE : unlessNull(bare, answer));
  for (const [i, end] of (RANGES[narrow.kind] ?? []).entries()) {
    // How the other values of the type compare with this end of it.
    const inward = i === 0 ? 1 : -1;
    const position = compareCells(converted(end, narrow, wide), value) * inward;
    if (position < 0) continue;
    const ofOthers = holdsFor(operator, inward);
    if (position > 0 || ofOthers === holdsFor(operator, 0)) return always(ofOthers);
    const isEnd = compare(operator === "<=>" ? operator : "=", literalNode(end, narrow));
    return ofOthers ? not(isEnd) : isEnd;
  }
  const nearest = literalNode(converted(value, wide, narrow), narrow);
  if (nearest.value === null) return undefined;
  const rounding = Math.sign(compareCells(converted(nearest.value, narrow, wide), value));
  if (rounding === 0) return compare(operator, nearest);
  if (operator === "=" || operator === "<=>") return always(false);
  return compare(operator[0] + (holdsFor(operator, rounding) ? "=" : ""), nearest);
}

function withDate(operator: string, bare: Resolved, date: Literal, compare: Compare): Resolved | undefined {
  const [start, end] = [0, 1].map((days) =>
    castNode(literalNode((date.value as number) + days, DateType), bare.dataType),
  );
  if (operator === "<=>" && bare.nullable) return undefined;
  if (operator === "=" || operator === "<=>") return and(compare(">=", start), compare("<", end));
  return compare(operator.startsWith("<") ? "<" : ">=", operator === "<=" || operator === ">" ? end : start);
}

function inComparison(call: ResolvedCall): Resolved | undefined {
  const isFirst = call.args[0].kind === "cast";
  const [cast, literal] = isFirst ? call.args : call.args.toReversed();
  if (cast.kind !== "cast" || literal.kind !== "literal" || literal.value === null) return undefined;
  const bare = cast.child;
  if (!cast.dataType.sameType(literal.dataType) || !isDeterministic(bare)) return undefined;
  const operator = isFirst ? call.name : mirrored(call.name);
  const compare: Compare = (name, other) =>
    isFirst ? renamedCall(call, name, [bare, other]) : renamedCall(call, mirrored(name), [other, bare]);
  if (bare.dataType === TimestampType && literal.dataType === DateType)
    return withDate(operator, bare, literal, compare);
  return keepsEveryValue(bare.dataType, cast.dataType) ? withNumber(operator, bare, literal, compare) : undefined;
}

function inList(call: ResolvedCall): Resolved | undefined {
  const [cast, ...list] = call.args;
  if (cast.kind !== "cast" || list.length === 0 || !keepsEveryValue(cast.child.dataType, cast.dataType))
    return undefined;
  const [narrow, wide] = [cast.child.dataType, cast.dataType];
  if (!list.every((item): item is Literal => item.kind === "literal" && item.dataType.sameType(wide))) return undefined;
  const [nulls, numbers] = partitioned(list, ({ value }) => value === null);
  const possible = numbers.flatMap(({ value }) => {
    const nearest = converted(value, wide, narrow);
    return nearest !== null && compareCells(converted(nearest, narrow, wide), value) === 0 ? [nearest] : [];
  });
  const items = [...nulls.map(() => null), ...possible].map((cell) => literalNode(cell, narrow));
  return items.length === 0 ? unlessNull(cast.child, false) : { ...call, args: [cast.child, ...items] };
}

export function unwrapCasts(value: Resolved): Resolved | undefined {
  if (!isBuiltIn(value)) return undefined;
  if (COMPARISONS.has(value.name)) return inComparison(value);
  return value.name === "in" || value.name === "inset" ? inList(value) : undefined;
}
