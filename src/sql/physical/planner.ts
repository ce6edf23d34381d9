/** From an optimized logical plan to a physical one, with the choices that Spark 3.5 makes. */

import { application } from "../application/application.ts";
import type { LogicalPlan } from "../plan/logical.ts";
import { addExchanges } from "./exchanges.ts";
import type { PhysicalPlan } from "./nodes.ts";
import { chooseOperators } from "./operators.ts";
import { removeRedundantProjects } from "./redundant-projects.ts";
import { reuseExchanges } from "./reuse.ts";

/** Makes the chosen operators fit together. */
export function prepare(operators: PhysicalPlan): PhysicalPlan {
  const plan = addExchanges(removeRedundantProjects(operators));
  // Adaptive execution finds the equal exchanges itself, as it comes to them.
  const settings = application();
  return settings.value("spark.sql.exchange.reuse") && !settings.value("spark.sql.adaptive.enabled")
    ? reuseExchanges(plan)
    : plan;
}

export const planPhysical = (optimized: LogicalPlan): PhysicalPlan => prepare(chooseOperators(optimized));
