/**
 * Drops DISTINCT from an aggregate function that repeats do not affect, or whose input has none.
 *
 *     max(DISTINCT a)  →  max(a)
 */

import type { LogicalPlan } from "../../plan/logical.ts";
import type { AggregateCall } from "../../plan/resolved.ts";
import { mapExpressions, replaceParts } from "../../plan/rewriting.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { isUniqueBy } from "../facts/unique-keys.ts";
import { ignoresRepeats } from "../facts/values.ts";

/** The node with DISTINCT taken from the calls that pass the test. */
export const withoutDistinct = (node: LogicalPlan, test: (call: AggregateCall) => boolean): LogicalPlan =>
  mapExpressions(node, (value) =>
    replaceParts(value, (part) =>
      part.kind === "aggregate" && part.distinct && test(part) ? { ...part, distinct: false } : undefined,
    ),
  );

export const dropNeedlessDistinct = (plan: LogicalPlan): LogicalPlan =>
  rewriteDown(plan, (node) =>
    node.kind === "aggregate"
      ? withoutDistinct(
          node,
          (call) => ignoresRepeats({ ...call, distinct: false }) || isUniqueBy(node.child, call.args),
        )
      : undefined,
  );
