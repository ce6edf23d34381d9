/**
 * Filters a side of a join by what a condition on both sides implies of it.
 *
 *     Join(a, b, (a.x = 1 AND b.y = 2) OR (a.x = 3 AND b.y = 4))  →  the same join of Filter(x = 1 OR x = 3, a) and ...
 */

import type { LogicalPlan } from "../../plan/logical.ts";
import { and, conjunctsOf, filteredBy, or } from "../../plan/predicates.ts";
import { isCall, type Resolved } from "../../plan/resolved.ts";
import { isDeterministic } from "../../plan/rewriting.ts";
import { expressionKey } from "../../plan/same-plan.ts";
import { rewriteDown } from "../../plan/tree.ts";
import { readsFrom } from "../facts/columns.ts";
import { dropsUnmatched } from "./push-filters-through-joins.ts";

function impliedFor(side: LogicalPlan, condition: Resolved): Resolved | undefined {
  if (!isCall(condition, "and") && !isCall(condition, "or")) return readsFrom(condition, side) ? condition : undefined;
  const [first, second] = condition.args.map((operand) => impliedFor(side, operand));
  if (condition.name === "or") return first && second && or(first, second);
  return first && second ? and(first, second) : (first ?? second);
}

/** Makes the rule for one plan. It remembers the conditions that it has used, since they stay in their joins. */
export function impliedFilterPusher(): (plan: LogicalPlan) => LogicalPlan {
  const used = new Map<number, Set<string>>();
  return (plan) => {
    // Pushing filters down keeps the joins in their order, so a join is known by its number.
    let number = 0;
    return rewriteDown(plan, (node) => {
      if (node.kind !== "join" || !node.condition) return undefined;
      const seen = used.get(number) ?? new Set();
      used.set(number++, seen);
      const spanning = conjunctsOf(node.condition).filter(
        (part) =>
          isCall(part, "or") &&
          !seen.has(expressionKey(part)) &&
          isDeterministic(part) &&
          !readsFrom(part, node.left) &&
          !readsFrom(part, node.right),
      );
      if (spanning.length === 0) return undefined;
      for (const part of spanning) seen.add(expressionKey(part));
      const filtered = (side: "left" | "right"): LogicalPlan =>
        filteredBy(
          node[side],
          dropsUnmatched(node, side) ? spanning.flatMap((part) => impliedFor(node[side], part) ?? []) : [],
        );
      return { ...node, left: filtered("left"), right: filtered("right") };
    });
  };
}
