/** Whether Spark would run a plan adaptively: in stages, planning again as the size of each becomes known. */

import { application } from "../application/application.ts";
import { hasPart, isSubquery } from "../plan/rewriting.ts";
import { childrenOf, nodesOf } from "../plan/tree.ts";
import { physicalExpressions } from "./build.ts";
import type { PhysicalPlan } from "./nodes.ts";
import { requirementOf } from "./requirements.ts";

function invitesAdaptation(node: PhysicalPlan): boolean {
  if (node.kind === "exchange" || node.kind === "cacheScan") return true;
  if (childrenOf(node).some((_, place) => requirementOf(node, place).distribution)) return true;
  return physicalExpressions(node).some((value) => hasPart(value, isSubquery));
}

/** Takes the plan with or without its exchanges. Only the latter tells of a sort that turned out needless. */
export function usesAdaptive(plan: PhysicalPlan): boolean {
  return application().value("spark.sql.adaptive.enabled") && [...nodesOf(plan)].some(invitesAdaptation);
}
