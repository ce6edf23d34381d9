/**
 * Applies all the rules of `expressions/` in one pass over each expression, from its leaves up.
 *
 *     NOT (a > 1 + 1) AND true  →  a <= 2
 */

import { coercedTo } from "../../evaluation/calls.ts";
import type { LogicalPlan } from "../../plan/logical.ts";
import type { Resolved, WindowCall } from "../../plan/resolved.ts";
import { mapArguments, mapExpressions } from "../../plan/rewriting.ts";
import { type Rewrite, rewriteUp } from "../../plan/tree.ts";
import {
  dropInnerCaseChanges,
  dropPlusSigns,
  dropTrueAggregateFilters,
  flattenConcats,
} from "./expressions/drop-idle-steps.ts";
import { extractFromConstructor } from "./expressions/extract-from-constructor.ts";
import { foldConstants, gatherConstants } from "./expressions/fold-constants.ts";
import { treatNullBranchConditionsAsFalse } from "./expressions/null-as-false.ts";
import { propagateNulls, pushDownNullTests } from "./expressions/propagate-nulls.ts";
import { pushIntoBranches } from "./expressions/push-into-branches.ts";
import { simplifyBooleans } from "./expressions/simplify-booleans.ts";
import { simplifyCasts } from "./expressions/simplify-casts.ts";
import { settleRandomComparisons, simplifyComparisons } from "./expressions/simplify-comparisons.ts";
import { simplifyConditionals } from "./expressions/simplify-conditionals.ts";
import { simplifyIn } from "./expressions/simplify-in.ts";
import { simplifyLike } from "./expressions/simplify-like.ts";
import { unwrapCasts } from "./expressions/unwrap-casts.ts";

/** By Spark's names. Each gives a simpler form of an expression whose arguments are already simple, or nothing. */
export const EXPRESSION_RULES: Readonly<Record<string, Rewrite<Resolved>>> = {
  ConstantFolding: foldConstants,
  NullPropagation: propagateNulls,
  NullDownPropagation: pushDownNullTests,
  OptimizeIn: simplifyIn,
  OptimizeRand: settleRandomComparisons,
  EliminateAggregateFilter: dropTrueAggregateFilters,
  ReorderAssociativeOperator: gatherConstants,
  LikeSimplification: simplifyLike,
  BooleanSimplification: simplifyBooleans,
  SimplifyConditionals: simplifyConditionals,
  PushFoldableIntoBranches: pushIntoBranches,
  RemoveDispensableExpressions: dropPlusSigns,
  SimplifyBinaryComparison: simplifyComparisons,
  ReplaceNullWithFalseInPredicate: treatNullBranchConditionsAsFalse,
  SimplifyCasts: simplifyCasts,
  SimplifyCaseConversionExpressions: dropInnerCaseChanges,
  UnwrapCastInBinaryComparison: unwrapCasts,
  SimplifyExtractValueOps: extractFromConstructor,
  CombineConcats: flattenConcats,
};

/** Makes the rule for one plan. It remembers what it has simplified, so that later rounds cost little. */
export function expressionSimplifier(excluded: ReadonlySet<string>): (plan: LogicalPlan) => LogicalPlan {
  const rules = Object.keys(EXPRESSION_RULES).flatMap((name) => (excluded.has(name) ? [] : EXPRESSION_RULES[name]));
  const gathersConstants = rules.includes(gatherConstants);
  const simple = new Set<Resolved>();

  const rewritten = (value: Resolved): Resolved => {
    if (value.kind !== "call" && value.kind !== "cast" && value.kind !== "aggregate") return value;
    for (const rule of rules) {
      const simpler = rule(value);
      if (simpler && simpler !== value) return simplify(coercedTo(simpler, value.dataType));
    }
    return value;
  };

  /** A window's function must stay one, even if its value is known. */
  const withinWindow = (window: WindowCall): Resolved =>
    mapArguments(window, (part) => {
      const simpler = simplify(part);
      return part === window.child && simpler.kind !== part.kind ? part : simpler;
    });

  const simplify = (value: Resolved): Resolved => {
    if (value.kind === "attribute" || value.kind === "literal" || simple.has(value)) return value;
    // A sum's constants are gathered from the top too, or each inner sum would keep its own.
    const gathered = (gathersConstants && gatherConstants(value)) || value;
    const result = gathered.kind === "window" ? withinWindow(gathered) : rewritten(mapArguments(gathered, simplify));
    simple.add(result);
    return result;
  };

  return (plan) => rewriteUp(plan, (node) => mapExpressions(node, simplify));
}
