/**
 * Counts each operator's rows, bytes and own time, and shows how far a long query has come. Columns are computed when they
 * are read, perhaps far above their operator, so the counting follows each batch. A column that nobody reads counts nothing.
 */

import { platform } from "../../../platform/platform.ts";
import { asPartOf } from "../../../scala/runtime/progress.ts";
import { Batch } from "../../columns/batch.ts";
import { type ColumnData, ObjectColumn, StringColumn } from "../../columns/column.ts";
import { cellBytes, columnBytes } from "../../columns/measure.ts";
import type { OperatorMetrics, Partition } from "./query-context.ts";

/** A shorter query leaves the bar to the job that runs it, such as a fit. */
const QUIET_MS = 200;
/** Cells of no fixed size are measured in so many rows of a column. */
const SAMPLED_ROWS = 4;

function estimatedBytes(column: ColumnData): number {
  if (!(column instanceof StringColumn || column instanceof ObjectColumn)) return columnBytes(column);
  const sampled = Math.min(column.length, SAMPLED_ROWS);
  let bytes = 0;
  for (let i = 0; i < sampled; i++) bytes += cellBytes(column.get(Math.floor((i * column.length) / sampled)));
  return sampled && Math.round((bytes * column.length) / sampled);
}

/** The clock of one query, which runs for one operator at a time. */
export class Meter {
  private readonly start = platform().clock.elapsedMs();
  private since = this.start;
  private running: OperatorMetrics | undefined;

  /** The time of the work goes to this operator, apart from what others take within it. */
  timed<Result>(metrics: OperatorMetrics, work: () => Result): Result {
    const outer = this.running;
    this.switchTo(metrics);
    try {
      return work();
    } finally {
      this.switchTo(outer);
    }
  }

  /** With `showsProgress`, the partitions are where rows come from, and so tell how far their stage has come. */
  counted(partitions: readonly Partition[], metrics: OperatorMetrics, showsProgress: boolean): Partition[] {
    const total = partitions.length;
    const pull = (batches: Iterator<Batch>, done: number): IteratorResult<Batch> => {
      const next = (): IteratorResult<Batch> => this.timed(metrics, () => batches.next());
      if (!showsProgress || this.since - this.start < QUIET_MS) return next();
      return asPartOf({ label: "Query", done, total, detail: `${metrics.rows} rows` }, next);
    };
    const iterator = (partition: Partition, index: number): Iterator<Batch> => {
      const batches = this.timed(metrics, () => partition()[Symbol.iterator]());
      return {
        next: () => {
          const step = pull(batches, index);
          if (step.done) return step;
          metrics.rows += step.value.length;
          return { value: this.followed(step.value, metrics) };
        },
        return: () => batches.return?.() ?? { done: true, value: undefined },
      };
    };
    return partitions.map((partition, index) => () => ({ [Symbol.iterator]: () => iterator(partition, index) }));
  }

  private followed(batch: Batch, metrics: OperatorMetrics): Batch {
    const compute = (index: number): ColumnData => {
      const column = this.timed(metrics, () => batch.column(index));
      metrics.bytes += estimatedBytes(column);
      return column;
    };
    return new Batch(batch.length, compute, (rows) => this.followed(batch.take(rows), metrics));
  }

  private switchTo(metrics: OperatorMetrics | undefined): void {
    const now = platform().clock.elapsedMs();
    if (this.running) this.running.milliseconds += now - this.since;
    this.since = now;
    this.running = metrics;
  }
}
