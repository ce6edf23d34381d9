/** The analysed plan and the optimized one, as they are printed. */

import type { SizeEstimator } from "../optimizer/facts/sizes.ts";
import { type JoinHint, type LogicalPlan, outputOf } from "../plan/logical.ts";
import { bracketed, type NodeArgument } from "../plan/printing/lists.ts";
import { resolvedText, resolvedTexts, windowFunctionText } from "../plan/printing/resolved-expressions.ts";
import type { ResolvedSubquery } from "../plan/resolved.ts";
import { expressionsOf, isSubquery, partsOf } from "../plan/rewriting.ts";
import { childrenOf } from "../plan/tree.ts";
import {
  isOuterGenerator,
  joinTypeText,
  localArguments,
  projectionTexts,
  rangeText,
  repartitionNode,
  sampleArguments,
  setOperationNode,
  statisticsText,
} from "./node-parts.ts";
import { printedCache, type SubqueryRuns } from "./physical-plans.ts";
import { type PrintedNode, printedNode } from "./printed-tree.ts";

const HINTS: Readonly<Record<JoinHint, string>> = {
  broadcast: "broadcast",
  merge: "merge",
  shuffleHash: "shuffle_hash",
  cartesian: "shuffle_replicate_nl",
  noBroadcast: "no_broadcast_hash",
};

const hintText = (hint: JoinHint): string => `(strategy=${HINTS[hint]})`;

const subqueriesOf = (plan: LogicalPlan): ResolvedSubquery[] =>
  expressionsOf(plan).flatMap((value) => partsOf(value, isSubquery));

function lineOf(plan: LogicalPlan): [name: string, args: NodeArgument[]] {
  switch (plan.kind) {
    case "local":
      return ["LocalRelation", localArguments(plan.rows, plan.output)];
    case "oneRow":
      return ["OneRowRelation", []];
    case "range":
      return ["Range", [rangeText(plan, plan.slices === undefined ? "None" : `Some(${plan.slices})`)]];
    case "files":
      return [
        "Relation",
        [`${plan.table.tableName ?? ""}${bracketed(resolvedTexts(plan.output), ",")} ${plan.table.format}`],
      ];
    case "external":
    case "cached":
    case "planned":
      return ["LogicalRDD", [resolvedTexts(plan.output), false]];
    case "project":
      return ["Project", [resolvedTexts(plan.columns)]];
    case "filter":
      return ["Filter", [resolvedText(plan.condition)]];
    case "sort":
      return ["Sort", [resolvedTexts(plan.order), plan.global]];
    case "aggregate":
      return ["Aggregate", [resolvedTexts(plan.groups), resolvedTexts(plan.columns)]];
    case "distinct":
      return plan.keys ? ["Deduplicate", [resolvedTexts(plan.keys)]] : ["Distinct", []];
    case "expand":
      return ["Expand", [projectionTexts(plan.projections), resolvedTexts(plan.output)]];
    case "generate": {
      const { generator, dropped, generated } = plan;
      return [
        "Generate",
        [
          resolvedText(generator),
          dropped.map(String),
          isOuterGenerator(generator.name),
          generated[0]?.qualifier,
          resolvedTexts(generated),
        ],
      ];
    }
    case "window":
      return ["Window", [plan.functions, plan.partitionBy, plan.orderBy].map((values) => resolvedTexts(values))];
    case "windowLimit":
      return [
        "WindowGroupLimit",
        [
          resolvedTexts(plan.partitionBy),
          resolvedTexts(plan.orderBy),
          windowFunctionText(plan.ranking, plan.orderBy),
          plan.count,
        ],
      ];
    case "globalLimit":
      return ["GlobalLimit", [plan.count]];
    case "localLimit":
      return ["LocalLimit", [plan.count]];
    case "offset":
      return ["Offset", [plan.count]];
    case "sample":
      return ["Sample", sampleArguments(plan)];
    case "alias":
      return ["SubqueryAlias", [(plan.child.kind === "files" && plan.child.table.tableName) || plan.name]];
    case "view":
      return ["View", [`(\`${plan.name}\`, [${resolvedTexts(outputOf(plan))}])`]];
    case "hint":
      return ["ResolvedHint", [hintText(plan.hint)]];
    case "join": {
      const { condition, leftHint, rightHint } = plan;
      return [
        "Join",
        [
          joinTypeText(plan),
          condition && resolvedText(condition),
          leftHint && `leftHint=${hintText(leftHint)}`,
          rightHint && `rightHint=${hintText(rightHint)}`,
        ],
      ];
    }
    case "union":
      return ["Union", [false, false]];
    case "intersect":
    case "except":
      return setOperationNode(plan);
    case "repartition":
      return repartitionNode(plan, resolvedTexts(plan.keys));
  }
}

/** A table of a WITH clause is written out once, above the query, and then referred to by its number. */
/** With `sizes`, each line ends with its node's estimate. */
export function printedLogicalPlan(root: LogicalPlan, subqueryRuns: SubqueryRuns, sizes?: SizeEstimator): PrintedNode {
  const commonTables = new Map<number, PrintedNode>();
  const written = (plan: LogicalPlan): PrintedNode =>
    printedNode(
      ...lineOf(plan),
      childrenOf(plan).map(visit),
      subqueriesOf(plan).map((subquery) => visit(subquery.plan)),
    );
  const visit = (plan: LogicalPlan): PrintedNode => {
    const node = printed(plan);
    const size = sizes?.of(plan);
    return size ? { ...node, verboseRest: `${node.rest}, ${statisticsText(size.bytes, size.rows)}` } : node;
  };
  const printed = (plan: LogicalPlan): PrintedNode => {
    if (plan.kind === "cached") return printedCache(plan.table, plan.output, subqueryRuns);
    if (plan.kind !== "alias" || plan.commonId === undefined) return written(plan);
    const { commonId } = plan;
    if (!commonTables.has(commonId))
      commonTables.set(commonId, printedNode("CTERelationDef", [commonId, false], [written(plan)]));
    return printedNode(...lineOf(plan), [
      printedNode("CTERelationRef", [commonId, true, resolvedTexts(outputOf(plan)), false]),
    ]);
  };
  const query = visit(root);
  const definitions = [...commonTables].sort(([a], [b]) => a - b).map(([, definition]) => definition);
  return definitions.length > 0 ? printedNode("WithCTE", [], [...definitions, query]) : query;
}
