/** From an optimized logical plan to a physical one, with the choices that Spark 3.5 makes. */

import { application } from "../application/application.ts";
import type { LogicalPlan } from "../plan/logical.ts";
import { hasPart, isSubquery } from "../plan/rewriting.ts";
import { childrenOf, nodesOf } from "../plan/tree.ts";
import { physicalExpressions } from "./build.ts";
import { addExchanges } from "./exchanges.ts";
import type { PhysicalPlan, QueryPlans } from "./nodes.ts";
import { chooseOperators } from "./operators.ts";
import { removeRedundantProjects } from "./redundant-projects.ts";
import { requirementOf } from "./requirements.ts";
import { reuseExchanges } from "./reuse.ts";

/** Whether the node makes Spark run its plan in stages. */
function invitesAdaptation(node: PhysicalPlan): boolean {
  if (node.kind === "exchange" || node.kind === "cacheScan") return true;
  if (childrenOf(node).some((_, place) => requirementOf(node, place).distribution)) return true;
  return physicalExpressions(node).some((value) => hasPart(value, isSubquery));
}

/** Makes the chosen operators fit together. */
function prepare(operators: PhysicalPlan): PhysicalPlan {
  const plan = addExchanges(removeRedundantProjects(operators));
  // Adaptive execution finds the equal exchanges itself, as it comes to them.
  const settings = application();
  return settings.value("spark.sql.exchange.reuse") && !settings.value("spark.sql.adaptive.enabled")
    ? reuseExchanges(plan)
    : plan;
}

export const planPhysical = (optimized: LogicalPlan): PhysicalPlan => prepare(chooseOperators(optimized));

/** The subqueries of an adaptive query are adaptive too, and any query with one is adaptive if it may be. */
export function planQuery(optimized: LogicalPlan, isSubquery: boolean): QueryPlans {
  const operators = chooseOperators(optimized);
  const isAdaptive =
    application().value("spark.sql.adaptive.enabled") &&
    (isSubquery || [...nodesOf(operators)].some(invitesAdaptation));
  return { initial: prepare(operators), isAdaptive };
}
