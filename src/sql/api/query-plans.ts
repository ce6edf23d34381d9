/** `explain` and `queryExecution`: a Dataset's plans, to read. */

import { listOf } from "../../scala/collection/immutable/list.ts";
import { type Option, optionOf } from "../../scala/core/option.ts";
import { bigIntOf, type ScalaBigInt } from "../../scala/math/big-int.ts";
import { notSupported } from "../../scala/runtime/exceptions.ts";
import { host } from "../../scala/runtime/host.ts";
import { terminalSafe } from "../../scala/runtime/terminal-text.ts";
import { explainModeNamed, explainText, printedParsed } from "../explain/explain.ts";
import { printedLogicalPlan } from "../explain/logical-plans.ts";
import { statisticsText } from "../explain/node-parts.ts";
import { printedOperators, printedQuery } from "../explain/physical-plans.ts";
import { type PrintedNode, treeText, verboseLine } from "../explain/printed-tree.ts";
import { schemaOf } from "../expressions/attribute.ts";
import { type Size, SizeEstimator } from "../optimizer/facts/sizes.ts";
import { chooseOperators } from "../physical/operators.ts";
import { type LogicalPlan, outputOf } from "../plan/logical.ts";
import { childrenOf } from "../plan/tree.ts";
import { withCachedData } from "../query/cached-plans.ts";
import { executionOf, type QueryExecution, subqueryRuns } from "../query/query-execution.ts";
import type { StructType } from "../types/struct-type.ts";
import type { Dataset } from "./dataset.ts";
import { requireEngine } from "./server.ts";

export abstract class PlanTree {
  constructor(protected readonly printed: PrintedNode) {}

  nodeName(): string {
    return this.printed.name.replace(/^'/, "");
  }

  treeString(): string {
    return treeText(this.printed, verboseLine);
  }

  numberedTreeString(): string {
    const lines = this.treeString().trimEnd().split("\n");
    return lines.map((line, i) => `${String(i).padStart(2, "0")} ${line}`).join("\n");
  }

  abstract children(): Iterable<PlanTree>;

  toString(): string {
    return this.treeString();
  }
}

export class PlanStatistics {
  constructor(private readonly size: Size) {}

  sizeInBytes(): ScalaBigInt {
    return bigIntOf(BigInt(Math.floor(this.size.bytes)));
  }

  rowCount(): Option<ScalaBigInt> {
    return optionOf(this.size.rows === undefined ? undefined : bigIntOf(BigInt(this.size.rows)));
  }

  toString(): string {
    return statisticsText(this.size.bytes, this.size.rows);
  }
}

export class LogicalPlanTree extends PlanTree {
  constructor(
    /** Absent while it is not resolved. */
    private readonly plan: LogicalPlan | undefined,
    printed: PrintedNode,
  ) {
    super(printed);
  }

  children(): Iterable<LogicalPlanTree> {
    const plans = this.plan && childrenOf(this.plan).map(logicalTree);
    return listOf(plans ?? this.printed.children.map((child) => new LogicalPlanTree(undefined, child)));
  }

  schema(): StructType {
    return schemaOf(outputOf(this.resolved("schema")));
  }

  stats(): PlanStatistics {
    return new PlanStatistics(new SizeEstimator().of(this.resolved("stats")));
  }

  private resolved(member: string): LogicalPlan {
    if (this.plan) return this.plan;
    throw notSupported(`${member} of the parsed plan`).$withHint("Ask queryExecution.analyzed or optimizedPlan.");
  }
}

export class PhysicalPlanTree extends PlanTree {
  children(): Iterable<PhysicalPlanTree> {
    return listOf(this.printed.children.map((child) => new PhysicalPlanTree(child)));
  }
}

const logicalTree = (plan: LogicalPlan): LogicalPlanTree =>
  new LogicalPlanTree(plan, printedLogicalPlan(plan, subqueryRuns));

export class QueryStages {
  constructor(private readonly query: QueryExecution) {}

  logical(): LogicalPlanTree {
    return new LogicalPlanTree(undefined, printedParsed(this.query));
  }

  analyzed(): LogicalPlanTree {
    return logicalTree(this.query.analysed);
  }

  withCachedData(): LogicalPlanTree {
    return logicalTree(withCachedData(this.query.analysed));
  }

  optimizedPlan(): LogicalPlanTree {
    return logicalTree(this.query.optimized);
  }

  sparkPlan(): PhysicalPlanTree {
    return new PhysicalPlanTree(printedOperators(chooseOperators(this.query.optimized), subqueryRuns));
  }

  executedPlan(): PhysicalPlanTree {
    return new PhysicalPlanTree(printedQuery(this.query.plans, subqueryRuns));
  }

  simpleString(): string {
    return explainText(this.query, "simple");
  }

  toString(): string {
    return explainText(this.query, "extended");
  }
}

export const datasetPlans = {
  explain({ server, plan }: Dataset, how: boolean | string = false): void {
    const mode = typeof how === "string" ? explainModeNamed(how) : how ? "extended" : "simple";
    host.out(terminalSafe(`${server?.explain(plan, mode) ?? explainText(executionOf(plan), mode)}\n`));
  },

  queryExecution(dataset: Dataset): QueryStages {
    requireEngine(dataset, "Dataset.queryExecution", "explain(true) prints the server's plans.");
    return new QueryStages(executionOf(dataset.plan));
  },
};
