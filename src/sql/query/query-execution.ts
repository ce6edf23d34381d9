/** Takes one query through the stages, each when it is first asked for, and runs what comes out. */

import { requireMemory } from "../../scala/runtime/require-memory.ts";
import { withCleanup, withRollback } from "../../scala/runtime/rollback.ts";
import { analyse } from "../analysis/analyse.ts";
import { Batch } from "../columns/batch.ts";
import type { Cell } from "../columns/column.ts";
import { materialize } from "../columns/measure.ts";
import { SparkException } from "../errors/exceptions.ts";
import { type Partition, QueryContext } from "../execution/context/query-context.ts";
import { execute } from "../execution/execute.ts";
import { batchesOf } from "../execution/operators/partitions.ts";
import type { SubqueryRuns } from "../explain/physical-plans.ts";
import { typesOf } from "../expressions/attribute.ts";
import { optimize } from "../optimizer/optimizer.ts";
import type { QueryPlans } from "../physical/nodes.ts";
import { planQuery } from "../physical/planner.ts";
import { type LogicalPlan, outputOf } from "../plan/logical.ts";
import type { ResolvedSubquery } from "../plan/resolved.ts";
import type { Plan } from "../plan/written.ts";
import type { DataType } from "../types/data-type.ts";
import { runAdaptively } from "./adaptive.ts";
import { withCachedData } from "./cached-plans.ts";

export class QueryExecution {
  private optimizedPlan?: LogicalPlan;
  private physicalPlans?: QueryPlans;
  /** Of the latest run. */
  metrics?: QueryContext["metrics"];

  constructor(
    readonly analysed: LogicalPlan,
    /** A subquery has been optimized along with its query. The partitions of a cached table are never merged. */
    readonly purpose: "query" | "subquery" | "cache" = "query",
    readonly written?: Plan,
  ) {}

  get optimized(): LogicalPlan {
    this.optimizedPlan ??= this.purpose === "subquery" ? this.analysed : optimize(withCachedData(this.analysed));
    return this.optimizedPlan;
  }

  /** Once the query has run, later runs use its final plan as it is. */
  get plans(): QueryPlans {
    this.physicalPlans ??= planQuery(this.optimized, this.purpose === "subquery");
    return this.physicalPlans;
  }

  readonly subqueryRuns = subqueryRuns;

  /** Frees the query's memory and files when the work ends, fails or is interrupted. */
  run<Result>(work: (partitions: Partition[]) => Result, isCollected = false): Result {
    const query = newQuery();
    return withCleanup(
      () => work(this.start(query, isCollected)),
      () => query.close(),
    );
  }

  collect(): Batch {
    const types = typesOf(outputOf(this.analysed));
    return this.run((partitions) => gathered(types, partitions), true);
  }

  /** For a reader that takes them in its own time. The query ends once all have been read, and runs anew if one is read again. */
  partitions(): Partition[] {
    const begin = (): OpenRun => {
      const query = newQuery();
      const partitions = withRollback(
        () => this.start(query, false),
        () => query.close(),
      );
      const run = { query, partitions, unread: new Set(partitions.keys()) };
      abandonedRuns.register(run, query);
      return run;
    };
    let open: OpenRun | undefined = begin();
    function* read(index: number): Iterable<Batch> {
      open ??= begin();
      const run = open;
      run.unread.add(index);
      const end = (): void => {
        if (run === open) open = undefined;
        run.query.close();
      };
      const batches = withRollback(() => run.partitions[index]()[Symbol.iterator](), end);
      try {
        for (;;) {
          const next = withRollback(() => batches.next(), end);
          if (next.done) break;
          yield next.value;
        }
      } finally {
        batches.return?.();
      }
      run.unread.delete(index);
      if (run.unread.size === 0 && run === open) end();
    }
    return open.partitions.map((_, index) => () => read(index));
  }

  private start(query: QueryContext, isCollected: boolean): Partition[] {
    this.metrics = query.metrics;
    const { initial, isAdaptive } = this.plans;
    const keepsPartitions = this.purpose === "cache";
    const final =
      this.plans.final ?? (isAdaptive ? runAdaptively(this.optimized, initial, query, keepsPartitions) : initial);
    this.physicalPlans = { initial, final, isAdaptive };
    return execute(final, query, isCollected);
  }
}

interface OpenRun {
  readonly query: QueryContext;
  readonly partitions: Partition[];
  readonly unread: Set<number>;
}

/** A reader such as `take` may stop early, and never say so. */
const abandonedRuns = new FinalizationRegistry<QueryContext>((query) => query.close());

/** Less than this is not worth a look at the memory. */
const SURELY_FITTING_BYTES = 1 << 20;

/** All the rows as one batch. They cannot spill, so too many are an `OutOfMemoryError`. */
export function gathered(types: readonly DataType[], partitions: readonly Partition[]): Batch {
  const parts: Batch[] = [];
  let bytes = 0;
  for (const batch of batchesOf(partitions)) {
    const measured = materialize(batch, types.length);
    parts.push(measured.batch);
    bytes += measured.bytes;
    // Joining the parts takes as much again.
    if (bytes > SURELY_FITTING_BYTES) requireMemory("all the rows at once", parts.length > 1 ? bytes : 0);
  }
  return Batch.concat(types, parts);
}

const executions = new WeakMap<Plan | LogicalPlan, QueryExecution>();

/** As in Spark, a Dataset is planned once: with the settings and the cached tables of that moment. */
export function executionOf(written: Plan): QueryExecution {
  if (!executions.has(written)) executions.set(written, new QueryExecution(analyse(written), "query", written));
  return executions.get(written) as QueryExecution;
}

function executionOfSubquery({ plan }: ResolvedSubquery): QueryExecution {
  if (!executions.has(plan)) executions.set(plan, new QueryExecution(plan, "subquery"));
  return executions.get(plan) as QueryExecution;
}

export const subqueryRuns: SubqueryRuns = (subquery) => executionOfSubquery(subquery).plans;

function scalarOf(subquery: ResolvedSubquery): Cell {
  const rows = executionOfSubquery(subquery).collect();
  if (rows.length > 1) throw new SparkException("A subquery that stands for one value gave more than one row");
  return rows.length === 0 ? null : rows.column(0).get(0);
}

function newQuery(): QueryContext {
  const query: QueryContext = new QueryContext((subquery) => query.once(subquery.plan, () => scalarOf(subquery)));
  return query;
}
