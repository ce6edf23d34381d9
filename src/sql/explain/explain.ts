/** The text of `explain`, in each of its modes. It shows the very plans that the query runs by. */

import { IllegalArgumentException } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { SizeEstimator } from "../optimizer/facts/sizes.ts";
import type { QueryPlans } from "../physical/nodes.ts";
import { type LogicalPlan, outputOf } from "../plan/logical.ts";
import { shortened } from "../plan/printing/lists.ts";
import type { Plan } from "../plan/written.ts";
import { formattedText } from "./formatted.ts";
import { printedLogicalPlan } from "./logical-plans.ts";
import { printedParsedPlan } from "./parsed-plans.ts";
import { printedQuery, type SubqueryRuns } from "./physical-plans.ts";
import { type PrintedNode, simpleLine, treeText, verboseLine } from "./printed-tree.ts";

/** A query at each of its stages. */
export interface ExplainedQuery {
  readonly written?: Plan;
  readonly analysed: LogicalPlan;
  readonly optimized: LogicalPlan;
  readonly plans: QueryPlans;
  readonly subqueryRuns: SubqueryRuns;
}

const MODES = ["simple", "extended", "codegen", "cost", "formatted"] as const;

export type ExplainMode = (typeof MODES)[number];

export function explainModeNamed(name: string): ExplainMode {
  const mode = MODES.find((known) => known === name.toLowerCase());
  if (mode) return mode;
  throw new IllegalArgumentException(`Unknown explain mode: ${name}. The modes are: ${MODES.join(", ")}`);
}

const section = (title: string, text: string): string => `== ${title} Plan ==\n${text}`;

export function printedParsed({ written, analysed, subqueryRuns }: ExplainedQuery): PrintedNode {
  return written ? printedParsedPlan(written, subqueryRuns) : printedLogicalPlan(analysed, subqueryRuns);
}

function extendedText(query: ExplainedQuery): string {
  const { analysed, optimized, plans, subqueryRuns } = query;
  const logicalText = (plan: LogicalPlan): string => treeText(printedLogicalPlan(plan, subqueryRuns), verboseLine);
  const columns = outputOf(analysed).map(({ name, dataType }) => `${name}: ${dataType.simpleString()}`);
  return [
    section("Parsed Logical", treeText(printedParsed(query), verboseLine)),
    section("Analyzed Logical", (columns.length > 0 ? `${shortened(columns)}\n` : "") + logicalText(analysed)),
    section("Optimized Logical", logicalText(optimized)),
    section("Physical", treeText(printedQuery(plans, subqueryRuns), verboseLine)),
  ].join("\n");
}

export function explainText(query: ExplainedQuery, mode: ExplainMode): string {
  if (mode === "codegen") {
    host.note("Kindling generates no Java code, so the mode codegen has none to show");
    return "Found 0 WholeStageCodegen subtrees.\n";
  }
  if (mode === "cost") {
    const sized = printedLogicalPlan(query.optimized, query.subqueryRuns, new SizeEstimator());
    return `${section("Optimized Logical", treeText(sized, verboseLine))}\n${explainText(query, "simple")}`;
  }
  if (mode === "extended") return extendedText(query);
  const physical = printedQuery(query.plans, query.subqueryRuns);
  return `${section("Physical", mode === "formatted" ? formattedText(physical) : treeText(physical, simpleLine))}\n`;
}
