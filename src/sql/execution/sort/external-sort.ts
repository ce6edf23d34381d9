/** A stable sort of any number of batches: in memory while the budget allows, and else in runs that are then merged. */

import type { Reservation } from "../../../scala/runtime/memory-budget.ts";
import { Batch } from "../../columns/batch.ts";
import { concatColumns } from "../../columns/build.ts";
import type { ColumnData } from "../../columns/column.ts";
import { compacted, materialize } from "../../columns/measure.ts";
import { sliceColumn, viewOfRows } from "../../columns/slice.ts";
import type { DataType } from "../../types/data-type.ts";
import { BatchStore } from "../memory/batch-store.ts";
import type { MemoryScope } from "../memory/scope.ts";
import { mergeSortedRuns } from "./merge.ts";
import { orderOfRows, type SortKey } from "./sort-keys.ts";

/** For the arrays in which rows are put in order. */
const WORKING_BYTES_A_ROW = 32;
const BATCH_ROWS = 1 << 16;
const BATCH_BYTES = 1 << 23;
/** A merge holds one batch of each run. */
const RUN_BATCH_BYTES = 1 << 18;
const MOST_MERGED_RUNS = 64;

function isUnchanged(order: Int32Array): boolean {
  for (let i = 0; i < order.length; i++) if (order[i] !== i) return false;
  return true;
}

export class ExternalSort {
  /** The parts of each column, of the rows that are in no run yet. */
  private parts: ColumnData[][];
  private rows = 0;
  private bytes = 0;
  private runs: BatchStore[] = [];
  private readonly reservation: Reservation;

  constructor(
    private readonly types: readonly DataType[],
    private readonly keys: readonly SortKey[],
    private readonly scope: MemoryScope,
  ) {
    this.parts = types.map(() => []);
    this.reservation = scope.reserve(() => this.spill());
  }

  add(given: Batch): void {
    if (given.length === 0) return;
    const { batch, bytes } = materialize(given, this.types.length);
    const fits = this.reservation.tryGrow(bytes + WORKING_BYTES_A_ROW * batch.length);
    for (const [index, parts] of this.parts.entries()) parts.push(batch.column(index));
    this.rows += batch.length;
    this.bytes += bytes;
    if (!fits) this.spill();
  }

  /** To be read once. */
  finish(): Iterable<Batch> {
    if (this.runs.length === 0) return this.newRun().addAll(this.sortHeldRows(BATCH_BYTES)).drain();
    this.spill();
    while (this.runs.length > MOST_MERGED_RUNS) {
      const { runs } = this;
      this.runs = [];
      for (let i = 0; i < runs.length; i += MOST_MERGED_RUNS)
        this.runs.push(this.mergeToDisk(runs.slice(i, i + MOST_MERGED_RUNS)));
    }
    return this.merge(this.runs);
  }

  private newRun(): BatchStore {
    return new BatchStore(this.scope, this.types.length);
  }

  private spill(): void {
    if (this.rows === 0) return;
    const run = this.newRun();
    for (const batch of this.sortHeldRows(RUN_BATCH_BYTES)) run.addToDisk(batch);
    this.runs.push(run);
  }

  /** Works a column at a time and lets go of each, so that the rows are never held twice. */
  private sortHeldRows(batchBytes: number): Batch[] {
    const { parts, rows } = this;
    if (rows === 0) return [];
    const step = Math.min(Math.ceil((rows * batchBytes) / this.bytes), BATCH_ROWS);
    this.parts = this.types.map(() => []);
    this.rows = this.bytes = 0;
    this.reservation.release();

    const whole = (index: number): ColumnData => {
      parts[index] = [concatColumns(parts[index])];
      return parts[index][0];
    };
    const order = orderOfRows(new Batch(rows, whole), this.keys);
    const wasSorted = isUnchanged(order);
    const starts = Array.from({ length: Math.ceil(rows / step) }, (_, i) => i * step);
    const endOf = (start: number): number => Math.min(start + step, rows);
    for (const index of parts.keys()) {
      const column = whole(index);
      parts[index] = starts.map((start) =>
        compacted(
          wasSorted ? sliceColumn(column, start, endOf(start)) : column.take(order.subarray(start, endOf(start))),
        ),
      );
    }
    return starts.map((start, i) =>
      Batch.of(
        parts.map((pieces) => pieces[i]),
        endOf(start) - start,
      ),
    );
  }

  private merge(runs: readonly BatchStore[]): Iterable<Batch> {
    return mergeSortedRuns(
      runs.map((run) => run.drain()),
      this.types,
      this.keys,
    );
  }

  private mergeToDisk(runs: readonly BatchStore[]): BatchStore {
    const merged = this.newRun();
    const step = Math.ceil((runs[0].rows * RUN_BATCH_BYTES) / runs[0].bytes);
    for (const batch of this.merge(runs))
      for (let start = 0; start < batch.length; start += step)
        merged.addToDisk(viewOfRows(batch, start, Math.min(start + step, batch.length)));
    return merged;
  }
}
