/**
 * Drops beforehand the rows from which a generator would make nothing.
 *
 *     Generate explode(a)  →  Generate explode(a) over Filter(size(a) > 0 AND isnotnull(a))
 */

import { makeCall } from "../../evaluation/calls.ts";
import type { LogicalPlan } from "../../plan/logical.ts";
import { comparing, filteredBy, isNotNull } from "../../plan/predicates.ts";
import { isCall, literalNode } from "../../plan/resolved.ts";
import { expressionKey } from "../../plan/same-plan.ts";
import { rewriteUp } from "../../plan/tree.ts";
import { IntegerType } from "../../types/data-type.ts";
import { constraintsOf } from "../facts/constraints.ts";

const EXPLODING = ["explode", "posexplode", "inline"];

function inferred(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind !== "generate" || !EXPLODING.some((name) => isCall(node.generator, name))) return undefined;
  const [input] = node.generator.args;
  if (input.kind !== "attribute") return undefined;
  const conditions = [comparing(">", makeCall("size", input), literalNode(0, IntegerType)), isNotNull(input)];
  const known = constraintsOf(node.child);
  return {
    ...node,
    child: filteredBy(
      node.child,
      conditions.filter((condition) => !known.has(expressionKey(condition))),
    ),
  };
}

export const inferGeneratorFilters = (plan: LogicalPlan): LogicalPlan => rewriteUp(plan, inferred);
