/**
 * Adaptive execution. Each exchange whose inputs are ready runs as a stage; what is above is then planned again with the
 * real sizes, and reads the stage's small partitions together. Spark plans again whenever one stage ends, so the fastest
 * can decide a join. Here all the ready stages run first, which gives the same plan on every run.
 */

import { application } from "../application/application.ts";
import type { QueryContext } from "../execution/context/query-context.ts";
import { runStage } from "../execution/execute.ts";
import { coalesceShuffles } from "../physical/adaptive/coalesce.ts";
import { readShufflesLocally } from "../physical/adaptive/local-reads.ts";
import { type LinkedPlans, replan } from "../physical/adaptive/replan.ts";
import { type Exchange, exchangeOf, type PhysicalPlan } from "../physical/nodes.ts";
import { type Distribution, promisedDistribution } from "../physical/requirements.ts";
import { isExchange, reusing, samePhysicalPlan } from "../physical/reuse.ts";
import type { CachedTable, LogicalPlan } from "../plan/logical.ts";
import { childrenOf, mapChildren, rewriteUp } from "../plan/tree.ts";

const isPending = (node: PhysicalPlan): boolean =>
  isExchange(node) || (node.kind === "cacheScan" && node.stageId === undefined);

const withBetterReads = (plan: PhysicalPlan, promised?: Distribution): PhysicalPlan =>
  readShufflesLocally(coalesceShuffles(plan), promised);

function fill(table: CachedTable): void {
  if (table.bytes() !== undefined) return;
  for (const partition of table.partitions()) for (const _ of partition());
}

/** The logical node whose rows an exchange moves. */
const sourceOf = (node: PhysicalPlan): LogicalPlan | undefined => node.source ?? sourceOf(childrenOf(node)[0]);

class Stages {
  private count = 0;
  /** Each exchange that has run, and how it looks without its stages and their reads, by which an equal one is known. */
  private readonly shapes = new Map<Exchange, PhysicalPlan>();

  constructor(private readonly query: QueryContext) {}

  /** The plan with a stage in the place of each exchange that had none still to run beneath it. */
  runReady(node: PhysicalPlan): PhysicalPlan {
    if (node.kind === "cacheScan" && isPending(node)) {
      fill(node.table);
      return { ...node, stageId: this.count++ };
    }
    const below = mapChildren(node, (child) => this.runReady(child));
    return below === node && isExchange(node) ? this.run(node) : below;
  }

  private run(given: Exchange): PhysicalPlan {
    const shape = this.shapeOf(given);
    const reuses = application().value("spark.sql.exchange.reuse");
    const [earlier] = (reuses && [...this.shapes].find(([, other]) => samePhysicalPlan(other, shape))) || [];
    const exchange = earlier ? reusing(earlier, given) : { ...given, child: withBetterReads(given.child) };
    if (exchange.kind !== "reused") this.shapes.set(exchange, shape);
    const statistics = runStage(exchange, this.query);
    return { kind: "stage", id: this.count++, exchange, statistics, output: given.output, source: sourceOf(given) };
  }

  private shapeOf(plan: PhysicalPlan): PhysicalPlan {
    return rewriteUp(plan, (node) => {
      if (node.kind === "cacheScan") return { ...node, stageId: undefined };
      const shape = node.kind === "stage" ? this.shapes.get(exchangeOf(node) as Exchange) : undefined;
      return shape && { ...shape, output: node.output };
    });
  }
}

/**
 * Runs all the stages of `planPhysical(optimized)`, and gives the plan that then computes the query's rows.
 * With `keepsPartitions`, as for the cache, the result has the partitions that were planned.
 */
export function runAdaptively(
  optimized: LogicalPlan,
  initial: PhysicalPlan,
  query: QueryContext,
  keepsPartitions = false,
): PhysicalPlan {
  const stages = new Stages(query);
  const promised = promisedDistribution(optimized);
  let current: LinkedPlans = { logical: optimized, plan: initial };
  for (;;) {
    const plan = stages.runReady(current.plan);
    if (plan === current.plan) return keepsPartitions ? plan : withBetterReads(plan, promised);
    current = replan({ ...current, plan }, promised);
  }
}
