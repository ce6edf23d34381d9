/**
 * Adds up small decimals as whole numbers. An average then passes through a double, which shows in its last digit.
 *
 *     sum(price)  →  MakeDecimal(sum(UnscaledValue(price)), 16, 2)
 */

import { castNode, makeAggregate, makeCall } from "../../evaluation/calls.ts";
import type { LogicalPlan } from "../../plan/logical.ts";
import { literalNode, type Resolved } from "../../plan/resolved.ts";
import { mapExpressions, replaceParts } from "../../plan/rewriting.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { DecimalType, DoubleType, IntegerType } from "../../types/data-type.ts";

const DIGITS_OF_LONG = 18;
const DIGITS_OF_DOUBLE = 15;

function unscaled(part: Resolved): Resolved | undefined {
  const call = part.kind === "window" ? part.child : part;
  if (call.kind !== "aggregate") return undefined;
  const { name, args, dataType, distinct, filter, origin } = call;
  if (origin || !(dataType instanceof DecimalType) || !(args[0]?.dataType instanceof DecimalType)) return part;
  const ofWholes = (): Resolved => {
    const child = { ...makeAggregate(name, [makeCall("unscaledvalue", args[0])], filter), distinct };
    return part.kind === "window" ? { ...part, child, dataType: child.dataType } : child;
  };
  if (name === "sum" && dataType.precision <= DIGITS_OF_LONG)
    return makeCall(
      "makedecimal",
      ofWholes(),
      ...[dataType.precision, dataType.scale].map((digits) => literalNode(digits, IntegerType)),
    );
  if ((name !== "avg" && name !== "mean") || dataType.precision > DIGITS_OF_DOUBLE) return part;
  return castNode(makeCall("/", ofWholes(), literalNode(10 ** args[0].dataType.scale, DoubleType)), dataType);
}

export const aggregateDecimalsAsLongs = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) =>
    node.kind === "aggregate" || node.kind === "window"
      ? mapExpressions(node, (value) => replaceParts(value, unscaled))
      : undefined,
  );
