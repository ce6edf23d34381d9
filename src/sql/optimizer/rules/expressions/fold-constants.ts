/**
 * Computes what is the same for every row.
 *
 *     1 + 2  →  3
 *     (a + 1) + (b + 2)  →  (a + b) + 3
 */

import { compile, evaluateOnce } from "../../../evaluation/compile.ts";
import { isCall, literalNode, type Resolved } from "../../../plan/resolved.ts";
import { argumentsOf, isDeterministic, isFoldable } from "../../../plan/rewriting.ts";
import { IntegerType, isIntegral } from "../../../types/data-type.ts";
import { isBuiltIn } from "../../facts/values.ts";

const isPlainValue = (value: Resolved): boolean =>
  value.kind === "cast" ? isPlainValue(value.child) : value.kind === "attribute" || value.kind === "literal";

export function foldConstants(value: Resolved): Resolved | undefined {
  const args = argumentsOf(value);
  if (args.every(({ kind }) => kind === "literal") && isFoldable(value)) {
    // What fails is no constant, and is left to fail for the rows that reach it.
    const { constant } = compile(value, []);
    return constant === undefined ? undefined : literalNode(constant, value.dataType);
  }
  const measured = isCall(value, "size") && args[0];
  if (!measured || !(isCall(measured, "array") || isCall(measured, "map")) || !measured.args.every(isPlainValue))
    return undefined;
  return literalNode(measured.args.length / (measured.name === "map" ? 2 : 1), IntegerType);
}

/** Only for whole numbers, whose sums and products are the same in any order. */
export function gatherConstants(value: Resolved): Resolved | undefined {
  if (!isBuiltIn(value) || (value.name !== "+" && value.name !== "*") || !isIntegral(value.dataType)) return undefined;
  const [constants, others]: Resolved[][] = [[], []];
  const gather = (part: Resolved): void => {
    if (isCall(part, value.name) && part.dataType === value.dataType) part.args.forEach(gather);
    else (isFoldable(part) ? constants : others).push(part);
  };
  gather(value);
  if (constants.length < 2 || !others.every(isDeterministic)) return undefined;
  const combine = (left: Resolved, right: Resolved): Resolved => ({
    ...value,
    args: [left, right],
    nullable: left.nullable || right.nullable,
  });
  return [...others, literalNode(evaluateOnce(constants.reduce(combine)), value.dataType)].reduce(combine);
}
