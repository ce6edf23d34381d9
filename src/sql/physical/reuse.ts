/** Lets exchanges that compute the same rows run once. */

import { samePlan } from "../plan/same-plan.ts";
import { mapChildren } from "../plan/tree.ts";
import type { Exchange, PhysicalOf, PhysicalPlan } from "./nodes.ts";

export const samePhysicalPlan = (left: PhysicalPlan, right: PhysicalPlan): boolean =>
  samePlan(left, right, (node) => node.output);

export const isExchange = (node: PhysicalPlan): node is Exchange =>
  node.kind === "exchange" || node.kind === "broadcast";

export const reusing = (exchange: Exchange, { output, source }: Exchange): PhysicalOf<"reused"> => ({
  kind: "reused",
  exchange,
  output,
  source,
});

export function reuseExchanges(plan: PhysicalPlan): PhysicalPlan {
  const seen: { given: Exchange; rewritten: Exchange }[] = [];
  const visit = (node: PhysicalPlan): PhysicalPlan => {
    if (!isExchange(node)) return mapChildren(node, visit);
    const earlier = seen.find(({ given }) => samePhysicalPlan(given, node));
    if (earlier) return reusing(earlier.rewritten, node);
    const rewritten = { ...node, child: visit(node.child) };
    seen.push({ given: node, rewritten });
    return rewritten;
  };
  return visit(plan);
}
