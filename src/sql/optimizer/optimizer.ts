/**
 * The optimizer: every rule, in the order in which they run. The order decides where projections stand and how
 * conditions are nested, which users see in `explain`, so it is the one that gives Spark 3.5's plans.
 */

import { application } from "../application/application.ts";
import type { LogicalPlan } from "../plan/logical.ts";
import { once, optional, type Rule, type RuleBatch, required, runBatches, untilSettled } from "./batches.ts";
import { aggregateDecimalsAsLongs } from "./rules/aggregate-decimals-as-longs.ts";
import { collapseWindows, transposeWindows } from "./rules/arrange-windows.ts";
import { collapseProjects } from "./rules/collapse-projects.ts";
import { collapseRepartitions } from "./rules/collapse-repartitions.ts";
import { combineUnions } from "./rules/combine-unions.ts";
import { computeLocalRelations } from "./rules/compute-local-relations.ts";
import { dropNeedlessDistinct } from "./rules/drop-needless-distinct.ts";
import { eliminateLimits, eliminateOffsets } from "./rules/eliminate-limits.ts";
import { eliminateSorts } from "./rules/eliminate-sorts.ts";
import { expandDistinctAggregates } from "./rules/expand-distinct-aggregates.ts";
import { treatNullConditionsAsFalse } from "./rules/expressions/null-as-false.ts";
import { settleSelfComparisons } from "./rules/expressions/simplify-comparisons.ts";
import { firstAsNthValue } from "./rules/first-as-nth-value.ts";
import { inferFilters } from "./rules/infer-filters.ts";
import { inferGeneratorFilters } from "./rules/infer-generator-filters.ts";
import { inferWindowLimits } from "./rules/infer-window-limits.ts";
import { normalizeFloatKeys } from "./rules/normalize-float-keys.ts";
import { optimizeSubqueries } from "./rules/optimize-subqueries.ts";
import { orderJoins } from "./rules/order-joins.ts";
import { propagateConstantColumns } from "./rules/propagate-constant-columns.ts";
import { propagateConstants } from "./rules/propagate-constants.ts";
import { propagateEmptyRelations } from "./rules/propagate-empty-relations.ts";
import { pruneColumns } from "./rules/prune-columns.ts";
import { pruneFilters } from "./rules/prune-filters.ts";
import { pullOutGroupingExpressions } from "./rules/pull-out-grouping-expressions.ts";
import { pushDownFilters, pushFiltersThroughUnaryNodes } from "./rules/push-down-filters.ts";
import { pushDownLimits } from "./rules/push-down-limits.ts";
import { pushDownSemiJoins, pushSemiJoinsThroughJoins } from "./rules/push-down-semi-joins.ts";
import { pushFiltersThroughJoins } from "./rules/push-filters-through-joins.ts";
import { impliedFilterPusher } from "./rules/push-implied-filters.ts";
import { pushLimitsThroughWindows } from "./rules/push-limits-through-windows.ts";
import { pushProjectsThroughLimits } from "./rules/push-projects-through-limits.ts";
import { pushProjectsThroughUnions } from "./rules/push-projects-through-unions.ts";
import { removeAnnotations } from "./rules/remove-annotations.ts";
import { removeNoOps } from "./rules/remove-no-ops.ts";
import { removeRedundantAggregates } from "./rules/remove-redundant-aggregates.ts";
import { removeRedundantAliases } from "./rules/remove-redundant-aliases.ts";
import { removeRepeatedUnionInputs } from "./rules/remove-repeated-union-inputs.ts";
import { repartitionByConstants } from "./rules/repartition-by-constants.ts";
import { replaceDistinct } from "./rules/replace-distinct.ts";
import { functionReplacer } from "./rules/replace-functions.ts";
import { replaceSetOperations } from "./rules/replace-set-operations.ts";
import { EXPRESSION_RULES, expressionSimplifier } from "./rules/simplify-expressions.ts";
import { removeConstantGroups, removeRepeatedGroups } from "./rules/simplify-groups.ts";
import { simplifyOneRowPlans } from "./rules/simplify-one-row-plans.ts";
import { simplifyOuterJoins } from "./rules/simplify-outer-joins.ts";
import { pullUpCorrelation } from "./rules/subqueries/pull-up.ts";
import { joinPredicateSubqueries, joinScalarSubqueries } from "./rules/subqueries/to-joins.ts";
import { updateNullability } from "./rules/update-nullability.ts";

