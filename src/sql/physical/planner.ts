/** From an optimized logical plan to a physical one, with the choices that Spark 3.5 makes. */

/** Makes the chosen operators fit together. */
export function prepare(operators: PhysicalPlan): PhysicalPlan {
  const plan = addExchanges(removeRedundantProjects(operators));
  // Adaptive execution finds the equal exchanges itself, as it comes to them.
  return application().value("spark.sql.adaptive.enabled") ? plan : reuseExchanges(plan);
}

export const planPhysical = (optimized: LogicalPlan): PhysicalPlan => prepare(chooseOperators(optimized));
