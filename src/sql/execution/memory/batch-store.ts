/** A list of batches that stays in memory while the budget allows, and moves to a spill file when it does not. */

import type { Reservation } from "../../../scala/runtime/memory-budget.ts";
import { Batch } from "../../columns/batch.ts";
import { type MeasuredBatch, materialize } from "../../columns/measure.ts";
import { decodeBatch, encodeBatch } from "./column-codec.ts";
import type { MemoryScope } from "./scope.ts";
import type { Extent, SpillFile } from "./spill-file.ts";

const NOWHERE: Extent = { position: 0, length: 0 };

/** It gives the same batches in the same order, any number of times, whether it has spilled or not. */
export class BatchStore implements Iterable<Batch> {
  private entries: (Batch | Extent)[] = [];
  private sizes: number[] = [];
  /** Those before this one are on disk. */
  private firstInMemory = 0;
  private readonly reservation: Reservation;
  private readonly file: SpillFile;
  rows = 0;
  /** What all the batches would take in memory. */
  bytes = 0;

  /** `width` is the number of columns. */
  constructor(
    scope: MemoryScope,
    private readonly width: number,
  ) {
    this.reservation = scope.reserve(() => this.spill());
    this.file = scope.newFile();
  }

  get batchCount(): number {
    return this.entries.length;
  }

  get hasSpilled(): boolean {
    return this.firstInMemory > 0;
  }

  /** Computes the batch's columns. An empty batch is left out. */
  add(given: Batch): void {
    if (given.length === 0) return;
    const measured = materialize(given, this.width);
    const fits = this.reservation.tryGrow(measured.bytes);
    this.push(measured);
    if (!fits) this.spill();
  }

  /** Like `add`, for a batch that is not to stay in memory. It asks nothing of the budget. */
  addToDisk(given: Batch): void {
    if (given.length > 0) this.push(materialize(given, this.width));
    this.spill();
  }

  private push({ batch, bytes }: MeasuredBatch): void {
    this.entries.push(batch);
    this.sizes.push(bytes);
    this.rows += batch.length;
    this.bytes += bytes;
  }

  addAll(batches: Iterable<Batch>): this {
    for (const batch of batches) this.add(batch);
    return this;
  }

  batch(index: number): Batch {
    const entry = this.entries[index];
    return entry instanceof Batch ? entry : decodeBatch(this.file.read(entry));
  }

  *[Symbol.iterator](): Iterator<Batch> {
    for (let index = 0; index < this.entries.length; index++) yield this.batch(index);
  }

  /** Gives the batches for the last time, and lets go of each as it does. */
  *drain(): Iterable<Batch> {
    try {
      for (let index = 0; index < this.entries.length; index++) {
        const batch = this.batch(index);
        if (this.entries[index] === batch) this.reservation.resize(this.reservation.bytes - this.sizes[index]);
        this.entries[index] = NOWHERE;
        yield batch;
      }
    } finally {
      this.release();
    }
  }

  spill(): void {
    for (; this.firstInMemory < this.entries.length; this.firstInMemory++) {
      const entry = this.entries[this.firstInMemory];
      if (entry instanceof Batch) this.entries[this.firstInMemory] = this.file.append(encodeBatch(entry, this.width));
    }
    this.reservation.release();
  }

  /** Empties the store, which can then be filled again. */
  release(): void {
    this.entries = [];
    this.sizes = [];
    this.firstInMemory = this.rows = this.bytes = 0;
    this.reservation.release();
    this.file.remove();
  }
}
