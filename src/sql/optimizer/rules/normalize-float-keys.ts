/**
 * Gives -0.0 and 0.0 one form in the keys of joins and windows, so that equal keys hash alike.
 *
 *     Join(a, b, x = y)  →  Join(a, b, normalized(x) = normalized(y))
 */

import type { LogicalPlan } from "../../plan/logical.ts";
import { normalizedFloats } from "../../plan/normalized-floats.ts";
import { allOf, comparing } from "../../plan/predicates.ts";
import { mapSame, rewriteDown } from "../../plan/tree.ts";
import { joinKeysOf } from "../facts/join-keys.ts";

function normalized(node: LogicalPlan): LogicalPlan | undefined {
  if (node.kind === "window") {
    const partitionBy = mapSame(node.partitionBy, normalizedFloats);
    return partitionBy === node.partitionBy ? undefined : { ...node, partitionBy };
  }
  if (node.kind !== "join") return undefined;
  const { leftKeys = [], rightKeys = [], condition } = joinKeysOf(node) ?? {};
  const keys = mapSame(leftKeys, normalizedFloats);
  if (keys === leftKeys) return undefined;
  const equalities = keys.map((key, i) => comparing("=", key, normalizedFloats(rightKeys[i])));
  return { ...node, condition: allOf(condition ? [...equalities, condition] : equalities) };
}

export const normalizeFloatKeys = (plan: LogicalPlan): LogicalPlan => rewriteDown(plan, normalized);