const localRelations = untilSettled(
  optional("ConvertToLocalRelation", computeLocalRelations, "local"),
  optional("PropagateEmptyRelation", propagateEmptyRelations, "local", "join"),
  optional("UpdateAttributeNullability", updateNullability, "join", "union"),
);

/** Those that more than one batch runs. */
const unions = optional("CombineUnions", combineUnions, "union");
const noOps = optional("RemoveNoopOperators", removeNoOps, "project", "window");
const filterPushDown = optional("PushDownPredicates", pushDownFilters, "filter", "join");
const filterPruning = optional("PruneFilters", pruneFilters, "filter");
const limitPushDown = optional("LimitPushDown", pushDownLimits, "localLimit", "join");
const windowLimitPushDown = optional("LimitPushDownThroughWindow", pushLimitsThroughWindows, "window");
const limits = optional("EliminateLimits", eliminateLimits, "globalLimit", "localLimit");
const projectThroughLimit = optional("PushProjectionThroughLimit", pushProjectsThroughLimits, "localLimit");
const columnPruning = optional("ColumnPruning", pruneColumns);
const projects = optional("CollapseProject", collapseProjects, "project");
const aliases = (isSubquery: boolean): Rule =>
  optional("RemoveRedundantAliases", (plan) => removeRedundantAliases(plan, isSubquery), "project", "aggregate");

/** What stays the same for a query and its subqueries. */
interface Run {
  readonly excluded: ReadonlySet<string>;
  readonly hasSubqueries: boolean;
}

