/**
 * Reads the first row of a frame that starts with its partition, in place of aggregating the frame.
 *
 *     first(a) OVER (ORDER BY b ROWS UNBOUNDED PRECEDING)  →  nth_value(a, 1) OVER (the same)
 */

import { windowFunctionCall } from "../../evaluation/calls.ts";
import type { LogicalPlan } from "../../plan/logical.ts";
import { FALSE } from "../../plan/predicates.ts";
import { literalNode, type Resolved } from "../../plan/resolved.ts";
import { mapExpressions, replaceParts } from "../../plan/rewriting.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { builtInFunction } from "../../registry/registry.ts";
import { IntegerType } from "../../types/data-type.ts";

function asNthValue(part: Resolved): Resolved | undefined {
  if (part.kind !== "window") return undefined;
  const { child, frame, orderBy } = part;
  const isFirst =
    child.kind === "aggregate" &&
    !child.origin &&
    !child.filter &&
    (child.name === "first" || child.name === "first_value");
  const fromStart =
    frame.unit === "rows" && frame.lower === -Infinity && (frame.upper === 0 || frame.upper === Infinity);
  if (!isFirst || !fromStart || orderBy.length === 0) return part;
  const [value, ignoresNulls = FALSE] = child.args;
  const [call] = windowFunctionCall({ name: "nth_value", definition: builtInFunction("nth_value") }, [
    value,
    literalNode(1, IntegerType),
    ignoresNulls,
  ]);
  return { ...part, child: call };
}

export const firstAsNthValue = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) =>
    node.kind === "window" ? mapExpressions(node, (value) => replaceParts(value, asNthValue)) : undefined,
  );