function ruleBatches(run: Run, isSubquery: boolean): RuleBatch[] {
  const expressions = required(expressionSimplifier(run.excluded));
  const forSubqueries = (...applied: Rule["apply"][]): Rule[] =>
    run.hasSubqueries ? applied.map((apply) => required(apply)) : [];
  const operators = untilSettled(
    optional("PushProjectionThroughUnion", pushProjectsThroughUnions, "union"),
    projectThroughLimit,
    optional("ReorderJoin", orderJoins, "join"),
    optional("EliminateOuterJoin", simplifyOuterJoins, "join"),
    filterPushDown,
    optional("PushDownLeftSemiAntiJoin", pushDownSemiJoins, "join"),
    optional("PushLeftSemiLeftAntiThroughJoin", pushSemiJoinsThroughJoins, "join"),
    limitPushDown,
    windowLimitPushDown,
    columnPruning,
    optional("CollapseRepartition", collapseRepartitions, "repartition"),
    projects,
    optional("OptimizeWindowFunctions", firstAsNthValue, "window"),
    optional("CollapseWindow", collapseWindows, "window"),
    optional("EliminateOffsets", eliminateOffsets, "offset"),
    limits,
    unions,
    optional("OptimizeRepartition", repartitionByConstants, "repartition"),
    optional("TransposeWindow", transposeWindows, "window"),
    optional("ConstantPropagation", propagateConstants, "filter"),
    optional("FoldablePropagation", propagateConstantColumns, "project", "aggregate"),
    expressions,
    optional("SimplifyBinaryComparison", settleSelfComparisons, "filter"),
    optional("ReplaceNullWithFalseInPredicate", treatNullConditionsAsFalse, "filter", "join"),
    filterPruning,
    ...forSubqueries(joinScalarSubqueries),
    aliases(isSubquery),
    optional("RemoveRedundantAggregates", removeRedundantAggregates, "aggregate"),
    noOps,
  );
  return [
    once(optional("EliminateDistinct", dropNeedlessDistinct, "aggregate")),
    untilSettled(
      { ...noOps, kinds: ["union", "local"] },
      unions,
      optional("RemoveNoopUnion", removeRepeatedUnionInputs, "distinct"),
    ),
    localRelations,
    once(...forSubqueries(pullUpCorrelation)),
    once(
      ...forSubqueries((plan) =>
        optimizeSubqueries(plan, (inner) => runBatches(inner, ruleBatches(run, true), run.excluded)),
      ),
    ),
    once(required(replaceSetOperations, "intersect", "except"), required(replaceDistinct, "distinct")),
    once(
      optional("RemoveLiteralFromGroupExpressions", removeConstantGroups, "aggregate"),
      optional("RemoveRepetitionFromGroupExpressions", removeRepeatedGroups, "aggregate"),
    ),
    operators,
    once(
      optional("InferFiltersFromGenerate", inferGeneratorFilters, "generate"),
      optional("InferFiltersFromConstraints", inferFilters, "filter", "join"),
    ),
    operators,
    untilSettled(optional("PushExtraPredicateThroughJoin", impliedFilterPusher(), "join"), filterPushDown),
    once(
      optional("EliminateSorts", eliminateSorts, "sort"),
      optional("DecimalAggregates", aggregateDecimalsAsLongs, "aggregate", "window"),
      required(expandDistinctAggregates, "aggregate"),
    ),
    localRelations,
    untilSettled(optional("OptimizeOneRowPlan", simplifyOneRowPlans, "sort", "aggregate")),
    once(...forSubqueries(joinPredicateSubqueries)),
    once(
      optional("PushPredicateThroughJoin", pushFiltersThroughJoins, "join"),
      limitPushDown,
      columnPruning,
      projects,
      aliases(isSubquery),
      noOps,
      required(normalizeFloatKeys, "join", "window"),
    ),
    untilSettled(filterPushDown),
    once(
      { ...expressions, kinds: ["filter", "join"] },
      filterPruning,
      columnPruning,
      limitPushDown,
      optional("PushPredicateThroughNonJoin", pushFiltersThroughUnaryNodes, "filter"),
      projectThroughLimit,
      noOps,
    ),
    once(optional("InferWindowGroupLimit", inferWindowLimits, "window"), limitPushDown, windowLimitPushDown, limits),
  ];
}

/** The names that `spark.sql.optimizer.excludedRules` can hold, each after its package. */
export function excludableRules(): string[] {
  const rules = ruleBatches({ excluded: new Set(), hasSubqueries: true }, false).flatMap((batch) => batch.rules);
  return [...new Set([...rules.flatMap(({ name }) => name ?? []), ...Object.keys(EXPRESSION_RULES)])];
}

function excludedRules(): Set<string> {
  const names = application().value("spark.sql.optimizer.excludedRules")?.split(",") ?? [];
  return new Set(
    names.flatMap((name) => /^org\.apache\.spark\.sql\.catalyst\.\w+\.(\w+)$/.exec(name.trim())?.[1] ?? []),
  );
}

export function optimize(analysed: LogicalPlan): LogicalPlan {
  const replaceFunctions = functionReplacer();
  let hasSubqueries = false;
  // Subqueries are prepared first too, since pulling up their predicates expects none of what this removes.
  const prepare = (plan: LogicalPlan): LogicalPlan =>
    pullOutGroupingExpressions(
      replaceFunctions(removeAnnotations(plan), (inner) => {
        hasSubqueries = true;
        return prepare(inner);
      }),
    );
  const prepared = prepare(analysed);
  const run = { excluded: excludedRules(), hasSubqueries };
  return runBatches(prepared, ruleBatches(run, false), run.excluded);
}
